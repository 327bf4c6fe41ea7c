package parsemark.internal.checker.task.finite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.machines.SubsetReader;
import parsemark.internal.checker.notation.machines.SubsetStates;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.WorkedStep;

/** The DFA of the subset construction, marked move by move. */
final class SubsetDfaTask extends FiniteAutomatonTask {
  private final FiniteAutomaton given;
  private final SubsetConstruction method;
  private final SubsetReader reader;
  private final Lazy<RegularLanguage> language;
  private final List<Shortcut<Machine>> shortcuts;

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
    reader = new SubsetReader(symbols, given);
    language = new Lazy<>(() -> new RegularLanguage(method));
    shortcuts = List.of(Shortcut.copy(() -> SubsetReader.asSingletons(Machine.of(given))));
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
  public Machine read(String text) {
    return reader.read(text);
  }

  @Override
  public List<Shortcut<Machine>> shortcuts() {
    return shortcuts;
  }

  @Override
  public void mark(Machine answer, Scorecard card) {
    Supplier<Optional<Witness>> failingInput = () -> witness(answer, card.witnessBudget());
    if (isMinimised(answer, card.budget())) {
      card.right(1);
      Explanation why =
          Explanation.of("finite.subset.merged").naming(Misconception.MINIMISED_UNASKED);
      card.fault(Finding.Type.WRONG, null, null, () -> why);
      return;
    }
    if (SubsetReader.hasNames(answer)) {
      new NamedSubsetsJudge(method, writer, answer, card.budget()).judge(card, failingInput);
    } else {
      new ConstructionJudge(method, writer, answer, card, failingInput).judge();
    }
  }

  /** Whether the answer is the minimal DFA, and the construction gives a larger one. */
  private boolean isMinimised(Machine answer, Budget budget) {
    if (answer.starts().size() != 1 || answer.states().size() > method.dfa.states().size()) {
      return false;
    }
    FiniteAutomaton own = answer.complete();
    if (!Surplus.moves(own.moves()).isEmpty()
        || own.states().containsAll(method.reference().states())
        || DistinguishingString.between(own, method.reference(), budget).isPresent()) {
      return false;
    }
    try {
      return language.get().subsetsMerge()
          && Surplus.states(own, given.alphabet(), budget).isEmpty();
    } catch (TooLargeException gaveUp) {
      return false;
    }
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
