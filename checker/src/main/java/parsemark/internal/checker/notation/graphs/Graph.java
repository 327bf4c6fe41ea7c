package parsemark.internal.checker.notation.graphs;

import java.util.List;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.layout.Drawing;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.text.Span;

/**
 * What the states and the moves of one sort of automaton look like, and where they are gathered.
 */
public interface Graph extends Shapes {
  /** Whether a cell can name a state. */
  boolean isState(Span cell);

  /** Whether a cell can be the label of a move. */
  boolean isLabel(Span cell);

  /** Whether the line can be a row of a table of moves. */
  boolean mayBeRow(Span line);

  /** Whether a name that is alone on its line starts a state, even below a table. */
  default boolean hasHeaders() {
    return false;
  }

  /** The lines that a node of a drawing stands for. */
  default List<Span> unfolded(Drawing.Node node) {
    return List.of();
  }

  /** The lines in the order in which they are to be read. */
  List<Span> arranged(List<Span> lines);

  /** Takes a table with a row for each state and a column for each label. */
  void takeTable(Grid table);

  /** Takes an edge of a drawing. One without a label points at the start. */
  void takeArc(Drawing.Arc arc);
}
