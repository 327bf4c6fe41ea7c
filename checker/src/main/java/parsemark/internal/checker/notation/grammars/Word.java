package parsemark.internal.checker.notation.grammars;

import parsemark.internal.checker.notation.text.Rewrite;
import parsemark.internal.checker.notation.text.Span;

/**
 * A word of a grammar file. The text of code is only its first line.
 *
 * @param first whether no word stands before it on its line
 */
record Word(Category category, Span text, boolean first) {
  static final Word NONE = new Word(Category.SIGN, new Span("", 1), true);

  enum Category {
    NAME,
    LITERAL,
    /** A set of characters or a regular expression, which only a scanner can match. */
    PATTERN,
    DIRECTIVE,
    CODE,
    /** A type tag, a named reference, arguments, or a number in a yacc file. */
    NOTE,
    SIGN
  }

  boolean is(Category other) {
    return category == other;
  }

  boolean is(String other) {
    return text.is(other);
  }

  /** Whether it is a sign of one character, and one of these. */
  boolean isOneOf(String signs) {
    return is(Category.SIGN) && text.length() == 1 && text.startsWithOneOf(signs);
  }

  boolean isSymbol() {
    return is(Category.NAME) || is(Category.LITERAL) || is(Category.PATTERN);
  }

  boolean touches(Word next) {
    return !next.first && text.touches(next.text);
  }

  /** A literal without its quotes, and any other word as it is. */
  String name() {
    if (!is(Category.LITERAL)) {
      return text.toString();
    }
    boolean escaped =
        text.length() == 4
            && (text.charAt(1) == '\\' || text.charAt(1) == text.last())
            && "'\"\\".indexOf(text.charAt(2)) >= 0;
    return text.sub(escaped ? 2 : 1, text.length() - 1).toString();
  }

  /** Another word in this one's place. */
  Word respelled(Category other, String spelling) {
    Rewrite out = new Rewrite(text);
    out.put(spelling, 0);
    return new Word(other, out.done(), first);
  }
}
