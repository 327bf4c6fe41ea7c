package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;

/**
 * A line cut round the items on it. In {@code I1 = closure({…}) = {…}}, the first items are
 * working.
 *
 * @param leads the text before the items, apart from such working
 * @param tail what follows them, such as {@code = I1} or {@code goto 3}
 */
record ItemLine(List<Span> leads, Span items, Span tail) {

  private static final String OPENERS = "{[(+ \t";

  private static final int MAX_STEPS = 6;
  private static final int MAX_TRIES = 20;

  /** Cuts a line that has an item with a dot. */
  static Optional<ItemLine> of(Span line, StateWords words) {
    if (line.startsWith("[")
        && line.endsWith("]")
        && !line.contains("=")
        && words.items.startsWithItem(line)) {
      return Optional.of(new ItemLine(List.of(), line, line.none()));
    }
    List<Span> leads = new ArrayList<>();
    Span rest = line;
    for (int step = 0; step < MAX_STEPS; step++) {
      int start = start(rest, words);
      if (start < 0) {
        leads.add(rest);
        return step == 0
            ? Optional.empty()
            : Optional.of(new ItemLine(leads, rest.none(), rest.none()));
      }
      Span lead = rest.before(start);
      Span items = rest.after(start);
      Span function = lead.lastWord();
      boolean call = items.startsWith("(") && !function.isEmpty() && !words.isName(function);
      leads.add(call ? lead.upTo(function) : lead);
      int result = call ? resultAfter(items, words) : -1;
      if (result < 0) {
        return Optional.of(cut(leads, items, call, words));
      }
      rest = items.after(result);
    }
    return Optional.empty();
  }

  /** Whether the line is like {@code | . b}: another alternative of the item above it. */
  static boolean isContinuation(Span line, StateWords words) {
    Span rest = line.after(line.skipDigits(0));
    return rest.startsWith("|") && !rest.contains("->") && isDotted(rest, words);
  }

  /** Where the first item starts, with the brackets before it, or -1. */
  private static int start(Span line, StateWords words) {
    if (words.items.startsWithItem(line) && isDotted(line, words)) {
      return 0;
    }
    int arrow = line.sub(1, line.length()).indexOfAny("->", "::=", "=>") + 1;
    if (arrow == 0) {
      return weakStart(line, words);
    }
    for (int at = Math.max(1, arrow - Span.MAX_NAME); at < arrow; at++) {
      boolean boundary = (OPENERS + ":=|").indexOf(line.charAt(at - 1)) >= 0;
      Span rest = line.sub(at, line.length());
      if (boundary && Arrow.startsRule(rest)) {
        int start = line.sub(0, at).withoutTrailing(OPENERS).length();
        return isDotted(rest, words) ? start : -1;
      }
    }
    return -1;
  }

  /** Items written with = or : are known by the bracket or the header's colon before them. */
  private static int weakStart(Span line, StateWords words) {
    int limit =
        isDotted(line.sub(0, 3 * Span.MAX_NAME), words)
            ? Math.min(line.length(), Span.MAX_NAME)
            : 0;
    for (int at = 1; at < limit; at++) {
      Span rest = line.after(at);
      boolean numbered = at == line.skipDigits(0) + 1 && Span.isSpace(line.charAt(at - 1));
      boolean boundary =
          numbered || line.charAt(at - 1) == ':' || "{[".indexOf(line.charAt(at)) >= 0;
      if (boundary
          && words.items.startsWithItem(rest.sub(0, 3 * Span.MAX_NAME))
          && isDotted(rest, words)) {
        return line.sub(0, at).withoutTrailing(OPENERS).length();
      }
    }
    return -1;
  }

