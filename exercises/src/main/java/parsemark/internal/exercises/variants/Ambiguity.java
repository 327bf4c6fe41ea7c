package parsemark.internal.exercises.variants;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.UsefulRules;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Looks among the smallest partial parse trees for two with the same root and the same leaves. */
final class Ambiguity {
  private static final int MAX_TREES = 3000;
  private static final int STEPS_PER_TREE = 20;

  /** A tree grows only from {@code open} on, so that each is built in one way. */
  private record Tree(Rule rootAndLeaves, int open) {}

  private Ambiguity() {}

  /** True proves that the grammar is ambiguous; false proves nothing. */
  static boolean isPlainIn(Grammar grammar) {
    Map<Symbol, List<Rule>> rules =
        UsefulRules.reduced(grammar).stream().collect(Collectors.groupingBy(Rule::left));
    Budget budget = Budget.forRequest("work.variant");
    Set<Rule> seen = new HashSet<>();
    Deque<Tree> queue = new ArrayDeque<>();
    for (Symbol root : grammar.nonterminals()) {
      queue.add(new Tree(new Rule(root, List.of(root)), 0));
      seen.add(queue.getLast().rootAndLeaves());
    }
    while (!queue.isEmpty() && seen.size() < MAX_TREES) {
      Tree tree = queue.remove();
      List<Symbol> leaves = tree.rootAndLeaves().right();
      for (int at = tree.open(); at < leaves.size(); at++) {
        for (Rule rule : rules.getOrDefault(leaves.get(at), List.of())) {
          budget.spend(STEPS_PER_TREE);
          List<Symbol> grown = new ArrayList<>(leaves);
          grown.remove(at);
          grown.addAll(at, rule.right());
          queue.add(new Tree(new Rule(tree.rootAndLeaves().left(), grown), at));
          if (!seen.add(queue.getLast().rootAndLeaves())) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
