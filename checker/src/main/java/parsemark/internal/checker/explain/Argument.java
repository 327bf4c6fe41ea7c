package parsemark.internal.checker.explain;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** What a {@link Message} is about. Each type is worded, and set on a page, in its own way. */
public sealed interface Argument
    permits Message, Formula, Argument.Text, Argument.Numeral, Argument.Series {

  /** Text that is the same in every language: what somebody typed, an id, or a name like LL(1). */
  record Text(String text) implements Argument {
    public static final Text NONE = new Text("");
  }

  /** A number, by which a message can choose a plural form. */
  record Numeral(double value) implements Argument {
    /** The digits, ungrouped, as the number of a rule or a step is written in any language. */
    public String digits() {
      return value == (long) value
          ? Long.toString((long) value)
          : BigDecimal.valueOf(value).toPlainString();
    }
  }

  /**
   * Several things in a row, with commas between them.
   *
   * @param cut whether there are more than these
   */
  record Series(List<Argument> items, boolean cut) implements Argument {
    public static Series of(Collection<?> items) {
      return of(items, Integer.MAX_VALUE);
    }

    /** The first few of the items. */
    public static Series of(Collection<?> items, int most) {
      return new Series(items.stream().limit(most).map(Argument::of).toList(), items.size() > most);
    }
  }

  /**
   * Gives a value its type. A symbol, a rule or an item is written by its bare names, with ε and $
   * for the markers: {@link Formulas} writes it in a course's own notation.
   */
  static Argument of(Object value) {
    if (value instanceof Argument typed) {
      return typed;
    } else if (value instanceof Number number) {
      return new Numeral(number.doubleValue());
    } else if (value instanceof Collection<?> items) {
      return Series.of(items);
    } else if (value instanceof Symbol) {
      return Formula.of(Formula.Kind.SYMBOL, value.toString());
    } else if (value instanceof Rule rule) {
      return Formula.of(Formula.Kind.RULE, rule + (rule.right().isEmpty() ? "ε" : ""));
    } else if (value instanceof Item) {
      return Formula.of(Formula.Kind.ITEM, value.toString());
    }
    return new Text(value.toString());
  }

  /** In English, with formulas in plain notation. */
  default String text() {
    return Language.ENGLISH.text(this);
  }
}
