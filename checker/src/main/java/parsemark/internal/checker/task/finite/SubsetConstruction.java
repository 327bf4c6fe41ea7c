package parsemark.internal.checker.task.finite;

import java.util.List;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.analysis.SubsetDfa;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.NamedStates;
import parsemark.internal.checker.notation.machines.SubsetStates;

/** The subset construction, its states written as sets. */
final class SubsetConstruction implements AutomatonConstruction {
  private static final String DEAD = NamedStates.set(List.of());

  final Nfa nfa;
  final SubsetDfa dfa;
  private final FiniteAutomaton given;
  private final Formulas formulas;
  private final FiniteAutomaton reference;

  SubsetConstruction(FiniteAutomaton given, PlainWriter writer) {
    this.given = given;
    formulas = writer.formulas();
    nfa = new Nfa(given);
    dfa = SubsetDfa.of(nfa, given.alphabet(), Budget.forRequest("work.subsets"));
    List<String> names = dfa.states().stream().map(NamedStates::set).toList();
    reference = dfa.quotient(nfa, names::get, dfa::isEmpty);
  }

  @Override
  public FiniteAutomaton reference() {
    return reference;
  }

  @Override
  public List<FiniteAutomaton.Move> moves(String state, Budget budget) {
    Set<String> members = SubsetStates.members(state);
    return dfa.alphabet().stream()
        .map(
            on ->
                new FiniteAutomaton.Move(state, on, NamedStates.set(nfa.next(members, on, budget))))
        .filter(move -> !move.to().equals(DEAD))
        .toList();
  }

  @Override
  public boolean isFinal(String state) {
    return nfa.accepts(SubsetStates.members(state));
  }

  @Override
  public boolean isOptional(String state) {
    return state.equals(DEAD);
  }

  @Override
  public boolean isOptional(FiniteAutomaton.Move move, Budget budget) {
    return move.on().isTerminal()
        && move.to().equals(DEAD)
        && nfa.moved(SubsetStates.members(move.from()), move.on(), budget).isEmpty();
  }

  @Override
  public Explanation whyStart() {
    return Explanation.of(
        "finite.subset.start", Formula.state(given.start()), Formula.state(reference.start()));
  }

  @Override
  public Explanation whyMove(FiniteAutomaton.Move move) {
    Set<String> reached =
        nfa.moved(SubsetStates.members(move.from()), move.on(), Budget.forRequest("work.move"));
    String moved = NamedStates.set(nfa.sorted(reached));
    String key = moved.equals(move.to()) ? "finite.subset.move" : "finite.subset.move-and-closure";
    return formulas.explain(
        key, Formula.state(move.from()), move.on(), Formula.state(moved), Formula.state(move.to()));
  }

  @Override
  public Explanation whyNot(FiniteAutomaton.Move move) {
    Formula from = Formula.state(move.from());
    Formula label = formulas.symbol(move.on());
    if (!move.on().isTerminal()) {
      return Explanation.of("finite.not-a-letter", from, label);
    }
    boolean none =
        SubsetStates.members(move.from()).stream()
            .allMatch(state -> nfa.targets(state, move.on()).isEmpty());
    return Explanation.of(none ? "finite.subset.no-move" : "finite.second-move", from, label);
  }

  @Override
  public Explanation whyFinal(String state) {
    return SubsetStates.members(state).stream()
        .filter(member -> nfa.accepts(Set.of(member)))
        .findFirst()
        .map(
            member ->
                Explanation.of("finite.subset.final", Formula.state(state), Formula.state(member)))
        .orElseGet(() -> Explanation.of("finite.subset.not-final", Formula.state(state)));
  }
}
