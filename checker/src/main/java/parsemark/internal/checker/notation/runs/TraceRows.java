package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.runs.TraceLayout.Cells;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/**
 * Cuts the lines of a trace into stack, input and actions. The layout and the order of the columns
 * are told from what the cells hold, so headers may be in any language or absent. Immutable.
 */
final class TraceRows {
  private static final int SAMPLE_ROWS = 24;
  private static final int FULL_LIKENESS = 3;
  private static final int MAX_COLUMNS = 10;

  /** The least score of a cell that holds all of the input. */
  private static final int WHOLE_INPUT = 5;

  /** A line of the trace. Without an input it is no step: a header, a title or a verdict. */
  record Row(Span line, Span stack, @Nullable Span input, List<Span> actions, List<Span> beside) {}

  private final SymbolReader symbols;
  private final Tuples tuples;
  private final List<Symbol> input;

  TraceRows(SymbolReader symbols, List<Symbol> input) {
    this.symbols = symbols;
    this.tuples = new Tuples(symbols);
    this.input = input;
  }

  List<Row> read(List<Span> lines) {
    TraceLayout layout = layoutOf(lines.subList(0, Math.min(lines.size(), SAMPLE_ROWS)));
    List<Cells> rows = layout.cut(lines, tuples);
    if (layout == TraceLayout.BARS && symbols.isTerminal("|")) {
      requireQuotedBars(rows);
    }
    return assign(withWholeInputs(withoutStrayCells(rows, layout)), layout);
  }

  /**
   * A row with more cells than most loses the blank one without which it looks most like a step.
   */
  private List<Cells> withoutStrayCells(List<Cells> rows, TraceLayout layout) {
    List<Integer> widths =
        rows.stream().map(row -> row.cells().size()).filter(size -> size > 1).sorted().toList();
    int usual = widths.isEmpty() ? 0 : widths.get((widths.size() - 1) / 2);
    List<Cells> sample =
        rows.stream().filter(row -> row.cells().size() == usual).limit(SAMPLE_ROWS).toList();
    int inputs =
        usual == 0
            ? 0
            : best(
                IntStream.range(0, Math.min(usual, MAX_COLUMNS)).boxed(), sample, this::inputScore);
    return rows.stream()
        .map(
            row -> {
              Cells fittest = row;
              for (int at = 0;
                  row.cells().size() == usual + 1 && !layout.dropsBlanks() && at <= inputs;
                  at++) {
                List<Span> cells = new ArrayList<>(row.cells());
                if (cells.remove(at).isEmpty()
                    && inputScore(cells.get(inputs)) > inputScore(fittest.cells().get(inputs))) {
                  fittest = new Cells(row.line(), cells, row.remark());
                }
              }
              return fittest;
            })
        .toList();
  }

