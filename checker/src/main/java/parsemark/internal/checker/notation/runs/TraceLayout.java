package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.text.Span;

/** The ways in which the cells of a trace are kept apart, the clearest first. */
enum TraceLayout {
  BARS,
  TABS,
  TUPLES,
  /** Any number of tabs, or two spaces or more. */
  PADDED,
  SEMICOLONS,
  COMMAS,
  WORDS;

  /** A line's cells, and any words that stand after its tuple. */
  record Cells(Span line, List<Span> cells, Span remark) {
    Cells with(List<Span> others) {
      return new Cells(line, others, remark);
    }
  }

  /** Whether a blank cell leaves no trace. */
  boolean dropsBlanks() {
    return this == PADDED || this == WORDS;
  }

  List<Cells> cut(List<Span> lines, Tuples tuples) {
    return switch (this) {
      case BARS -> barred(lines);
      case TABS -> each(lines, Delimiter.TAB::cells);
      case TUPLES -> lines.stream().flatMap(line -> tuples.of(line).stream()).toList();
      case PADDED -> indented(lines);
      case SEMICOLONS -> each(lines, Delimiter.SEMICOLON::cells);
      case COMMAS -> each(lines, Delimiter.COMMA::cells);
      case WORDS -> each(lines, Span::words);
    };
  }

  private static List<Cells> each(List<Span> lines, Function<Span, List<Span>> cells) {
    return lines.stream().map(line -> new Cells(line, cells.apply(line), line.none())).toList();
  }

  /** Unless the rows are framed by bars, one that starts with a bar has an empty stack. */
  private static List<Cells> barred(List<Span> lines) {
    List<Span> rows = lines.stream().filter(Delimiter.BAR::splits).toList();
    Span last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    boolean framed =
        last != null && last.startsWith("|") && (rows.size() > 1 || last.endsWith("|"));
    List<Cells> cut =
        each(
            lines,
            line ->
                afterBlanks(
                    !framed && line.startsWith("|") ? 1 : 0, line, Delimiter.BAR.cells(line)));
    boolean oneBar =
        cut.stream().allMatch(row -> row.cells().size() <= 2)
            && cut.stream()
                .anyMatch(
                    row -> row.cells().size() == 2 && Delimiter.SPACES.splits(row.cells().get(1)));
    return oneBar ? cut.stream().map(TraceLayout::withActionAfterGap).toList() : cut;
  }

  /** In {@code E + | id shift} the bar marks the position, and a gap parts input from action. */
  private static Cells withActionAfterGap(Cells row) {
    if (row.cells().size() < 2) {
      return row;
    }
    Span rest = row.cells().get(1);
    List<Span> parts = rest.isEmpty() ? List.of(rest) : Delimiter.SPACES.cells(rest);
    int start = row.line().offsetOf(rest);
    boolean noInput = parts.size() == 1 && row.line().has("  ", start - 2);
    List<Span> cells = new ArrayList<>(List.of(row.cells().get(0)));
    cells.addAll(afterBlanks(noInput ? 1 : 0, row.line(), parts));
    return row.with(cells);
  }

  /** A row that starts to the right of the fullest row's first cells has left those blank. */
  private static List<Cells> indented(List<Span> lines) {
    List<Span> fullest =
        lines.stream()
            .map(TraceLayout::padded)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    return each(
        lines,
        line -> {
          List<Span> cells = padded(line);
          long passed =
              fullest.stream()
                  .limit(Math.min(2, fullest.size() - cells.size()))
                  .filter(cell -> cell.column(0) + cell.length() < line.column(0))
                  .count();
          return afterBlanks((int) passed, line, cells);
        });
  }

  private static List<Span> padded(Span line) {
    return Delimiter.TAB.cells(line).stream()
        .flatMap(cell -> Delimiter.SPACES.cells(cell).stream())
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private static List<Span> afterBlanks(int blanks, Span line, List<Span> cells) {
    return Stream.concat(Collections.nCopies(blanks, line.none()).stream(), cells.stream())
        .toList();
  }
}
