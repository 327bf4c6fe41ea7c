package parsemark.internal.checker.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** The ways in which a grammar's nonterminals come back, each of which can be repeated at will. */
final class Recursions {
  /** What a derivation leaves on either side of a nonterminal. */
  private record Context(List<Symbol> before, List<Symbol> after) {}

  /**
   * The start derives {@code symbol} within {@code outer}, and that itself within {@code inner}.
   */
  record Cycle(Context outer, Context inner, Symbol symbol) {}

  private final List<Rule> rules;
  private final ShortestStrings shortest;
  private final Budget budget;
  private final Map<Symbol, Reachable> reachable = new HashMap<>();
  private final Set<Cycle> cycles = new LinkedHashSet<>();
  private final Set<Symbol> unbounded = new LinkedHashSet<>();

  /** Finds a shortest cycle through each place in a rule that has one. All rules must be useful. */
  Recursions(Symbol start, List<Rule> rules, Budget budget) {
    this.rules = rules;
    this.budget = budget;
    shortest = new ShortestStrings(rules);
    for (Rule rule : rules) {
      List<Symbol> right = rule.right();
      for (int at = 0; at < right.size(); at++) {
        if (right.get(at).isNonterminal() && from(right.get(at)).symbols().contains(rule.left())) {
          Context back = context(right.get(at), rule.left());
          Context inner =
              new Context(
                  joined(right.subList(0, at), back.before()),
                  joined(back.after(), right.subList(at + 1, right.size())));
          budget.spend(10L * right.size());
          cycles.add(new Cycle(context(start, rule.left()), inner, rule.left()));
          unbounded.addAll(joined(inner.before(), inner.after()));
        }
      }
    }
    RuleIndex index = new RuleIndex(rules);
    Deque<Symbol> pending = new ArrayDeque<>(unbounded);
    while (!pending.isEmpty()) {
      index.of(pending.remove()).stream()
          .flatMap(rule -> rule.right().stream())
          .filter(unbounded::add)
          .forEach(pending::add);
    }
    unbounded.removeIf(Symbol::isNonterminal);
  }

  Set<Cycle> cycles() {
    return cycles;
  }

  /** The terminals of which a sentence can hold any number. */
  Set<Symbol> unbounded() {
    return unbounded;
  }

  /** A shortest sentence that goes round the cycle so many times, unless it is too long. */
  Optional<List<Symbol>> sentence(Cycle cycle, int times, int limit) {
    budget.spend(10L * times * (1 + cycle.inner().before().size() + cycle.inner().after().size()));
    List<Symbol> form = new ArrayList<>(cycle.outer().before());
    Collections.nCopies(times, cycle.inner().before()).forEach(form::addAll);
    form.add(cycle.symbol());
    Collections.nCopies(times, cycle.inner().after()).forEach(form::addAll);
    form.addAll(cycle.outer().after());
    return shortest.of(form, limit);
  }

  private Reachable from(Symbol symbol) {
    return reachable.computeIfAbsent(
        symbol,
        unused -> {
          budget.spend(10L * rules.size());
          return Reachable.of(symbol, rules);
        });
  }

  private Context context(Symbol outermost, Symbol innermost) {
    List<Symbol> before = new ArrayList<>();
    List<Symbol> after = new ArrayList<>();
    for (Symbol inner = innermost; !inner.equals(outermost); ) {
      Rule outer = Objects.requireNonNull(from(outermost).reasons().get(inner));
      int at = outer.right().indexOf(inner);
      budget.spend(10L * outer.right().size());
      before.addAll(0, outer.right().subList(0, at));
      after.addAll(outer.right().subList(at + 1, outer.right().size()));
      inner = outer.left();
    }
    return new Context(before, after);
  }

  private static List<Symbol> joined(List<Symbol> head, List<Symbol> tail) {
    return Stream.concat(head.stream(), tail.stream()).toList();
  }
}
