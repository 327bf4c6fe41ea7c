package parsemark.internal.app.grading;

import java.util.Objects;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.ExtensionStore;
import parsemark.internal.exercises.policy.Extension;
import parsemark.internal.exercises.policy.Policy;

/**
 * The parts of extensions that a new policy would turn into restrictions: their times when the
 * class no longer has a deadline, and their attempts when the class gets more. A later deadline
 * needs nothing here, as {@link Policy#under} takes the later time.
 *
 * @param fromAttempts the class's old limit; fewer attempts than that were meant as a restriction
 */
record OvertakenExtensions(long exerciseId, boolean times, int fromAttempts, int toAttempts) {
  static OvertakenExtensions of(Handle db, StoredExercise exercise, Policy before, Policy after) {
    boolean times =
        before.closing() != null
            && ExerciseStanding.latestTerms(db, exercise.id()).stream()
                .allMatch(terms -> after.under(terms.with(Extension.NONE)).closing() == null);
    return new OvertakenExtensions(exercise.id(), times, limit(before), limit(after));
  }

  private static int limit(Policy policy) {
    return Objects.requireNonNullElse(policy.attempts(), Integer.MAX_VALUE);
  }

  long count(Handle db) {
    return ExtensionStore.all(db, exerciseId).stream()
        .filter(granted -> affects(granted.extension()))
        .count();
  }

  private boolean affects(Extension extension) {
    Integer attempts = extension.attempts();
    return (times && (extension.due() != null || extension.closes() != null))
        || (attempts != null && attempts >= fromAttempts && attempts < toAttempts);
  }

  void apply(Handle db) {
    if (times) {
      ExtensionStore.clearTimes(db, exerciseId);
    }
    if (fromAttempts < toAttempts) {
      ExtensionStore.clearAttempts(db, exerciseId, fromAttempts, toAttempts);
    }
  }
}
