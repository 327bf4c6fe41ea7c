package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;

/** Builds an automaton by the textbook's definitions, an item per lookahead, and may slip once. */
final class Student {
  /** An LR(1) item. Every LR(0) item has the end marker. */
  record Entry(Item item, Symbol lookahead) {}

  /** In the state with this core or kernel, the closure leaves some entries out and adds others. */
  record Slip(Set<?> state, Predicate<Entry> forgets, List<Entry> adds) {
    static final Slip NONE = new Slip(Set.of(), any -> false, List.of());
  }

  /** A lookahead of every LALR(1) item that is never written, so that no core depends on others. */
  static final Symbol UNWRITTEN = Symbol.terminal("unwritten");

  final List<Set<Entry>> states = new ArrayList<>();
  private final List<Set<Entry>> kernels = new ArrayList<>();
  private final List<Map<Symbol, Integer>> moves = new ArrayList<>();
  private final Grammar grammar;
  private final FirstSets first;
  private final LrMethod method;
  private final Slip slip;

  Student(Analysis analysis, LrMethod method) {
    this(analysis.grammar(), analysis.first(), method, Slip.NONE);
  }

  Student(Grammar grammar, FirstSets first, LrMethod method, Slip slip) {
    this.grammar = grammar;
    this.first = first;
    this.method = method;
    this.slip = slip;
    Deque<Integer> pending = new ArrayDeque<>();
    reach(Set.of(new Entry(new Item(grammar.startRule(), 0), Symbol.END)), pending);
    while (!pending.isEmpty()) {
      int state = pending.remove();
      states.set(state, close(state));
      Map<Symbol, Set<Entry>> gotos = new LinkedHashMap<>();
      for (Entry entry : states.get(state)) {
        LrAutomaton.moveOf(grammar, entry.item())
            .map(symbol -> gotos.computeIfAbsent(symbol, unused -> new LinkedHashSet<>()))
            .ifPresent(kernel -> kernel.add(new Entry(entry.item().advanced(), entry.lookahead())));
      }
      gotos.forEach((symbol, kernel) -> moves.get(state).put(symbol, reach(kernel, pending)));
    }
  }

  /** What makes the state the one it is. */
  Set<?> identity(int state) {
    return identity(kernels.get(state));
  }

  private Set<?> identity(Set<Entry> kernel) {
    return method == LrMethod.LR1
        ? kernel
        : kernel.stream().map(Entry::item).collect(Collectors.toSet());
  }

  private int reach(Set<Entry> kernel, Deque<Integer> pending) {
    int state = 0;
    while (state < kernels.size() && !identity(state).equals(identity(kernel))) {
      state++;
    }
    if (state == kernels.size()) {
      kernels.add(new LinkedHashSet<>());
      states.add(Set.of());
      moves.add(new LinkedHashMap<>());
    }
    if (kernels.get(state).addAll(kernel)) {
      pending.add(state);
    }
    return state;
  }

  private Set<Entry> close(int state) {
    Slip here = identity(state).equals(slip.state()) ? slip : Slip.NONE;
    Set<Entry> closed = new LinkedHashSet<>();
    Deque<Entry> pending = new ArrayDeque<>(kernels.get(state));
    pending.addAll(here.adds());
    while (!pending.isEmpty()) {
      Entry entry = pending.remove();
      if (method == LrMethod.LALR1 && !entry.lookahead().equals(UNWRITTEN)) {
        pending.add(new Entry(entry.item(), UNWRITTEN));
      }
      if (here.forgets().test(entry) || !closed.add(entry) || entry.item().isComplete()) {
        continue;
      }
      List<Symbol> rest =
          new ArrayList<>(method.hasLookaheads() ? entry.item().advanced().rest() : List.of());
      rest.add(entry.lookahead());
      for (Rule rule : grammar.rulesOf(entry.item().next().orElseThrow())) {
        first.of(rest).forEach(lookahead -> pending.add(new Entry(new Item(rule, 0), lookahead)));
      }
    }
    return closed;
  }

  /** The answer with its states numbered, and its states and transitions ordered, at random. */
  List<String> lines(Random random, boolean transitions, boolean kernelsOnly) {
    PlainWriter writer = Notation.of(grammar).writer();
    List<Integer> order = new ArrayList<>(IntStream.range(0, states.size()).boxed().toList());
    List<Integer> names = new ArrayList<>(order);
    Collections.shuffle(order, random);
    Collections.shuffle(names, random);
    List<String> lines = new ArrayList<>();
    List<String> gotos = new ArrayList<>();
    for (int state : order) {
      lines.add("I" + names.get(state) + ":");
      Map<Item, List<Symbol>> items = new LinkedHashMap<>();
      for (Entry entry : (kernelsOnly ? kernels : states).get(state)) {
        items.computeIfAbsent(entry.item(), unused -> new ArrayList<>()).add(entry.lookahead());
      }
      items.values().forEach(ahead -> ahead.remove(UNWRITTEN));
      items.forEach(
          (item, ahead) ->
              lines.add(writer.item(item, method.hasLookaheads() ? ahead : List.of())));
      moves
          .get(state)
          .forEach(
              (symbol, target) ->
                  gotos.add(
                      "goto(I%d, %s) = I%d"
                          .formatted(names.get(state), writer.symbol(symbol), names.get(target))));
    }
    Collections.shuffle(gotos, random);
    lines.addAll(transitions ? gotos : List.of());
    return lines;
  }

  String text(Random random, boolean transitions) {
    return String.join("\n", lines(random, transitions, false));
  }
}
