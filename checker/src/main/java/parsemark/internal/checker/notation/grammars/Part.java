package parsemark.internal.checker.notation.grammars;

import java.util.List;

/** A piece of a right side that may have operators. */
sealed interface Part {
  /** A symbol, or an action in the middle of a rule. */
  record Atom(Word word) implements Part {}

  record Choice(List<List<Part>> alternatives) implements Part {}

  /** From {@code least} to {@code most} copies. */
  record Repeat(Part part, int least, int most) implements Part {
    static final int ANY = Integer.MAX_VALUE;
  }

  /** Any one token but these. */
  record AnyToken(List<Word> except) implements Part {}
}
