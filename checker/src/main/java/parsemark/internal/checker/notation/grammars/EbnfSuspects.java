package parsemark.internal.checker.notation.grammars;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import parsemark.internal.checker.notation.text.Span;

/** Finds the signs in plain rules that stand where an operator of EBNF would. */
final class EbnfSuspects {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  private EbnfSuspects() {}

  /**
   * The suspects in one right side.
   *
   * @param anyPair whether a pair of square brackets or braces is suspect whatever it holds
   */
  static List<Span> in(Span left, Span right, boolean anyPair) {
    List<Span> signs = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int lastBar = -1;
    for (int at = 0; at < right.length(); at = right.next(at)) {
      char c = right.charAt(at);
      if (OPENERS.indexOf(c) >= 0) {
        open.push(at);
      } else if (c == '|' && right.charAt(at - 1) != '|' && right.charAt(at + 1) != '|') {
        lastBar = at;
      } else if (!open.isEmpty()
          && CLOSERS.indexOf(c) >= 0
          && CLOSERS.indexOf(c) == OPENERS.indexOf(right.charAt(open.peek()))) {
        int opener = open.pop();
        Span inside = right.sub(opener + 1, at).trim();
        boolean bar = lastBar > opener && !inside.startsWith("|") && !inside.endsWith("|");
        if (bar || (c != ')' && !inside.isEmpty() && (anyPair || startsWithSeparator(inside)))) {
          signs.add(right.sub(opener, opener + 1));
        }
      } else if ("*+?".indexOf(c) >= 0 && isSuffix(left, right, at)) {
        signs.add(right.sub(at, at + 1));
      }
    }
    return signs;
  }

  private static boolean startsWithSeparator(Span inside) {
    return inside.startsWithOneOf(",;+-*/'\"") || inside.startsWith("else ");
  }

  /**
   * After the rule's own left side, as in {@code R -> R*} or {@code S -> SS+}, it is a terminal.
   */
  private static boolean isSuffix(Span left, Span right, int at) {
    Span before = right.before(at);
    Span after = right.after(at + 1);
    boolean last = after.isEmpty() || after.startsWithOneOf("|;.");
    boolean attached = !Span.isSpace(right.charAt(at - 1));
    boolean operand = Span.isNamePart(before.last()) || before.endsWithOneOf(">\"" + CLOSERS);
    return operand
        && !before.withoutTrailing(")").endsWith(left.toString())
        && (attached ? last || Span.isSpace(right.charAt(at + 1)) : last && before.endsWith(")"));
  }
}
