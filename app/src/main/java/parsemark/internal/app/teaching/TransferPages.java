package parsemark.internal.app.teaching;

import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import parsemark.internal.app.accounts.CourseForm;
import parsemark.internal.app.accounts.Frames;
import parsemark.internal.app.accounts.Viewer;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.PublishingReview;
import parsemark.internal.app.web.Access;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Download;
import parsemark.internal.app.web.Problem;
import parsemark.internal.app.web.Problems;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.notation.TextFiles;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.exercises.document.Dates;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;

/** A course's settings, and moving its exercises: to the next term, to files, and from files. */
public final class TransferPages {
  private final StaffPages pages;

  /** What became of one exercise. */
  public record Outcome(String slug, boolean published, String text, List<Warning> warnings) {}

  TransferPages(StaffPages pages) {
    this.pages = pages;
  }

  void addTo(Routes routes, String base) {
    routes.get(base + "/settings", Access.INSTRUCTORS, this::settings);
    routes.post(base + "/settings", Access.INSTRUCTORS, Frames.orAgain(this::save, this::settings));
    routes.post(base + "/copy", Access.INSTRUCTORS, Frames.orAgain(this::copy, this::settings));
    routes.get(base + "/exercises.zip", Access.INSTRUCTORS, this::export);
    routes.post(base + "/import", Access.INSTRUCTORS, Frames.orAgain(this::load, this::settings));
  }

  private void settings(Call call) {
    pages.show(call, "settings", pages.frames().course(call), Map.of());
  }

  private void save(Call call) {
    CourseForm form = CourseForm.of(call);
    Course course = call.course();
    pages.db().change(db -> CourseStore.update(db, course.id(), form.title(), form.timeZone()));
    pages.done(call, Frames.manage(course) + "/settings", "The settings are saved.");
  }

  private void copy(Call call) {
    CourseForm form = CourseForm.of(call);
    int days = FormValues.whole(call, "days").orElse(0);
    String slug = call.form("slug").strip();
    Viewer viewer = Viewer.of(call);
    ZoneId zone = call.course().timeZone();
    Map<String, Supplier<ExerciseDocument>> exercises = exercises(call.course());
    Course copy = pages.db().write(db -> form.create(db, slug, viewer, call.arrived()));
    List<Outcome> outcomes = new ArrayList<>();
    exercises.forEach(
        (name, document) ->
            outcomes.add(
                publish(
                    call,
                    copy,
                    name,
                    () -> Dates.shift(document.get(), days, zone, copy.timeZone()))));
    report(call, "Copied to " + copy.title(), copy, outcomes);
  }

  private void export(Call call) {
    Download zip = ExerciseFiles.zip(exercises(call.course()), call.course().timeZone());
    call.download(call.course().slug() + "-exercises.zip", "application/zip", zip);
  }

  /** Each is read only when it is needed, so that one is in memory at a time. */
  private Map<String, Supplier<ExerciseDocument>> exercises(Course course) {
    Map<String, Supplier<ExerciseDocument>> exercises = new LinkedHashMap<>();
    for (StoredExercise exercise : stored(course)) {
      if (!exercise.archived()) {
        exercises.put(exercise.slug(), () -> pages.catalog().document(exercise));
      }
    }
    return exercises;
  }

  private List<StoredExercise> stored(Course course) {
    return pages.db().read(db -> ExerciseStore.all(db, course.id()));
  }

  private void load(Call call) throws IOException {
    Course course = call.course();
    Map<String, byte[]> files = ExerciseFiles.unpack(call.http().uploadedFiles("files"));
    List<String> protectedSlugs =
        call.form("replace").isEmpty()
            ? stored(course).stream().map(StoredExercise::slug).toList()
            : List.of();
    List<Outcome> outcomes = new ArrayList<>();
    files.forEach(
        (slug, bytes) ->
            outcomes.add(
                protectedSlugs.contains(slug)
                    ? new Outcome(
                        slug, false, "The course has an exercise of this name already.", List.of())
                    : publish(
                        call,
                        course,
                        slug,
                        () -> ExerciseDocument.read(TextFiles.decode(bytes), course.timeZone()))));
    report(call, "Import", course, outcomes);
  }

  /** One exercise that cannot be set does not hold up the others. */
  private Outcome publish(
      Call call, Course course, String slug, Supplier<ExerciseDocument> reading) {
    try {
      ExerciseDocument document = pages.catalog().asRevision(course, slug, reading.get());
      PublishingReview review =
          pages.services().grading().reviews().of(course, slug, document, call.arrived());
      StoredExercise stored =
          pages
              .catalog()
              .publish(course, slug, document, null, Catalog.Choices.NONE)
              .published()
              .stored();
      String text =
          "%s, revision %d. %s"
              .formatted(
                  stored.title(),
                  stored.revision(),
                  stored.archived() ? "It stays archived." : review.summary());
      return new Outcome(slug, true, text, review.warnings());
    } catch (ExerciseException refused) {
      return new Outcome(slug, false, refused.describe(), List.of());
    } catch (Problem | UnreadableException refused) {
      return new Outcome(slug, false, Problems.of(refused).detail(), List.of());
    }
  }

  private void report(Call call, String title, Course target, List<Outcome> outcomes) {
    pages.show(
        call,
        "outcomes",
        pages.frames().inCourse(call, title),
        Map.of("outcomes", outcomes, "target", target));
  }
}
