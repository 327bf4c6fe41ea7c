package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.LrConstruction;

/** The right automaton, indexed for matching and for witnesses. */
final class AutomatonReference {
  static final int NONE = -1;

  final LrAutomaton automaton;
  final long facts;

  private final LrConstruction construction;
  private final List<Kernel> kernels = new ArrayList<>();
  private final Map<Kernel, Integer> byKernel = new HashMap<>();

  /** For each state, those that move to it. The first lies on a shortest path from the start. */
  private final List<List<Integer>> sources = new ArrayList<>();

  private final Lazy<Map<Item, List<Integer>>> byItem = new Lazy<>(this::indexItems);

  /** A fact of a state, and the way on from there to the fact that a search started from. */
  private record Trail(int state, ItemFact fact, @Nullable Trail onward) {}

  AutomatonReference(LrConstruction construction, LrAutomaton automaton, boolean transitions) {
    this.construction = construction;
    this.automaton = automaton;
    long count = 0;
    for (LrAutomaton.State state : automaton.states()) {
      Kernel kernel = construction.kernel(state.items());
      byKernel.put(kernel, kernels.size());
      kernels.add(kernel);
      sources.add(new ArrayList<>());
      count += construction.facts(state.items()) + (transitions ? state.moves().size() : 0);
    }
    facts = count;
    for (int state = 0; state < size(); state++) {
      for (int target : automaton.state(state).moves().values()) {
        sources.get(target).add(state);
      }
    }
  }

  private Map<Item, List<Integer>> indexItems() {
    Map<Item, List<Integer>> index = new HashMap<>();
    for (int state = 0; state < size(); state++) {
      for (Item item : items(state).keySet()) {
        index.computeIfAbsent(item, unused -> new ArrayList<>()).add(state);
      }
    }
    return index;
  }

  int size() {
    return automaton.size();
  }

  Map<Item, Set<Symbol>> items(int state) {
    return automaton.state(state).items();
  }

  Kernel kernel(int state) {
    return kernels.get(state);
  }

  int withKernel(Kernel kernel) {
    return byKernel.getOrDefault(kernel, NONE);
  }

  List<Integer> withItem(Item item) {
    return byItem.get().getOrDefault(item, List.of());
  }

  int move(int state, Symbol symbol) {
    return state == NONE ? NONE : automaton.state(state).moves().getOrDefault(symbol, NONE);
  }

  List<Integer> sources(int state) {
    return sources.get(state);
  }

  /** The symbol on which any state but the start is entered. */
  Symbol entering(int state) {
    Item item = kernel(state).items.keySet().iterator().next();
    return item.rule().right().get(item.dot() - 1);
  }

  /** A shortest viable prefix that leads to the state. */
  List<Symbol> prefix(int state) {
    List<Symbol> prefix = new ArrayList<>();
    for (int at = state; at != 0; at = sources(at).get(0)) {
      prefix.add(entering(at));
    }
    Collections.reverse(prefix);
    return prefix;
  }

  /**
   * A viable prefix that leads to the state and for which the fact is valid. An LALR(1) lookahead
   * arrives by some ways only, so it is followed back to where it arises.
   */
  Optional<List<Symbol>> prefix(int state, ItemFact fact, Budget budget) {
    if (fact.lookahead() == null || !construction.mergesCores()) {
      return Optional.of(prefix(state));
    }
    Set<Trail> seen = new HashSet<>();
    Deque<Trail> pending = new ArrayDeque<>(List.of(new Trail(state, fact, null)));
    while (!pending.isEmpty()) {
      Trail trail = pending.remove();
      if (!seen.add(new Trail(trail.state(), trail.fact(), null))) {
        continue;
      }
      if (!budget.trySpend(4L * (items(trail.state()).size() + sources(trail.state()).size()))) {
        break;
      }
      if (stepBack(trail, pending)) {
        return Optional.of(prefixAlong(trail));
      }
    }
    return Optional.empty();
  }

  /** Queues the facts that hand the trail's lookahead on, unless it arises right there. */
  private boolean stepBack(Trail trail, Deque<Trail> pending) {
    Item item = trail.fact().item();
    Symbol lookahead = trail.fact().lookahead();
    if (item.dot() > 0) {
      ItemFact before = trail.fact().beforeMove();
      sources(trail.state()).stream()
          .filter(source -> before.isIn(items(source)))
          .forEach(source -> pending.add(new Trail(source, before, trail)));
      return false;
    }
    Map<Item, Set<Symbol>> items = items(trail.state());
    for (Item bringer : LrConstruction.byNext(items).getOrDefault(item.rule().left(), List.of())) {
      if (construction.brings(bringer, Map.of(), lookahead, construction.first())) {
        return true;
      }
      if (construction.brings(bringer, items, lookahead, construction.first())) {
        pending.add(new Trail(trail.state(), new ItemFact(bringer, lookahead), trail));
      }
    }
    return construction.isKernel(item);
  }

  private List<Symbol> prefixAlong(Trail source) {
    List<Symbol> prefix = prefix(source.state());
    for (Trail at = source.onward(); at != null; at = at.onward()) {
      if (at.fact().item().dot() > 0) {
        prefix.add(entering(at.state()));
      }
    }
    return prefix;
  }
}
