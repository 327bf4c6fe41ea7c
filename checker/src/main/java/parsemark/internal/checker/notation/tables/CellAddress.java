package parsemark.internal.checker.notation.tables;

import java.util.Collection;
import java.util.List;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.shape.RuleMentions;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/** The head of a line like {@code ACTION[0, a] = s3}, and what comes after its equals sign. */
record CellAddress(Span state, Collection<Symbol> columns, Span rest) {

  static boolean startsAt(Span text, int at) {
    return comma(text, at) > 0;
  }

  /** The index of the comma in a head like {@code ACTION[0,} at the index, or -1. */
  private static int comma(Span text, int at) {
    Span head = text.sub(at, at + Span.MAX_NAME);
    int open = head.skipSpaces(RuleMentions.word(head).length());
    if (head.charAt(open) != '[' && head.charAt(open) != '(') {
      return -1;
    }
    int end = open + 1;
    while (end < head.length() && head.charAt(end) != ',' && !head.has("][", end)) {
      end++;
    }
    boolean named =
        end < head.length() && LrEntryReader.isStateName(head.sub(open + 1, end).trim());
    return named ? at + end : -1;
  }

  static CellAddress read(Span text, Notation notation) {
    Span word = RuleMentions.word(text);
    int open = text.skipSpaces(word.length());
    int comma = comma(text, 0);
    char closer = text.charAt(open) == '[' ? ']' : ')';
    Span state = text.sub(open + 1, comma).trim();
    Span rest = text.after(comma + (text.charAt(comma) == ',' ? 1 : 2));
    Context context = word.isIgnoreCase("action") ? Context.INPUT : Context.STACK;
    int close = rest.indexOf(String.valueOf(closer), rest.next(0));
    if (close < 0) {
      throw text.error("lr-table.not-a-cell", text.shown());
    }
    Span column = rest.before(close);
    Collection<Symbol> columns =
        notation
            .symbols()
            .find(column, context)
            .<Collection<Symbol>>map(List::of)
            .orElseGet(() -> notation.sets().read(column, context));
    return new CellAddress(state, columns, withoutAssignment(rest.after(close + 1)));
  }

  static Span withoutAssignment(Span text) {
    return text.after(Arrow.at(text, 0).length());
  }

  /** Where the next ACTION or GOTO starts on a line of several, or the end of the line. */
  static int next(Span text) {
    for (int at = 0; at < text.length(); at = text.next(at)) {
      if ("aAgG".indexOf(text.charAt(at)) >= 0 && !Span.isNamePart(text.charAt(at - 1))) {
        Span rest = text.sub(at, text.length());
        boolean keyword = rest.startsWithIgnoreCase("action") || rest.startsWithIgnoreCase("goto");
        if (keyword && startsAt(text, at)) {
          return at;
        }
      }
    }
    return text.length();
  }
}
