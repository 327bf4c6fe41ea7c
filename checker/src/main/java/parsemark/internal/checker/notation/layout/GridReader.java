package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import parsemark.internal.checker.notation.text.Span;

/** Finds the tables among lines: Markdown, tabs, CSV, LaTeX or aligned by spaces. Immutable. */
public final class GridReader {
  /** A longer word, such as "Symbol", before nothing but headings is the corner. */
  private static final int MAX_LABEL_LIKE = 3;

  private final Columns columns;
  private final Predicate<Span> isLabel;

  /** The tables, and in their order the lines that are part of none. */
  public record Found(List<Grid> grids, List<Span> others) {}

  record Header(Delimiter delimiter, List<Span> cells, Predicate<Span> flush) {}

  /**
   * A reader for one kind of table. A header is a row of mostly column headings that does not start
   * with a row's label; the caller reads every heading and label strictly afterwards.
   *
   * @param isColumn whether a cell can head a column
   * @param isLabel whether a cell can name a row
   */
  public GridReader(Predicate<Span> isColumn, Predicate<Span> isLabel) {
    this.columns = new Columns(isColumn);
    this.isLabel = isLabel;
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
      List<Span> rows = lines.subList(at + 1, end);
      List<List<Span>> cells = rows.stream().map(line -> cells(line, header.get())).toList();
      grids.add(
          columns.grid(
              captions, header.get(), cells, rows.stream().anyMatch(Delimiter.SPACES::splits)));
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
    Span next = lines.get(at + 1);
    for (Delimiter delimiter : Delimiter.values()) {
      boolean spaces = delimiter == Delimiter.SPACES;
      if (delimiter.splits(line) || (spaces && isAbove(line, next))) {
        Optional<Header> header =
            header(line, delimiter).filter(found -> startsWithLabel(next, found));
        if (header.isPresent()) {
          return header;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Header> header(Span line, Delimiter delimiter) {
    boolean spaces = delimiter == Delimiter.SPACES;
    List<Span> cells = spaces ? line.words() : delimiter.cells(line);
    if (!isHeader(cells, delimiter)) {
      return Optional.empty();
    }
    List<Span> aligned = cells.stream().filter(cell -> spaces && columns.isHeading(cell)).toList();
    return Optional.of(
        new Header(
            delimiter, withWholeCorner(cells, line, delimiter), Alignment.flushWith(aligned)));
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
      if (!cell.isEmpty() && columns.isHeading(cell)) {
        headings++;
      } else if (!cell.isEmpty()) {
        strangers++;
      }
    }
    boolean loose = delimiter != Delimiter.TAB && delimiter != Delimiter.BAR;
    Span first = cells.get(0);
    boolean caption = first.length() > MAX_LABEL_LIKE && strangers == 0;
    boolean label =
        !first.isEmpty() && !caption && isLabel.test(first) && !columns.isHeading(first);
    return headings > (loose ? 2 : 1) * strangers && !(label && loose);
  }

  /** In a header aligned by spaces, the corner may have several words. */
  private List<Span> withWholeCorner(List<Span> cells, Span line, Delimiter delimiter) {
    Span corner = cells(line, delimiter).get(0);
    if (delimiter != Delimiter.SPACES || columns.isHeading(cells.get(0))) {
      return cells;
    }
    List<Span> words = corner.words();
    int end = words.size();
    while (end > 1 && columns.isHeading(words.get(end - 1))) {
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
}
