package parsemark.internal.checker.task.lrtable;

import java.util.List;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrAutomaton.State;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.ViablePrefixes;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/** A right LR table with what it was built from. Immutable. */
public final class TableReference {

  private final Analysis analysis;
  private final LrMethod method;
  private final FollowSets follow;
  private final LrAutomaton automaton;
  private final LrTable table;
  private final Lazy<RowSignatures> signatures = new Lazy<>(() -> new RowSignatures(table()));
  private final Lazy<ViablePrefixes> prefixes;

  public TableReference(Analysis analysis, LrMethod method, FollowSets follow) {
    this.analysis = analysis;
    this.method = method;
    this.follow = follow;
    this.automaton = analysis.automaton(method);
    this.prefixes = new Lazy<>(() -> new ViablePrefixes(analysis.automaton(method)));
    this.table =
        follow.equals(analysis.follow())
            ? analysis.table(method)
            : LrTable.of(analysis.grammar(), method, automaton, follow);
  }

  public TableReference(Analysis analysis, LrMethod method) {
    this(analysis, method, analysis.follow());
  }

  Analysis analysis() {
    return analysis;
  }

  Grammar grammar() {
    return analysis.grammar();
  }

  LrMethod method() {
    return method;
  }

  FollowSets follow() {
    return follow;
  }

  public LrTable table() {
    return table;
  }

  RowSignatures signatures() {
    return signatures.get();
  }

  public State state(int row) {
    return automaton.state(row);
  }

  /** A shortest viable prefix that leads to the state. */
  List<Symbol> prefix(int row) {
    return prefixes.get().of(row);
  }

  /** The item that calls for a reduction, or for accepting. */
  Item finishedItem(LrAction action) {
    if (action instanceof LrAction.Reduce reduce) {
      return new Item(reduce.rule(), reduce.rule().right().size());
    }
    Item last = new Item(grammar().startRule(), 1);
    return LrAutomaton.moveOf(grammar(), last).isPresent() ? last.advanced() : last;
  }

  /** The item of the state that calls for an entry. */
  public Item reason(State state, Symbol column, LrAction action) {
    return action instanceof LrAction.Shift
        ? state.items().keySet().stream()
            .filter(item -> item.next().filter(column::equals).isPresent())
            .findFirst()
            .orElseThrow()
        : finishedItem(action);
  }

  /** The columns in which a method has the state reduce by a rule, or accept. */
  Set<Symbol> columns(LrMethod by, State state, LrAction action, FollowSets sets) {
    Item item = finishedItem(action);
    Set<Symbol> lookaheads = state.items().get(item);
    return lookaheads == null ? Set.of() : LrTable.columns(grammar(), by, item, lookaheads, sets);
  }

  /** The columns that a method other than LR(1) would use in this row. */
  Set<Symbol> columnsBy(LrMethod other, int row, LrAction action) {
    State state = state(row);
    if (other == LrMethod.LALR1) {
      LrAutomaton merged = analysis.automaton(other);
      state = merged.state(0);
      for (Symbol symbol : prefix(row)) {
        state = merged.state(state.moves().getOrDefault(symbol, 0));
      }
    }
    return columns(other, state, action, follow);
  }

  List<Item> kernel(int row) {
    return state(row).items().keySet().stream()
        .filter(item -> LrAutomaton.isKernel(grammar(), item))
        .toList();
  }
}
