package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/** Puts states that are printed side by side one below the other. */
final class StateColumns {
  /** How far text that is aligned by spaces may start to the left of its header. */
  private static final int SLACK = 2;

  /** Text between two positions: columns of text, or else numbers of cells. */
  private record Cell(Span text, int start, int end) {}

  private final StateWords words;

  private final List<Span> lines = new ArrayList<>();
  private final List<List<Span>> columns = new ArrayList<>();
  private List<Cell> headers = List.of();
  private Delimiter delimiter = Delimiter.SPACES;

  /** Whether columns have ended and no header has followed, so that items belong to no state. */
  private boolean adrift;

  private StateColumns(StateWords words) {
    this.words = words;
  }

  static List<Span> stacked(List<Span> typed, StateWords words) {
    StateColumns page = new StateColumns(words);
    for (int at = 0; at < typed.size(); at++) {
      page.read(typed.get(at), typed.get(Math.min(at + 1, typed.size() - 1)));
    }
    page.flush();
    return page.lines;
  }

  private void read(Span line, Span next) {
    Delimiter own = line.startsWith("[") ? null : delimiterOf(line);
    List<Cell> found = own == null ? List.of() : headersOn(line, next, own);
    if (own != null && found.size() > 1 && !(own == delimiter && goOn(found))) {
      flush();
      delimiter = own;
      headers = found;
      found.forEach(any -> columns.add(new ArrayList<>()));
    }
    if (!headers.isEmpty() && (found.size() > 1 || isStatement(line)) && place(line)) {
      return;
    }
    flush();
    if (adrift && hasItem(line) && (found.size() > 1 || !mayHead(line))) {
      throw line.error("states.which-column", line.shown());
    }
    adrift = adrift && !mayHead(line);
    lines.add(line);
  }

  private static @Nullable Delimiter delimiterOf(Span line) {
    if (line.startsWith("|")) {
      return Delimiter.BAR;
    }
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\t' || (c == ' ' && line.charAt(at + 1) == ' ')) {
        return line.contains("\t") ? Delimiter.TAB : Delimiter.SPACES;
      }
    }
    return null;
  }

  private static List<Cell> cells(Span line, Delimiter delimiter) {
    List<Cell> cells = new ArrayList<>();
    int index = 0;
    for (Span text : delimiter.cells(line)) {
      if (!text.isEmpty()) {
        cells.add(
            delimiter == Delimiter.SPACES
                ? new Cell(text, text.column(0), text.column(text.length() - 1))
                : new Cell(text, index, index));
      }
      index++;
    }
    return cells;
  }

  /** Names head columns if each has items beside it, or if the line below has items for two. */
  private List<Cell> headersOn(Span line, Span next, Delimiter own) {
    List<Cell> cells = cells(line, own);
    if (cells.size() < 2 || !mayHead(cells.get(0).text())) {
      return List.of();
    }
    List<Cell> named = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      Span text = cells.get(i).text();
      Span beside = i + 1 < cells.size() ? cells.get(i + 1).text() : text;
      if (isHeader(text) && (hasItem(text) || (hasItem(beside) && !isHeader(beside)))) {
        named.add(cells.get(i));
      }
    }
    boolean above =
        cells.stream()
                .allMatch(
                    cell ->
                        mayHead(cell.text()) && (isHeader(cell.text()) || !hasItem(cell.text())))
            && cells(next, own).stream().filter(cell -> hasItem(cell.text())).count() > 1;
    return above ? cells : named.indexOf(cells.get(0)) == 0 ? named : List.of();
  }

  /** Whether these headers stand in the columns that there are. */
  private boolean goOn(List<Cell> found) {
    int column = 0;
    for (Cell header : found) {
      while (column < headers.size() && headers.get(column).start() < header.start()) {
        column++;
      }
      if (column == headers.size() || headers.get(column).start() != header.start()) {
        return false;
      }
    }
    return true;
  }

  /** Puts the cells in their columns, unless one reaches into the next or two items share one. */
  private boolean place(Span line) {
    Map<Integer, Span> placed = new LinkedHashMap<>();
    int slack = delimiter == Delimiter.SPACES ? SLACK : 0;
    int column = 0;
    Set<Integer> withItems = new HashSet<>();
    for (Cell cell : cells(line, delimiter)) {
      while (column + 1 < headers.size()
          && headers.get(column + 1).start() <= cell.start() + slack) {
        column++;
      }
      if ((column + 1 < headers.size() && cell.end() >= headers.get(column + 1).start())
          || (hasItem(cell.text()) && !withItems.add(column))) {
        return false;
      }
      placed.merge(column, cell.text(), Span::through);
    }
    placed.forEach((index, text) -> columns.get(index).addAll(parts(text)));
    return true;
  }

  private List<Span> parts(Span text) {
    return delimiter == Delimiter.BAR ? delimiter.cells(text) : List.of(text);
  }

  private void flush() {
    adrift |= !headers.isEmpty();
    columns.forEach(lines::addAll);
    columns.clear();
    headers = List.of();
  }

  /** Whether it is more than a title, or a row of a table of transitions. */
  private boolean isStatement(Span line) {
    return line.containsAny("->", "=", ":") || words.in(line).stream().anyMatch(Term.MOVE::is);
  }

  /** A header, or a transition above the items that it leads to. */
  private boolean mayHead(Span text) {
    Span word = text.firstWord();
    return isHeader(text) || (Term.MOVE.is(word) && text.after(word.length()).startsWith("("));
  }

  private boolean isHeader(Span text) {
    return StateHeader.of(text, words).filter(StateHeader::firm).isPresent();
  }

  private boolean hasItem(Span text) {
    return ItemLine.of(text, words).isPresent();
  }
}
