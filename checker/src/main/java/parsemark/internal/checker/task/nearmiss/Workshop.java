package parsemark.internal.checker.task.nearmiss;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;

/**
 * What the search for a near miss must know of one sort of design, such as grammars or DFAs. Every
 * method pays for its work from the budget, and the search ends when that is spent.
 *
 * @param <D> a design, which is never changed in place
 */
public interface Workshop<D> {
  /** How many parts the design has. An edit is small or large by comparison. */
  int size(D design);

  /** The edits that might make the design treat this example rightly, the likeliest first. */
  Stream<Edit<D>> edits(D design, Example failed, Budget budget);

  /** The edits that take out a part which may do nothing but break a requirement. */
  default Stream<Edit<D>> prunings(D design) {
    return Stream.empty();
  }

  /**
   * A cheap test of examples: 1 for one that the design treats rightly, and otherwise less, but the
   * more the nearer it comes.
   */
  ToDoubleFunction<Example> trial(D design, Budget budget);

  /** Some strings in and outside the language, which between them touch all its parts. */
  List<Example> samples();

  /** The full comparison: a string that the design treats wrongly, if any is found. */
  Optional<Example> counterexample(D design, Budget budget);

  /** What a design with the right language scores, given what else the task requires. */
  double merit(D design, Budget budget);
}
