package parsemark.internal.checker.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Closure and goto on sets of items. A set maps each item to its lookaheads, which are empty for
 * LR(0) items.
 */
public final class Closure {
  private static final BitSet NO_LOOKAHEADS = new BitSet();

  final ItemCodes codes;
  final boolean withLookaheads;

  /** For the item {@code A -> α . X β}: FIRST(β), and whether β can vanish. */
  private final BitSet[] firstOfRest;

  private final boolean[] restVanishes;

  private final Lazy<BitSet[]> completing = new Lazy<>(this::findCompleting);

  /** The closure of LR(0) items. */
  public static Closure lr0(Grammar grammar) {
    return new Closure(grammar, new FirstSets(Map.of()), false);
  }

  /** The closure of LR(1) items, with lookaheads drawn from the given FIRST sets. */
  public static Closure lr1(Grammar grammar, FirstSets first) {
    return new Closure(grammar, first, true);
  }

  private Closure(Grammar grammar, FirstSets first, boolean withLookaheads) {
    this.codes = new ItemCodes(grammar);
    this.withLookaheads = withLookaheads;
    firstOfRest = new BitSet[codes.size()];
    restVanishes = new boolean[codes.size()];
    Arrays.fill(firstOfRest, NO_LOOKAHEADS);
    if (withLookaheads) {
      scanRests(first);
    }
  }

  private void scanRests(FirstSets first) {
    BitSet[] firstBits = first.bits(codes.alphabet);
    for (int code = codes.size() - 1; code >= 0; code--) {
      List<Symbol> rest = codes.item(code).rest();
      if (rest.size() < 2) {
        restVanishes[code] = true;
        continue;
      }
      firstOfRest[code] = firstBits[codes.alphabet.id(rest.get(1))];
      if (first.isNullable(rest.get(1))) {
        firstOfRest[code] = (BitSet) firstOfRest[code].clone();
        firstOfRest[code].or(firstOfRest[code + 1]);
        restVanishes[code] = restVanishes[code + 1];
      }
    }
  }

  /** The given items and then those they bring in. Items of no rule are left out. */
  public Map<Item, Set<Symbol>> of(Map<Item, Set<Symbol>> items, Budget budget) {
    List<Map.Entry<Item, Set<Symbol>>> known =
        items.entrySet().stream().filter(item -> codes.grammar.has(item.getKey().rule())).toList();
    CodedItems kernel = new CodedItems(known.size());
    for (int i = 0; i < known.size(); i++) {
      kernel.set(
          i,
          codes.code(known.get(i).getKey()),
          codes.alphabet.lookaheadsIn(known.get(i).getValue()));
    }
    return decode(close(kernel, budget));
  }

  /** The kernel of goto: the items with their dot before the symbol, the dot moved over it. */
  public Map<Item, Set<Symbol>> moved(Map<Item, Set<Symbol>> items, Symbol symbol) {
    Map<Item, Set<Symbol>> kernel = new LinkedHashMap<>();
    items.forEach(
        (item, lookaheads) -> {
          if (LrAutomaton.moveOf(codes.grammar, item).filter(symbol::equals).isPresent()) {
            kernel.put(item.advanced(), lookaheads);
          }
        });
    return kernel;
  }

  /**
   * {@code [A -> α . B β, a]} brings in {@code [B -> . γ, b]} for each rule of B and each b in
   * FIRST(β a). All items of one B get the same lookaheads, so the fixpoint runs over nonterminals.
   */
  CodedItems close(CodedItems kernel, Budget budget) {
    budget.spend(codes.alphabet.size() / 128);
    Expansion expansion = new Expansion();
    for (int i = 0; i < kernel.size(); i++) {
      expansion.expand(kernel.items[i], kernel.lookaheads[i]);
    }
    int stepsPerItem = withLookaheads ? 3 + codes.alphabet.end / 128 : 2;
    while (!expansion.pending.isEmpty()) {
      int nonterminal = expansion.pending.take();
      budget.spend((long) stepsPerItem * codes.initial[nonterminal].length);
      for (int item : codes.initial[nonterminal]) {
        expansion.expand(item, expansion.lookaheads[nonterminal]);
      }
    }
    budget.spend((long) stepsPerItem * (kernel.size() + expansion.items));
    return expansion.after(kernel);
  }

