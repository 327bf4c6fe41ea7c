package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.ItemFault;
import parsemark.internal.checker.task.items.ItemSetJudge;

/** Traces each difference in a kernel to the states from which the student derived it. */
final class KernelJudge {
  private final AutomatonFaults faults;
  private final AutomatonReference reference;

  KernelJudge(AutomatonFaults faults) {
    this.faults = faults;
    reference = faults.reference;
  }

  void trace(DrawnState drawn, ItemSetJudge set) {
    List<ItemSetJudge.Difference> differences = set.inSeeds();
    ItemFault inCore =
        differences.stream()
            .filter(each -> each.fact().lookahead() == null)
            .map(ItemSetJudge.Difference::fault)
            .findFirst()
            .orElse(null);
    for (ItemSetJudge.Difference each : differences) {
      ItemFact fact = each.fact();
      ItemFault fault = each.fault();
      boolean gathered = fact.lookahead() != null && faults.tally.construction.mergesCores();
      List<DrawnState.Link> entries =
          gathered ? drawn.entries : Stream.ofNullable(drawn.parent).toList();
      faults.tally.spend(4L * entries.size());
      if (!each.missing()) {
        entries.stream()
            .filter(link -> link.brings(fact))
            .forEach(link -> fault.follows(faults.behind(link.source(), link.symbol(), fact)));
      } else if (drawn.kernel.isEmpty() && !fault.equals(inCore)) {
        fault.follows(inCore);
      } else if (!isElsewhere(drawn, fact, fault)) {
        fault.unforced =
            fact.item().dot() == 0 || entries.stream().anyMatch(link -> link.brings(fact));
        traceMissing(drawn, fact, fault, gathered);
        fault.follows(gathered ? inCore : null);
      }
    }
  }

  /** Whether the fact went into another state that should have been one with this. */
  private boolean isElsewhere(DrawnState drawn, ItemFact fact, ItemFault fault) {
    DrawnState.Link parent = drawn.parent;
    List<DrawnState> others = new ArrayList<>(faults.standIns(drawn.reference));
    if (parent != null) {
      parent.source().movesOn(parent.symbol()).forEach(link -> others.add(link.target()));
    }
    faults.tally.spend(2L * others.size());
    for (DrawnState other : others) {
      ItemFault extra = faults.extraStates.get(other);
      if (extra != null && fact.isIn(other.kernel.items) && !isBentAway(other)) {
        fault.follows(extra);
        return true;
      }
    }
    return false;
  }

  private static boolean isBentAway(DrawnState other) {
    return other.role == DrawnState.Role.STRAY && other.hasFaithfulParent();
  }

  private void traceMissing(DrawnState drawn, ItemFact fact, ItemFault fault, boolean gathered) {
    DrawnState.Link parent = drawn.parent;
    if (fact.item().dot() == 0) {
      return;
    }
    if (parent != null && !gathered) {
      fault.follows(faults.behind(parent.source(), parent.symbol(), fact));
      return;
    }
    Symbol symbol = reference.entering(drawn.reference);
    for (int source : reference.sources(drawn.reference)) {
      faults.tally.spend(4);
      if (gathered && fact.beforeMove().isIn(reference.items(source))) {
        fault.follows(faults.missingStates.get(source));
        faults.standIns(source).forEach(each -> fault.follows(faults.behind(each, symbol, fact)));
      }
    }
  }
}
