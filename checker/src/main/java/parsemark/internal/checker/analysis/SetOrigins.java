package parsemark.internal.checker.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Why each element is in its FIRST or FOLLOW set. Of all reasons, the one with the shortest
 * derivation is taken, by Dijkstra's algorithm over the inclusions between the sets.
 */
public final class SetOrigins {
  /** More steps than any witness may have, and few enough to add up without overflow. */
  private static final long FAR = 1_000_000;

  /** FIRST of the left side has the element from the symbol used, as all before it can vanish. */
  public record Start(RuleIndex.Use use, long steps) {}

  /**
   * FOLLOW of the symbol used has the element.
   *
   * @param neighbour the later symbol of the rule that starts with it; none if it is inherited
   */
  public record Next(RuleIndex.Use use, RuleIndex.@Nullable Use neighbour, long steps) {}

  private final SetDefinition definition;
  private final Reachable reachable;
  private final Map<Symbol, Long> erasing = new HashMap<>();
  private final Map<Symbol, Long> depths = new HashMap<>();

  /** For each symbol, its uses at the front of a rule, with the steps that get it there. */
  private final Map<Symbol, List<Start>> leading = new HashMap<>();

  /** For each left side, the uses at the end of its rules, likewise. */
  private final Map<Symbol, List<Next>> trailing = new HashMap<>();

  SetOrigins(SetDefinition definition) {
    this.definition = definition;
    reachable = Reachable.of(definition.grammar.start(), definition.forFollow.all());
    definition.nullable.reasons().forEach((left, rule) -> erasing.put(left, stepsToErase(rule)));
    for (Symbol symbol : reachable.symbols()) {
      Rule way = reachable.reasons().get(symbol);
      depths.put(symbol, way == null ? 0 : 1 + depth(way.left()));
    }
    definition.forFirst.all().forEach(this::noteLeading);
    definition.forFollow.all().forEach(this::noteTrailing);
  }

  private long stepsToErase(Rule rule) {
    return Math.min(FAR, 1 + rule.right().stream().mapToLong(this::stepsToErase).sum());
  }

  private long stepsToErase(Symbol symbol) {
    return erasing.getOrDefault(symbol, FAR);
  }

  private long depth(Symbol symbol) {
    return depths.getOrDefault(symbol, FAR * FAR);
  }

  private void noteLeading(Rule rule) {
    long steps = 1;
    for (int at = 0; at < rule.right().size(); at++) {
      Symbol symbol = rule.right().get(at);
      leading
          .computeIfAbsent(symbol, unused -> new ArrayList<>())
          .add(new Start(new RuleIndex.Use(rule, at), steps));
      if (!erasing.containsKey(symbol)) {
        return;
      }
      steps += stepsToErase(symbol);
    }
  }

  private void noteTrailing(Rule rule) {
    long steps = depths.containsKey(rule.left()) ? 1 : FAR;
    for (int at = rule.right().size() - 1; at >= 0; at--) {
      Symbol symbol = rule.right().get(at);
      if (symbol.isNonterminal()) {
        trailing
            .computeIfAbsent(rule.left(), unused -> new ArrayList<>())
            .add(new Next(new RuleIndex.Use(rule, at), null, steps));
      }
      if (!erasing.containsKey(symbol)) {
        return;
      }
      steps += stepsToErase(symbol);
    }
  }

  public Reachable reachable() {
    return reachable;
  }

  /** The reason of each nonterminal that has the element in its FIRST set. */
  public Map<Symbol, Start> first(Symbol element) {
    Map<Symbol, Start> found = new HashMap<>();
    PriorityQueue<Start> offers = new PriorityQueue<>(Comparator.comparingLong(Start::steps));
    offers.addAll(leading.getOrDefault(element, List.of()));
    while (!offers.isEmpty()) {
      Start best = offers.remove();
      Symbol left = best.use().rule().left();
      if (found.putIfAbsent(left, best) == null) {
        for (Start start : leading.getOrDefault(left, List.of())) {
          offers.add(new Start(start.use(), start.steps() + best.steps()));
        }
      }
    }
    return found;
  }

  /** The same for FOLLOW. The start symbol needs no reason to be followed by the end marker. */
  public Map<Symbol, Next> follow(Symbol element, Map<Symbol, Start> first) {
    PriorityQueue<Next> offers = new PriorityQueue<>(Comparator.comparingLong(Next::steps));
    definition.forFollow.all().forEach(rule -> offerNeighbours(rule, element, first, offers));
    Symbol given = element.equals(Symbol.END) ? definition.grammar.start() : Symbol.EMPTY;
    offers.addAll(trailing.getOrDefault(given, List.of()));
    Map<Symbol, Next> found = new HashMap<>();
    while (!offers.isEmpty()) {
      Next best = offers.remove();
      Symbol symbol = best.use().symbol();
      if (!symbol.equals(given) && found.putIfAbsent(symbol, best) == null) {
        for (Next last : trailing.getOrDefault(symbol, List.of())) {
          offers.add(new Next(last.use(), null, last.steps() + best.steps()));
        }
      }
    }
    return found;
  }

  /** Goes through a rule from the right, keeping the neighbour that gives the element soonest. */
  private void offerNeighbours(
      Rule rule, Symbol element, Map<Symbol, Start> first, PriorityQueue<Next> offers) {
    Start nearest = null;
    for (int at = rule.right().size() - 1; at >= 0; at--) {
      RuleIndex.Use use = new RuleIndex.Use(rule, at);
      Symbol symbol = use.symbol();
      if (nearest != null && symbol.isNonterminal()) {
        offers.add(new Next(use, nearest.use(), depth(rule.left()) + 1 + nearest.steps()));
      }
      nearest =
          nearest != null && erasing.containsKey(symbol)
              ? new Start(nearest.use(), nearest.steps() + stepsToErase(symbol))
              : null;
      Start own = symbol.equals(element) ? new Start(use, 0) : first.get(symbol);
      if (own != null && (nearest == null || own.steps() <= nearest.steps())) {
        nearest = new Start(use, own.steps());
      }
    }
  }
}