  /** As much of the closure as holds all its complete items, which is mostly just the kernel. */
  CodedItems closeForReductions(CodedItems kernel, Budget budget) {
    BitSet[] bringsInComplete = completing.get();
    budget.spend((long) kernel.size() * (1 + codes.alphabet.end / 128));
    for (int item : kernel.items) {
      int next = codes.next[item];
      if (next != ItemCodes.NONE && !bringsInComplete[next].isEmpty()) {
        return close(kernel, budget);
      }
    }
    return kernel;
  }

  /** For each symbol, a set that is empty unless a dot before it can bring in an ε rule. */
  private BitSet[] findCompleting() {
    Inclusions inclusions = new Inclusions(codes.alphabet);
    for (int symbol = 0; symbol < codes.initial.length; symbol++) {
      for (int item : codes.initial[symbol]) {
        if (codes.next[item] == ItemCodes.NONE) {
          inclusions.sets[symbol].set(0);
        } else {
          inclusions.include(symbol, codes.next[item]);
        }
      }
    }
    return inclusions.solve(Budget.forRequest("work.empty-rules"));
  }

  /** The nonterminals that one closure has brought in so far, each with its lookaheads. */
  private final class Expansion {
    final BitSet[] lookaheads = new BitSet[codes.alphabet.size()];
    final Worklist pending = new Worklist();
    private final Worklist inOrder = new Worklist();
    int items;

    void expand(int item, BitSet inherited) {
      int next = codes.next[item];
      if (!codes.alphabet.isNonterminal(next)) {
        return;
      }
      BitSet first = firstOfRest[item];
      if (withLookaheads && (inherited.isEmpty() || (first.isEmpty() && !restVanishes[item]))) {
        return; // FIRST(β a) is empty, which takes a symbol that derives nothing.
      }
      if (lookaheads[next] == null) {
        lookaheads[next] = withLookaheads ? new BitSet() : NO_LOOKAHEADS;
        items += codes.initial[next].length;
        inOrder.add(next);
        pending.add(next);
      }
      boolean grew = !first.isEmpty() && Inclusions.grow(lookaheads[next], first);
      if (restVanishes[item]) {
        grew |= Inclusions.grow(lookaheads[next], inherited);
      }
      if (grew) {
        pending.add(next);
      }
    }

    CodedItems after(CodedItems kernel) {
      if (items == 0) {
        return kernel;
      }
      CodedItems closed = new CodedItems(kernel.size() + items);
      System.arraycopy(kernel.items, 0, closed.items, 0, kernel.size());
      System.arraycopy(kernel.lookaheads, 0, closed.lookaheads, 0, kernel.size());
      int index = kernel.size();
      while (!inOrder.isEmpty()) {
        int nonterminal = inOrder.take();
        for (int item : codes.initial[nonterminal]) {
          closed.set(index++, item, lookaheads[nonterminal]);
        }
      }
      return closed;
    }
  }

  Map<Item, Set<Symbol>> decode(CodedItems coded) {
    Map<Item, Set<Symbol>> items = new LinkedHashMap<>();
    for (int i = 0; i < coded.size(); i++) {
      Set<Symbol> lookaheads = withLookaheads ? codes.alphabet.view(coded.lookaheads[i]) : Set.of();
      items.merge(codes.item(coded.items[i]), lookaheads, Closure::union);
    }
    return Collections.unmodifiableMap(items);
  }

  private static Set<Symbol> union(Set<Symbol> some, Set<Symbol> more) {
    Set<Symbol> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }
}