  /** Joins a column for the lookahead to the next one, if that holds only what comes after it. */
  private List<Cells> withWholeInputs(List<Cells> rows) {
    Cells first =
        rows.stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> inputScore(cell) > 0))
            .findFirst()
            .orElse(null);
    List<Span> cells = first == null ? List.of() : first.cells();
    int whole = cells.stream().limit(MAX_COLUMNS).mapToInt(this::inputScore).max().orElse(0);
    for (int column = 1;
        column < Math.min(cells.size(), MAX_COLUMNS) && whole < WHOLE_INPUT;
        column++) {
      int rest = column;
      if (symbols.find(cells.get(rest - 1), Context.INPUT).filter(Symbol::isTerminal).isPresent()
          && inputScore(joined(cells, rest).get(rest - 1)) >= WHOLE_INPUT) {
        return rows.stream()
            .map(row -> new Cells(row.line(), joined(row.cells(), rest), row.remark()))
            .toList();
      }
    }
    return rows;
  }

  private static List<Span> joined(List<Span> cells, int second) {
    List<Span> joined = new ArrayList<>(cells);
    if (second < cells.size()) {
      joined.set(second - 1, Rewrite.joined(cells.get(second - 1), joined.remove(second)));
    }
    return joined;
  }

  /** A row with more cells than the others, or a blank input, may hold the terminal bar. */
  private static void requireQuotedBars(List<Cells> rows) {
    int fewest =
        rows.stream().mapToInt(row -> row.cells().size()).filter(size -> size > 1).min().orElse(0);
    for (Cells row : rows) {
      List<Span> cells = row.cells();
      if (cells.size() > Math.max(3, fewest) || (cells.size() == 3 && cells.get(1).isEmpty())) {
        throw row.line().error("trace.bar-or-terminal", row.line().shown());
      }
    }
  }

  /** The layout in which the lines look most like steps. Single spaces must do clearly better. */
  private TraceLayout layoutOf(List<Span> lines) {
    long barred =
        lines.stream().filter(line -> Delimiter.BAR.splits(line) && !line.contains("|-")).count();
    boolean mostlyBarred = 2 * barred >= lines.size();
    if (mostlyBarred && !symbols.isTerminal("|")) {
      return TraceLayout.BARS;
    }
    TraceLayout best = TraceLayout.BARS;
    int bestScore = 0;
    for (TraceLayout layout : TraceLayout.values()) {
      List<Cells> rows = layout.cut(lines, tuples).stream().limit(SAMPLE_ROWS).toList();
      int score = assign(rows, layout).stream().mapToInt(this::likeness).sum();
      if (score > bestScore + (layout == TraceLayout.WORDS ? bestScore / 2 : 0)) {
        best = layout;
        bestScore = score;
      }
      if (score == FULL_LIKENESS * rows.size() && rows.size() >= lines.size()) {
        break;
      }
    }
    return mostlyBarred && best == TraceLayout.WORDS ? TraceLayout.BARS : best;
  }

  private int likeness(Row row) {
    if (row.input() == null) {
      return 0;
    }
    return stackScore(row.stack()) > 0 && inputScore(row.input()) > 0 ? FULL_LIKENESS : 1;
  }

  /** An input without the brackets that may wrap it. */
  static Span unwrapped(Span input, SymbolReader symbols) {
    return input.inside('[', ']').filter(inner -> !symbols.isTerminal("[")).orElse(input);
  }

  private List<Row> assign(List<Cells> rows, TraceLayout layout) {
    List<Cells> sample =
        rows.stream().filter(row -> row.cells().size() > 1).limit(SAMPLE_ROWS).toList();
    int width =
        Math.min(MAX_COLUMNS, sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    if (width == 0) {
      return rows.stream().map(TraceRows::noStep).toList();
    }
    int inputs = best(IntStream.range(0, width).boxed(), sample, this::inputScore);
    Stream<Integer> nearestFirst =
        IntStream.range(0, width)
            .filter(column -> column != inputs)
            .boxed()
            .sorted(Comparator.comparingInt(column -> Math.abs(column - inputs)));
    int stacks = best(nearestFirst, sample, this::stackScore);
    return rows.stream().map(row -> row(row, inputs, stacks - inputs, layout)).toList();
  }

  private static int best(Stream<Integer> columns, List<Cells> sample, ToIntFunction<Span> score) {
    return columns
        .map(
            column ->
                Map.entry(
                    column,
                    sample.stream()
                        .filter(row -> column < row.cells().size())
                        .mapToInt(row -> score.applyAsInt(row.cells().get(column)))
                        .sum()))
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private Row row(Cells row, int inputColumn, int stackOffset, TraceLayout layout) {
    List<Span> cells = row.cells();
    int at = layout.dropsBlanks() ? shiftedLeft(cells, inputColumn) : inputColumn;
    int stackAt = at + stackOffset;
    if (at >= cells.size()
        || stackAt >= cells.size()
        || (cells.size() < 2 && !layout.dropsBlanks())) {
      return noStep(row);
    }
    Span stack = stackAt < 0 ? row.line().before(0) : cells.get(stackAt);
    boolean hasStep =
        inputScore(cells.get(at)) > 0
            || (!stack.isEmpty() && stackScore(stack) > 0 && cells.size() > 1);
    if (!hasStep) {
      return noStep(row);
    }
    int end = Math.max(at, stackAt) + 1;
    List<Span> actions = new ArrayList<>();
    for (int column = 0; column < Math.min(at, stackAt); column++) {
      if (stackScore(cells.get(column)) == 0 && layout != TraceLayout.TUPLES) {
        actions.add(cells.get(column));
      }
    }
    if (layout == TraceLayout.WORDS && end < cells.size()) {
      actions.add(cells.get(end).through(cells.get(cells.size() - 1)));
    } else {
      actions.addAll(cells.subList(end, cells.size()));
    }
    actions.add(row.remark());
    List<Span> beside = new ArrayList<>(cells.subList(0, end));
    beside.removeAll(List.of(stack, cells.get(at)));
    return new Row(row.line(), stack, cells.get(at), actions, beside);
  }

  /** Where the input is in a row that may have lost blank cells before it. */
  private int shiftedLeft(List<Span> cells, int column) {
    if (column < cells.size() && inputScore(cells.get(column)) > 0) {
      return column;
    }
    for (int at = Math.min(column, cells.size()) - 1; at >= 0; at--) {
      boolean headsNumbers = at == 0 && cells.size() > 2 && cells.get(0).is("#");
      if (inputScore(cells.get(at)) > 2 && !headsNumbers) {
        return at;
      }
    }
    return column;
  }

  private static Row noStep(Cells row) {
    return new Row(row.line(), row.line().before(0), null, row.cells(), List.of());
  }

  /** An input has only terminals, is a rest of the task's input, and ends in the marker. */
  private int inputScore(@Nullable Span cell) {
    Optional<List<Symbol>> found =
        cell == null || cell.isEmpty()
            ? Optional.empty()
            : symbols.findString(unwrapped(cell, symbols), Context.INPUT);
    if (found.isEmpty()
        || !found.get().stream().allMatch(s -> s.isTerminal() || s.equals(Symbol.END))) {
      return 0;
    }
    List<Symbol> string = found.get();
    boolean marked = !string.isEmpty() && string.get(string.size() - 1).equals(Symbol.END);
    List<Symbol> rest = marked ? string.subList(0, string.size() - 1) : string;
    int skipped = input.size() - rest.size();
    boolean isRest = skipped >= 0 && input.subList(skipped, input.size()).equals(rest);
    return 1 + (isRest ? 2 : 0) + (marked ? 1 : 0) + (isRest && skipped == 0 ? 2 : 0);
  }

  /** A stack has only symbols and states. Nonterminals tell it from a column of states or steps. */
  private int stackScore(Span cell) {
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
}
