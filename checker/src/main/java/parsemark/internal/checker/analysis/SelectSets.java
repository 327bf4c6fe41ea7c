package parsemark.internal.checker.analysis;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** For each rule, the lookaheads on which a predictive parser chooses it. */
public record SelectSets(Map<Rule, Set<Symbol>> rows) {
  /** SELECT(A -> α) is FIRST(α) without ε, and FOLLOW(A) too when α can vanish. */
  public static SelectSets of(Grammar grammar, FirstSets first, FollowSets follow) {
    Alphabet alphabet = new Alphabet(grammar);
    BitSet[] firstBits = first.bits(alphabet);
    Map<Rule, Set<Symbol>> rows = new LinkedHashMap<>();
    for (Rule rule : grammar.rules()) {
      BitSet select = new BitSet();
      boolean vanishes = true;
      for (int i = 0; vanishes && i < rule.right().size(); i++) {
        select.or(firstBits[alphabet.id(rule.right().get(i))]);
        vanishes = first.isNullable(rule.right().get(i));
      }
      if (vanishes) {
        select.or(alphabet.lookaheadsIn(follow.of(rule.left())));
      }
      rows.put(rule, alphabet.view(select));
    }
    return new SelectSets(Collections.unmodifiableMap(rows));
  }

  public Set<Symbol> of(Rule rule) {
    return rows.getOrDefault(rule, Set.of());
  }

  /** Refuses to go on when a table of all the entries would be too large to hold. */
  void checkSize(String work, Object... arguments) {
    Budget.forRequest(work, arguments)
        .spendOnFacts(rows.values().stream().mapToLong(Set::size).sum());
  }
}
