package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Finds tables with a column for each set, such as Nullable, First and Follow, or for each round of
 * one set; or with a row for each.
 */
final class SetGrids {
  private static final int MAX_START_NAME = 6;
  private static final int MAX_ROUND = 16;

  private static final int MAX_CELLS = 100_000;

  /** A cell, which may be blank, with the label of its row. */
  record Entry(Span row, Span value) {}

  /** The cells of the set that is asked for. */
  final List<Entry> entries = new ArrayList<>();

  /** The lines that are part of no table. */
  final List<Span> others;

  /** In the table at hand, each row that has had a round. */
  private final Set<String> begun = new HashSet<>();

  private final Predicate<Span> isRow;

  private final Remarks remarks;
  private final SymbolReader symbols;
  private final SetName asked;

  /** By line, the set that a title names there, and from the start the one that is asked for. */
  private final NavigableMap<Integer, SetName> titles = new TreeMap<>();

  SetGrids(List<Span> lines, Remarks remarks, Predicate<Span> isRow, SetName asked) {
    this.isRow = isRow;
    this.remarks = remarks;
    this.asked = asked;
    symbols = remarks.symbols();
    Predicate<Span> isSet =
        cell -> (SetName.inTitle(cell).isPresent() || isRound(cell)) && !symbols.isSymbol(cell);
    GridReader.Found upright =
        new GridReader(
                isSet.or(SetGrids::headsRules),
                cell ->
                    isRow.test(cell)
                        || isRow.test(leftSide(cell))
                        || mayNameStart(cell)
                        || labelsTerminal(cell))
            .read(lines);
    GridReader.Found sideways = new GridReader(isRow, isSet).read(upright.others());
    titles.put(0, asked);
    if (sideways.others().size() < lines.size()) {
      sideways.others().forEach(this::noteTitle);
    }
    upright.grids().forEach(grid -> add(grid, false));
    sideways.grids().forEach(grid -> add(grid, true));
    entries.removeIf(
        entry ->
            !isRow.test(entry.row())
                && symbols.find(entry.row(), Context.INPUT).equals(Optional.of(Symbol.END)));
    others = sideways.others();
  }

  private void noteTitle(Span line) {
    List<SetName> named = SetName.in(line);
    if (named.size() == 1
        && (line.last() == ':' || remarks.isTitle(line) || SetName.inTitle(line).isPresent())) {
      titles.put(line.line(), named.get(0));
    }
  }

  /** Whether the cell is like "2", "Round 2", "2nd pass" or "Final". */
  private boolean isRound(Span cell) {
    if (cell.length() > MAX_ROUND || cell.hasOneOf("{,=>:")) {
      return false;
    }
    return (cell.hasDigit() || Term.ROUND.is(cell)) && cell.words().stream().noneMatch(isRow);
  }

  private static Span leftSide(Span cell) {
    return Arrow.afterName(cell).filter(arrow -> !arrow.isWeak()).map(Arrow::left).orElse(cell);
  }

  /** Some tables begin with the sets of the terminals and of the end marker. */
  private boolean labelsTerminal(Span cell) {
    Span line = cell.wholeLine();
    return (line.startsWith("|") || line.contains("\t")) && symbols.isSymbol(cell);
  }

  /** Whether the cell heads a column of rules that comes after one of numbers. */
  private static boolean headsRules(Span cell) {
    Span line = cell.wholeLine();
    return Term.RULE.is(cell) && !line.upTo(cell).isOnly("|,;");
  }

  private static boolean mayNameStart(Span cell) {
    return cell.is(Lines.ADDED_START)
        || (cell.length() <= MAX_START_NAME
            && Character.isUpperCase(cell.charAt(0))
            && Arrow.nameEnd(cell, 0) == cell.length()
            && !SetName.is(cell));
  }

  private void add(Grid grid, boolean sideways) {
    boolean repeated =
        grid.rows().stream().map(row -> leftSide(row.label()).toString()).distinct().count()
            < grid.rows().size();
    List<Span> names =
        sideways ? grid.rows().stream().map(Grid.Row::label).toList() : grid.columns();
    SetName ofRounds =
        names.stream().anyMatch(name -> SetName.inTitle(name).isPresent())
            ? null
            : setOfRounds(grid, names);
    begun.clear();
    for (Grid.Row row : grid.rows()) {
      Map<Integer, Span> cells = new HashMap<>();
      for (Grid.Cell cell : row.cells()) {
        if (cells.put(cell.column(), cell.text()) != null) {
          throw cell.text().error("topdown-notation.two-cells", cell.text().shown());
        }
      }
      if (!sideways || SetName.inTitle(row.label()).isPresent() || isRound(row.label())) {
        addRow(grid, label(row, repeated), cells, sideways, ofRounds);
      } else {
        throw row.label().error("topdown-notation.row-expected", row.label().shown());
      }
    }
  }

  /** Rounds are those of the set in the table's corner or caption, or else in the last title. */
  private SetName setOfRounds(Grid grid, List<Span> rounds) {
    Set<String> seen = new HashSet<>();
    for (Span round : rounds) {
      if (!seen.add(round.toString())) {
        throw round.error("topdown-notation.round-twice", round.shown());
      }
    }
    Span header = grid.columns().get(0).wholeLine();
    Span corner = header.upTo(grid.columns().get(0));
    return Stream.concat(Stream.of(corner), grid.captions().stream())
        .flatMap(text -> text.split("|").stream())
        .flatMap(text -> SetName.in(text).stream())
        .findFirst()
        .orElseGet(() -> titles.floorEntry(header.line()).getValue());
  }

  /**
   * A column of rules names the row, with the first column as their left sides if they lack them.
   * Where each nonterminal has one row, its rules only repeat the grammar.
   */
  private Span label(Grid.Row row, boolean repeated) {
    Span first = row.label();
    for (Grid.Cell cell : row.cells()) {
      if (headsRules(cell.heading())) {
        Span whole = new Span(first + " -> " + cell.text(), first.line());
        if (isRow.test(whole)) {
          return whole;
        }
        return !repeated && !first.hasDigit() && isRow.test(first) ? first : cell.text();
      }
    }
    return !repeated && !isRow.test(first) ? leftSide(first) : first;
  }

  private void addRow(
      Grid grid,
      Span label,
      Map<Integer, Span> cells,
      boolean sideways,
      @Nullable SetName ofRounds) {
    for (int column = 0; column < grid.columns().size(); column++) {
      if (entries.size() > MAX_CELLS) {
        throw label.error("topdown-notation.too-many-cells", MAX_CELLS);
      }
      Span heading = grid.columns().get(column);
      Span name = sideways ? label : heading;
      Span row = sideways ? heading : label;
      Span value = cells.getOrDefault(column, label.none());
      SetName set =
          ofRounds != null && isRound(name) ? ofRounds : SetName.inTitle(name).orElse(null);
      if (set == asked && !(isRound(name) && keeps(row, value))) {
        entries.add(new Entry(row, value));
      }
    }
  }

  /** Sets only grow, so a round that lists nothing keeps what the one before it had. */
  private boolean keeps(Span row, Span value) {
    boolean later = !begun.add(row.toString());
    return later
        && (value.withoutTrailing(symbols.isTerminal("-") ? "\"" : "-\"").isEmpty()
            || Term.UNCHANGED.is(value));
  }
}
