package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/** What separates the cells of a row. The constants are in the order in which to try them. */
public enum Delimiter {
  /** As pasted from a spreadsheet, or a LaTeX table's {@code &}. */
  TAB('\t'),
  BAR('|'),
  SEMICOLON(';'),
  COMMA(','),
  /** Two or more spaces. A blank cell leaves no trace. */
  SPACES(' ');

  private final char mark;

  Delimiter(char mark) {
    this.mark = mark;
  }

  /** Whether the line has more than one cell, or is framed by bars. */
  public boolean splits(Span line) {
    return switch (this) {
      case TAB ->
          line.withMargins().contains("\t") && !(line.startsWith("|") && line.endsWith("|"));
      case SPACES -> line.contains("  ");
      case BAR, SEMICOLON, COMMA -> cellEnd(line, 0) < line.length();
    };
  }

  /**
   * The trimmed cells, blank ones included. A Markdown row's outer bars make no cells, an escaped
   * or quoted bar splits nothing, and a CSV cell loses its double quotes.
   */
  public List<Span> cells(Span line) {
    Span row = this == TAB ? line.withMargins() : line;
    boolean framed = this == BAR && row.startsWith("|") && !row.isEscaped(0);
    List<Span> cells = new ArrayList<>();
    int start = framed ? 1 : 0;
    while (start <= row.length() && !(framed && start == row.length())) {
      int end = cellEnd(row, start);
      cells.add(unquoted(row.sub(start, end).trim()));
      start = this == SPACES && end < row.length() ? row.skipSpaces(end) : end + 1;
    }
    return cells;
  }

  private int cellEnd(Span row, int start) {
    int at = start;
    if (isCsv() && row.charAt(row.skipSpaces(start)) == '"') {
      at = pastQuotes(row, row.skipSpaces(start));
    }
    while (at < row.length() && !isAt(row, at)) {
      at = this == TAB ? at + 1 : row.next(at);
    }
    return at;
  }

  private boolean isAt(Span row, int at) {
    return row.charAt(at) == mark && !row.isEscaped(at) && (this != SPACES || row.has("  ", at));
  }

  private boolean isCsv() {
    return this == COMMA || this == SEMICOLON;
  }

  private static int pastQuotes(Span row, int open) {
    int at = open + 1;
    while (at < row.length() && (row.charAt(at) != '"' || row.has("\"\"", at))) {
      at += row.charAt(at) == '"' ? 2 : 1;
    }
    return Math.min(at + 1, row.length());
  }

  private Span unquoted(Span cell) {
    boolean spreadsheet = isCsv() || (this == TAB && cell.toString().contains("<br>"));
    boolean quoted = spreadsheet && cell.startsWith("\"") && pastQuotes(cell, 0) == cell.length();
    Span inner = quoted ? cell.inside('"', '"').orElse(cell) : cell;
    if (inner.length() == cell.length()) {
      return cell;
    }
    Rewrite out = new Rewrite(inner);
    for (int at = 0; at < inner.length(); at += inner.has("\"\"", at) ? 2 : 1) {
      out.copy(at, at + 1);
    }
    return out.done();
  }
}
