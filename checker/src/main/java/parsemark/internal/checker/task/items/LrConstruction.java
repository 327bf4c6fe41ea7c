package parsemark.internal.checker.task.items;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Closure;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.task.Shortcut;

/** The kind of item sets that a task asks for, on one grammar, and how they are written. */
public final class LrConstruction {
  private static final int MAX_LISTED = 6;
  private static final Set<Symbol> AT_END = Set.of(Symbol.END);

  public final Grammar grammar;
  public final Notation notation;
  public final LrMethod method;
  public final boolean lookaheads;

  /** Whether only kernel items are asked for. */
  public final boolean kernelOnly;

  public final Formulas formulas;
  public final Analysis analysis;
  private final PlainWriter writer;

  public LrConstruction(Analysis analysis, Notation notation, LrMethod method, boolean kernelOnly) {
    this.analysis = analysis;
    this.notation = notation;
    this.method = method;
    this.kernelOnly = kernelOnly;
    grammar = analysis.grammar();
    lookaheads = method.hasLookaheads();
    writer = notation.writer();
    formulas = writer.formulas();
  }

  public FirstSets first() {
    return analysis.first();
  }

  public Closure closure() {
    return analysis.closure(lookaheads);
  }

  Closure coreClosure() {
    return analysis.closure(false);
  }

  /** Whether states with the same items are one, whatever their lookaheads. */
  public boolean mergesCores() {
    return method == LrMethod.LALR1;
  }

  public boolean isKernel(Item item) {
    return LrAutomaton.isKernel(grammar, item);
  }

  boolean isAsked(Item item) {
    return !kernelOnly || isKernel(item);
  }

  /** Whether the item's lookaheads count. Those of a start rule that has the end marker do not. */
  boolean hasLookaheads(Item item) {
    return lookaheads
        && (grammar.conventions().augment() == Augment.PLAIN
            || !item.rule().equals(grammar.startRule()));
  }

  /** The items with the lookaheads that do not count set as the engine has them. */
  Map<Item, Set<Symbol>> normal(Map<Item, Set<Symbol>> items) {
    Map<Item, Set<Symbol>> normal = new LinkedHashMap<>(items);
    Set<Symbol> usual = lookaheads ? AT_END : Set.of();
    normal.replaceAll((item, written) -> hasLookaheads(item) ? written : usual);
    return normal;
  }

  /**
   * The given items and one for every rule, with every lookahead.
   *
   * @param everyDot whether the dot goes everywhere, or only in front
   */
  ItemList everything(Map<Item, Set<Symbol>> given, boolean everyDot) {
    Set<Symbol> ahead = new LinkedHashSet<>(lookaheads ? grammar.lookaheads() : List.of());
    Map<Item, Set<Symbol>> all = new LinkedHashMap<>(given);
    for (Rule rule : grammar.rules()) {
      for (int dot = 0; dot <= (everyDot ? rule.right().size() : 0); dot++) {
        all.putIfAbsent(new Item(rule, dot), ahead);
      }
    }
    Shortcut.checkSize(facts(all));
    return ItemList.of(all);
  }

  /** The number of facts asked for in a set: its items and their lookaheads. */
  public int facts(Map<Item, Set<Symbol>> items) {
    int facts = 0;
    for (Map.Entry<Item, Set<Symbol>> entry : items.entrySet()) {
      if (isAsked(entry.getKey())) {
        facts += hasLookaheads(entry.getKey()) ? 1 + entry.getValue().size() : 1;
      }
    }
    return facts;
  }

  public Kernel kernel(Map<Item, Set<Symbol>> items) {
    Map<Item, Set<Symbol>> kernel = new LinkedHashMap<>();
    items.forEach(
        (item, ahead) -> {
          if (isKernel(item)) {
            kernel.put(item, ahead);
          }
        });
    return new Kernel(kernel, method == LrMethod.LR1);
  }

  /** The kernel of goto on each symbol. */
  public Map<Symbol, Kernel> gotos(Map<Item, Set<Symbol>> items) {
    Map<Symbol, Map<Item, Set<Symbol>>> moved = new LinkedHashMap<>();
    items.forEach(
        (item, ahead) ->
            LrAutomaton.moveOf(grammar, item)
                .map(symbol -> moved.computeIfAbsent(symbol, unused -> new LinkedHashMap<>()))
                .ifPresent(kernel -> kernel.put(item.advanced(), ahead)));
    Map<Symbol, Kernel> gotos = new LinkedHashMap<>();
    moved.forEach(
        (symbol, kernel) -> gotos.put(symbol, new Kernel(kernel, method == LrMethod.LR1)));
    return gotos;
  }

