package parsemark.internal.checker.notation.tables;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;

/**
 * An LR table under the student's state names, in the order written, so that any row may be the
 * start. A state that is only the target of a shift has an empty row.
 */
public record WrittenLrTable(
    LrTable table, Map<Integer, Place> rowPlaces, Map<LrTable.Cell, Place> cellPlaces) {

  public static WrittenLrTable of(LrTable table) {
    return new WrittenLrTable(table, Map.of(), Map.of());
  }

  /** Where the cell was written or, if it was not, its row. */
  public @Nullable Place place(int row, Symbol column) {
    Place cell = cellPlaces.get(new LrTable.Cell(row, column));
    return cell != null ? cell : rowPlaces.get(row);
  }
}
