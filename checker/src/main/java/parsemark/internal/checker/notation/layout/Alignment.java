package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import parsemark.internal.checker.notation.layout.Grid.Cell;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;

/** Puts the cells of a row that is aligned by spaces under their headings. */
final class Alignment {
  private Alignment() {}

  /** Whether a word starts or ends just where one of the headings does. */
  static Predicate<Span> flushWith(List<Span> headings) {
    Set<Integer> starts = new HashSet<>();
    Set<Integer> ends = new HashSet<>();
    for (Span heading : headings) {
      starts.add(heading.column(0));
      ends.add(heading.column(heading.length() - 1));
    }
    return word -> starts.contains(word.column(0)) || ends.contains(word.column(word.length() - 1));
  }

  /**
   * Parts cells that have only one space between them. A cell that starts the line, or is flush
   * with a heading, ends before a word that is flush with another, unless a rule or list runs on.
   */
  static List<Span> parted(List<Span> cells, Predicate<Span> flush) {
    List<Span> parted = new ArrayList<>();
    for (Span cell : cells) {
      List<Span> words = cell.words();
      int start = 0;
      boolean inRule = false;
      boolean mayPart = words.size() > 1 && (parted.isEmpty() || flush.test(words.get(0)));
      for (int i = 1; mayPart && i < words.size(); i++) {
        Span word = words.get(i);
        Span rest = cell.from(word);
        inRule |= Arrow.starts(word) || words.get(i - 1).contains("->");
        boolean rule = Arrow.startsRule(rest);
        boolean numbersRule = rule && words.get(i - 1).isNumber();
        if (flush.test(word)
            && (rule || !inRule)
            && !numbersRule
            && ",/".indexOf(words.get(i - 1).last()) < 0) {
          parted.add(cell.sub(start, cell.offsetOf(word)).trim());
          start = cell.offsetOf(word);
          inRule = false;
        }
      }
      parted.add(cell.after(start));
    }
    return parted;
  }

  /**
   * A full row goes by order. In any other, each cell must stand clearly under one heading.
   *
   * @param padded whether the table has wider gaps anywhere, without which nothing is aligned
   */
  static List<Cell> place(List<Span> row, List<Span> columns, boolean padded) {
    List<Cell> placed = new ArrayList<>();
    boolean full = row.size() == columns.size() + 1;
    boolean tight = row.size() > 2 && !row.get(0).wholeLine().contains("  ");
    if (!full && tight && !padded) {
      throw row.get(1).error("notation.unaligned", row.get(1).shown());
    }
    int column = 0;
    for (Span cell : row.subList(1, row.size())) {
      while (!full
          && column + 1 < columns.size()
          && gap(cell, columns.get(column + 1)) < gap(cell, columns.get(column))) {
        column++;
      }
      if (column == columns.size()
          || (!full
              && !(tight
                  ? cell.column(0) == columns.get(column).column(0)
                  : isClear(cell, columns, column)))) {
        throw cell.error("notation.unaligned", cell.shown());
      }
      placed.add(new Cell(column, columns.get(column), cell));
      column++;
    }
    return placed;
  }

  private static boolean isClear(Span cell, List<Span> columns, int column) {
    int gap = gap(cell, columns.get(column));
    boolean left = column == 0 || gap(cell, columns.get(column - 1)) > 2 * gap;
    return left && (column + 1 == columns.size() || gap(cell, columns.get(column + 1)) > 2 * gap);
  }

  /** How many columns of text lie between the two; 0 if one is above the other. */
  private static int gap(Span cell, Span heading) {
    int before = heading.column(0) - cell.column(cell.length() - 1);
    int after = cell.column(0) - heading.column(heading.length() - 1);
    return Math.max(0, Math.max(before, after));
  }
}
