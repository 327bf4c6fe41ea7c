package parsemark.internal.checker.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Left recursion: a nonterminal derives a form that starts with itself, perhaps behind ε. */
public final class LeftRecursion {
  private LeftRecursion() {}

  /**
   * One cycle, or none if the rules are not left recursive. The dot of each item stands behind
   * nullable symbols only, and before the left side of the next.
   */
  public static List<Item> cycle(List<Rule> rules) {
    Map<Symbol, List<Item>> corners = corners(rules);
    Set<Symbol> visited = new HashSet<>();
    for (Symbol root : corners.keySet()) {
      List<Item> cycle = visited.add(root) ? search(root, corners, visited) : List.of();
      if (!cycle.isEmpty()) {
        return cycle;
      }
    }
    return List.of();
  }

  /** The rules through which a left side comes to the front again. */
  public static Set<Rule> rules(List<Rule> rules, Budget budget) {
    List<Item> corners = corners(rules).values().stream().flatMap(List::stream).toList();
    List<Rule> steps =
        corners.stream()
            .map(item -> new Rule(item.rule().left(), List.of(item.next().orElseThrow())))
            .toList();
    Map<Symbol, Set<Symbol>> reached = new HashMap<>();
    Set<Rule> recursive = new HashSet<>();
    for (Item corner : corners) {
      Symbol symbol = corner.next().orElseThrow();
      if (symbol.isNonterminal() && !reached.containsKey(symbol)) {
        budget.spend(3L * steps.size());
        reached.put(symbol, Reachable.of(symbol, steps).symbols());
      }
      if (reached.getOrDefault(symbol, Set.of()).contains(corner.rule().left())) {
        recursive.add(corner.rule());
      }
    }
    return recursive;
  }

  /** For each left side, the items whose dot stands behind nullable symbols only. */
  private static Map<Symbol, List<Item>> corners(List<Rule> rules) {
    Set<Symbol> nullable = Deriving.nullable(rules).symbols();
    Map<Symbol, List<Item>> corners = new LinkedHashMap<>();
    for (Rule rule : rules) {
      for (int dot = 0; dot < rule.right().size(); dot++) {
        corners.computeIfAbsent(rule.left(), unused -> new ArrayList<>()).add(new Item(rule, dot));
        if (!nullable.contains(rule.right().get(dot))) {
          break;
        }
      }
    }
    return corners;
  }

  /** Depth first, until a left corner leads back to a nonterminal on the current path. */
  private static List<Item> search(
      Symbol root, Map<Symbol, List<Item>> corners, Set<Symbol> visited) {
    List<Item> path = new ArrayList<>();
    Map<Symbol, Integer> depths = new HashMap<>(Map.of(root, 0));
    Deque<Iterator<Item>> stack = new ArrayDeque<>();
    stack.push(corners.getOrDefault(root, List.of()).iterator());
    while (!stack.isEmpty()) {
      if (!stack.element().hasNext()) {
        stack.pop();
        if (!path.isEmpty()) {
          depths.remove(path.remove(path.size() - 1).next().orElseThrow());
        }
        continue;
      }
      Item corner = stack.element().next();
      Symbol symbol = corner.next().orElseThrow();
      Integer depth = depths.get(symbol);
      if (depth != null) {
        path.add(corner);
        return List.copyOf(path.subList(depth, path.size()));
      }
      if (visited.add(symbol)) {
        path.add(corner);
        depths.put(symbol, path.size());
        stack.push(corners.getOrDefault(symbol, List.of()).iterator());
      }
    }
    return List.of();
  }
}
