package parsemark.internal.checker.notation.runs;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.TraceLayout.Cells;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Tells how much a cell of a trace looks like an input or a stack. A score of 0 rules that out. */
record CellScores(SymbolReader symbols, List<Symbol> input) {
  /** So many rows and columns are looked at to tell which column is which. */
  static final int SAMPLE_ROWS = 24;

  static final int MAX_COLUMNS = 10;

  /** The least score of a cell that holds all of the input. */
  static final int WHOLE_INPUT = 5;

  int inputColumn(List<Cells> sample, int width) {
    return best(columns(width), sample, this::asInput);
  }

  /** Of columns that score alike, the one nearest to the input holds the stack. */
  int stackColumn(List<Cells> sample, int width, int inputs) {
    return best(
        columns(width)
            .filter(column -> column != inputs)
            .sorted(Comparator.comparingInt(column -> Math.abs(column - inputs))),
        sample,
        this::asStack);
  }

  private static Stream<Integer> columns(int width) {
    return IntStream.range(0, Math.min(width, MAX_COLUMNS)).boxed();
  }

  private static int best(Stream<Integer> columns, List<Cells> sample, ToIntFunction<Span> score) {
    return columns
        .map(column -> Map.entry(column, total(sample, column, score)))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private static int total(List<Cells> sample, int column, ToIntFunction<Span> score) {
    return sample.stream()
        .filter(row -> column < row.cells().size())
        .mapToInt(row -> score.applyAsInt(row.cells().get(column)))
        .sum();
  }

  /** An input has only terminals, is a rest of the task's input, and ends in the marker. */
  int asInput(Span cell) {
    List<Symbol> string =
        cell.isEmpty()
            ? null
            : symbols.findString(unwrapped(cell, symbols), Context.INPUT).orElse(null);
    if (string == null || !string.stream().allMatch(s -> s.isTerminal() || s.equals(Symbol.END))) {
      return 0;
    }
    List<Symbol> rest = withoutEnd(string);
    boolean marked = rest.size() < string.size();
    int skipped = input.size() - rest.size();
    boolean isRest = skipped >= 0 && input.subList(skipped, input.size()).equals(rest);
    return 1 + (isRest ? 2 : 0) + (marked ? 1 : 0) + (isRest && skipped == 0 ? 2 : 0);
  }

  /** A stack has only symbols and states. Nonterminals tell it from a column of states or steps. */
  int asStack(Span cell) {
    List<Token> tokens = symbols.tokens(cell, Context.STACK);
    if (!tokens.stream()
        .allMatch(
            token ->
                token.isSymbol()
                    || StackReader.isOrnament(token)
                    || StateNames.isNumbered(token.span()))) {
      return 0;
    }
    List<Symbol> found = tokens.stream().map(Token::symbol).filter(Objects::nonNull).toList();
    boolean entry = tokens.size() == 1 && found.isEmpty() && !cell.isNumber();
    boolean nonterminal = found.stream().anyMatch(Symbol::isNonterminal);
    boolean marker = found.stream().anyMatch(symbol -> symbol.kind() == Symbol.Kind.END);
    return entry || tokens.isEmpty()
        ? 1
        : 2
            + (nonterminal ? 4 : 0)
            + (marker ? 2 : 0)
            + (tokens.size() > 1 ? 1 : 0)
            + (found.isEmpty() ? 0 : 1);
  }

  /** An input without the brackets that may wrap it. */
  static Span unwrapped(Span input, SymbolReader symbols) {
    return symbols.isTerminal("[") ? input : input.unwrapped("[]");
  }

  static List<Symbol> withoutEnd(List<Symbol> input) {
    boolean ends = !input.isEmpty() && input.get(input.size() - 1).equals(Symbol.END);
    return List.copyOf(ends ? input.subList(0, input.size() - 1) : input);
  }
}
