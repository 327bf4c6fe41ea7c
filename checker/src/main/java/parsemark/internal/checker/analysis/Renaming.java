package parsemark.internal.checker.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Recognises two grammars as one, whatever their nonterminals' names and their rules' order. */
public final class Renaming {
  private static final long STEPS = 1_000_000;

  private record Name(int side, Symbol nonterminal) {}

  private Renaming() {}

  /**
   * Whether the start symbols stay together when the nonterminals of both are split, round by
   * round, by their right sides. If so, the languages are the same.
   */
  public static boolean relates(Grammar first, Grammar second) {
    List<Grammar> both = List.of(first, second);
    Budget budget = new Budget("work.search", STEPS);
    Map<Name, Integer> blocks = new HashMap<>();
    for (int count = 1; ; ) {
      Map<Set<List<Object>>, Integer> numbers = new HashMap<>();
      Map<Name, Integer> finer = new HashMap<>();
      for (int side = 0; side < both.size(); side++) {
        for (Symbol left : both.get(side).nonterminals()) {
          Set<List<Object>> rights = new HashSet<>();
          for (Rule rule : both.get(side).rulesOf(left)) {
            if (!budget.trySpend(10L * (1 + rule.right().size()))) {
              return false;
            }
            rights.add(inBlocks(rule, side, blocks));
          }
          finer.put(new Name(side, left), numbers.computeIfAbsent(rights, any -> numbers.size()));
        }
      }
      blocks = finer;
      int start = blocks.getOrDefault(new Name(0, first.start()), 0);
      boolean together = start == blocks.getOrDefault(new Name(1, second.start()), 0);
      if (!together || numbers.size() == count) {
        return together;
      }
      count = numbers.size();
    }
  }

  private static List<Object> inBlocks(Rule rule, int side, Map<Name, Integer> blocks) {
    return rule.right().stream()
        .<Object>map(s -> s.isNonterminal() ? blocks.getOrDefault(new Name(side, s), 0) : s)
        .toList();
  }
}
