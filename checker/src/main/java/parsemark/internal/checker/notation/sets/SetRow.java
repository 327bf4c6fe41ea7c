package parsemark.internal.checker.notation.sets;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** What a set is about: a nonterminal, or one of its rules. */
public record SetRow(Symbol nonterminal, @Nullable Rule rule) {
  public static SetRow of(Symbol nonterminal) {
    return new SetRow(nonterminal, null);
  }

  public static SetRow of(Rule rule) {
    return new SetRow(rule.left(), rule);
  }

  /** The rule of a row that is known to be about one. */
  public Rule onlyRule() {
    return Objects.requireNonNull(rule);
  }
}
