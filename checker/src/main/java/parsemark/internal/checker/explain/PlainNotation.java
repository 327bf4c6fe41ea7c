package parsemark.internal.checker.explain;

import java.util.Collection;
import java.util.List;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** What {@link Formulas} needs of the writer of a course's plain notation. */
public interface PlainNotation {
  String symbol(Symbol symbol);

  /** Symbols with a space between them, or ε for none. */
  String string(List<Symbol> symbols);

  String set(Collection<Symbol> symbols);

  String rule(Rule rule);

  /** An item without its brackets. */
  String core(Item item);

  /** An item in brackets, with its lookaheads if it has any. */
  String item(Item item, Collection<Symbol> lookaheads);

  /** Whether the text quotes a terminal that is named like a nonterminal or a marker. */
  boolean quotesNamesake(String plain);

  /** This notation for the arguments of messages. */
  default Formulas formulas() {
    return new Formulas(this);
  }
}
