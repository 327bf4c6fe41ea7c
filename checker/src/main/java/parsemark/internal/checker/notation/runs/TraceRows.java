package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.runs.TraceLayout.Cells;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Cuts the lines of a trace into stack, input and actions. The layout and the order of the columns
 * are told from what the cells hold, so headers may be in any language or absent. Immutable.
 */
final class TraceRows {

  private static final int FULL_LIKENESS = 3;

  /** A line of the trace. Without an input it is no step: a header, a title or a verdict. */
  record Row(Span line, Span stack, @Nullable Span input, List<Span> actions, List<Span> beside) {}

  private final SymbolReader symbols;
  private final Tuples tuples;
  private final CellScores scores;

  TraceRows(SymbolReader symbols, List<Symbol> input) {
    this.symbols = symbols;
    this.tuples = new Tuples(symbols);
    this.scores = new CellScores(symbols, input);
  }

  List<Row> read(List<Span> lines) {
    TraceLayout layout = layoutOf(lines.subList(0, Math.min(lines.size(), CellScores.SAMPLE_ROWS)));
    List<Cells> rows = layout.cut(lines, tuples);
    if (layout == TraceLayout.BARS && symbols.isTerminal("|")) {
      requireQuotedBars(rows);
    }
    return assign(new ExtraCells(scores).removed(rows, layout), layout);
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
      List<Cells> rows = layout.cut(lines, tuples).stream().limit(CellScores.SAMPLE_ROWS).toList();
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
    return scores.asStack(row.stack()) > 0 && scores.asInput(row.input()) > 0 ? FULL_LIKENESS : 1;
  }

  private List<Row> assign(List<Cells> rows, TraceLayout layout) {
    List<Cells> sample =
        rows.stream().filter(row -> row.cells().size() > 1).limit(CellScores.SAMPLE_ROWS).toList();
    int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width == 0) {
      return rows.stream().map(TraceRows::noStep).toList();
    }
    int inputs = scores.inputColumn(sample, width);
    int stacks = scores.stackColumn(sample, width, inputs);
    return rows.stream().map(row -> row(row, inputs, stacks - inputs, layout)).toList();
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
    Span stack = stackAt < 0 ? row.line().none() : cells.get(stackAt);
    boolean hasStep =
        scores.asInput(cells.get(at)) > 0
            || (!stack.isEmpty() && scores.asStack(stack) > 0 && cells.size() > 1);
    if (!hasStep) {
      return noStep(row);
    }
    int end = Math.max(at, stackAt) + 1;
    List<Span> actions = new ArrayList<>();
    for (int column = 0; column < Math.min(at, stackAt); column++) {
      if (scores.asStack(cells.get(column)) == 0 && layout != TraceLayout.TUPLES) {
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
    if (column < cells.size() && scores.asInput(cells.get(column)) > 0) {
      return column;
    }
    for (int at = Math.min(column, cells.size()) - 1; at >= 0; at--) {
      boolean headsNumbers = at == 0 && cells.size() > 2 && cells.get(0).is("#");
      if (scores.asInput(cells.get(at)) > 2 && !headsNumbers) {
        return at;
      }
    }
    return column;
  }

  private static Row noStep(Cells row) {
    return new Row(row.line(), row.line().none(), null, row.cells(), List.of());
  }
}
