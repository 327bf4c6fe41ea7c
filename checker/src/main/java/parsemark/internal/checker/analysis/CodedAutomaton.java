package parsemark.internal.checker.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/** An LR automaton in its compact form: for each state only its kernel and its moves. */
final class CodedAutomaton {
  static final int MAX_STATES = 20_000;

  private static final int STEPS_PER_MOVE = 20;

  private final Closure closure;
  private final List<CodedItems> kernels;

  /** For each state, the states it moves to. A state's kernel tells on which symbol. */
  private final List<int[]> targets;

  private CodedAutomaton(Closure closure, List<CodedItems> kernels, List<int[]> targets) {
    this.closure = closure;
    this.kernels = kernels;
    this.targets = targets;
  }

  /** The canonical collection: the start item's closure, and goto of each state on each symbol. */
  static CodedAutomaton canonical(Closure closure) {
    String name = closure.withLookaheads ? "LR(1)" : "LR(0)";
    Budget budget = Budget.forRequest("work.automaton", name);
    CodedItems start = new CodedItems(1);
    start.set(0, 0, new BitSet());
    start.lookaheads[0].set(closure.codes.alphabet.end, closure.withLookaheads);

    List<CodedItems> kernels = new ArrayList<>(List.of(start));
    Map<CodedItems, Integer> numbers = new HashMap<>(Map.of(start, 0));
    List<int[]> targets = new ArrayList<>();
    for (int state = 0; state < kernels.size(); state++) {
      List<CodedItems> successors =
          successors(closure.codes, closure.close(kernels.get(state), budget));
      budget.spend((long) STEPS_PER_MOVE * successors.size());
      int[] reached = new int[successors.size()];
      for (int i = 0; i < reached.length; i++) {
        Integer known = numbers.putIfAbsent(successors.get(i), kernels.size());
        reached[i] = known == null ? kernels.size() : known;
        if (known == null) {
          kernels.add(successors.get(i));
        }
      }
      targets.add(reached);
      if (kernels.size() > MAX_STATES) {
        throw new TooLargeException(Message.of("work.too-many-states", name, MAX_STATES));
      }
    }
    return new CodedAutomaton(closure, kernels, targets);
  }

  /** The kernel of each goto, its items sorted, in the order in which the symbols first appear. */
  private static List<CodedItems> successors(ItemCodes codes, CodedItems closed) {
    int[] sizes = new int[codes.alphabet.size()];
    int[] symbols = new int[closed.size()];
    int moves = 0;
    for (int item : closed.items) {
      int symbol = codes.next[item];
      if (symbol != ItemCodes.NONE && sizes[symbol]++ == 0) {
        symbols[moves++] = symbol;
      }
    }
    CodedItems[] kernelOn = new CodedItems[sizes.length];
    CodedItems[] kernels = new CodedItems[moves];
    for (int move = 0; move < moves; move++) {
      kernels[move] = new CodedItems(sizes[symbols[move]]);
      kernelOn[symbols[move]] = kernels[move];
    }
    for (int i = closed.size() - 1; i >= 0; i--) {
      int symbol = codes.next[closed.items[i]];
      if (symbol != ItemCodes.NONE) {
        kernelOn[symbol].set(--sizes[symbol], closed.items[i] + 1, closed.lookaheads[i]);
      }
    }
    for (CodedItems kernel : kernels) {
      kernel.sort();
    }
    return Arrays.asList(kernels);
  }

  /**
   * This LR(0) automaton with LALR(1) lookaheads: each state's closure hands its lookaheads on
   * along its moves, until no kernel grows. The LR(1) automaton is never built.
   */
  CodedAutomaton withLookaheads(Closure lr1) {
    Budget budget = Budget.forRequest("work.automaton", LrMethod.LALR1.title());
    List<CodedItems> grown = new ArrayList<>();
    for (CodedItems core : kernels) {
      budget.spend((long) core.size() * (10 + lr1.codes.alphabet.end / 8));
      CodedItems kernel = new CodedItems(core.size());
      for (int i = 0; i < core.size(); i++) {
        kernel.set(i, core.items[i], new BitSet());
      }
      grown.add(kernel);
    }
    grown.get(0).lookaheads[0].set(lr1.codes.alphabet.end);
    int[] targetOn = new int[lr1.codes.alphabet.size()];
    Worklist pending = new Worklist();
    pending.add(0);
    while (!pending.isEmpty()) {
      int state = pending.take();
      for (int target : targets.get(state)) {
        targetOn[enteringSymbol(target)] = target;
      }
      CodedItems closed = lr1.close(grown.get(state), budget);
      for (int i = 0; i < closed.size(); i++) {
        int symbol = lr1.codes.next[closed.items[i]];
        if (symbol != ItemCodes.NONE) {
          CodedItems kernel = grown.get(targetOn[symbol]);
          int index = Arrays.binarySearch(kernel.items, closed.items[i] + 1);
          if (Inclusions.grow(kernel.lookaheads[index], closed.lookaheads[i])) {
            pending.add(targetOn[symbol]);
          }
        }
      }
    }
    return new CodedAutomaton(lr1, grown, targets);
  }

  private int enteringSymbol(int state) {
    return closure.codes.next[kernels.get(state).items[0] - 1];
  }

  int size() {
    return kernels.size();
  }

  /** The number of cells with two entries in the method's table, without building the table. */
  int conflicts(LrMethod method, FollowSets follow) {
    ItemCodes codes = closure.codes;
    Budget budget = Budget.forRequest("work.conflicts", method.title());
    Map<Integer, BitSet> fixedColumns = new HashMap<>();
    int conflicts = 0;
    for (int state = 0; state < size(); state++) {
      BitSet filled = new BitSet();
      BitSet twice = new BitSet();
      for (int target : targets.get(state)) {
        filled.set(enteringSymbol(target));
      }
      CodedItems closed = closure.closeForReductions(kernels.get(state), budget);
      for (int i = 0; i < closed.size(); i++) {
        if (codes.next[closed.items[i]] != ItemCodes.NONE) {
          continue;
        }
        Item item = codes.item(closed.items[i]);
        BitSet columns = closed.lookaheads[i];
        if (!method.hasLookaheads() || item.rule().equals(codes.grammar.startRule())) {
          columns =
              fixedColumns.computeIfAbsent(
                  closed.items[i],
                  unused ->
                      codes.alphabet.lookaheadsIn(
                          LrTable.columns(codes.grammar, method, item, Set.of(), follow)));
        }
        BitSet taken = (BitSet) columns.clone();
        taken.and(filled);
        twice.or(taken);
        filled.or(columns);
      }
      conflicts += twice.cardinality();
    }
    return conflicts;
  }

  LrAutomaton decode() {
    Budget budget = Budget.forRequest("work.automaton-items");
    List<LrAutomaton.State> states = new ArrayList<>();
    for (int state = 0; state < size(); state++) {
      CodedItems closed = closure.close(kernels.get(state), budget);
      budget.spendOnFacts(closed.size());
      Map<Symbol, Integer> moves = new LinkedHashMap<>();
      for (int target : targets.get(state)) {
        moves.put(closure.codes.alphabet.symbol(enteringSymbol(target)), target);
      }
      states.add(
          new LrAutomaton.State(
              Integer.toString(state), closure.decode(closed), Collections.unmodifiableMap(moves)));
    }
    return new LrAutomaton(List.copyOf(states));
  }
}
