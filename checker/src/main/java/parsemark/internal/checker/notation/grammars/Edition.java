package parsemark.internal.checker.notation.grammars;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A way of reading grammars that some release had. Stored exercises name theirs, so a change that
 * gives a readable text other rules needs a new edition, and must leave the earlier ones alone.
 */
public enum Edition {
  /** Release 0.1.0: typed rules, yacc without the rules of its mid-rule actions, and JFLAP. */
  FIRST,
  /**
   * Adds EBNF, ANTLR, CUP, Lark, mid-rule actions and a recursive start rule with an end marker.
   */
  SECOND;

  public static final Edition CURRENT = SECOND;

  /** The number in exercise files, from 1. */
  public int number() {
    return List.of(values()).indexOf(this) + 1;
  }

  public static Optional<Edition> numbered(String number) {
    return Stream.of(values()).filter(each -> number.equals("" + each.number())).findFirst();
  }

  boolean isAtLeast(Edition other) {
    return compareTo(other) >= 0;
  }
}
