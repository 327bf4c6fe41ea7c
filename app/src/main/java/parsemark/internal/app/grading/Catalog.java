package parsemark.internal.app.grading;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.ExerciseStore.Revision;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.AuditStore.Author;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.GradeStore.Grade;
import parsemark.internal.exercises.Changes;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.StoredDocuments;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.variants.Variants;

/** The exercises of courses: finding, publishing and archiving them. */
public final class Catalog {
  private final Database db;
  private final Clock clock;
  private final ExerciseCache compiled;
  private final Disclosure disclosure;
  private final WorkQueues queues;
  private final Marks marks;

  /** The outcome of publishing, and whether the exercise is new. */
  public record Publication(PublishedExercise published, boolean created) {}

  /**
   * What becomes of an exercise that is revised.
   *
   * @param restores whether an archived one comes back
   * @param overridesKeptBy who has chosen that overrides keep their points under a new total; null
   *     when they keep their share of it
   */
  public record Choices(boolean restores, @Nullable Author overridesKeptBy) {
    public static final Choices NONE = new Choices(false, null);
    public static final Choices RESTORE = new Choices(true, null);
  }

  Catalog(
      Database db,
      Clock clock,
      ExerciseCache compiled,
      Disclosure disclosure,
      WorkQueues queues,
      Marks marks) {
    this.db = db;
    this.clock = clock;
    this.compiled = compiled;
    this.disclosure = disclosure;
    this.queues = queues;
    this.marks = marks;
  }

  /** An exercise that students can work on, or a 404. */
  public PublishedExercise find(Course course, String slug) {
    StoredExercise stored = stored(course, slug);
    if (stored.archived()) {
      throw Problem.notFound(Message.of("requests.archived"));
    }
    if (disclosure.isWithdrawn(stored, clock.instant())) {
      throw Problem.notFound(Message.of("requests.withdrawn"));
    }
    return compile(stored);
  }

  /** An exercise, archived or not, or a 404. The demo's are found by their former slugs too. */
  public StoredExercise stored(Course course, String slug) {
    return db.read(
            handle ->
                ExerciseStore.find(handle, course.id(), slug)
                    .or(
                        () ->
                            Library.find(slug)
                                .filter(entry -> course.slug().equals(Demo.SLUG))
                                .flatMap(
                                    entry ->
                                        ExerciseStore.find(handle, course.id(), entry.slug()))))
        .orElseThrow(Catalog::noSuchExercise);
  }

  static Problem noSuchExercise() {
    return Problem.notFound(Message.of("requests.no-exercise"));
  }

  public PublishedExercise compile(StoredExercise stored) {
    return new PublishedExercise(stored, compiled.revision(stored.id(), stored.revision()));
  }

  /** The newest revision as it was written, which is cheaper than compiling it. */
  public ExerciseDocument document(StoredExercise stored) {
    return compiled.document(stored.id(), stored.revision());
  }

  /**
   * An uploaded file, to be read as the revision that it replaces was, if its grammar is the same.
   */
  public ExerciseDocument asRevision(Course course, String slug, ExerciseDocument file) {
    return db.read(handle -> ExerciseStore.find(handle, course.id(), slug))
        .map(stored -> StoredDocuments.replacing(document(stored), file))
        .orElse(file);
  }

  /** What the newest revision asks that an earlier one did not. See {@link Changes#between}. */
  public List<String> changesSince(StoredExercise stored, int revision, boolean ownGrammar) {
    Exercise newest = compile(stored).exercise();
    try {
      return queues.forStaff(
          () -> Changes.between(compiled.revision(stored.id(), revision), newest, ownGrammar));
    } catch (ExerciseException unreadable) {
      return List.of("any edit since revision " + revision + ", which can no longer be read");
    }
  }

  /** Publishes a new exercise, or throws a 409 when the slug is taken. */
  public Publication add(Course course, String slug, ExerciseDocument document) {
    return publish(course, slug, document, 0, Choices.NONE);
  }

  /**
   * Checks an exercise and, if it differs from the newest revision, stores it as the next.
   *
   * @param edited the revision that must still be the newest; 0 when the slug must be free, and
   *     null for whichever it is
   */
  public Publication publish(
      Course course,
      String slug,
      ExerciseDocument document,
      @Nullable Integer edited,
      Choices choices) {
    Names.slug(slug);
    Exercise exercise = check(document);
    Publication publication =
        db.write(
            handle -> {
              StoredExercise before = ExerciseStore.lockOrCreate(handle, course.id(), slug);
              requireNewest(before, edited);
              StoredExercise after = store(handle, before, document, choices);
              return new Publication(
                  new PublishedExercise(after, exercise), before.revision() == 0);
            });
    compiled.remember(publication.published());
    return publication;
  }

  /** Compiles a document, and throws {@link ExerciseException} unless it can be published. */
  public Exercise check(ExerciseDocument document) {
    return queues.forStaff(
        () -> {
          Exercise exercise = Exercise.of(document).requireTasks();
          Variants.check(exercise);
          return exercise;
        });
  }

  /** Throws a 409 when a revision was named and is not the newest. */
  public static void requireNewest(StoredExercise exercise, @Nullable Integer named) {
    if (named != null && named != exercise.revision()) {
      throw new Problem(
              409,
              "stale-revision",
              Message.of("refusals.stale-revision", exercise.revision(), named))
          .with("revision", exercise.revision());
    }
  }

  /** A stored total may differ in its last digit from the same points added up today. */
  static boolean changesTotal(StoredExercise stored, double total) {
    return Math.abs(stored.maxPoints() - total) > 1e-9;
  }

  private StoredExercise store(
      Handle handle, StoredExercise before, ExerciseDocument document, Choices choices) {
    if (choices.restores()) {
      ExerciseStore.setArchived(handle, before.id(), false);
    }
    Revision next =
        new Revision(
            StoredDocuments.write(document),
            document.title(),
            document.maxPoints(),
            document.policy().keep() == Policy.Keep.LAST);
    Optional<String> previous = ExerciseStore.document(handle, before.id(), before.revision());
    if (previous.filter(stored -> StoredDocuments.isSame(stored, document)).isEmpty()) {
      ExerciseStore.addRevision(handle, before, next, clock.instant());
    }
    boolean newTotal = changesTotal(before, next.maxPoints());
    if (newTotal || before.keepLast() != next.keepLast()) {
      recountAll(handle, before, next.maxPoints(), newTotal ? choices.overridesKeptBy() : null);
    }
    previous
        .map(ExerciseDocument::read)
        .ifPresent(
            old ->
                OvertakenExtensions.of(handle, before, old.policy(), document.policy())
                    .apply(handle));
    return ExerciseStore.get(handle, before.id());
  }

  /**
   * Not in steps, since a crash between two would leave marks counted by the old rule. It changes a
   * few small rows for each student.
   */
  private void recountAll(
      Handle handle, StoredExercise before, double total, @Nullable Author overridesKeptBy) {
    for (Grade grade : GradeStore.page(handle, before.id(), 0, Integer.MAX_VALUE)) {
      if (!StudentStore.lock(handle, grade.studentId())) {
        continue;
      }
      if (overridesKeptBy != null && grade.overridden()) {
        marks.keepOverriddenPoints(handle, before, grade.studentId(), total, overridesKeptBy);
      } else {
        marks.recount(handle, before.id(), grade.studentId());
      }
    }
  }

  /** Hides an exercise from students. Its submissions and marks stay. */
  public void archive(StoredExercise exercise) {
    db.change(handle -> ExerciseStore.setArchived(handle, exercise.id(), true));
  }
}
