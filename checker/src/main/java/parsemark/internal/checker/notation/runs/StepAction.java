package parsemark.internal.checker.notation.runs;

import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * What a parser does in one step. A student may name any part of it, or none.
 *
 * @param state what the student calls the state that an LR parser goes to
 */
public record StepAction(
    @Nullable Verb verb, @Nullable Symbol symbol, @Nullable Rule rule, @Nullable String state) {
  public static final StepAction UNNAMED = new StepAction(null, null, null);
  public static final StepAction ACCEPT = new StepAction(Verb.ACCEPT, null, null);
  public static final StepAction ERROR = new StepAction(Verb.ERROR, null, null);

  public enum Verb {
    /** Matches or shifts a terminal. */
    CONSUME,
    /** Expands or reduces by a rule. */
    APPLY,
    ACCEPT,
    ERROR
  }

  public StepAction(@Nullable Verb verb, @Nullable Symbol symbol, @Nullable Rule rule) {
    this(verb, symbol, rule, null);
  }

  public static StepAction consuming(Symbol terminal) {
    return new StepAction(Verb.CONSUME, terminal, null);
  }

  public static StepAction applying(Rule rule) {
    return new StepAction(Verb.APPLY, null, rule);
  }

  public boolean endsRun() {
    return verb == Verb.ACCEPT || verb == Verb.ERROR;
  }

  /** Whether the two agree in every part that both name. */
  public boolean fits(StepAction other) {
    return agree(verb, other.verb) && agree(symbol, other.symbol) && agree(rule, other.rule);
  }

  /** This action, with the parts that only the other names. */
  public StepAction and(StepAction other) {
    return new StepAction(
        verb != null ? verb : other.verb,
        symbol != null ? symbol : other.symbol,
        rule != null ? rule : other.rule,
        state != null ? state : other.state);
  }

  private static boolean agree(@Nullable Object one, @Nullable Object other) {
    return one == null || other == null || one.equals(other);
  }
}
