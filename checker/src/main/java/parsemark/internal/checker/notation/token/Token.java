package parsemark.internal.checker.notation.token;

import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Span;

/** A symbol as it was written or, with no symbol, one punctuation mark or an unknown word. */
public record Token(Span span, @Nullable Symbol symbol) {
  /** Whether it is this one character, unquoted. It may be a terminal as well. */
  public boolean is(char c) {
    return span.length() == 1 && span.charAt(0) == c;
  }

  /** Whether it is one of these characters, unquoted. It may be a terminal as well. */
  public boolean isOneOf(String characters) {
    return span.length() == 1 && characters.indexOf(span.charAt(0)) >= 0;
  }

  public boolean isSymbol() {
    return symbol != null;
  }

  /** Whether it is one of the term's signs, unquoted. It may be a terminal as well. */
  public boolean is(Term term) {
    return span.length() == 1 && term.is(span.charAt(0));
  }
}
