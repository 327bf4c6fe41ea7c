package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;

/**
 * A state and a symbol in brackets, as in {@code goto(I0, a)}.
 *
 * @param text all of it, with the function's name if it has one
 */
record GotoCall(Span text, Span source, Symbol symbol) {
  private static final int MAX_TRIES = 4;

  /** The calls on a line, in order. */
  static List<GotoCall> in(Span line, StateWords words) {
    List<GotoCall> calls = new ArrayList<>(1);
    int from = 0;
    int at = 0;
    while (at < line.length()) {
      char c = line.charAt(at);
      GotoCall call =
          c == '(' || c == '[' ? at(line.sub(from, line.length()), at - from, words) : null;
      if (call == null) {
        at = line.next(at);
      } else {
        calls.add(call);
        at = line.offsetOf(call.text) + call.text.length();
        from = at;
      }
    }
    return calls;
  }

  private static @Nullable GotoCall at(Span line, int open, StateWords words) {
    Span inside = line.sub(line.skipSpaces(open + 1), open + 3 * Span.MAX_NAME);
    Span first = inside.firstWord();
    if (inside.charAt(first.length()) == ' ' && Term.STATE.is(first)) {
      inside = inside.after(first.length());
      first = inside.firstWord();
    }
    if (first.isEmpty()) {
      return null;
    }
    Span function = line.sub(open - Span.MAX_NAME, open).trim().lastWord();
    boolean known = Term.MOVE.is(function);
    if (!known && !words.isName(first)) {
      return null;
    }
    Span start = function.isEmpty() || words.isName(function) ? line.sub(open, open + 1) : function;
    String closer = line.charAt(open) == '(' ? ")" : "]";
    Span unknown = null;
    for (int end : List.of(StateWords.merged(inside, first).length(), first.length())) {
      int comma = inside.skipSpaces(end);
      Span rest = inside.after(comma + 1);
      int close = ",;:".indexOf(inside.charAt(comma)) < 0 ? -1 : rest.indexOf(closer, rest.next(0));
      for (int tries = 0; close >= 0 && tries < MAX_TRIES; tries++) {
        Optional<Symbol> symbol = words.symbols.find(rest.before(close), Context.STACK);
        if (symbol.isPresent()) {
          return new GotoCall(
              start.through(rest.sub(0, close + 1)), inside.sub(0, end), symbol.get());
        }
        unknown = unknown == null ? rest.before(close) : unknown;
        close = rest.indexOf(closer, close + 1);
      }
    }
    if (known && words.isName(first) && unknown != null && !unknown.contains(",")) {
      words.symbols.symbol(unknown, Context.STACK);
    }
    return null;
  }
}
