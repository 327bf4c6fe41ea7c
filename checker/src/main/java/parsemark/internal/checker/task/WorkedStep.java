package parsemark.internal.checker.task;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Argument;

/** One step of a worked solution, such as a round of a fixpoint or the closure of a state. */
public record WorkedStep(Argument heading, List<? extends Argument> lines, @Nullable Table table) {
  public WorkedStep(Argument heading, List<? extends Argument> lines) {
    this(heading, lines, null);
  }
}
