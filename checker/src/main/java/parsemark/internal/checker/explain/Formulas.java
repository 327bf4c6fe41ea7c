package parsemark.internal.checker.explain;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.explain.Formula.Kind;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Makes the formulas of messages in one course's notation. Immutable. */
public final class Formulas {
  private final PlainNotation notation;

  Formulas(PlainNotation notation) {
    this.notation = notation;
  }

  /**
   * A message whose symbols, rules and items are in this notation. A list is a string of symbols,
   * and a set a set of symbols. Other arguments are as for {@link Message#of}.
   */
  public Message say(String key, Object... arguments) {
    Argument[] typed = new Argument[arguments.length];
    for (int i = 0; i < typed.length; i++) {
      typed[i] = argument(arguments[i]);
    }
    return new Message(key, List.of(typed));
  }

  /** The same as an explanation. */
  public Explanation explain(String key, Object... arguments) {
    return Explanation.of(say(key, arguments));
  }

  /** The first few of these, each typed as by {@link #say}. */
  public Argument.Series series(Collection<?> items, int most) {
    return new Argument.Series(
        items.stream().limit(most).map(this::argument).toList(), items.size() > most);
  }

  public Argument.Series series(Collection<?> items) {
    return series(items, Integer.MAX_VALUE);
  }

  private Argument argument(Object value) {
    if (value instanceof Symbol symbol) {
      return symbol(symbol);
    } else if (value instanceof Rule rule) {
      return rule(rule);
    } else if (value instanceof Item item) {
      return item(item, List.of());
    } else if (value instanceof List<?> string) {
      return string(symbols(string));
    } else if (value instanceof Set<?> set) {
      return set(symbols(set));
    }
    return Argument.of(value);
  }

  private static List<Symbol> symbols(Collection<?> values) {
    return values.stream().map(Symbol.class::cast).toList();
  }

  public Formula symbol(Symbol symbol) {
    return of(Kind.SYMBOL, notation.symbol(symbol));
  }

  /** The symbols in a row, or ε for none. */
  public Formula string(List<Symbol> symbols) {
    return of(Kind.STRING, notation.string(symbols));
  }

  public Formula set(Collection<Symbol> symbols) {
    return of(Kind.SET, notation.set(symbols));
  }

  public Formula rule(Rule rule) {
    return of(Kind.RULE, notation.rule(rule));
  }

  /** An item without its brackets. */
  public Formula core(Item item) {
    return of(Kind.ITEM, notation.core(item));
  }

  /** An item in brackets, with its lookaheads if it has any. */
  public Formula item(Item item, Collection<Symbol> lookaheads) {
    return of(Kind.ITEM, notation.item(item, lookaheads));
  }

  /** The name of a state, which may be made of items. */
  public Formula state(String name) {
    return of(Kind.STATE, name);
  }

  /** Other plain notation on these symbols, such as FIRST(A) or a move. */
  public Formula term(String plain) {
    return of(Kind.TERM, plain);
  }

  /** Something that is already written in this notation. */
  public Formula of(Kind kind, String plain) {
    return new Formula(kind, plain, notation.quotesNamesake(plain));
  }
}
