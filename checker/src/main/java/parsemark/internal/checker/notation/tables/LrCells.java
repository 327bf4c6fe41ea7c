package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;

/** Gathers the cells of an LR table as text, and reads them when all rows have their names. */
final class LrCells {
  /** The text of one cell. Without a column it is the action of a whole LR(0) state. */
  private record Typed(int row, @Nullable Symbol column, Span text) {}

  private final Notation notation;
  private final StateNames names = new StateNames();
  private final Map<String, Integer> rowsByName = new HashMap<>();
  private final Map<Integer, Place> rowPlaces = new HashMap<>();
  private final List<Typed> cells = new ArrayList<>();
  private final Map<String, List<LrAction>> actionsByText = new HashMap<>();
  private final Budget budget = Budget.forRequest("work.reading-table");
  private LrEntryReader entries;

  /** The letter of another alphabet that stands before the states that are shifted to. */
  private String shiftLetter = "";

  LrCells(Notation notation) {
    this.notation = notation;
    entries = new LrEntryReader(notation, false);
  }

  /** The row of this name. */
  int declare(Span label) {
    int row = rowsByName.computeIfAbsent(label.withoutTrailing(":.").toString(), names::declare);
    rowPlaces.putIfAbsent(row, label.place());
    return row;
  }

  void add(int row, @Nullable Symbol column, Span text) {
    budget.spendOnFacts(cells.size() % 4 == 3 ? 1 : 0);
    cells.add(new Typed(row, column, text));
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  /** The table, unless it has no row. */
  Optional<WrittenLrTable> table() {
    if (cells.stream().noneMatch(this::shifts)) {
      entries = new LrEntryReader(notation, true);
      actionsByText.clear();
    }
    Map<Integer, Map<Symbol, Set<LrAction>>> rows = new HashMap<>();
    Map<LrTable.Cell, Place> places = new HashMap<>();
    for (Typed cell : cells) {
      for (LrAction action : actions(cell)) {
        for (Symbol column : columns(cell, action)) {
          budget.spendOnFacts(1);
          rows.computeIfAbsent(cell.row(), unused -> new LinkedHashMap<>())
              .computeIfAbsent(column, unused -> new LinkedHashSet<>(2))
              .add(action);
          places.putIfAbsent(new LrTable.Cell(cell.row(), column), cell.text().place());
        }
      }
    }
    List<LrTable.Row> table = new ArrayList<>();
    for (int row = 0; row < names.size(); row++) {
      table.add(new LrTable.Row(names.name(row), rows.getOrDefault(row, Map.of())));
    }
    return table.isEmpty()
        ? Optional.empty()
        : Optional.of(new WrittenLrTable(new LrTable(table), rowPlaces, places));
  }

  private boolean shifts(Typed cell) {
    Symbol column = cell.column();
    return column != null
        && column.isTerminal()
        && actions(cell).stream().anyMatch(LrAction.Shift.class::isInstance);
  }

  /** The entries of a cell. Most texts stand in many cells, and are read once. */
  private List<LrAction> actions(Typed cell) {
    Span text = cell.text();
    if (cell.column() == null && (Term.SHIFT.is(text) || text.isIgnoreCase("s"))) {
      return List.of();
    }
    budget.spend(text.length());
    Predicate<Span> isRow = name -> rowsByName.containsKey(name.toString());
    return actionsByText.computeIfAbsent(
        text.toString(),
        unused -> entries.entries(text, isRow).stream().map(this::action).toList());
  }

  private LrAction action(LrEntryReader.Entry entry) {
    LrAction action = entry.action();
    return action != null ? action : new LrAction.Shift(target(entry.text()));
  }

  /** One unknown letter is taken for "shift". Of two, as in П3 and С2, one must mean "reduce". */
  private void requireOneLetter(Span name) {
    String letter = name.letters().lower();
    if (letter.length() == 1 && letter.charAt(0) > 'z') {
      if (!shiftLetter.isEmpty() && !shiftLetter.equals(letter)) {
        throw name.error("lr-table.not-an-entry", name.shown());
      }
      shiftLetter = letter;
    }
  }

  private int target(Span name) {
    Integer row = rowsByName.get(name.toString());
    if (row != null) {
      return row;
    }
    requireOneLetter(name);
    return names.find(name.toString()).orElseGet(() -> declare(name));
  }

  private Collection<Symbol> columns(Typed cell, LrAction action) {
    if (cell.column() != null) {
      return List.of(cell.column());
    }
    if (action instanceof LrAction.Shift) {
      throw cell.text().error("notation.no-column", cell.text().shown());
    }
    Grammar grammar = notation.grammar();
    Rule rule = action instanceof LrAction.Reduce reduce ? reduce.rule() : grammar.startRule();
    Item finished = new Item(rule, rule.right().size());
    return LrTable.columns(grammar, LrMethod.LR0, finished, Set.of(), new FollowSets(Map.of()));
  }
}
