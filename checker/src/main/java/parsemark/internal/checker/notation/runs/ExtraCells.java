package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.TraceLayout.Cells;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/** Rids a trace of the cells that would put its columns out: stray blanks, and the lookahead's. */
record ExtraCells(CellScores scores) {
  List<Cells> removed(List<Cells> rows, TraceLayout layout) {
    return withWholeInputs(layout.dropsBlanks() ? rows : withoutStrayBlanks(rows));
  }

  /** Mends the rows that have one cell more than most. */
  private List<Cells> withoutStrayBlanks(List<Cells> rows) {
    List<Integer> widths =
        rows.stream().map(row -> row.cells().size()).filter(size -> size > 1).sorted().toList();
    if (widths.isEmpty()) {
      return rows;
    }
    int usual = widths.get((widths.size() - 1) / 2);
    List<Cells> sample =
        rows.stream()
            .filter(row -> row.cells().size() == usual)
            .limit(CellScores.SAMPLE_ROWS)
            .toList();
    int inputs = scores.inputColumn(sample, usual);
    return rows.stream()
        .map(row -> row.cells().size() == usual + 1 ? withoutBlank(row, inputs) : row)
        .toList();
  }

  /**
   * The row without the blank cell whose loss brings the likeliest input into the input's column.
   */
  private Cells withoutBlank(Cells row, int inputs) {
    List<Span> best = row.cells();
    for (int at = 0; at <= inputs; at++) {
      List<Span> cells = new ArrayList<>(row.cells());
      if (cells.remove(at).isEmpty()
          && scores.asInput(cells.get(inputs)) > scores.asInput(best.get(inputs))) {
        best = cells;
      }
    }
    return row.with(best);
  }

  /** Joins a column for the lookahead to the next one, if that holds only what comes after it. */
  private List<Cells> withWholeInputs(List<Cells> rows) {
    List<Span> first =
        rows.stream()
            .map(Cells::cells)
            .filter(cells -> cells.stream().anyMatch(cell -> scores.asInput(cell) > 0))
            .findFirst()
            .orElse(List.of())
            .stream()
            .limit(CellScores.MAX_COLUMNS)
            .toList();
    if (first.stream().anyMatch(this::isWholeInput)) {
      return rows;
    }
    for (int column = 1; column < first.size(); column++) {
      int rest = column;
      boolean terminal =
          scores
              .symbols()
              .find(first.get(rest - 1), Context.INPUT)
              .filter(Symbol::isTerminal)
              .isPresent();
      if (terminal && isWholeInput(joined(first, rest).get(rest - 1))) {
        return rows.stream().map(row -> row.with(joined(row.cells(), rest))).toList();
      }
    }
    return rows;
  }

  private boolean isWholeInput(Span cell) {
    return scores.asInput(cell) >= CellScores.WHOLE_INPUT;
  }

  private static List<Span> joined(List<Span> cells, int second) {
    List<Span> joined = new ArrayList<>(cells);
    if (second < cells.size()) {
      joined.set(second - 1, Rewrite.joined(cells.get(second - 1), joined.remove(second)));
    }
    return joined;
  }
}
