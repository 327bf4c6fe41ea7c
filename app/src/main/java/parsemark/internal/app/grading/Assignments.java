package parsemark.internal.app.grading;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Names;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.catalog.VariantStore;
import parsemark.internal.db.catalog.VariantStore.Variant;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.StoredDocuments;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.variants.Variants;

/**
 * Gives each student their sheet. A variant is stored when it is first shown, and the student keeps
 * its grammar through later revisions, unless staff redraw or the new tasks cannot be set on it.
 */
public final class Assignments {
  private final Database db;
  private final ExerciseCache compiled;
  private final WorkQueues queues;

  /** What a student's answers are marked on. */
  record Basis(Exercise exercise, @Nullable Long variantId) {
    @Nullable String variant() {
      return variantId == null ? null : variantId.toString();
    }
  }

  Assignments(Database db, ExerciseCache compiled, WorkQueues queues) {
    this.db = db;
    this.compiled = compiled;
    this.queues = queues;
  }

  /** The student's sheet, or a 409 before the exercise opens. */
  public Assignment of(PublishedExercise published, String student, Instant now) {
    Policy policy = published.exercise().policy();
    if (!policy.hasOpened(now)) {
      throw Refusals.of(Policy.Refusal.NOT_OPEN, policy);
    }
    return preview(published, student);
  }

  /** The student's sheet for staff, who may see it at any time. */
  public Assignment preview(PublishedExercise published, String student) {
    Names.student(student);
    Basis basis = shownTo(published, student).orElseGet(() -> draw(published, student));
    ExerciseStanding standing =
        db.read(handle -> ExerciseStanding.of(handle, published.stored(), student));
    Policy policy = published.exercise().policy().under(standing.terms());
    return new Assignment(published.stored(), basis.exercise(), basis.variant(), policy, standing);
  }

  /** The newest revision on the grammar that the student has seen, if there is such a one. */
  Optional<Basis> shownTo(PublishedExercise published, String student) {
    if (!published.exercise().document().variants()) {
      return Optional.of(new Basis(published.exercise(), null));
    }
    return current(published.stored(), student).flatMap(variant -> fit(published, variant));
  }

  private Optional<Variant> current(StoredExercise exercise, String student) {
    return db.read(handle -> VariantStore.current(handle, exercise, student));
  }

  private Optional<Basis> fit(PublishedExercise published, Variant variant) {
    StoredExercise stored = published.stored();
    try {
      Exercise own = compiled.variant(stored.id(), stored.revision(), variant.id());
      return Optional.of(new Basis(own, variant.id()));
    } catch (ExerciseException unfit) {
      return Optional.empty();
    }
  }

  private Basis draw(PublishedExercise published, String student) {
    StoredExercise stored = published.stored();
    Optional<Variant> unfit =
        current(stored, student).filter(variant -> fit(published, variant).isEmpty());
    long seed = Variants.seed(Secrets.random(16));
    String document =
        queues.forStudent(
            student, () -> StoredDocuments.write(Variants.make(published.exercise(), seed)));
    db.change(
        handle -> {
          long studentId = StudentStore.enrol(handle, stored.courseId(), student).studentId();
          unfit.ifPresent(variant -> VariantStore.retire(handle, variant.id()));
          if (VariantStore.current(handle, stored, student).isEmpty()) {
            VariantStore.add(handle, stored, studentId, document);
          }
        });
    return shownTo(published, student).orElseThrow(Refusals::unseenGrammar);
  }

  /** The exercise on which a submission was last marked. */
  public Exercise markedOn(Submission submission) {
    return on(submission, submission.revision());
  }

  /**
   * A revision as it holds for a submission: on its own grammar, if it had one. Throws {@link
   * ExerciseException} when the revision's tasks cannot be set on that.
   */
  public Exercise on(Submission submission, int revision) {
    Long variantId = submission.variantId();
    return variantId == null
        ? compiled.revision(submission.exerciseId(), revision)
        : compiled.variant(submission.exerciseId(), revision, variantId);
  }

  /**
   * Gives a new grammar to each student whose variant was made from an earlier revision, and says
   * how many there are. Work handed in stays on the grammar that it was done on.
   */
  public int redraw(StoredExercise exercise) {
    return db.write(handle -> VariantStore.retireOlder(handle, exercise));
  }
}
