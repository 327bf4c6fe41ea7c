package parsemark.internal.checker.task.grammars;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LeftRecursion;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Finds alternatives that start with the same terminal, perhaps behind nonterminals. */
final class HiddenPrefixes {
  record Clash(Rule one, Rule other, Symbol terminal) {}

  private HiddenPrefixes() {}

  /** A left-recursive rule starts like its alternatives by nature, which is another matter. */
  static List<Clash> in(Analysis analysis) {
    Budget budget = Budget.forRequest("work.marking");
    Map<List<Symbol>, Rule> byBeginning = new HashMap<>();
    List<Clash> clashes = new ArrayList<>();
    Set<Rule> recursive = LeftRecursion.rules(analysis.grammar().rules(), budget);
    for (Rule rule : analysis.grammar().rules()) {
      if (recursive.contains(rule)) {
        continue;
      }
      for (Symbol terminal : analysis.first().of(rule.right())) {
        budget.spend(10);
        Rule twin = byBeginning.putIfAbsent(List.of(rule.left(), terminal), rule);
        if (twin != null && terminal.isTerminal()) {
          clashes.add(new Clash(twin, rule, terminal));
        }
      }
    }
    return clashes;
  }
}
