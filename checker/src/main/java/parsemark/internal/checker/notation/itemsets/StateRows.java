package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.layout.Delimiter;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/** Cuts a line of an automaton that holds several things: a table's row, or states side by side. */
final class StateRows {
  private StateRows() {}

  /**
   * The cells of a table's row; otherwise just the line. Tabs within an item, as before its
   * lookaheads, make no cells.
   */
  static List<Span> cells(Span line, StateWords words, boolean lookaheads) {
    List<Span> cells = new ArrayList<>();
    for (Span cell : split(line, words)) {
      int last = cells.size() - 1;
      if (lookaheads
          && last >= 0
          && words.items.startsWithItem(cells.get(last))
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
    return !cell.isOnly("-")
        && !cell.contains("->")
        && words.in(cell).stream().allMatch(words.symbols::isString);
  }

  private static List<Span> split(Span line, StateWords words) {
    if (line.startsWith("|") && line.endsWith("|") && line.length() > 1) {
      return Delimiter.BAR.cells(line);
    }
    Span cell = line.before(line.indexOf("\t"));
    boolean row =
        cell.endsWithOneOf(")}")
            || (!cell.isEmpty() && StateHeader.loneName(cell, words).isPresent());
    return row && (line.startsWith("{") || !words.items.startsWithItem(line))
        ? Delimiter.TAB.cells(line)
        : List.of(line);
  }

  /** The parts between line breaks, and the states of <code>I0 = {…}; I1 = {…}</code>. */
  static List<Span> pieces(Span cell, StateWords words) {
    List<Span> pieces = new ArrayList<>(1);
    for (Span part : cell.split("<br>")) {
      int start = 0;
      for (int at : part.indexesOf("}")) {
        int next = ",;".indexOf(part.charAt(at + 1)) >= 0 ? at + 2 : at + 1;
        Span rest = part.after(next);
        Span word = rest.firstWord();
        char mark = rest.after(word.length()).charAt(0);
        if ((words.isState(word) && (mark == '=' || mark == ':'))
            || (Term.MOVE.is(word) && mark == '(')) {
          pieces.add(part.sub(start, at + 1).trim());
          start = next;
        }
      }
      pieces.add(part.after(start));
    }
    return pieces;
  }
}
