package parsemark.internal.checker.task.finite;

import java.util.List;
import java.util.function.Function;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Topic;

/** The kinds whose answer is a finite automaton. */
public final class FiniteKinds {
  public static final List<Kind> ALL =
      List.of(
          Kind.named("item-nfa", Topic.BOTTOM_UP, "finite")
              .on(
                  Subject.GRAMMAR,
                  (grammar, options) -> new ItemNfaTask(Notation.of(grammar.grammar())))
              .build(),
          dfa("subset-dfa", SubsetDfaTask::on).build(),
          dfa("minimal-dfa", MinimalDfaTask::on).rows(Rows.OWN_STATES).build());

  private FiniteKinds() {}

  private static Kind.Builder dfa(String name, Function<FiniteAutomaton, Task<?>> task) {
    return Kind.named(name, Topic.FINITE_AUTOMATA, "finite")
        .on(Subject.AUTOMATON, (automaton, options) -> task.apply(automaton));
  }
}
