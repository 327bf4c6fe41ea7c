package parsemark.internal.checker.notation.runs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;

/**
 * The run of a parser as it was written. Inputs are without their end marker and stacks without the
 * one at their bottom; a pushdown automaton's stacks keep their {@code h0}.
 *
 * @param topIsLast whether a marker shows which end of the stacks is the top, which then comes
 *     last; otherwise they are as written
 */
public record WrittenTrace(List<Step> steps, boolean topIsLast) {
  /**
   * One line of a run.
   *
   * @param states the names on the stack of an LR parser, when the run shows no symbols there
   * @param labels otherwise, the names below, between and above its symbols; blank where none
   *     stands
   */
  public record Step(
      Configuration at,
      List<String> states,
      List<String> labels,
      StepAction action,
      @Nullable Place place) {
    public Step(Configuration at, List<String> states, StepAction action, @Nullable Place place) {
      this(at, states, List.of(), action, place);
    }

    /** The step with these symbols on its stack, and its states as their labels. */
    public Step with(List<Symbol> stack) {
      return new Step(
          new Configuration(stack, at.input()),
          List.of(),
          states.isEmpty() ? labels : states,
          action,
          place);
    }

    public Step with(StepAction other) {
      return new Step(at, states, labels, other, place);
    }
  }
}
