package parsemark.internal.checker.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Conventions.Lr0Accept;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/** ACTION and GOTO in one table, the reference's or a student's. Row 0 is the start. */
public record LrTable(List<Row> rows) {
  /** A state's entries under each symbol that has any. */
  public record Row(String name, Map<Symbol, Set<LrAction>> cells) {
    /** The row with each entry replaced, given its column. */
    public Row replacing(BiFunction<Symbol, LrAction, LrAction> change) {
      Map<Symbol, Set<LrAction>> changed = new LinkedHashMap<>(cells);
      changed.replaceAll(
          (column, cell) ->
              cell.stream()
                  .map(action -> change.apply(column, action))
                  .collect(Collectors.toCollection(LinkedHashSet::new)));
      return new Row(name, changed);
    }
  }

  public record Cell(int row, Symbol column) {}

  /** Each move is a shift or goto, and each finished item reduces or accepts in its columns. */
  public static LrTable of(
      Grammar grammar, LrMethod method, LrAutomaton automaton, FollowSets follow) {
    Budget budget = Budget.forRequest("work.table", method.title());
    List<Row> rows = new ArrayList<>();
    for (LrAutomaton.State state : automaton.states()) {
      Map<Symbol, Set<LrAction>> cells = new LinkedHashMap<>();
      budget.spendOnFacts(state.moves().size());
      state
          .moves()
          .forEach((symbol, target) -> cells.put(symbol, Set.of(new LrAction.Shift(target))));
      for (Map.Entry<Item, Set<Symbol>> entry : state.items().entrySet()) {
        Item item = entry.getKey();
        if (LrAutomaton.moveOf(grammar, item).isEmpty()) {
          boolean accepts = item.rule().equals(grammar.startRule());
          Set<LrAction> action =
              Set.of(accepts ? new LrAction.Accept() : new LrAction.Reduce(item.rule()));
          for (Symbol column : columns(grammar, method, item, entry.getValue(), follow)) {
            budget.spendOnFacts(1 + cells.getOrDefault(column, Set.of()).size() / 16);
            cells.merge(column, action, LrTable::union);
          }
        }
      }
      rows.add(new Row(state.name(), Collections.unmodifiableMap(cells)));
    }
    return new LrTable(List.copyOf(rows));
  }

  /** The columns in which a finished item with the given lookaheads reduces or accepts. */
  public static Set<Symbol> columns(
      Grammar grammar, LrMethod method, Item item, Set<Symbol> lookaheads, FollowSets follow) {
    if (item.rule().equals(grammar.startRule())) {
      boolean anywhere =
          method == LrMethod.LR0
              && grammar.conventions().lr0Accept() == Lr0Accept.ANY
              && item.isComplete();
      if (!anywhere) {
        return Set.of(Symbol.END);
      }
    }
    return switch (method) {
      case LR0 -> new LinkedHashSet<>(grammar.lookaheads());
      case SLR1 -> follow.of(item.rule().left());
      case LALR1, LR1 -> lookaheads;
    };
  }

  private static Set<LrAction> union(Set<LrAction> some, Set<LrAction> more) {
    Set<LrAction> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return Collections.unmodifiableSet(all);
  }

  public Set<LrAction> at(int row, Symbol column) {
    return rows.get(row).cells().getOrDefault(column, Set.of());
  }

  /** The cells with more than one entry. */
  public List<Cell> conflicts() {
    List<Cell> conflicts = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (Map.Entry<Symbol, Set<LrAction>> cell : rows.get(row).cells().entrySet()) {
        if (cell.getValue().size() > 1) {
          conflicts.add(new Cell(row, cell.getKey()));
        }
      }
    }
    return conflicts;
  }
}
