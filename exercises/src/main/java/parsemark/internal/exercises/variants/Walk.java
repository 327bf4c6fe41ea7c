package parsemark.internal.exercises.variants;

import java.util.Optional;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.document.ExerciseDocument;

/**
 * A random walk away from the original that never leaves the things which are like it.
 *
 * @param <T> a grammar or an automaton
 */
interface Walk<T> {
  int WALKS = 20;
  int MAX_STEPS = 600;
  int STEPS_PER_CHANGE = 500;

  /** A walk on which the inputs will not fit has strayed, and a new one does better. */
  int MAX_ENDINGS = 3;

  /** A variant, and what it is set on. */
  record Found<T>(T subject, ExerciseDocument document) {}

  T original();

  /** How many changes make a variant. */
  int distance();

  T change(T from, Dice dice);

  /** Whether the candidate has the original's traits and about its amount of work. */
  boolean isAlike(T candidate);

  /** Whether the candidate may be the original under other names. */
  boolean hasOriginalShape(T candidate);

  /** The same in structure, under other names and in another order. */
  T renamed(T subject, Dice dice);

  /** The subject as students see it. */
  String text(T subject);

  /** The exercise on the subject, unless a task cannot be fitted. */
  Optional<ExerciseDocument> exerciseOn(T subject, Dice dice);

  /** A variant that differs from the original in structure. */
  default Optional<Found<T>> find(Dice dice) {
    Optional<Found<T>> variant = Optional.empty();
    for (int i = 0; i < WALKS && variant.isEmpty(); i++) {
      variant = take(dice);
    }
    return variant;
  }

  /** The original under other names: the last resort, which cannot miss the exercise's point. */
  default Optional<ExerciseDocument> disguise(Dice dice) {
    Optional<Found<T>> variant = Optional.empty();
    for (int i = 0; i < WALKS && variant.isEmpty(); i++) {
      variant = end(original(), dice).filter(it -> !text(it.subject()).equals(text(original())));
    }
    return variant.map(Found::document);
  }

  /** Where few changes are possible, the second half of the walk settles for fewer. */
  private Optional<Found<T>> take(Dice dice) {
    T current = original();
    int toGo = distance() + dice.below(3);
    int endings = 0;
    Budget budget = Budget.forRequest("work.variant");
    for (int step = 0; step < MAX_STEPS && endings < MAX_ENDINGS; step++) {
      budget.spend(STEPS_PER_CHANGE);
      T next = change(current, dice);
      next = dice.flip() ? change(next, dice) : next;
      if (!next.equals(current) && isAlike(next)) {
        current = next;
        if ((--toGo <= 0 || step > MAX_STEPS / 2) && !hasOriginalShape(current)) {
          endings++;
          Optional<Found<T>> variant = end(current, dice);
          if (variant.isPresent()) {
            return variant;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Found<T>> end(T subject, Dice dice) {
    T named = renamed(subject, dice);
    return exerciseOn(named, dice).map(document -> new Found<>(named, document));
  }
}
