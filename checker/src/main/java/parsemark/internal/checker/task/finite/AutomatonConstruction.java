package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.task.WorkedStep;

/** A method that builds an automaton state by state, and so can judge any state on its own. */
interface AutomatonConstruction {
  /** The automaton that the method gives, without its optional moves. */
  FiniteAutomaton reference();

  /** The moves that the method requires of a state, even of one that the reference lacks. */
  List<FiniteAutomaton.Move> moves(String state, Budget budget);

  boolean isFinal(String state);

  /** Whether the state may be drawn or left out. */
  boolean isOptional(String state);

  /** Whether the move may be drawn or left out. */
  boolean isOptional(FiniteAutomaton.Move move, Budget budget);

  Explanation whyStart();

  /** Why the method gives this move. */
  Explanation whyMove(FiniteAutomaton.Move move);

  /** Why the method does not give this move. */
  Explanation whyNot(FiniteAutomaton.Move move);

  /** Why the state is final, or is not. */
  Explanation whyFinal(String state);

  /** The start, and then for each state its moves and whether it is final. */
  default List<WorkedStep> working() {
    Map<String, List<FiniteAutomaton.Move>> moves =
        reference().moves().stream().collect(Collectors.groupingBy(FiniteAutomaton.Move::from));
    List<WorkedStep> steps = new ArrayList<>();
    steps.add(new WorkedStep(Message.of("finite.working.start"), List.of(whyStart().message())));
    for (String state : reference().states()) {
      Stream<Explanation> reasons =
          Stream.concat(
              moves.getOrDefault(state, List.of()).stream().map(this::whyMove),
              Stream.of(state).filter(this::isFinal).map(this::whyFinal));
      steps.add(new WorkedStep(Formula.state(state), reasons.map(Explanation::message).toList()));
    }
    return steps;
  }
}