  /** Whether the text has a dot, and is not a transition such as {@code E -> I1.} */
  private static boolean isDotted(Span text, StateWords words) {
    Span bare = text.withoutNumber();
    if (Arrow.afterName(bare).filter(arrow -> joinsStates(arrow, words)).isPresent()) {
      return false;
    }
    for (int at = 1; at < bare.length(); at = bare.next(at)) {
      if (Term.DOT.is(bare.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean joinsStates(Arrow arrow, StateWords words) {
    Span last = arrow.right().lastWord();
    return words.isState(arrow.right().firstWord())
        || Stream.of(arrow.left(), last)
            .allMatch(end -> words.isName(end) && !words.symbols.isSymbol(end));
  }

  /** The index after the {@code ) =} that ends a call, if another form of the set follows. */
  private static int resultAfter(Span call, StateWords words) {
    int tries = 0;
    for (int at = call.indexOf(")"); at >= 0 && tries < MAX_TRIES; at = call.indexOf(")", at + 1)) {
      int equals = call.skipSpaces(at + 1);
      if (call.charAt(equals) == '=') {
        tries++;
        Span result = call.after(equals + 1);
        Span next = result.sub(0, 3 * Span.MAX_NAME);
        boolean list = next.isEmpty() || next.startsWithOneOf("{[∅");
        if (list || start(next, words) >= 0) {
          return equals + 1;
        }
      }
    }
    return -1;
  }

  private static ItemLine cut(List<Span> leads, Span text, boolean call, StateWords words) {
    int end = tailStart(text, words);
    Span items = text.before(end);
    if (call) {
      items = items.withoutTrailing(",;.=");
      items = items.inside('(', ')').orElse(items.after(1));
    }
    boolean equalsAside = end < text.length() && !words.symbols.isTerminal("=");
    return new ItemLine(leads, equalsAside ? items.withoutTrailing("=") : items, text.after(end));
  }

  /** Items end before a comment, a parser's action, or an arrow or equals sign and a state. */
  private static int tailStart(Span text, StateWords words) {
    List<Span> all = words.in(text);
    int end = commentStart(text, words);
    for (Span word : all.subList(Math.min(1, all.size()), all.size())) {
      int at = text.offsetOf(word);
      boolean aside =
          text.has(" (", at - 2) && word.length() > 2 && text.endsWith(")") && !words.isName(word);
      boolean action =
          Span.isSpace(text.charAt(at - 1))
              && word.length() > 1
              && (Term.MOVE.is(word) || Term.NO_MOVE.is(word));
      if (at < end
          && (aside || action)
          && !words.symbols.isString(word)
          && !isNearSymbol(text, word)) {
        Span before = text.sub(0, aside ? at - 1 : at);
        Span bare = before.withoutTrailing("");
        int cut =
            bare.endsWith(" |") && !words.symbols.isTerminal("|")
                ? bare.length() - 1
                : beforeConnector(before);
        return beforeName(text.before(cut), words).orElse(cut);
      }
    }
    Span last = text.sub(0, end).withoutTrailing(",;").lastWord();
    if (words.isState(last)) {
      Span before = text.upTo(last);
      int items = beforeConnector(before);
      if (items < before.length()) {
        return items;
      }
      if (before.last() == '=') {
        return before.length() - 1;
      }
    }
    return end;
  }

  /** Where the comment after some items starts, or the length of the text. */
  private static int commentStart(Span text, StateWords words) {
    int slashes =
        words.symbols.isTerminal("/") || words.symbols.isTerminal("//") ? -1 : text.indexOf("//");
    int mark = words.remarks.commentStart(slashes < 0 ? text : text.sub(0, slashes));
    Span aside = Brackets.aside(text.before(mark));
    return aside.startsWith("[") && Term.NO_MOVE.is(aside.after(1).firstWord())
        ? text.offsetOf(aside)
        : mark;
  }

  /** The index of the equals sign in <code>{…} = I2</code>. */
  private static Optional<Integer> beforeName(Span text, StateWords words) {
    Span name = text.lastWord();
    Span before = text.upTo(name);
    return words.isState(name) && before.last() == '=' && before.withoutTrailing("=").last() == '}'
        ? Optional.of(before.length() - 1)
        : Optional.empty();
  }

  /** One word alone in brackets may be a misspelt symbol, unless it is a parser's action. */
  private static boolean isNearSymbol(Span text, Span word) {
    int at = text.offsetOf(word);
    boolean alone = text.charAt(at - 1) == '(' && !Span.isSpace(text.charAt(at + word.length()));
    return alone && !Term.NO_MOVE.is(word) && !Term.linksStates(word) && !Term.ITEM_NOTE.is(word);
  }

  /** The length of the text without a last arrow, unless that is the item's own. */
  private static int beforeConnector(Span text) {
    Span bare = text.withoutTrailing("");
    boolean arrow = bare.endsWith("->") || bare.endsWith("=>");
    int start = bare.length() - (bare.endsWith("-->") ? 3 : 2);
    return arrow && bare.sub(0, start).containsAny("->", "::=", "=>") ? start : bare.length();
  }
}
