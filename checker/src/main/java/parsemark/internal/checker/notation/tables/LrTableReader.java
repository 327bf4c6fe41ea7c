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
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.driver.Sentence;
import parsemark.internal.checker.notation.graphs.MoveReader;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * Reads an LR table: as grids, as lines like {@code ACTION[0, a] = s3}, or state by state as in
 * {@code 0: a s3, A 2}. Immutable.
 */
public final class LrTableReader {
  private final Notation notation;
  private final SymbolReader symbols;

  /** The text of one cell. Without a column it is the action of a whole LR(0) state. */
  private record Typed(int row, @Nullable Symbol column, Span text) {}

  public LrTableReader(Notation notation) {
    this.notation = notation;
    this.symbols = notation.symbols();
  }

  public WrittenLrTable read(String text) {
    List<Span> lines = notation.linesNotStruck(text);
    return new PlainLrTables(notation).read(lines).orElseGet(() -> anyNotation(lines));
  }

  public WrittenLrTable anyNotation(List<Span> lines) {
    return new Reading().read(lines);
  }

  /** The state of reading one answer. Cells are read last, when all rows have their names. */
  private final class Reading {
    private final StateNames names = new StateNames();
    private final Map<String, Integer> rowsByName = new HashMap<>();
    private final Map<Integer, Place> rowPlaces = new HashMap<>();
    private final List<Typed> cells = new ArrayList<>();
    private final Map<String, List<LrAction>> actionsByText = new HashMap<>();
    private final Budget budget = Budget.forRequest("Reading this table");
    private LrEntryReader entries = new LrEntryReader(notation, false);
    private int currentRow = -1;

    WrittenLrTable read(List<Span> lines) {
      List<Span> others = lines;
      if (!lines.stream().allMatch(line -> CellAddress.startsAt(line, 0))) {
        others = readGrids(others, LrEntryReader::isNumberedState);
        if (cells.isEmpty()) {
          others =
              readGrids(others, label -> label.length() <= 2 && LrEntryReader.isStateName(label));
        }
      }
      others.forEach(this::readLineOrSentence);
      if (names.size() == 0) {
        Place place = lines.isEmpty() ? Place.START : lines.get(0).place();
        throw new UnreadableException(place, Message.of("lr-table.no-table"));
      }
      if (cells.stream().noneMatch(this::shifts)) {
        entries = new LrEntryReader(notation, true);
        actionsByText.clear();
      }
      return table();
    }

    private boolean shifts(Typed cell) {
      Symbol column = cell.column();
      return column != null
          && column.isTerminal()
          && actions(cell).stream().anyMatch(LrAction.Shift.class::isInstance);
    }

    private List<Span> readGrids(List<Span> lines, Predicate<Span> isLabel) {
      GridReader.Found found =
          new GridReader(cell -> heading(cell).isPresent(), isLabel).read(lines);
      for (Grid grid : found.grids()) {
        grid.rows().forEach(this::readRow);
      }
      return found.others();
    }

    private void readRow(Grid.Row typed) {
      if (!LrEntryReader.isStateName(typed.label())) {
        throw typed.label().error("lr-table.not-a-state", typed.label().shown());
      }
      int row = declare(typed.label());
      for (Grid.Cell cell : typed.cells()) {
        Optional<Symbol> column = heading(cell.heading());
        if (column.isPresent() || cell.heading().isIgnoreCase("action")) {
          cells.add(new Typed(row, column.orElse(null), cell.text()));
        } else if (!cell.text().is(typed.label().toString())) {
          throw symbols.unknown(cell.heading());
        }
      }
    }

    private void readLineOrSentence(Span line) {
      try {
        readLine(line);
      } catch (UnreadableException noCell) {
        boolean idle =
            Sentence.of(line, symbols).filter(sentence -> !sentence.tiesNumber()).isPresent();
        if (!(idle && !isStateAction(line)) && !TableNotes.explainsReductions(line, notation)) {
          throw noCell;
        }
      }
    }

    private void readLine(Span line) {
      Span text = line.withoutNumber();
      if (CellAddress.startsAt(text, 0)) {
        readAddressed(text);
      } else if (!(isLegend(line)
          || readByState(line.before(Comments.mark(line, symbols)))
          || isWorking(line))) {
        throw line.error("lr-table.not-a-cell", line.shown());
      }
    }

    /** Under a state, "A -> 0" is rather a goto than a rule. */
    private boolean isLegend(Span line) {
      return !StateWords.hasDigit(StateWords.lastWord(line))
          && TableNotes.listsRules(line, notation);
    }

    /** Reads one cell or several, where {@code A = B = r2} fills both. */
    private void readAddressed(Span line) {
      List<CellAddress> waiting = new ArrayList<>();
      Span rest = line;
      while (!rest.isEmpty()) {
        CellAddress address = CellAddress.read(rest, notation);
        waiting.add(address);
        int next = CellAddress.next(address.rest());
        if (next > 0 || address.rest().isEmpty()) {
          for (CellAddress each : waiting) {
            int row = declare(each.state());
            Span value = address.rest().before(next);
            budget.spendOnFacts(each.columns().size() / 4);
            each.columns().forEach(column -> cells.add(new Typed(row, column, value)));
          }
          waiting.clear();
        }
        rest = address.rest().after(next);
      }
    }