  /** The items by the symbol after their dot. */
  public static Map<Symbol, List<Item>> byNext(Map<Item, Set<Symbol>> items) {
    Map<Symbol, List<Item>> byNext = new LinkedHashMap<>();
    for (Item item : items.keySet()) {
      item.next()
          .ifPresent(next -> byNext.computeIfAbsent(next, unused -> new ArrayList<>()).add(item));
    }
    return byNext;
  }

  /**
   * Whether {@code A -> α . B β} of the set gives the items of B this lookahead or, without one,
   * brings them in at all.
   */
  public boolean brings(
      Item item, Map<Item, Set<Symbol>> set, @Nullable Symbol lookahead, FirstSets first) {
    if (!lookaheads) {
      return true;
    }
    if (lookahead != null && !lookahead.isLookahead()) {
      return false;
    }
    for (Symbol symbol : item.advanced().rest()) {
      Set<Symbol> starts = first.of(symbol);
      boolean vanishes = first.isNullable(symbol);
      if (lookahead == null ? starts.size() > (vanishes ? 1 : 0) : starts.contains(lookahead)) {
        return true;
      }
      if (!vanishes) {
        return false;
      }
    }
    return lookahead == null || new ItemFact(item, lookahead).isIn(set);
  }

  public Formula symbol(Symbol symbol) {
    return formulas.symbol(symbol);
  }

  public Formula string(List<Symbol> symbols) {
    return formulas.string(symbols);
  }

  public Formula rule(Rule rule) {
    return formulas.rule(rule);
  }

  /** The item without lookaheads. */
  public Formula core(Item item) {
    return formulas.item(item, Set.of());
  }

  /** The item with the lookaheads that it has in the set. */
  public Formula item(Item item, Map<Item, Set<Symbol>> set) {
    return formulas.item(item, set.getOrDefault(item, Set.of()));
  }

  /** A line for each item of the set that passes the test. */
  public List<String> lines(Map<Item, Set<Symbol>> set, Predicate<Item> test) {
    return set.keySet().stream().filter(test).map(item -> item(item, set).plain()).toList();
  }

  /** A line for everything that was written, the items without a dot last. */
  public List<String> lines(ItemList list, Predicate<Item> test) {
    Stream<String> dotless =
        list.dotless().keySet().stream()
            .filter(rule -> test.test(new Item(rule, 0)))
            .map(rule -> "[" + writer.rule(rule) + "]");
    return Stream.concat(lines(list.items(), test).stream(), dotless).toList();
  }

  /** The first few items of a set, for a sentence. */
  public Series items(Map<Item, Set<Symbol>> set) {
    return some(set.keySet(), set);
  }

  /** The first few of these items, with the lookaheads that they have in the set. */
  Series some(Collection<Item> items, Map<Item, Set<Symbol>> set) {
    return Series.of(
        items.stream().limit(MAX_LISTED + 1).map(item -> item(item, set)).toList(), MAX_LISTED);
  }

  public Series allItems(Map<Item, Set<Symbol>> set) {
    return Series.of(set.keySet().stream().map(item -> item(item, set)).toList());
  }

  /** What a finding about the fact has as its element: the item, or the lookahead unquoted. */
  String element(ItemFact fact, Map<Item, Set<Symbol>> set) {
    Symbol lookahead = fact.lookahead();
    return lookahead == null
        ? item(fact.item(), set).plain()
        : grammar.conventions().name(lookahead);
  }

  public String gotoOf(String source, Symbol symbol) {
    return "goto(" + source + ", " + writer.symbol(symbol) + ")";
  }

  public String move(String source, Symbol symbol, String target) {
    return gotoOf(source, symbol) + " = " + target;
  }

  /** A state in a sentence, where a bare number would be hard to make out. */
  static Message state(String name) {
    boolean plain = Character.isLetter(name.charAt(0)) && name.chars().anyMatch(Character::isDigit);
    return Message.of(plain ? "lr.named-state" : "lr.numbered-state", Formula.state(name));
  }
}
