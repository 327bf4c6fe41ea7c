package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import parsemark.internal.checker.notation.layout.Grid.Cell;
import parsemark.internal.checker.notation.layout.Grid.Row;
import parsemark.internal.checker.notation.layout.GridReader.Header;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Span;

/**
 * Knows the headings of one kind of table, and puts each cell of a row under its own.
 *
 * @param isColumn whether a text, with no words before it, can head a column
 */
record Columns(Predicate<Span> isColumn) {
  boolean isHeading(Span cell) {
    return isColumn.test(cell) || isColumn.test(withoutLead(cell));
  }

  /** The symbol in a heading such as "on a" or "Input = a". */
  private static Span withoutLead(Span heading) {
    Span rest = new Cursor(heading).skip(Term.BEFORE_SYMBOL, "").rest();
    boolean signed =
        rest.length() < heading.length() && rest.length() > 1 && rest.startsWithOneOf("=:");
    return rest.isEmpty() ? heading : rest.after(signed ? 1 : 0);
  }

  /** The table of these rows, which are padded if any has two spaces in a row. */
  Grid grid(List<Span> captions, Header header, List<List<Span>> typed, boolean padded) {
    List<Span> headings =
        header.cells().subList(hasCorner(header, typed) ? 1 : 0, header.cells().size());
    List<Span> columns = new ArrayList<>();
    int[] indexes = new int[headings.size()];
    for (int i = 0; i < headings.size(); i++) {
      Span heading = headings.get(i);
      indexes[i] = heading.isEmpty() ? -1 : columns.size();
      if (!heading.isEmpty()) {
        columns.add(isHeading(heading) && !isColumn.test(heading) ? withoutLead(heading) : heading);
      }
    }
    boolean aligned = padded || header.cells().get(0).wholeLine().withMargins().contains("  ");
    List<Row> rows = new ArrayList<>();
    for (List<Span> cells : typed) {
      addRow(
          rows,
          cells,
          header.delimiter() == Delimiter.SPACES
              ? Alignment.place(cells, columns, aligned)
              : place(cells, columns, indexes));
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
    if (first.isEmpty() || !isHeading(first)) {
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
