package parsemark.internal.checker.task.finite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.machines.SubsetStates;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.WorkedStep;

/** The DFA of the subset construction, marked move by move. */
final class SubsetDfaTask extends FiniteAutomatonTask {
  private final FiniteAutomaton given;
  private final SubsetConstruction method;

  static SubsetDfaTask on(FiniteAutomaton given) {
    return new SubsetDfaTask(given, new SymbolReader(given.alphabet(), Conventions.DEFAULT));
  }

  private SubsetDfaTask(FiniteAutomaton given, SymbolReader symbols) {
    super(
        new SubsetStates(symbols, given),
        symbols,
        new PlainWriter(given.alphabet(), Conventions.DEFAULT));
    this.given = given;
    method = new SubsetConstruction(given, writer);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.DEAD_STATE);
  }

  @Override
  public Message prompt() {
    return Message.of("finite.subset-dfa.prompt");
  }

  @Override
  public Form form() {
    return moves(given.alphabet(), false);
  }

  @Override
  public Machine solution() {
    return Machine.of(method.reference());
  }

  @Override
  public void mark(Machine answer, Scorecard card) {
    new ConstructionJudge(method, writer, answer, card, () -> witness(answer, card.witnessBudget()))
        .judge();
  }

  private Optional<Witness> witness(Machine answer, Budget budget) {
    if (answer.starts().size() != 1) {
      return Optional.empty();
    }
    FiniteAutomaton own = answer.complete();
    try {
      return DistinguishingString.between(own, given, budget)
          .map(found -> found.witness(own, writer, budget));
    } catch (TooLargeException gaveUp) {
      return Optional.empty();
    }
  }

  @Override
  public List<WorkedStep> working() {
    return method.working();
  }
}
