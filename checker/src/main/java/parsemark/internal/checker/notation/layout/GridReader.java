package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import parsemark.internal.checker.notation.layout.Grid.Cell;
import parsemark.internal.checker.notation.layout.Grid.Row;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;

/** Finds the tables among lines: Markdown, tabs, CSV, LaTeX or aligned by spaces. Immutable. */
public final class GridReader {
  /** A longer word, such as "Symbol", before nothing but headings is the corner. */
  private static final int MAX_LABEL_LIKE = 3;

  private final Predicate<Span> isHeading;
  private final Predicate<Span> isColumn;
  private final Predicate<Span> isLabel;

  /** The tables, and in their order the lines that are part of none. */
  public record Found(List<Grid> grids, List<Span> others) {}

  private record Header(Delimiter delimiter, List<Span> cells, Predicate<Span> flush) {}

  /**
   * A reader for one kind of table. A header is a row of mostly column headings that does not start
   * with a row's label; the caller reads every heading and label strictly afterwards.
   *
   * @param isColumn whether a cell can head a column
   * @param isLabel whether a cell can name a row
   */
  public GridReader(Predicate<Span> isColumn, Predicate<Span> isLabel) {
    this.isHeading = isColumn;
    this.isColumn = cell -> isColumn.test(cell) || isColumn.test(withoutLead(cell));
    this.isLabel = isLabel;
  }

  /** The symbol in a heading such as "on a" or "Input = a". */
  private static Span withoutLead(Span heading) {
    Span rest = new Cursor(heading).skip(Term.BEFORE_SYMBOL, "").rest();
    boolean signed =
        rest.length() < heading.length() && rest.length() > 1 && rest.startsWithOneOf("=:");
    return rest.isEmpty() ? heading : rest.after(signed ? 1 : 0);
  }

  /** A comment may stand between the rows of a table. It is given back among the other lines. */
  public Found read(List<Span> typed) {
    Found found = readUncommented(typed.stream().filter(line -> !line.startsWith("// ")).toList());
    if (found.grids().isEmpty()) {
      return new Found(List.of(), typed);
    }
    Set<Span> others = Set.copyOf(found.others());
    return new Found(
        found.grids(),
        typed.stream().filter(line -> line.startsWith("// ") || others.contains(line)).toList());
  }

  private Found readUncommented(List<Span> lines) {
    List<Grid> grids = new ArrayList<>();
    List<Span> others = new ArrayList<>();
    int at = 0;
    while (at < lines.size()) {
      Optional<Header> header = header(lines, at);
      if (header.isEmpty() || !isRow(lines, at + 1, header.get())) {
        others.add(lines.get(at++));
        continue;
      }
      List<Span> captions = takeCaptions(others, lines, at, header.get().delimiter());
      int end = at + 1;
      while (end < lines.size() && isRow(lines, end, header.get())) {
        end++;
      }
      grids.add(grid(captions, header.get(), lines.subList(at + 1, end)));
      at = end;
    }
    return new Found(grids, others);
  }

