package parsemark.internal.exercises.variants;

import java.util.Optional;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.document.ExerciseDocument;

/**
 * A random walk away from the original that never leaves the things which are like it.
 *
 * @param <T> a grammar or an automaton
 */
interface Walk<T> {
  int MAX_STEPS = 600;

  /** A walk on which the inputs will not fit has strayed, and a new one does better. */
  int MAX_ENDINGS = 3;

  T original();

  /** How many changes make a variant. */
  int distance();

  T change(T from, Dice dice);

  /** Whether the candidate has the original's traits and about its amount of work. */
  boolean isAlike(T candidate);

  /** The exercise on the candidate, unless that is a mere renaming or a task cannot be fitted. */
  Optional<ExerciseDocument> exerciseOn(T candidate, Dice dice);

  /** Where few changes are possible, the second half of the walk settles for fewer. */
  default Optional<ExerciseDocument> take(Dice dice) {
    T current = original();
    int toGo = distance() + dice.below(3);
    int endings = 0;
    for (int step = 0; step < MAX_STEPS && endings < MAX_ENDINGS; step++) {
      T next = change(current, dice);
      next = dice.flip() ? change(next, dice) : next;
      if (!next.equals(current) && isAlike(next)) {
        current = next;
        if (--toGo <= 0 || step > MAX_STEPS / 2) {
          endings++;
          Optional<ExerciseDocument> variant = exerciseOn(current, dice);
          if (variant.isPresent()) {
            return variant;
          }
        }
      }
    }
    return Optional.empty();
  }
}
