package parsemark.internal.checker.notation.itemsets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;

/** Gathers an automaton as its lines are read, and at the end settles which names are one state. */
final class AutomatonSketch {
  /** Items that were written together. Their name may come after them. */
  private static final class Block {
    final List<WrittenItem> items = new ArrayList<>();
    @Nullable Span name;
    boolean firm;
  }

  private record Mention(Span source, Symbol symbol, Span target, Place place) {}

  private record Edge(int source, Symbol symbol, int target) {}

  private final Grammar grammar;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Mention> moves = new ArrayList<>();

  /** Calls such as {@code goto(I0, a) =} whose target is still to be named. */
  private final List<GotoCall> waiting = new ArrayList<>();

  /** For each header whose state turned out to be another, that one's name. */
  private final Map<Span, Span> renamed = new HashMap<>();

  /** By their indentation, the sources of the lists of branches that are being read. */
  private final NavigableMap<Integer, Span> trunks = new TreeMap<>();

  private @Nullable Block current;

  /** The transition just read, which is a header if the items of its target follow. */
  private @Nullable Mention latest;

  /** The item read last. Rules before the first are the grammar, copied out. */
  @Nullable WrittenItem lastItem;

  AutomatonSketch(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Starts a state. One that is not firm exists only if something is written under it. */
  void open(Span name, boolean firm) {
    trunks.clear();
    start(name, firm);
  }

  private void start(Span name, boolean firm) {
    requireName();
    Block block = begin();
    block.name = name;
    block.firm = firm || !waiting.isEmpty();
    arrive(name);
  }

  /**
   * Names the items just read, as the end of <code>goto(I0, a) = {…} = I2</code> does. A name that
   * they had until then was only provisional.
   */
  void close(Span name) {
    if (current != null) {
      Optional.ofNullable(current.name).ifPresent(provisional -> renamed.put(provisional, name));
      current.name = name;
    }
    arrive(name);
    latest = null;
  }

  /** Ends the state that is being written. */
  void leave() {
    requireName();
    current = null;
    latest = null;
  }

  boolean awaitsName() {
    return !waiting.isEmpty();
  }

  private Block begin() {
    Block block = new Block();
    blocks.add(block);
    current = block;
    latest = null;
    return block;
  }

  private void requireName() {
    if (current != null && current.name == null) {
      throw current.items.get(0).span().error("states.no-name");
    }
  }

  /** Whether a state is being written, as none is under a title such as "Exercise 1". */
  boolean isInState() {
    return latest != null || (current != null && (current.firm || !current.items.isEmpty()));
  }

  /** Whether the state that is being written has items yet. */
  boolean hasItems() {
    return current != null && !current.items.isEmpty();
  }

  void await(GotoCall call) {
    if (waiting.isEmpty()) {
      requireName();
      current = null;
    }
    waiting.add(call);
  }

  private void arrive(Span target) {
    for (GotoCall call : waiting) {
      edge(call.source(), call.symbol(), target, call.text());
    }
    waiting.clear();
  }

  void move(Span source, Symbol symbol, Span target, Span text) {
    latest = new Mention(source, symbol, target, text.place());
    moves.add(latest);
  }

  /** A transition that heads nothing, as one from a table. */
  void edge(Span source, Symbol symbol, Span target, Span text) {
    moves.add(new Mention(source, symbol, target, text.place()));
  }

  /** A transition from the state under which it stands. */
  void moveOn(Symbol symbol, Span target, Span text) {
    edge(sourceOf(text), symbol, target, text);
  }

  /** Such a transition with the items of its target, after which the list goes on. */
  void branch(Symbol symbol, Span target, Span text) {
    Span source = sourceOf(text);
    edge(source, symbol, target, text);
    start(target, true);
    trunks.put(text.wholeLine().column(0), source);
  }

  private Span sourceOf(Span text) {
    int indent = text.wholeLine().column(0);
    trunks.tailMap(indent, false).clear();
    Span trunk = trunks.get(indent);
    return trunk == null ? currentName(text) : trunk;
  }

  /** A transition into the state that was just opened. */
  void enter(Span source, Symbol symbol, Span text) {
    edge(source, symbol, currentName(text), text);
  }

  private Span currentName(Span text) {
    if (current == null || current.name == null) {
      throw text.error("states.no-source", text.shown());
    }
    current.firm = true;
    return current.name;
  }

  void add(List<WrittenItem> items) {
    if (items.isEmpty()) {
      return;
    }
    if (latest != null && !goesOn(latest.symbol(), items.get(0).item())) {
      open(latest.target(), true);
    }
    latest = null;
    (current == null ? begin() : current).items.addAll(items);
    lastItem = items.get(items.size() - 1);
  }

  /**
   * Whether a transition only interrupts its source's items: it follows the header or the item that
   * makes it, and the next item is none that it gives.
   */
  private boolean goesOn(Symbol symbol, Item next) {
    if (current == null
        || (next.dot() > 0 && next.rule().right().get(next.dot() - 1).equals(symbol))) {
      return false;
    }
    List<WrittenItem> items = current.items;
    return items.isEmpty()
        ? current.firm
        : items.get(items.size() - 1).item().next().equals(Optional.of(symbol));
  }

  WrittenAutomaton finish() {
    requireName();
    if (!waiting.isEmpty()) {
      throw waiting.get(0).text().error("states.no-target", waiting.get(0).text().shown());
    }
    StateNames names = new StateNames();
    List<WrittenAutomaton.State> states = declare(names);
    Map<Edge, WrittenAutomaton.Move> edges = new LinkedHashMap<>();
    Map<String, Integer> found = new HashMap<>();
    for (Mention move : moves) {
      int source =
          found.computeIfAbsent(
              move.source().toString(), unused -> find(move.source(), names, states));
      Span name = renamed.getOrDefault(move.target(), move.target());
      int target = found.computeIfAbsent(name.toString(), unused -> find(name, names, states));
      edges.putIfAbsent(
          new Edge(source, move.symbol(), target),
          new WrittenAutomaton.Move(source, move.symbol(), target, move.place()));
    }
    return new WrittenAutomaton(states, List.copyOf(edges.values()));
  }

  private List<WrittenAutomaton.State> declare(StateNames names) {
    List<Block> firsts = new ArrayList<>();
    Map<Integer, Set<Item>> kernels = new HashMap<>();
    for (Block block : blocks) {
      if (block.name != null && (block.firm || !block.items.isEmpty())) {
        int index = names.declare(nameOf(block.name));
        if (index == firsts.size()) {
          firsts.add(block);
        } else {
          Block first = firsts.get(index);
          restate(kernels.computeIfAbsent(index, unused -> kernel(first)), block, block.name);
          first.items.addAll(block.items);
        }
      }
    }
    List<WrittenAutomaton.State> states = new ArrayList<>();
    for (Block block : firsts) {
      Place place = Objects.requireNonNull(block.name).place();
      states.add(
          new WrittenAutomaton.State(
              names.name(states.size()), place, true, ItemList.of(block.items)));
    }
    return states;
  }

  /**
   * A state may be written again or in parts, but two kernels with no common item are two states.
   */
  private void restate(Set<Item> known, Block again, Span name) {
    Set<Item> kernel = kernel(again);
    if (!known.isEmpty() && !kernel.isEmpty() && kernel.stream().noneMatch(known::contains)) {
      throw name.error("states.name-taken", name.shown());
    }
    known.addAll(kernel);
  }

  private Set<Item> kernel(Block block) {
    return block.items.stream()
        .map(WrittenItem::item)
        .filter(item -> LrAutomaton.isKernel(grammar, item))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static int find(Span name, StateNames names, List<WrittenAutomaton.State> states) {
    String text = nameOf(name);
    OptionalInt known = names.find(text);
    if (known.isPresent()) {
      return known.getAsInt();
    }
    states.add(new WrittenAutomaton.State(text, name.place(), false, ItemList.of(List.of())));
    return names.declare(text);
  }

  private static String nameOf(Span name) {
    if (name.length() > Span.MAX_NAME) {
      throw name.error("states.long-name", name.shown());
    }
    return name.toString();
  }
}
