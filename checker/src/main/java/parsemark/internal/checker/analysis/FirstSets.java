package parsemark.internal.checker.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * FIRST of each nonterminal: the reference's or a student's. The set of a nullable one holds {@link
 * Symbol#EMPTY}, whether or not the course writes it.
 */
public record FirstSets(Map<Symbol, Set<Symbol>> rows) {
  /**
   * For {@code A -> X1 … Xn}, FIRST(A) includes FIRST(Xi) when all symbols before Xi are nullable.
   *
   * @param rules the grammar's rules, or only some of them
   */
  public static FirstSets of(Grammar grammar, List<Rule> rules, Set<Symbol> nullable) {
    Alphabet alphabet = new Alphabet(grammar);
    Inclusions first = new Inclusions(alphabet);
    for (Rule rule : rules) {
      int left = alphabet.id(rule.left());
      for (Symbol symbol : rule.right()) {
        if (symbol.isLookahead()) {
          first.sets[left].set(alphabet.id(symbol));
          break;
        }
        first.include(left, alphabet.id(symbol));
        if (!nullable.contains(symbol)) {
          break;
        }
      }
    }
    BitSet[] sets = first.solve(Budget.forRequest("work.sets", "FIRST"));
    for (Symbol symbol : grammar.nonterminals()) {
      sets[alphabet.id(symbol)].set(alphabet.empty, nullable.contains(symbol));
    }
    return new FirstSets(alphabet.rows(grammar.nonterminals(), sets));
  }

  public Set<Symbol> of(Symbol symbol) {
    return symbol.isNonterminal() ? rows.getOrDefault(symbol, Set.of()) : Set.of(symbol);
  }

  /** FIRST of a string, with ε when all of it can vanish. */
  public Set<Symbol> of(List<Symbol> string) {
    Set<Symbol> first = new LinkedHashSet<>();
    for (Symbol symbol : string) {
      first.addAll(of(symbol));
      if (!first.remove(Symbol.EMPTY)) {
        return first;
      }
    }
    first.add(Symbol.EMPTY);
    return first;
  }

  public boolean isNullable(Symbol symbol) {
    return of(symbol).contains(Symbol.EMPTY);
  }

  /** The lookaheads in FIRST of each symbol. */
  BitSet[] bits(Alphabet alphabet) {
    BitSet[] bits = new BitSet[alphabet.size()];
    Arrays.setAll(bits, id -> alphabet.lookaheadsIn(of(alphabet.symbol(id))));
    return bits;
  }
}
