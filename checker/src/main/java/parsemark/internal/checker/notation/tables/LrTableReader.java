package parsemark.internal.checker.notation.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.grammars.RuleListReader;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.Call;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads an LR table: as grids, as lines like {@code ACTION[0, a] = s3}, or state by state as in
 * {@code 0: a s3, A 2}.
 */
public final class LrTableReader implements Shapes {
  private final Notation notation;
  private final SymbolReader symbols;
  private final LrCells cells;
  private int currentRow = -1;

  private LrTableReader(Notation notation) {
    this.notation = notation;
    symbols = notation.symbols();
    cells = new LrCells(notation);
  }

  public static WrittenLrTable read(Notation notation, String text) {
    List<Span> lines = notation.lines(text);
    return new PlainLrTables(notation).read(lines).orElseGet(() -> anyNotation(notation, lines));
  }

  public static WrittenLrTable anyNotation(Notation notation, List<Span> lines) {
    LrTableReader reader = new LrTableReader(notation);
    List<Span> others = lines;
    if (!lines.stream().allMatch(reader::startsWithAddress)) {
      others = reader.takeGrids(others, StateNames::isNumbered);
      if (reader.cells.isEmpty()) {
        others = reader.takeGrids(others, label -> label.length() <= 2 && StateNames.isName(label));
      }
    }
    new Driver(notation.remarks(), reader).read(others);
    return reader
        .cells
        .table()
        .orElseThrow(() -> UnreadableException.atStart(lines, "lr-table.no-table"));
  }

  private List<Span> takeGrids(List<Span> lines, Predicate<Span> isLabel) {
    GridReader.Found found = new GridReader(cell -> heading(cell).isPresent(), isLabel).read(lines);
    found.grids().forEach(grid -> grid.rows().forEach(this::takeRow));
    return found.others();
  }

  private void takeRow(Grid.Row typed) {
    if (!StateNames.isName(typed.label())) {
      throw typed.label().error("lr-table.not-a-state", typed.label().shown());
    }
    int row = cells.declare(typed.label());
    for (Grid.Cell cell : typed.cells()) {
      Optional<Symbol> column = heading(cell.heading());
      if (column.isPresent() || Term.ACTION_TABLE.is(cell.heading())) {
        cells.add(row, column.orElse(null), cell.text());
      } else if (!cell.text().is(typed.label().toString())) {
        throw symbols.unknown(cell.heading());
      }
    }
  }

  /** The symbol over a column, which may follow the name of its part: "Action: a", "GOTO[A]". */
  private Optional<Symbol> heading(Span cell) {
    Span rest = cell.behind(cell.letters());
    Span name = rest.startsWith(":") ? rest.after(1) : rest.unwrapped("[]()");
    Span bare = isPart(cell.letters()) ? name : notation.remarks().withoutTitle(cell);
    return symbols.find(cell, Context.STACK).or(() -> symbols.find(bare, Context.STACK));
  }

  private static boolean isPart(Span word) {
    return Term.ACTION_TABLE.is(word) || Term.GOTO_TABLE.is(word);
  }

  @Override
  public boolean take(Span line) {
    return takeAddressed(line.withoutNumber())
        || isLegend(line)
        || takeByState(line.before(notation.remarks().commentStart(line)))
        || explainsSign(line)
        || TableNotes.isWorking(line, notation);
  }

  /** Reads one cell or several, where {@code ACTION[0, a] = ACTION[1, a] = r2} fills both. */
  private boolean takeAddressed(Span line) {
    if (!startsWithAddress(line)) {
      return false;
    }
    Function<Span, Call> address = text -> Call.read(text, 2, symbols, any -> refusal(text));
    for (Call.Equation equation : Call.equations(line, address, this::nextAddress)) {
      for (Call cell : equation.calls()) {
        Context context = Term.ACTION_TABLE.is(cell.name()) ? Context.INPUT : Context.STACK;
        Set<Symbol> columns =
            symbols
                .find(cell.argument(1), context)
                .map(Set::of)
                .orElseGet(() -> notation.sets().read(cell.argument(1), context));
        int row = cells.declare(cell.argument(0));
        columns.forEach(column -> cells.add(row, column, equation.value()));
      }
    }
    return true;
  }

