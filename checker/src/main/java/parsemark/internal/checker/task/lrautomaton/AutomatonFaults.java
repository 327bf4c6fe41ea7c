package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.ItemFault;
import parsemark.internal.checker.task.items.ItemSetJudge;
import parsemark.internal.checker.task.items.ItemTally;

/** The faults of one automaton, kept so that each judge can find those that account for its own. */
final class AutomatonFaults {
  final ItemTally tally;
  final AutomatonReference reference;
  final StateMatching matching;
  final StateLineage lineage;
  final List<DrawnState> drawnStates;

  /** The comparison of each state that stands for one of the reference. */
  final Map<DrawnState, ItemSetJudge> sets = new LinkedHashMap<>();

  /** The states that should not be there. */
  final Map<DrawnState, ItemFault> extraStates = new LinkedHashMap<>();

  /** The reference states for which none stands. */
  final Map<Integer, ItemFault> missingStates = new LinkedHashMap<>();

  /** The missing states that went into another with the same core. */
  final List<ItemFault> mergedStates = new ArrayList<>();

  private final Map<Integer, List<DrawnState>> standIns = new HashMap<>();
  private final Map<DrawnState, Map<Symbol, ItemFault>> bends = new HashMap<>();

  AutomatonFaults(ItemTally tally, AutomatonReference reference, List<DrawnState> drawnStates) {
    this.tally = tally;
    this.reference = reference;
    this.drawnStates = drawnStates;
    matching = new StateMatching(tally, reference, drawnStates);
    lineage = new StateLineage(reference, matching);
  }

  /** Prepares for tracing faults, which a right answer never needs. */
  void traceLineage() {
    lineage.trace(drawnStates);
    for (DrawnState drawn : drawnStates) {
      if (drawn.reference != AutomatonReference.NONE) {
        standIns.computeIfAbsent(drawn.reference, unused -> new ArrayList<>(1)).add(drawn);
        tally.faults.identify(
            drawn.name, () -> tally.construction.string(reference.prefix(drawn.reference)).plain());
      }
    }
  }

  /** The student's states for a reference state, duplicates included. */
  List<DrawnState> standIns(int state) {
    return standIns.getOrDefault(state, List.of());
  }

  /** What makes goto from the state on the symbol differ from the reference, if anything does. */
  @Nullable ItemFault bend(DrawnState source, Symbol symbol) {
    ItemSetJudge set = sets.get(source);
    return set == null
        ? extraStates.get(source)
        : bends.computeIfAbsent(source, unused -> gatherBends(set)).get(symbol);
  }

  private Map<Symbol, ItemFault> gatherBends(ItemSetJudge set) {
    Map<Symbol, ItemFault> bySymbol = new HashMap<>();
    for (ItemSetJudge.Difference each : set.differences()) {
      Optional<Symbol> next = each.fact().item().next();
      boolean shapesStates = each.fact().lookahead() == null || !tally.construction.mergesCores();
      if (next.isPresent() && shapesStates) {
        bySymbol
            .computeIfAbsent(next.get(), unused -> tally.faults.add(null))
            .follows(each.fault());
      }
    }
    return bySymbol;
  }

  /** The fault from which goto gives this fact of a kernel, or fails to give it. */
  @Nullable ItemFault behind(DrawnState source, Symbol symbol, ItemFact fact) {
    tally.spend(10);
    ItemSetJudge set = sets.get(source);
    ItemFault exact = set == null || fact.item().dot() == 0 ? null : set.faultIn(fact.beforeMove());
    return exact == null ? bend(source, symbol) : exact;
  }
}
