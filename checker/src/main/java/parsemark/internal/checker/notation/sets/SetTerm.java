package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * A term such as {@code FIRST(A)}, and the text from there to the next one or the end of the line.
 */
record SetTerm(Span name, Span argument, Span tail) {

  private static final int MAX_TRIES = 12;

  /**
   * The terms of a line.
   *
   * @param isRow whether an argument names a row, which settles a bracket that is a terminal
   */
  static List<SetTerm> in(Span line, SymbolReader symbols, Predicate<Span> isRow) {
    List<Span> names = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int end = nameEnd(line, at);
      if (end > at && isOpener(line.charAt(line.skipSpaces(end)))) {
        addName(line.sub(at, end), names, line.charAt(end), symbols);
      }
      at = end > at ? end : line.next(at);
    }
    List<SetTerm> terms = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Span name = names.get(i);
      int end = i + 1 < names.size() ? line.offsetOf(names.get(i + 1)) : line.length();
      terms.add(term(name, line.sub(line.offsetOf(name) + name.length(), end).trim(), isRow));
    }
    return terms;
  }

  /** A name that is not a known one must touch its bracket, and symbols are not names. */
  private static void addName(Span name, List<Span> names, char next, SymbolReader symbols) {
    boolean known = SetName.is(name);
    boolean likeFirst = !names.isEmpty() && names.get(0).is(name.toString());
    boolean leads = names.isEmpty() && known && name.length() > 2;
    if (likeFirst || leads || ((known || isOpener(next)) && !symbols.isString(name))) {
      names.add(name);
    }
  }

  private static int nameEnd(Span line, int start) {
    if (!Character.isLetter(line.charAt(start))) {
      return start;
    }
    int end = start;
    while (Span.isWordPart(line.charAt(end))) {
      end++;
    }
    int plus = line.has("^+", end) ? 2 : line.has("+", end) ? 1 : 0;
    return line.sub(start, end).isIgnoreCase("first") ? end + plus : end;
  }

  private static boolean isOpener(char c) {
    return c == '(' || c == '[';
  }

  private static SetTerm term(Span name, Span text, Predicate<Span> isRow) {
    String closer = text.startsWith("(") ? ")" : "]";
    List<SetTerm> ways = new ArrayList<>();
    for (int at = text.indexOf(closer, 1);
        at >= 0 && ways.size() < MAX_TRIES;
        at = text.indexOf(closer, at + 1)) {
      Span tail = text.after(at + 1);
      Span joined = tail.upTo(tail.lastWord());
      tail = Term.AND.is(tail.lastWord()) && joined.last() == '}' ? joined : tail;
      SetTerm way = new SetTerm(name, text.sub(1, at).trim(), tail);
      char next = way.tail.charAt(0);
      if (next == '\0'
          || Term.RELATION.is(next)
          || Term.SET_OPERATOR.is(next)
          || way.tail.startsWithOneOf("(=:,;.{}<")
          || way.isEquated()) {
        ways.add(way);
      }
    }
    if (ways.isEmpty()) {
      throw name.error("topdown-notation.term", name.through(text).shown());
    }
    if (ways.size() == 1) {
      return ways.get(0);
    }
    return Stream.concat(
            ways.stream().filter(way -> way.isEquated() && isRow.test(way.argument)),
            ways.stream().filter(way -> way.isEquated() && !way.argument.contains("{")))
        .findFirst()
        .orElse(ways.get(0));
  }

  /** Whether the term is said to be something. */
  boolean isEquated() {
    return Arrow.starts(tail) || tail.startsWith("{") || saysIs();
  }

  /** What it is said to be. */
  Span value() {
    return Arrow.skip(saysIs() ? tail.behind(tail.letters()) : tail);
  }

  private boolean saysIs() {
    return Term.EQUALS.is(tail.letters())
        && " :{".indexOf(tail.charAt(tail.letters().length())) >= 0;
  }

  /** Whether the term starts a remark such as {@code FOLLOW(A) ⊆ FOLLOW(B)}. */
  boolean isRelated() {
    return Term.RELATION.is(tail.charAt(0)) || tail.startsWith("<=");
  }

  static boolean endsInRelation(Span text) {
    return Term.RELATION.is(text.last());
  }

  /** Whether a term after the text is part of an expression, or stands inside braces. */
  static boolean endsInOperator(Span text) {
    boolean braced = text.lastIndexOf("{") > text.lastIndexOf("}");
    return Term.SET_OPERATOR.is(text.last())
        || text.last() == '('
        || (braced && text.endsWithOneOf("{,"));
  }
}
