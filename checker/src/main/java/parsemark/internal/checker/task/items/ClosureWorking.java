package parsemark.internal.checker.task.items;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.WorkedStep;

/** Writes out how item sets are found, as one would on the board. */
public final class ClosureWorking {
  private final LrConstruction construction;
  private final Budget budget = Budget.forRequest("work.working");

  public ClosureWorking(LrConstruction construction) {
    this.construction = construction;
  }

  /** The seeds, and what each item with a nonterminal after its dot adds. */
  WorkedStep closure(Message heading, Map<Item, Set<Symbol>> seeds) {
    return new WorkedStep(heading, closureLines(construction.closure().of(seeds, budget), seeds));
  }

  /** The lines of {@link #closure}, for a set that is closed already. */
  public List<Message> closureLines(Map<Item, Set<Symbol>> closed, Map<Item, Set<Symbol>> seeds) {
    budget.spendOnFacts(closed.size());
    List<Message> lines = new ArrayList<>();
    lines.add(
        seeds.isEmpty()
            ? say("working-nothing")
            : say("working-seeds", construction.allItems(seeds)));
    LrConstruction.byNext(closed)
        .forEach(
            (next, bringers) -> {
              List<Item> added =
                  construction.grammar.rulesOf(next).stream()
                      .map(rule -> new Item(rule, 0))
                      .filter(closed::containsKey)
                      .toList();
              if (!added.isEmpty()) {
                List<Formula> items =
                    added.stream().map(item -> construction.item(item, closed)).toList();
                lines.add(
                    say(
                        "working-adds",
                        construction.symbol(next),
                        construction.core(bringers.get(0)),
                        items));
                if (construction.lookaheads) {
                  bringers.forEach(bringer -> lines.add(lookaheadsFrom(bringer, closed)));
                }
              }
            });
    return lines;
  }

  private Message lookaheadsFrom(Item bringer, Map<Item, Set<Symbol>> closed) {
    List<Symbol> rest = bringer.advanced().rest();
    Set<Symbol> given = new LinkedHashSet<>(construction.first().of(rest));
    boolean vanishes = given.remove(Symbol.EMPTY);
    if (vanishes) {
      given.addAll(closed.getOrDefault(bringer, Set.of()));
    }
    budget.spend(given.size());
    return say(
        rest.isEmpty() ? "working-own" : vanishes ? "working-first-and-own" : "working-first",
        construction.core(bringer),
        construction.formulas.set(given),
        construction.string(rest));
  }

  private static Message say(String key, Object... arguments) {
    return Message.of("lr." + key, arguments);
  }
}
