package parsemark.internal.exercises.variants;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Redraw;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.document.TaskSpec;

/** Fits a task's options to another subject, by drawing new ones as its kind says. */
final class OptionFitting {
  private static final int TRIES = 60;

  private OptionFitting() {}

  /** The task on another subject, with the nearest amount of work within the tolerance. */
  static Optional<TaskSpec> fit(
      TaskSpec spec, Subject other, Workload workload, double tolerance, Dice dice) {
    Redraw redraw = workload.redrawOf(spec).orElse(null);
    if (redraw == null) {
      boolean near = workload.deviation(other, spec).stream().anyMatch(by -> by <= tolerance);
      return near ? Optional.of(spec) : Optional.empty();
    }
    Function<Dice, Optional<Options>> draw =
        redraw.on(other, !workload.original().document().showGrammar());
    if (!redraw.isWeighed()) {
      return draw.apply(dice).map(spec::with);
    }
    Set<TaskSpec> tried = new HashSet<>();
    TaskSpec best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int tries = 0; tries < TRIES && least > Workload.TOLERANCE; tries++) {
      TaskSpec drawn = draw.apply(dice).map(spec::with).orElse(null);
      if (drawn != null && tried.add(drawn)) {
        double deviation = workload.deviation(other, drawn).orElse(least);
        if (deviation < least) {
          best = drawn;
          least = deviation;
        }
      }
    }
    return least <= tolerance ? Optional.ofNullable(best) : Optional.empty();
  }
}
