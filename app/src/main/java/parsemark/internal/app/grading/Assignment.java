package parsemark.internal.app.grading;

import org.jspecify.annotations.Nullable;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.policy.Policy;

/**
 * An exercise as it holds for one student.
 *
 * @param exercise on their own grammar, if there are variants
 * @param variant names that grammar; null without variants
 * @param policy with their extension
 */
public record Assignment(
    StoredExercise stored,
    Exercise exercise,
    @Nullable String variant,
    Policy policy,
    ExerciseStanding standing) {

  /** Null when there is no limit. */
  public @Nullable Integer attemptsLeft() {
    return policy.attemptsLeft(standing.attempts());
  }
}
