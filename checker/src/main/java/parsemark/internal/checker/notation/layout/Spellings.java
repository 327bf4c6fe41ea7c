package parsemark.internal.checker.notation.layout;

import parsemark.internal.checker.notation.text.Span;

/** What the normaliser knows of a grammar, so that it takes no symbol for markup. */
public interface Spellings {
  /** For a text whose symbols are still unknown. */
  Spellings UNKNOWN = name -> false;

  /** Whether a terminal is known to be spelled so. */
  boolean isTerminal(String name);

  /** Whether it is certain that no terminal is spelled so. */
  default boolean rulesOut(String name) {
    return false;
  }

  /** Whether the character may be part of a symbol's name. */
  default boolean mayHold(char c) {
    return true;
  }

  /** Whether the text is known to be a string of symbols. */
  default boolean isString(Span text) {
    return false;
  }

  /** Whether the line is a comment, which keeps its mark. */
  default boolean isComment(Span line) {
    return false;
  }
}
