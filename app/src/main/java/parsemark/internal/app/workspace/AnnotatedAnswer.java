package parsemark.internal.app.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.drawing.Flaw;
import parsemark.internal.app.drawing.Flaws;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Table;
import parsemark.internal.exercises.result.FindingView;

/**
 * An answer cut into rows, each with the notes that concern it: the rows of a parsing table, or
 * else the lines as they were typed.
 *
 * @param header the table's headings; none for lines
 * @param elsewhere the notes that concern no row, such as one about a row that is missing
 * @param whole whether the rows show the text as typed and in full
 */
public record AnnotatedAnswer(
    List<? extends Argument> header, List<Row> rows, List<Note> elsewhere, boolean whole) {

  /** A row under its name, or a line under its number. */
  public record Row(String label, List<Piece> pieces, Flaw flaw, List<Note> notes) {}

  /** A cell, or a stretch of a line. */
  public record Piece(String text, Flaw flaw) {}

  static AnnotatedAnswer of(
      Worksheet.Slot slot, @Nullable Table table, List<FindingView> findings, List<Note> notes) {
    Form form = slot.question().form();
    boolean grid = form instanceof Form.LlGrid || form instanceof Form.LrGrid;
    return grid && table != null && PageLimits.fitsPage(table)
        ? ofTable(table, findings, notes)
        : ofLines(new TypedLines(slot.text(), form, table), findings, notes);
  }

  private static AnnotatedAnswer ofTable(
      Table table, List<FindingView> findings, List<Note> notes) {
    List<String> names = table.rows().stream().map(cells -> cells.get(0)).toList();
    Places places =
        new Places(findings, notes, found -> found.row() == null ? -1 : names.indexOf(found.row()));
    List<Row> rows =
        IntStream.range(0, names.size())
            .mapToObj(
                i -> places.row(i, names.get(i), here -> cells(table, table.rows().get(i), here)))
            .toList();
    return new AnnotatedAnswer(table.header(), rows, places.notesAt(-1), false);
  }

  private static List<Piece> cells(Table table, List<String> cells, List<FindingView> findings) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 1; i < cells.size(); i++) {
      String column = table.header().get(i).text();
      List<FindingView> here = findings.stream().filter(found -> isIn(found, column)).toList();
      pieces.add(new Piece(cells.get(i), new Flaws(here).worst()));
    }
    return pieces;
  }

  /** An element names its cell by the symbol alone, or as in {@code ACTION[0, a]}. */
  private static boolean isIn(FindingView finding, String column) {
    String element = Objects.requireNonNullElse(finding.element(), "");
    String bare =
        column.length() > 2 && column.startsWith("'")
            ? column.substring(1, column.length() - 1)
            : column;
    return Stream.of(column, bare)
        .anyMatch(symbol -> element.equals(symbol) || element.contains(", " + symbol + "]"));
  }

  private static AnnotatedAnswer ofLines(
      TypedLines lines, List<FindingView> findings, List<Note> notes) {
    Places places = new Places(findings, notes, lines::lineOf);
    List<Row> rows =
        lines
            .shown(places.findings.keySet())
            .mapToObj(i -> places.row(i, Integer.toString(i + 1), here -> lines.stretches(i, here)))
            .toList();
    return new AnnotatedAnswer(List.of(), rows, places.notesAt(-1), lines.isShort());
  }

  /** Whether lines have been left out before the row at this index. */
  public boolean hasGapBefore(int index) {
    return !whole
        && index > 0
        && Integer.parseInt(rows.get(index).label())
            > Integer.parseInt(rows.get(index - 1).label()) + 1;
  }

  /** The findings and notes by the index of their row, which is -1 for those without one. */
  private static final class Places {
    private final Map<Integer, List<FindingView>> findings;
    private final Map<Integer, List<Note>> notes;

    Places(List<FindingView> all, List<Note> numbered, ToIntFunction<FindingView> row) {
      findings = all.stream().collect(Collectors.groupingBy(row::applyAsInt));
      notes = numbered.stream().collect(Collectors.groupingBy(n -> row.applyAsInt(n.finding())));
    }

    List<Note> notesAt(int index) {
      return notes.getOrDefault(index, List.of());
    }

    Row row(int index, String label, Function<List<FindingView>, List<Piece>> pieces) {
      List<FindingView> here = findings.getOrDefault(index, List.of());
      return new Row(label, pieces.apply(here), new Flaws(here).worst(), notesAt(index));
    }
  }
}
