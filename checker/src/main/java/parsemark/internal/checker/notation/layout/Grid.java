package parsemark.internal.checker.notation.layout;

import java.util.List;
import parsemark.internal.checker.notation.text.Span;

/**
 * A table as it was typed, with each cell under its heading.
 *
 * @param captions header rows above the real one, such as "State | ACTION | GOTO"
 * @param columns the headings, without the corner and without blank ones
 */
public record Grid(List<Span> captions, List<Span> columns, List<Row> rows) {
  /** A row with its cells that are not blank. A cell such as {@code -} is left to the caller. */
  public record Row(Span label, List<Cell> cells) {}

  /** A cell's text, under the heading that has the given index in {@link Grid#columns}. */
  public record Cell(int column, Span heading, Span text) {}
}