  /** Whether the text starts like {@code ACTION[0,}. */
  private boolean startsWithAddress(Span text) {
    Cursor in = new Cursor(text.sub(0, Span.MAX_NAME));
    in.letters();
    return in.matchOneOf("[(")
        && StateNames.isName(in.rest().before(in.rest().indexOfAny(",", "][")));
  }

  private int nextAddress(Span text) {
    for (int at = 0; at < text.length(); at = Math.max(text.next(at), text.wordEnd(at))) {
      if (isPart(text.after(at).letters()) && startsWithAddress(text.after(at))) {
        return at;
      }
    }
    return text.length();
  }

  /** Under a state, "A -> 0" is rather a goto than a rule. */
  private boolean isLegend(Span line) {
    return !line.lastWord().hasDigit() && new RuleListReader(notation).copiesRules(line);
  }

  /** Reads "State 3", "3: a s4, B 2", "3 a s4" and, below any of them, "on a shift 4". */
  private boolean takeByState(Span line) {
    int colon = line.contains(":") ? line.indexOf(":") : endOfState(line);
    Span head = colon < 0 ? line : line.before(colon);
    boolean continues =
        currentRow >= 0 && !column(line).isEmpty() && !TableNotes.isRule(line, notation);
    Span rest = line;
    if (!continues || (colon >= 0 && !column(line.after(colon + 1)).isEmpty() && head.isNumber())) {
      if (!StateNames.isNumbered(head)) {
        return false;
      }
      currentRow = cells.declare(head);
      rest = line.after(colon < 0 ? line.length() : colon + 1);
    }
    while (!rest.isEmpty()) {
      Span column = column(rest);
      if (column.isEmpty()) {
        throw refusal(rest);
      }
      Span value = Arrow.skip(rest.behind(column));
      int end = nextPair(value);
      cells.add(currentRow, symbols.symbol(column, Context.STACK), value.before(end));
      rest = value.after(end + 1);
    }
    return true;
  }

  /** The end of the state that starts a line like "3 a s4", or -1. */
  private int endOfState(Span line) {
    Span state = line.firstWord();
    Span pair = line.after(state.length() + 1);
    Span column = column(pair);
    boolean cell =
        StateNames.isNumbered(state)
            && !symbols.isSymbol(state)
            && !column.isEmpty()
            && !pair.behind(column).isEmpty();
    return cell && !line.contains("->") ? state.length() : -1;
  }

  /** The symbol at the start of text like "a s3", "a: s3" or "on a shift 3"; or nothing. */
  private Span column(Span text) {
    Span word = text.letters();
    boolean worded = text.has(" ", word.length()) && Term.ON.is(word);
    Span pair = worded ? text.behind(word) : text;
    int end = symbols.symbolEnd(pair, 0);
    return pair.sub(0, " \t:=-".indexOf(pair.charAt(end)) >= 0 ? end : 0);
  }

  /** The comma or semicolon that comes before the next symbol and its entry, or the text's end. */
  private int nextPair(Span text) {
    for (int at = 1; at < text.length(); at = text.next(at)) {
      if (",;".indexOf(text.charAt(at)) >= 0 && !column(text.after(at + 1)).isEmpty()) {
        return at;
      }
    }
    return text.length();
  }

  /** Like "sN = shift to state N": words on both sides, and no state or symbol before the sign. */
  private boolean explainsSign(Span line) {
    int sign = Math.max(line.indexOf("="), line.indexOf(":"));
    Span key = line.before(sign);
    return sign > 0
        && !line.hasDigit()
        && notation.remarks().isTitle(line.after(sign + 1))
        && !key.contains(",")
        && key.words().stream().noneMatch(symbols::isSymbol);
  }

  @Override
  public boolean isIdle(Prose prose) {
    return prose.isPlainTitle()
        || (prose.isSentence() && !prose.tiesNumber() && !isStateAction(prose.text().names()))
        || TableNotes.explainsReductions(prose.text(), notation);
  }

  /** Whether it is like "in state 3, reduce by rule 2", which fills a row of an LR(0) table. */
  private static boolean isStateAction(List<Span> words) {
    return words.stream().noneMatch(Term.MEANS::is)
        && words.stream().anyMatch(Span::isNumber)
        && words.stream().anyMatch(Term.NO_MOVE::is);
  }

  @Override
  public boolean resemblesProse() {
    return true;
  }

  @Override
  public UnreadableException refusal(Span line) {
    return line.error("lr-table.not-a-cell", line.shown());
  }
}
