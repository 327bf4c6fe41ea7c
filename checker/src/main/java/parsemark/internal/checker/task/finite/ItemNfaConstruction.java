package parsemark.internal.checker.task.finite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;

/** The NFA of LR(0) items: a dot moves over its next symbol, or by ε into that symbol's rules. */
final class ItemNfaConstruction implements AutomatonConstruction {
  private static final int MAX_STEPS = 200;

  private final Grammar grammar;
  private final Formulas formulas;
  private final Map<String, Item> items = new HashMap<>();
  private final Map<Item, String> names = new HashMap<>();

  /** For each item but the start, the move by which a shortest viable prefix reaches it. */
  private final Map<String, FiniteAutomaton.Move> arrivals = new HashMap<>();

  private final FiniteAutomaton reference;

  ItemNfaConstruction(Grammar grammar, PlainWriter writer) {
    this.grammar = grammar;
    formulas = writer.formulas();
    Budget budget = Budget.forRequest("work.item-nfa");
    for (Rule rule : grammar.augmentedRules()) {
      budget.spend((long) rule.right().size() * rule.right().size() * 4);
      for (int dot = 0; dot <= rule.right().size(); dot++) {
        names.put(new Item(rule, dot), writer.item(new Item(rule, dot)));
      }
    }
    if (grammar.conventions().augment() == Conventions.Augment.END) {
      names.remove(new Item(grammar.startRule(), 2));
    }
    names.forEach((item, name) -> items.put(name, item));
    reference = build(budget);
  }

  /** ε moves go to the front of the queue, so that each item is first reached by a short prefix. */
  private FiniteAutomaton build(Budget budget) {
    String start = name(new Item(grammar.startRule(), 0));
    List<FiniteAutomaton.Move> moves = new ArrayList<>();
    List<String> finals = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      String state = pending.remove();
      if (isFinal(state)) {
        finals.add(state);
      }
      for (FiniteAutomaton.Move move : moves(state, budget)) {
        budget.spendOnFacts(1);
        moves.add(move);
        if (arrivals.putIfAbsent(move.to(), move) != null) {
          continue;
        }
        if (move.on().equals(Symbol.EMPTY)) {
          pending.addFirst(move.to());
        } else {
          pending.addLast(move.to());
        }
      }
    }
    return new FiniteAutomaton(start, finals, moves);
  }

  private String name(Item item) {
    return Objects.requireNonNull(names.get(item));
  }

  private Optional<Symbol> next(String state) {
    return Optional.ofNullable(items.get(state)).flatMap(item -> LrAutomaton.moveOf(grammar, item));
  }

  @Override
  public FiniteAutomaton reference() {
    return reference;
  }

  @Override
  public List<FiniteAutomaton.Move> moves(String state, Budget budget) {
    Item item = items.get(state);
    Symbol next = next(state).orElse(null);
    if (item == null || next == null) {
      return List.of();
    }
    budget.spend(10L * grammar.rulesOf(next).size());
    Stream<FiniteAutomaton.Move> expansions =
        grammar.rulesOf(next).stream()
            .map(rule -> new FiniteAutomaton.Move(state, Symbol.EMPTY, name(new Item(rule, 0))))
            .filter(move -> !move.to().equals(state));
    return Stream.concat(
            Stream.of(new FiniteAutomaton.Move(state, next, name(item.advanced()))), expansions)
        .toList();
  }

  @Override
  public boolean isFinal(String state) {
    return items.containsKey(state) && (allAreFinal() || next(state).isEmpty());
  }

  private boolean allAreFinal() {
    return grammar.conventions().nfaFinal() == Conventions.NfaFinal.ALL;
  }

  /** The items of an unreachable nonterminal. */
  @Override
  public boolean isOptional(String state) {
    return items.containsKey(state)
        && !arrivals.containsKey(state)
        && !state.equals(reference.start());
  }

  @Override
  public boolean isOptional(FiniteAutomaton.Move move, Budget budget) {
    Item item = items.get(move.from());
    return item != null
        && move.on().equals(Symbol.EMPTY)
        && move.to().equals(move.from())
        && item.dot() == 0
        && item.next().equals(Optional.of(item.rule().left()));
  }

  @Override
  public Explanation whyStart() {
    return Explanation.of("finite.items.start", formulas.state(reference.start()));
  }

  @Override
  public Explanation whyMove(FiniteAutomaton.Move move) {
    String key = move.on().equals(Symbol.EMPTY) ? "finite.items.expand" : "finite.items.shift";
    return about(key, move, next(move.from()).orElseThrow()).shownBy(prefix(move.from()));
  }

  private @Nullable Witness prefix(String state) {
    Deque<Symbol> prefix = new ArrayDeque<>();
    FiniteAutomaton.Move way = arrivals.get(state);
    for (int steps = 0; way != null && steps < MAX_STEPS; steps++) {
      if (!way.on().equals(Symbol.EMPTY)) {
        prefix.push(way.on());
      }
      way = arrivals.get(way.from());
    }
    return way != null || isOptional(state) ? null : new Witness.Prefix(List.copyOf(prefix));
  }

  @Override
  public Explanation whyNot(FiniteAutomaton.Move move) {
    for (String end : List.of(move.from(), move.to())) {
      if (!items.containsKey(end)) {
        return Explanation.of("finite.items.no-item", formulas.state(end));
      }
    }
    Symbol next = next(move.from()).orElse(null);
    boolean onEmpty = move.on().equals(Symbol.EMPTY);
    if (next == null) {
      boolean shiftsEmpty =
          onEmpty
              && move.to().equals(move.from())
              && Objects.requireNonNull(items.get(move.from())).rule().right().isEmpty();
      return Explanation.of("finite.items.finished", formulas.state(move.from()))
          .naming(shiftsEmpty ? Misconception.EMPTY_SHIFTED : null);
    }
    String key =
        onEmpty && next.isNonterminal() ? "finite.items.other-rules" : "finite.items.other-symbol";
    return about(key, move, next);
  }

  private Explanation about(String key, FiniteAutomaton.Move move, Symbol next) {
    return formulas.explain(
        key, formulas.state(move.from()), next, formulas.state(move.to()), Symbol.EMPTY);
  }

  @Override
  public Explanation whyFinal(String state) {
    if (!items.containsKey(state)) {
      return Explanation.of("finite.items.no-item", formulas.state(state));
    }
    String key = isFinal(state) ? "finite.items.final" : "finite.items.not-final";
    return Explanation.of(allAreFinal() ? "finite.items.all-final" : key, formulas.state(state));
  }
}
