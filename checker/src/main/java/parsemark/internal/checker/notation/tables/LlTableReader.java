package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Ll1Table.Cell;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.driver.Sentence;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Reads an LL(1) table, as a grid or as lines like {@code M[A, a] = A -> a B}. */
public final class LlTableReader {
  /** How much text may be read again because it is the value of several cells. */
  private static final int MAX_REPEATED = 1_000;

  private final Notation notation;
  private final SymbolReader symbols;
  private final LlCellReader cells;
  private final GridReader grids;

  public LlTableReader(Notation notation) {
    this.notation = notation;
    symbols = notation.symbols();
    cells = new LlCellReader(notation);
    grids =
        new GridReader(
            text -> symbols.find(text, Context.INPUT).filter(s -> !s.isNonterminal()).isPresent(),
            text -> symbols.find(text, Context.RULE).filter(Symbol::isNonterminal).isPresent());
  }

  /** The entries, and where each stands. */
  public Map<LlEntry, Place> read(String text) {
    Map<LlEntry, Place> entries = new LinkedHashMap<>();
    GridReader.Found found = grids.read(notation.linesNotStruck(text));
    found.grids().forEach(grid -> grid.rows().forEach(row -> readRow(row, entries)));
    for (Span line : found.others()) {
      if (!TableNotes.isWorking(line, notation)) {
        readLineOrSentence(line, entries);
      }
    }
    if (entries.isEmpty()) {
      throw new UnreadableException(Place.START, Message.of("topdown-notation.no-cells"));
    }
    return entries;
  }

  /** A sentence can give an entry only with a rule, its number or ε. */
  private void readLineOrSentence(Span line, Map<LlEntry, Place> entries) {
    try {
      readLine(withoutComment(line).withoutNumber(), entries);
    } catch (UnreadableException noCell) {
      Sentence sentence = Sentence.of(line, symbols).orElseThrow(() -> noCell);
      boolean namesRow =
          sentence.symbols().stream()
              .map(Token::symbol)
              .anyMatch(s -> s != null && s.isNonterminal());
      boolean givesRule =
          sentence.citesRule() || sentence.numbered() || line.contains("=") || line.contains("ε");
      if (namesRow
          && givesRule
          && sentence.symbols().stream()
              .map(Token::symbol)
              .anyMatch(s -> s != null && !s.isNonterminal())) {
        throw noCell;
      }
    }
  }

  /** Brackets after a rule may be part of it, so they are a comment only if that is plain. */
  private Span withoutComment(Span line) {
    Span text =
        Comments.without(Comments.withoutTitle(line, symbols), symbols)
            .withoutTrailing(symbols.isTerminal(".") ? "" : ".");
    return Arrow.at(text, text.length() - 2).isEmpty() && text.last() != '=' ? text : line;
  }

  /** Some books add rows for the terminals, which say "pop" and "accept". They are not asked. */
  private void readRow(Grid.Row row, Map<LlEntry, Place> entries) {
    Symbol left = symbols.symbol(row.label(), Context.RULE);
    if (left.isNonterminal()) {
      for (Grid.Cell cell : row.cells()) {
        add(new Cell(left, symbols.symbol(cell.heading(), Context.INPUT)), cell.text(), entries);
      }
    }
  }

  /** A line may go on to further cells under the same table name, or give several one value. */
  private void readLine(Span line, Map<LlEntry, Place> entries) {
    int name = Arrow.nameEnd(line, 0);
    int bracket = line.skipSpaces(name);
    boolean bracketed = line.charAt(bracket) == '[' || line.charAt(bracket) == '(';
    String opening = line.sub(0, bracket + 1).toString();
    boolean repeatable =
        bracketed
            && name > 0
            && symbols.findString(line.before(bracket + 1), Context.RULE).isEmpty();
    List<Cell> waiting = new ArrayList<>();
    Span rest = line;
    while (!rest.isEmpty()) {
      Span value = readCell(bracketed ? rest.after(opening.length()) : rest, bracketed, waiting);
      int next = repeatable ? value.indexOf(opening) : -1;
      rest = value.after(next < 0 ? value.length() : next);
      if (next != 0) {
        Span rules = next < 0 ? value : value.before(next);
        if ((waiting.size() - 1L) * rules.length() > MAX_REPEATED) {
          throw notACell(line);
        }
        waiting.forEach(cell -> add(cell, rules, entries));
        waiting.clear();
      }
    }
  }

  /** Adds the cell whose row starts the text, and gives what it is said to be. */
  private Span readCell(Span text, boolean bracketed, List<Cell> waiting) {
    int end = symbols.longestAt(text, 0, Context.RULE).map(t -> t.span().length()).orElse(0);
    int comma =
        Stream.of(",", "][", ";")
            .mapToInt(mark -> text.sub(0, Span.MAX_NAME + 4).indexOf(mark, end))
            .filter(at -> at > 0)
            .min()
            .orElseThrow(() -> notACell(text));
    Symbol left = symbols.symbol(text.before(comma), Context.RULE);
    if (!left.isNonterminal()) {
      throw text.error("topdown-notation.row-first", text.before(comma).shown());
    }
    Span column = text.after(comma + (text.has("][", comma) ? 2 : 1));
    int close = symbols.longestAt(column, 0, Context.INPUT).map(t -> t.span().length()).orElse(1);
    while (close < column.length() && (bracketed ? "])" : "=:").indexOf(column.charAt(close)) < 0) {
      close++;
    }
    Span value = column.after(bracketed ? close + 1 : close);
    if (Arrow.at(value, 0).isEmpty()) {
      throw notACell(text);
    }
    waiting.add(new Cell(left, symbols.symbol(column.before(close), Context.INPUT)));
    return Equalities.afterSign(value);
  }

  private static UnreadableException notACell(Span text) {
    return text.error("topdown-notation.cell-expected", text.wholeLine().shown());
  }

  private void add(Cell cell, Span text, Map<LlEntry, Place> entries) {
    Grammar grammar = notation.grammar();
    if (grammar.isAlreadyAugmented() || !cell.nonterminal().equals(grammar.startRule().left())) {
      for (Rule rule : cells.read(cell.nonterminal(), text)) {
        entries.putIfAbsent(new LlEntry(cell, rule), text.place());
      }
    }
  }
}