    /** Reads "State 3", "3: a s4, B 2", "3 a s4" and, below any of them, "on a shift 4". */
    private boolean readByState(Span line) {
      int colon = line.contains(":") ? line.indexOf(":") : endOfState(line);
      Span head = colon < 0 ? line : line.before(colon);
      boolean continues =
          currentRow >= 0 && column(line).isPresent() && !TableNotes.isRule(line, notation);
      Span rest = line;
      if (!continues
          || (colon >= 0 && column(line.after(colon + 1)).isPresent() && head.isNumber())) {
        if (!LrEntryReader.isNumberedState(head)) {
          return false;
        }
        currentRow = declare(head);
        rest = line.after(colon < 0 ? line.length() : colon + 1);
      }
      while (!rest.isEmpty()) {
        Span pairs = rest;
        Token column =
            column(pairs).orElseThrow(() -> pairs.error("lr-table.not-a-cell", pairs.shown()));
        Span value =
            CellAddress.withoutAssignment(
                pairs.after(pairs.offsetOf(column.span()) + column.span().length()));
        int end = nextPair(value);
        cells.add(new Typed(currentRow, column.symbol(), value.before(end)));
        rest = value.after(end + 1);
      }
      return true;
    }

    private int declare(Span label) {
      String name = label.withoutTrailing(":.").toString();
      Integer row = rowsByName.get(name);
      if (row == null) {
        row = names.declare(name);
        rowsByName.put(name, row);
        rowPlaces.putIfAbsent(row, label.place());
      }
      return row;
    }

    private int target(Span name) {
      Integer row = rowsByName.get(name.toString());
      return row != null ? row : names.find(name.toString()).orElseGet(() -> declare(name));
    }

    /** The entries of a cell. Most texts stand in many cells, and are read once. */
    private List<LrAction> actions(Typed cell) {
      Span text = cell.text();
      if (cell.column() == null && (text.isIgnoreCase("shift") || text.isIgnoreCase("s"))) {
        return List.of();
      }
      budget.spend(text.length());
      return actionsByText.computeIfAbsent(
          text.toString(),
          unused ->
              entries.entries(text, name -> rowsByName.containsKey(name.toString())).stream()
                  .map(this::action)
                  .toList());
    }

    private LrAction action(LrEntryReader.Entry entry) {
      LrAction action = entry.action();
      return action != null ? action : new LrAction.Shift(target(entry.text()));
    }

    private WrittenLrTable table() {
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
      return new WrittenLrTable(new LrTable(table), rowPlaces, places);
    }
  }

  /** The symbol over a column, which may follow the name of its part: "Action: a", "GOTO[A]". */
  private Optional<Symbol> heading(Span cell) {
    Span part = RuleMentions.word(cell);
    if (!part.isIgnoreCase("action") && !part.isIgnoreCase("goto")) {
      return symbols
          .find(cell, Context.STACK)
          .or(() -> symbols.find(Comments.withoutTitle(cell, symbols), Context.STACK));
    }
    Span rest = cell.after(part.length());
    Span name =
        rest.startsWith(":")
            ? rest.after(1)
            : rest.inside('[', ']').or(() -> rest.inside('(', ')')).orElse(rest);
    return symbols.find(cell, Context.STACK).or(() -> symbols.find(name, Context.STACK));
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

  /** Whether it is like "in state 3, reduce by rule 2", which fills a row of an LR(0) table. */
  private boolean isStateAction(Span line) {
    List<Span> words = new StateWords(symbols).in(line);
    return !line.contains("means")
        && words.stream().anyMatch(Span::isNumber)
        && words.stream().anyMatch(StateWords::isActionWord);
  }

  /** The end of the state that starts a line like "3 a s4", or -1. */
  private int endOfState(Span line) {
    Span state = StateWords.firstWord(line);
    Span pair = line.after(state.length() + 1);
    boolean cell =
        LrEntryReader.isNumberedState(state)
            && symbols.find(state, Context.STACK).isEmpty()
            && column(pair)
                .filter(column -> !MoveReader.behind(pair, column.span()).isEmpty())
                .isPresent();
    return cell && !line.contains("->") ? state.length() : -1;
  }

  /** The symbol at the start of text like "a s3", "a: s3" or "on a shift 3". */
  private Optional<Token> column(Span text) {
    Span pair = text.startsWithIgnoreCase("on ") ? text.after(3) : text;
    return symbols
        .longestAt(pair, 0, Context.STACK)
        .filter(token -> " \t:=-".indexOf(pair.charAt(token.span().length())) >= 0);
  }

  /** The comma or semicolon that comes before the next symbol and its entry, or the text's end. */
  private int nextPair(Span text) {
    for (int at = 1; at < text.length(); at = text.next(at)) {
      boolean separates = text.charAt(at) == ',' || text.charAt(at) == ';';
      if (separates && column(text.sub(text.skipSpaces(at + 1), text.length())).isPresent()) {
        return at;
      }
    }
    return text.length();
  }

  /** Working, or a legend such as "s = shift". */
  private boolean isWorking(Span line) {
    return explainsSign(line) || TableNotes.isWorking(line, notation);
  }

  /** Like "sN = shift to state N": words on both sides, and no state or symbol before the sign. */
  private boolean explainsSign(Span line) {
    int sign = Math.max(line.indexOf("="), line.indexOf(":"));
    Span key = line.before(sign);
    return sign > 0
        && !StateWords.hasDigit(line)
        && symbols.isHeading(line.after(sign + 1))
        && !key.contains(",")
        && key.words().stream().noneMatch(word -> symbols.find(word, Context.STACK).isPresent());
  }
}
