package parsemark.internal.checker.notation.shape;

import java.util.Set;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;

/**
 * An item as it was written. Its rule need not be one of the grammar's.
 *
 * @param item with its dot at 0 when none was written
 * @param lookaheads empty when none were written
 * @param span the text of the rule and its lookaheads
 */
public record WrittenItem(Item item, Dot dot, Set<Symbol> lookaheads, Span span) {
  /** How the dot was written. Both ε forms stand for the one item of an ε rule. */
  public enum Dot {
    PLAIN,
    BEFORE_EMPTY,
    AFTER_EMPTY,
    MISSING
  }

  public boolean hasDot() {
    return dot != Dot.MISSING;
  }
}
