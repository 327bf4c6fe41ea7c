package parsemark.internal.app.workspace;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.Disclosure;
import parsemark.internal.app.layout.Words;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Call;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.grading.ExerciseProgress;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.policy.Policy;

/** A course's open exercises, with how far the student has got in each. */
public final class CoursePage {
  private static final List<Message> SECTIONS =
      List.of(
          Message.of("workspace.course.to-hand-in"),
          Message.of("workspace.course.practice"),
          Message.of("workspace.course.past"));

  private final Database db;
  private final Catalog catalog;
  private final Disclosure disclosure;
  private final Frames frames;

  /** An exercise in the list, under the policy that holds for the student. */
  public record Entry(ExerciseProgress progress, ExerciseDocument document, Policy policy) {}

  CoursePage(Services services) {
    db = services.db();
    catalog = services.grading().catalog();
    disclosure = services.grading().disclosure();
    frames = new Frames(services);
  }

  /** What an exercise asks for, such as "FIRST sets · FOLLOW sets". */
  public static String contents(ExerciseDocument document) {
    return document.tasks().stream()
        .flatMap(task -> Kinds.named(task.kind()).stream())
        .map(Kind::title)
        .map(Words::text)
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  /** Where a visitor starts: with the library's opener, or else at the top. */
  public static Entry opener(Map<Message, List<Entry>> sections) {
    List<Entry> all = sections.values().stream().flatMap(List::stream).toList();
    return all.stream()
        .filter(e -> e.progress().exercise().slug().equals(Library.OPENER))
        .findFirst()
        .orElse(all.get(0));
  }

  void show(Call call) {
    Course course = call.course();
    Instant now = call.arrived();
    String student = call.caller().studentIn(course.id()).orElse("");
    Predicate<StoredExercise> withdrawn = disclosure.withdrawnIn(course.id(), now);
    Map<Message, List<Entry>> sections =
        db.read(handle -> ExerciseProgress.in(handle, course.id(), student)).stream()
            .filter(progress -> !withdrawn.test(progress.exercise()))
            .map(this::entry)
            .filter(entry -> entry.policy().hasOpened(now))
            .sorted(
                Comparator.<Entry>comparingInt(entry -> SECTIONS.indexOf(section(entry, now)))
                    .thenComparing(e -> Objects.requireNonNullElse(e.policy().due(), Instant.MAX)))
            .collect(
                Collectors.groupingBy(
                    entry -> course.practice() ? topic(entry) : section(entry, now),
                    LinkedHashMap::new,
                    Collectors.toList()));
    call.render(
        "workspace/course.jte",
        Map.of("frame", frames.course(call), "course", course, "sections", sections, "now", now));
  }

  private Entry entry(ExerciseProgress progress) {
    ExerciseDocument document = catalog.document(progress.exercise());
    return new Entry(progress, document, document.policy().under(progress.standing().terms()));
  }

  private static Message section(Entry entry, Instant now) {
    return SECTIONS.get(entry.policy().hasClosed(now) ? 2 : entry.policy().isPractice() ? 1 : 0);
  }

  private static Message topic(Entry entry) {
    return Library.find(entry.progress().exercise().slug())
        .flatMap(
            found ->
                Stream.of(Topic.values()).filter(t -> t.title().equals(found.topic())).findFirst())
        .map(Topic::heading)
        .orElse(Message.of("workspace.course.more"));
  }
}
