package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.machines.ItemStates;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.WorkedStep;

/** The NFA that recognises viable prefixes, also called the characteristic automaton. */
final class ItemNfaTask extends FiniteAutomatonTask {
  private final Grammar grammar;
  private final ItemNfaConstruction method;
  private final List<Shortcut<Machine>> shortcuts = List.of(Shortcut.copy(this::startAlone));

  ItemNfaTask(Notation notation) {
    super(new ItemStates(notation), notation.symbols(), notation.writer());
    grammar = notation.grammar();
    method = new ItemNfaConstruction(grammar, writer);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.ADDED_RULE, Convention.NFA_FINAL);
  }

  @Override
  public Message prompt() {
    return writer
        .formulas()
        .say("finite.item-nfa.prompt", grammar.startRule())
        .and(
            Message.of(
                "finite.item-nfa.final-" + Options.spelling(grammar.conventions().nfaFinal())));
  }

  @Override
  public Form form() {
    List<Symbol> labels = new ArrayList<>(List.of(Symbol.EMPTY));
    labels.addAll(
        grammar.conventions().augment() == Conventions.Augment.END_SHIFTED
            ? grammar.lookaheads()
            : grammar.terminals());
    labels.addAll(grammar.nonterminals());
    return moves(labels, true);
  }

  /** Where a course writes ε and the end alike, the label behind the start rule's S is the end. */
  @Override
  public Machine read(String text) {
    Machine machine = super.read(text);
    if (!grammar.conventions().empty().equals(grammar.conventions().end())) {
      return machine;
    }
    String beforeEnd = writer.item(new Item(grammar.startRule(), 1));
    List<Machine.Arc> arcs = new ArrayList<>(machine.arcs());
    arcs.replaceAll(
        arc ->
            arc.move().from().equals(beforeEnd) && arc.move().on().equals(Symbol.EMPTY)
                ? new Machine.Arc(
                    new FiniteAutomaton.Move(beforeEnd, Symbol.END, arc.move().to()), arc.place())
                : arc);
    return new Machine(machine.starts(), machine.finals(), arcs);
  }

  @Override
  public Machine solution() {
    return Machine.of(method.reference());
  }

  /** The one item that the question gives. */
  private Machine startAlone() {
    return new Machine(solution().starts(), List.of(), List.of());
  }

  @Override
  public List<Shortcut<Machine>> shortcuts() {
    return shortcuts;
  }

  @Override
  public void mark(Machine answer, Scorecard card) {
    new ConstructionJudge(method, writer, answer, card, Optional::empty).judge();
  }

  @Override
  public List<WorkedStep> working() {
    return method.working();
  }
}