  /** A header is followed by a row, and is split in the first way that yields headings. */
  private Optional<Header> header(List<Span> lines, int at) {
    Span line = lines.get(at);
    if (at + 1 == lines.size() || !mayBeHeader(line)) {
      return Optional.empty();
    }
    for (Delimiter delimiter : Delimiter.values()) {
      if (delimiter.splits(line)
          || (delimiter == Delimiter.SPACES && isAbove(line, lines.get(at + 1)))) {
        List<Span> cells = delimiter == Delimiter.SPACES ? line.words() : delimiter.cells(line);
        if (isHeader(cells, delimiter)) {
          Header header =
              new Header(
                  delimiter,
                  withWholeCorner(cells, line, delimiter),
                  Alignment.flushWith(
                      cells.stream()
                          .filter(cell -> delimiter == Delimiter.SPACES && isColumn.test(cell))
                          .toList()));
          if (startsWithLabel(lines.get(at + 1), header)) {
            return Optional.of(header);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Headings with single spaces need a row that fills every cell, or one that is padded. */
  private static boolean isAbove(Span header, Span row) {
    int spare = row.words().size() - header.words().size();
    return header.contains(" ")
        && (spare == 0 || spare == 1 || row.contains("  "))
        && row.indexOf("->", 2) < 0;
  }

  /** A quick way past lines of plain notation, which have an arrow or end a bracket before =. */
  private static boolean mayBeHeader(Span line) {
    boolean cells = line.containsAny("|", "\t");
    return cells || !line.containsAny("] = ", ") = ", " -> ", ", {");
  }

  private boolean isHeader(List<Span> cells, Delimiter delimiter) {
    if (cells.isEmpty()) {
      return false;
    }
    int headings = 0;
    int strangers = 0;
    for (Span cell : cells.subList(1, cells.size())) {
      if (!cell.isEmpty() && isColumn.test(cell)) {
        headings++;
      } else if (!cell.isEmpty()) {
        strangers++;
      }
    }
    boolean loose = delimiter != Delimiter.TAB && delimiter != Delimiter.BAR;
    Span first = cells.get(0);
    boolean caption = first.length() > MAX_LABEL_LIKE && strangers == 0;
    boolean label = !first.isEmpty() && !caption && isLabel.test(first) && !isColumn.test(first);
    return headings > (loose ? 2 : 1) * strangers && !(label && loose);
  }

  /** In a header aligned by spaces, the corner may have several words. */
  private List<Span> withWholeCorner(List<Span> cells, Span line, Delimiter delimiter) {
    Span corner = cells(line, delimiter).get(0);
    if (delimiter != Delimiter.SPACES || isColumn.test(cells.get(0))) {
      return cells;
    }
    List<Span> words = corner.words();
    int end = words.size();
    while (end > 1 && isColumn.test(words.get(end - 1))) {
      end--;
    }
    corner = corner.before(corner.offsetOf(words.get(end - 1)) + words.get(end - 1).length());
    List<Span> whole = new ArrayList<>(List.of(corner));
    whole.addAll(line.after(corner.length()).words());
    return whole;
  }

  private boolean startsWithLabel(Span line, Header header) {
    Span first = first(line, header);
    return !first.isEmpty() && isLabel.test(first);
  }

  private static Span first(Span line, Header header) {
    List<Span> cells = cells(line, header);
    return cells.isEmpty() ? line.none() : cells.get(0);
  }

  private static List<Span> cells(Span line, Header header) {
    List<Span> cells = cells(line, header.delimiter());
    boolean few = header.delimiter() == Delimiter.SPACES && cells.size() <= header.cells().size();
    return few ? Alignment.parted(cells, header.flush()) : cells;
  }

  /** Among spaces, a mark such as a final state's star belongs to the label after it. */
  private static List<Span> cells(Span line, Delimiter delimiter) {
    boolean single =
        delimiter == Delimiter.SPACES && !delimiter.splits(line) && line.indexOf("->", 2) < 0;
    List<Span> cells = single ? line.words() : delimiter.cells(line);
    boolean marked =
        delimiter == Delimiter.SPACES && cells.size() > 1 && cells.get(0).isOnly("*-<>←↔");
    if (marked) {
      cells.set(0, cells.get(0).through(cells.remove(1)));
    }
    return cells;
  }

  /** A table goes on to the next header, or the first line that has neither cells nor a label. */
  private boolean isRow(List<Span> lines, int at, Header header) {
    Span line = lines.get(at);
    Delimiter delimiter = header.delimiter();
    if (startsWithLabel(line, header)) {
      return line.length() <= MAX_LABEL_LIKE || delimiter.splits(line) || !captions(lines, at);
    }
    boolean clear = delimiter == Delimiter.TAB || delimiter == Delimiter.BAR;
    boolean cells = clear ? delimiter.splits(line) : first(line, header).isEmpty();
    return cells && !captions(lines, at) && header(lines, at).isEmpty();
  }

  /** Whether the line is the title of the next table. */
  private boolean captions(List<Span> lines, int at) {
    return at + 1 < lines.size() && isCaption(lines.get(at)) && header(lines, at + 1).isPresent();
  }

  private static List<Span> takeCaptions(
      List<Span> others, List<Span> lines, int header, Delimiter delimiter) {
    List<Span> captions = new ArrayList<>();
    for (int at = header - 1; at >= 0 && !others.isEmpty() && captions.size() < 2; at--) {
      Span line = lines.get(at);
      if (!line.equals(others.get(others.size() - 1))
          || !delimiter.splits(line)
          || !isCaption(line)) {
        break;
      }
      captions.add(0, others.remove(others.size() - 1));
    }
    return captions;
  }

  private static boolean isCaption(Span line) {
    return !line.contains("=") && !line.contains("->") && !hasNumber(line);
  }

  /** The digit in "LR(1)" is no number. */
  private static boolean hasNumber(Span line) {
    for (int at = 0; at < line.length(); at++) {
      if (Span.isDigit(line.charAt(at)) && line.charAt(at - 1) != '(') {
        return true;
      }
    }
    return false;
  }

  private Grid grid(List<Span> captions, Header header, List<Span> lines) {
    Delimiter delimiter = header.delimiter();
    List<List<Span>> typed = lines.stream().map(line -> cells(line, header)).toList();
    boolean padded =
        header.cells().get(0).wholeLine().withMargins().contains("  ")
            || lines.stream().anyMatch(Delimiter.SPACES::splits);
    List<Span> headings =
        header.cells().subList(hasCorner(header, typed) ? 1 : 0, header.cells().size());
    List<Span> columns = new ArrayList<>();
    int[] indexes = new int[headings.size()];
    for (int i = 0; i < headings.size(); i++) {
      indexes[i] = headings.get(i).isEmpty() ? -1 : columns.size();
      if (indexes[i] >= 0) {
        Span heading = headings.get(i);
        columns.add(
            isHeading.test(heading) || !isColumn.test(heading) ? heading : withoutLead(heading));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (List<Span> cells : typed) {
      List<Cell> placed =
          delimiter == Delimiter.SPACES
              ? Alignment.place(cells, columns, padded)
              : place(cells, columns, indexes);
      addRow(rows, cells, placed);
    }
    return new Grid(captions, columns, rows);
  }

  /** A row without a label goes on with the one above, as the second line of a conflict does. */
  private static void addRow(List<Row> rows, List<Span> cells, List<Cell> placed) {
    if (!cells.isEmpty() && !cells.get(0).isEmpty()) {
      rows.add(new Row(cells.get(0), placed));
    } else {
      rows.get(rows.size() - 1).cells().addAll(placed);
    }
  }

  /** A first cell that could head a column is the corner if the rows leave no room for it. */
  private boolean hasCorner(Header header, List<List<Span>> rows) {
    List<Span> cells = header.cells();
    Span first = cells.get(0);
    if (first.isEmpty() || !isColumn.test(first)) {
      return true;
    }
    if (header.delimiter() == Delimiter.SPACES) {
      Span label = rows.get(0).get(0);
      return first.column(0) <= label.column(0) && rows.get(0).size() <= cells.size();
    }
    boolean repeated = cells.stream().skip(1).anyMatch(cell -> cell.is(first.toString()));
    boolean framedAlike =
        first.wholeLine().startsWith("|") == rows.get(0).get(0).wholeLine().startsWith("|");
    return repeated || (framedAlike && rows.stream().allMatch(row -> row.size() == cells.size()));
  }

  private static List<Cell> place(List<Span> cells, List<Span> columns, int[] indexes) {
    List<Cell> placed = new ArrayList<>();
    for (int i = 1; i < cells.size(); i++) {
      Span cell = cells.get(i);
      if (!cell.isEmpty()) {
        int column = i <= indexes.length ? indexes[i - 1] : -1;
        if (column >= 0) {
          placed.add(new Cell(column, columns.get(column), cell));
        } else if (!cell.is("-")) {
          throw cell.error("notation.no-column", cell.shown());
        }
      }
    }
    return placed;
  }
}
