package parsemark.internal.checker.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** FOLLOW of each nonterminal: the reference's or a student's. */
public record FollowSets(Map<Symbol, Set<Symbol>> rows) {
  /**
   * The end marker follows the start symbol. For {@code A -> α B β}, FOLLOW(B) includes FIRST(β),
   * and FOLLOW(A) too when β can vanish.
   *
   * @param rules the grammar's rules, or only some of them
   */
  public static FollowSets of(Grammar grammar, List<Rule> rules, FirstSets first) {
    Alphabet alphabet = new Alphabet(grammar);
    BitSet[] firstBits = first.bits(alphabet);
    Inclusions follow = new Inclusions(alphabet);
    follow.sets[alphabet.id(grammar.start())].set(alphabet.end);
    for (Rule rule : rules) {
      BitSet firstOfRest = new BitSet();
      boolean restVanishes = true;
      for (int i = rule.right().size() - 1; i >= 0; i--) {
        Symbol symbol = rule.right().get(i);
        int id = alphabet.id(symbol);
        if (symbol.isNonterminal()) {
          follow.sets[id].or(firstOfRest);
          if (restVanishes) {
            follow.include(id, alphabet.id(rule.left()));
          }
        }
        if (!first.isNullable(symbol)) {
          firstOfRest.clear();
          restVanishes = false;
        }
        firstOfRest.or(firstBits[id]);
      }
    }
    BitSet[] sets = follow.solve(Budget.forRequest("work.sets", "FOLLOW"));
    return new FollowSets(alphabet.rows(grammar.nonterminals(), sets));
  }

  public Set<Symbol> of(Symbol nonterminal) {
    return rows.getOrDefault(nonterminal, Set.of());
  }
}
