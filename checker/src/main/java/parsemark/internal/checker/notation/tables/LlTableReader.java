package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import parsemark.internal.checker.analysis.Ll1Table.Cell;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.shape.Call;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads an LL(1) table, as a grid or as lines like {@code M[A, a] = A -> a B}. */
public final class LlTableReader implements Shapes {
  /** How much text may be read again because it is the value of several cells. */
  private static final int MAX_REPEATED = 1_000;

  private record Typed(Cell cell, Span text, List<Rule> rules) {
    boolean leavesRow() {
      return rules.stream().anyMatch(rule -> !rule.left().equals(cell.nonterminal()));
    }
  }

  private final Notation notation;
  private final SymbolReader symbols;
  private final LlCellReader cells;
  private final List<Typed> typed = new ArrayList<>();

  private LlTableReader(Notation notation) {
    this.notation = notation;
    symbols = notation.symbols();
    cells = new LlCellReader(notation);
  }

  /** The entries, and where each stands. */
  public static Map<LlEntry, Place> read(Notation notation, String text) {
    LlTableReader table = new LlTableReader(notation);
    GridReader.Found found =
        new GridReader(table.symbols::isInput, table.symbols::isNonterminal)
            .read(notation.lines(text));
    found.grids().forEach(grid -> grid.rows().forEach(table::takeRow));
    new Driver(notation.remarks(), table).read(found.others());
    Map<LlEntry, Place> entries = table.entries();
    if (entries.isEmpty()) {
      throw UnreadableException.ofAnswer("topdown-notation.no-cells");
    }
    return entries;
  }

  private Map<LlEntry, Place> entries() {
    typed.removeIf(each -> each.rules().isEmpty());
    boolean perRow =
        typed.stream().anyMatch(Typed::leavesRow)
            && typed.stream().noneMatch(each -> alternatives(each).isEmpty());
    Map<LlEntry, Place> entries = new LinkedHashMap<>();
    for (Typed each : typed) {
      for (Rule rule : perRow ? alternatives(each) : each.rules()) {
        entries.putIfAbsent(new LlEntry(each.cell(), rule), each.text().place());
      }
    }
    return entries;
  }

  /** The rules of a cell if its numbers count the row's own alternatives; none if they cannot. */
  private List<Rule> alternatives(Typed each) {
    if (!each.text().isOnly("0123456789,/;") || symbols.isString(each.text())) {
      return List.of();
    }
    List<Rule> own = notation.grammar().rulesOf(each.cell().nonterminal());
    List<Rule> counted = new ArrayList<>();
    for (Span number : each.text().names()) {
      if (number.length() > 3
          || number.startsWith("0")
          || Integer.parseInt(number.toString()) > own.size()) {
        return List.of();
      }
      counted.add(own.get(Integer.parseInt(number.toString()) - 1));
    }
    return counted;
  }

  /** Some books add rows for the terminals, which say "pop" and "accept". They are not asked. */
  private void takeRow(Grid.Row row) {
    Symbol left = symbols.symbol(row.label(), Context.RULE);
    if (left.isNonterminal()) {
      row.cells().forEach(cell -> add(left, cell.heading(), cell.text()));
    }
  }

  @Override
  public boolean take(Span line) {
    if (!TableNotes.isWorking(line, notation)) {
      takeCells(withoutComment(line).withoutNumber());
    }
    return true;
  }

  /** Brackets after a rule may be part of it, so they are a comment only if that is plain. */
  private Span withoutComment(Span line) {
    Remarks remarks = notation.remarks();
    Span text =
        remarks
            .withoutComment(remarks.withoutTitle(line))
            .withoutTrailing(symbols.isTerminal('.') ? "" : ".");
    return Arrow.at(text, text.length() - 2).isEmpty() && text.last() != '=' ? text : line;
  }

  /** A line may go on to further cells under the same table name, or give several one value. */
  private void takeCells(Span line) {
    int bracket = line.skipSpaces(Arrow.nameEnd(line, 0));
    Span opening = line.sub(0, bracket + 1);
    boolean bracketed = opening.endsWithOneOf("[(");
    boolean repeatable = bracketed && bracket > 0 && !symbols.isString(opening);
    ToIntFunction<Span> next =
        value -> {
          int at = repeatable ? value.indexOf(opening.toString()) : -1;
          return at < 0 ? value.length() : at;
        };
    for (Call.Equation equation : Call.equations(line, text -> cell(text, bracketed), next)) {
      if ((equation.calls().size() - 1L) * equation.value().length() > MAX_REPEATED) {
        throw refusal(line);
      }
      equation
          .calls()
          .forEach(cell -> add(row(cell.argument(0)), cell.argument(1), equation.value()));
    }
  }

  private Call cell(Span text, boolean bracketed) {
    Span arguments = bracketed ? text.after(text.indexOfAny("(", "[") + 1) : text;
    Call cell = bracketed ? Call.read(text, 2, symbols, any -> refusal(arguments)) : bareCell(text);
    if (!Arrow.starts(cell.rest())) {
      throw refusal(arguments);
    }
    return cell;
  }

  /** Reads {@code A, a} before an equals sign or a colon. */
  private Call bareCell(Span text) {
    Cursor in = new Cursor(text);
    Span row = Call.argument(in, symbols, (rest, at) -> ",;".indexOf(rest.charAt(at)) >= 0);
    in.take(1);
    Span column = Call.argument(in, symbols, (rest, at) -> "=:".indexOf(rest.charAt(at)) >= 0);
    return new Call(text.none(), List.of(row, column), in.rest());
  }

  private Symbol row(Span name) {
    Symbol left = symbols.symbol(name, Context.RULE);
    if (!left.isNonterminal()) {
      throw name.error("topdown-notation.row-first", notation.writer().formulas().symbol(left));
    }
    return left;
  }

  private void add(Symbol left, Span column, Span text) {
    Cell cell = new Cell(left, symbols.symbol(column, Context.INPUT));
    Grammar grammar = notation.grammar();
    if (grammar.isAlreadyAugmented() || !left.equals(grammar.startRule().left())) {
      typed.add(new Typed(cell, text, cells.read(left, text)));
    }
  }

  /** A sentence can give an entry only with a row, a column, and a rule, its number or ε. */
  @Override
  public boolean isIdle(Prose prose) {
    boolean givesRule =
        prose.citesRule() || prose.isNumbered() || prose.text().containsAny("=", "ε");
    boolean namesCell =
        prose.names(Symbol::isNonterminal) && prose.names(symbol -> !symbol.isNonterminal());
    return prose.isPlainTitle() || (prose.isSentence() && !(namesCell && givesRule));
  }

  @Override
  public boolean resemblesProse() {
    return true;
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("topdown-notation.cell-expected", text.wholeLine().shown());
  }
}
