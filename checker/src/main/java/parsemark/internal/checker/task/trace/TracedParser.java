package parsemark.internal.checker.task.trace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.StepAction;

/** A parser as a trace shows it: a stack of symbols, top last, and the unread input. */
interface TracedParser {
  /** An action and where it leads; nowhere when it ends the run. */
  record Transition(StepAction action, @Nullable Configuration next) {
    static final Transition ACCEPT = new Transition(StepAction.ACCEPT, null);
    static final Transition ERROR = new Transition(StepAction.ERROR, null);
  }

  Configuration start(List<Symbol> input);

  /** What the parser does: several things at a conflict, and none for a stack it cannot have. */
  List<Transition> moves(Configuration at);

  /** Where an action leads if it can be carried out at all, whatever the table says. */
  Optional<Configuration> apply(Configuration at, StepAction action);

  /** Why the parser, which must be the reference, does what it does in a configuration. */
  Message why(Configuration at);

  /** Where the parser's move leads if the right side is pushed in reading order. */
  default Optional<Configuration> unmirrored(Configuration at) {
    return Optional.empty();
  }
}
