package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.Defect;
import parsemark.internal.checker.task.items.Fact;
import parsemark.internal.checker.task.items.SetJudge;

/** Traces each difference in a kernel to the states from which the student derived it. */
final class KernelJudge {
  private final Ledger ledger;
  private final Reference reference;

  KernelJudge(Ledger ledger) {
    this.ledger = ledger;
    reference = ledger.reference;
  }

  void trace(Draft draft, SetJudge set) {
    List<SetJudge.Difference> differences = set.inSeeds();
    Defect inCore =
        differences.stream()
            .filter(each -> each.fact().lookahead() == null)
            .map(SetJudge.Difference::defect)
            .findFirst()
            .orElse(null);
    for (SetJudge.Difference each : differences) {
      Fact fact = each.fact();
      Defect defect = each.defect();
      boolean gathered = fact.lookahead() != null && ledger.marking.construction.mergesCores();
      List<Draft.Link> entries =
          gathered ? draft.entries : Stream.ofNullable(draft.parent).toList();
      ledger.marking.spend(4L * entries.size());
      if (!each.missing()) {
        entries.stream()
            .filter(link -> link.brings(fact))
            .forEach(link -> defect.follows(ledger.behind(link.source(), link.symbol(), fact)));
      } else if (draft.kernel.isEmpty() && !defect.equals(inCore)) {
        defect.follows(inCore);
      } else if (!isElsewhere(draft, fact, defect)) {
        defect.slip =
            fact.item().dot() == 0 || entries.stream().anyMatch(link -> link.brings(fact));
        traceMissing(draft, fact, defect, gathered);
        defect.follows(gathered ? inCore : null);
      }
    }
  }

  /** Whether the fact went into another state that should have been one with this. */
  private boolean isElsewhere(Draft draft, Fact fact, Defect defect) {
    Draft.Link parent = draft.parent;
    List<Draft> others = new ArrayList<>(ledger.standIns(draft.reference));
    if (parent != null) {
      parent.source().movesOn(parent.symbol()).forEach(link -> others.add(link.target()));
    }
    ledger.marking.spend(2L * others.size());
    for (Draft other : others) {
      Defect extra = ledger.extraStates.get(other);
      if (extra != null && fact.isIn(other.kernel.items) && !isBentAway(other)) {
        defect.follows(extra);
        return true;
      }
    }
    return false;
  }

  private static boolean isBentAway(Draft other) {
    return other.role == Draft.Role.STRAY && other.hasFaithfulParent();
  }

  private void traceMissing(Draft draft, Fact fact, Defect defect, boolean gathered) {
    Draft.Link parent = draft.parent;
    if (fact.item().dot() == 0) {
      return;
    }
    if (parent != null && !gathered) {
      defect.follows(ledger.behind(parent.source(), parent.symbol(), fact));
      return;
    }
    Symbol symbol = reference.entering(draft.reference);
    for (int source : reference.sources(draft.reference)) {
      ledger.marking.spend(4);
      if (gathered && fact.beforeMove().isIn(reference.items(source))) {
        defect.follows(ledger.missingStates.get(source));
        ledger.standIns(source).forEach(each -> defect.follows(ledger.behind(each, symbol, fact)));
      }
    }
  }
}
