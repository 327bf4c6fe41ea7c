package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.LrConstruction;

/**
 * One step of a closure gone wrong: the items of some rules, or one lookahead of them, are left out
 * or put in without reason.
 */
record ClosureFault(List<Rule> rules, @Nullable Symbol lookahead, boolean adds) {
  /** The facts that the fault puts in, each item before its lookahead. */
  List<ItemFact> added() {
    List<ItemFact> facts = new ArrayList<>();
    for (Rule rule : adds ? rules : List.<Rule>of()) {
      facts.add(new ItemFact(new Item(rule, 0), null));
      facts.add(new ItemFact(new Item(rule, 0), lookahead));
    }
    return facts;
  }

  /** The closure of the kernel with this fault made. It is cut short when the budget runs out. */
  Map<Item, Set<Symbol>> close(Kernel kernel, ItemTally tally, Budget budget) {
    LrConstruction construction = tally.construction;
    FirstSets first = tally.first == null ? construction.first() : tally.first.work();
    Map<Item, Set<Symbol>> items = new LinkedHashMap<>(kernel.items);
    for (Rule rule : adds ? rules : List.<Rule>of()) {
      items.put(
          new Item(rule, 0), new LinkedHashSet<>(lookahead == null ? Set.of() : Set.of(lookahead)));
    }
    Deque<Item> pending = new ArrayDeque<>(items.keySet());
    while (!pending.isEmpty()) {
      Item item = pending.remove();
      Set<Symbol> ahead = new LinkedHashSet<>();
      if (construction.lookaheads && !item.isComplete()) {
        ahead.addAll(first.of(item.advanced().rest()));
      }
      if (ahead.remove(Symbol.EMPTY)) {
        ahead.addAll(items.getOrDefault(item, Set.of()));
      }
      List<Rule> brought = item.next().map(construction.grammar::rulesOf).orElse(List.of());
      if (!budget.trySpend((1L + brought.size()) * (4 + rules.size() + ahead.size()))) {
        break;
      }
      for (Rule rule : brought) {
        if (bring(rule, ahead, items, construction)) {
          pending.add(new Item(rule, 0));
        }
      }
    }
    return items;
  }

  /** Adds what the fault leaves of the rule's item, and tells whether the set grew. */
  private boolean bring(
      Rule rule, Set<Symbol> offered, Map<Item, Set<Symbol>> items, LrConstruction construction) {
    Item item = new Item(rule, 0);
    Set<Symbol> ahead = new LinkedHashSet<>(offered);
    if (!adds && rules.contains(rule)) {
      if (lookahead == null) {
        return false;
      }
      ahead.remove(lookahead);
    }
    boolean vanishes = construction.lookaheads && !construction.mergesCores() && ahead.isEmpty();
    if (vanishes || construction.isKernel(item)) {
      return false;
    }
    Set<Symbol> known = items.putIfAbsent(item, ahead);
    return known == null || known.addAll(ahead);
  }
}
