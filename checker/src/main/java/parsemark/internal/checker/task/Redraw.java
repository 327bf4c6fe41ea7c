package parsemark.internal.checker.task;

import java.util.Optional;
import java.util.function.Function;
import parsemark.internal.checker.task.random.Dice;

/**
 * Draws new values for the options of one task that are made of its subject's symbols, so that the
 * task can be set on a variant. The same dice must give the same values in every release.
 */
public interface Redraw {
  /**
   * Prepares to draw on the variant. A draw gives all the task's options, or fails.
   *
   * @param hidden whether students will not see the variant
   */
  Function<Dice, Optional<Options>> on(Subject variant, boolean hidden);

  /** Whether to draw until the task is about as much work as its original, or take the first. */
  default boolean isWeighed() {
    return true;
  }
}
