package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.text.Span;

/** Cuts a line of an automaton that holds several things: a table's row, or states side by side. */
final class StateRows {
  private StateRows() {}

  /**
   * The cells of a table's row; otherwise just the line. Tabs within an item, as before its
   * lookaheads, make no cells.
   */
  static List<Span> cells(Span line, StateWords words, ItemReader items, boolean lookaheads) {
    List<Span> cells = new ArrayList<>();
    for (Span cell : cells(line, words, items)) {
      int last = cells.size() - 1;
      if (lookaheads
          && last >= 0
          && items.startsWithItem(cells.get(last))
          && isLookaheads(cell, words)) {
        cells.set(last, cells.get(last).through(cell));
      } else {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** Whether the cell after an item's can be a column of lookaheads. */
  private static boolean isLookaheads(Span cell, StateWords words) {
    return !cell.withoutTrailing("-").isEmpty()
        && !cell.contains("->")
        && words.in(cell).stream().allMatch(words::isSymbols);
  }

  private static List<Span> cells(Span line, StateWords words, ItemReader items) {
    if (line.startsWith("|") && line.endsWith("|") && line.length() > 1) {
      return Delimiter.BAR.cells(line);
    }
    Span cell = line.before(line.indexOf("\t"));
    boolean row =
        cell.last() == ')'
            || cell.last() == '}'
            || (!cell.isEmpty() && StateHeader.loneName(cell, words).isPresent());
    return row && (line.startsWith("{") || !items.startsWithItem(line))
        ? Delimiter.TAB.cells(line)
        : List.of(line);
  }

  /** The parts between line breaks, and the states of <code>I0 = {…}; I1 = {…}</code>. */
  static List<Span> pieces(Span cell, StateWords words) {
    List<Span> pieces = new ArrayList<>(1);
    for (Span part : cell.split("<br>")) {
      int start = 0;
      for (int at = part.indexOf("}"); at >= 0; at = part.indexOf("}", at + 1)) {
        int next = ",;".indexOf(part.charAt(at + 1)) >= 0 ? at + 2 : at + 1;
        Span rest = part.after(next);
        Span word = StateWords.firstWord(rest);
        char mark = rest.after(word.length()).charAt(0);
        if ((words.isState(word) && (mark == '=' || mark == ':'))
            || (StateWords.isMoveWord(word) && mark == '(')) {
          pieces.add(part.sub(start, at + 1).trim());
          start = next;
        }
      }
      pieces.add(part.after(start));
    }
    return pieces;
  }
}
