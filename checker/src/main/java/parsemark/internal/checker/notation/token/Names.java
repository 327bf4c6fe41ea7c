package parsemark.internal.checker.notation.token;

import java.util.Collection;
import java.util.List;
import parsemark.internal.checker.notation.text.Span;

/** A set of names to look for in text, with no markers among them. */
public final class Names {
  private final Tokenizer tokenizer;

  public Names(Collection<String> names) {
    tokenizer = new Tokenizer(Vocabulary.of(names));
  }

  /** The end of the longest name that starts at the index, or the index. */
  public int longest(Span text, int at) {
    return tokenizer.longest(text, at);
  }

  public boolean has(Span text) {
    return !text.isEmpty() && longest(text, 0) == text.length();
  }

  /** The text as a sequence of these names, or nothing if it is not one. */
  public List<Span> cover(Span text) {
    List<Token> tokens = tokenizer.tokens(text, Context.RULE);
    return tokens.stream().allMatch(Token::isSymbol)
        ? tokens.stream().map(Token::span).toList()
        : List.of();
  }
}
