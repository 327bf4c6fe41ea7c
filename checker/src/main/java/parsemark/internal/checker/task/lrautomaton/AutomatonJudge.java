package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.itemsets.WrittenAutomaton;
import parsemark.internal.checker.task.items.ItemSetJudge;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.OtherLookaheads;

/** Marks one automaton: matches its states, finds its faults, and traces them to their causes. */
final class AutomatonJudge {
  private final AutomatonFaults faults;
  private final ItemTally tally;
  private final AutomatonAdvice advice;
  private final MoveJudge moves;
  private final boolean transitions;

  AutomatonJudge(
      ItemTally tally,
      AutomatonReference reference,
      List<DrawnState> drawnStates,
      boolean transitions) {
    this.tally = tally;
    this.transitions = transitions;
    faults = new AutomatonFaults(tally, reference, drawnStates);
    advice = new AutomatonAdvice(faults);
    moves = new MoveJudge(faults, advice);
  }

  void judge() {
    Map<DrawnState, Integer> right = new LinkedHashMap<>();
    for (DrawnState drawn : faults.drawnStates) {
      if (drawn.isCompared()) {
        Map<Item, Set<Symbol>> due = faults.reference.items(drawn.reference);
        ItemSetJudge set =
            new ItemSetJudge(tally, drawn.listing, due, new KernelOrigin(faults, drawn));
        faults.sets.put(drawn, set);
        right.put(drawn, set.compare());
      }
    }
    if (!isRight()) {
      faults.traceLineage();
      new StateJudge(faults, advice, transitions).judge();
      faults.sets.forEach(new KernelJudge(faults)::trace);
      faults.sets.values().forEach(ItemSetJudge::pairReplacements);
    }
    right.forEach((drawn, facts) -> count(drawn, facts + (transitions ? moves.judge(drawn) : 0)));
  }

  /** The number of faults that would cost marks. */
  long causes() {
    return tally.faults.causes();
  }

  void enter(WrittenAutomaton answer) {
    tally.finish(faults.reference.facts);
    OtherLookaheads.compareStates(tally, faults.sets.values());
    new OtherStates(faults).compare(answer);
  }

  private boolean isRight() {
    return tally.faults.isEmpty()
        && faults.drawnStates.size() == faults.reference.size()
        && faults.drawnStates.stream()
            .allMatch(
                d -> d.role == DrawnState.Role.PRIMARY && (!transitions || moves.allRight(d)));
  }

  /** Only one state earns the facts of a reference state. */
  private void count(DrawnState drawn, int right) {
    int earned = drawn.role == DrawnState.Role.PRIMARY ? right : 0;
    tally.right(earned);
    tally.written(tally.construction.facts(drawn.listing.items()) + drawn.moves.size() - earned);
  }

  /** The student's automaton for later tasks, with what was not asked for filled in. */
  OwnAutomaton matched(Supplier<List<OwnAutomaton>> alternatives) {
    List<DrawnState> drawnStates = new ArrayList<>(faults.drawnStates);
    drawnStates.sort(Comparator.comparing(drawn -> !drawn.equals(faults.matching.primary(0))));
    Map<DrawnState, Integer> indexes = new HashMap<>();
    drawnStates.forEach(drawn -> indexes.put(drawn, indexes.size()));
    List<LrAutomaton.State> states = new ArrayList<>();
    Map<Integer, Integer> references = new HashMap<>();
    for (DrawnState drawn : drawnStates) {
      if (drawn.reference != AutomatonReference.NONE) {
        references.put(states.size(), drawn.reference);
      }
      Map<Item, Set<Symbol>> items = new LinkedHashMap<>(drawn.listing.items());
      Optional.ofNullable(faults.sets.get(drawn)).ifPresent(set -> set.dropGuesses(items));
      items.keySet().removeIf(item -> !tally.construction.grammar.has(item.rule()));
      Map<Symbol, Integer> targets = new LinkedHashMap<>();
      for (Symbol symbol : (transitions ? drawn.moves : drawn.gotos).keySet()) {
        Integer target = indexes.get(target(drawn, symbol));
        if (target != null && !symbol.equals(Symbol.EMPTY)) {
          targets.put(symbol, target);
        }
      }
      states.add(new LrAutomaton.State(drawn.name, items, targets));
    }
    return new OwnAutomaton(new LrAutomaton(states), references, alternatives);
  }

  private @Nullable DrawnState target(DrawnState source, Symbol symbol) {
    if (!transitions) {
      return faults.lineage.impliedTarget(source, symbol);
    }
    List<DrawnState.Link> links = source.movesOn(symbol);
    return links.size() == 1
        ? links.get(0).target()
        : links.stream()
            .filter(faults.lineage::leadsRight)
            .findFirst()
            .orElse(links.get(0))
            .target();
  }
}
