package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.Defect;
import parsemark.internal.checker.task.items.Fact;
import parsemark.internal.checker.task.items.Marking;
import parsemark.internal.checker.task.items.SetJudge;

/**
 * The defects of one automaton, kept so that each judge can find those that account for its own.
 */
final class Ledger {
  final Marking marking;
  final Reference reference;
  final Matching matching;
  final Lineage lineage;
  final List<Draft> drafts;

  /** The comparison of each state that stands for one of the reference. */
  final Map<Draft, SetJudge> sets = new LinkedHashMap<>();

  /** The states that should not be there. */
  final Map<Draft, Defect> extraStates = new LinkedHashMap<>();

  /** The reference states for which none stands. */
  final Map<Integer, Defect> missingStates = new LinkedHashMap<>();

  private final Map<Integer, List<Draft>> standIns = new HashMap<>();
  private final Map<Draft, Map<Symbol, Defect>> bends = new HashMap<>();

  Ledger(Marking marking, Reference reference, List<Draft> drafts) {
    this.marking = marking;
    this.reference = reference;
    this.drafts = drafts;
    matching = new Matching(marking, reference, drafts);
    lineage = new Lineage(reference, matching);
  }

  /** Prepares for tracing defects, which a right answer never needs. */
  void traceLineage() {
    lineage.trace(drafts);
    for (Draft draft : drafts) {
      if (draft.reference != Reference.NONE) {
        standIns.computeIfAbsent(draft.reference, unused -> new ArrayList<>(1)).add(draft);
        marking.blame.identify(
            draft.name,
            () -> marking.construction.string(reference.prefix(draft.reference)).plain());
      }
    }
  }

  /** The student's states for a reference state, duplicates included. */
  List<Draft> standIns(int state) {
    return standIns.getOrDefault(state, List.of());
  }

  /** What makes goto from the state on the symbol differ from the reference, if anything does. */
  @Nullable Defect bend(Draft source, Symbol symbol) {
    SetJudge set = sets.get(source);
    return set == null
        ? extraStates.get(source)
        : bends.computeIfAbsent(source, unused -> gatherBends(set)).get(symbol);
  }

  private Map<Symbol, Defect> gatherBends(SetJudge set) {
    Map<Symbol, Defect> bySymbol = new HashMap<>();
    for (SetJudge.Difference each : set.differences()) {
      Optional<Symbol> next = each.fact().item().next();
      boolean shapesStates = each.fact().lookahead() == null || !marking.construction.mergesCores();
      if (next.isPresent() && shapesStates) {
        bySymbol
            .computeIfAbsent(next.get(), unused -> marking.blame.add(null))
            .follows(each.defect());
      }
    }
    return bySymbol;
  }

  /** The defect from which goto gives this fact of a kernel, or fails to give it. */
  @Nullable Defect behind(Draft source, Symbol symbol, Fact fact) {
    marking.spend(10);
    SetJudge set = sets.get(source);
    Defect exact = set == null || fact.item().dot() == 0 ? null : set.defectIn(fact.beforeMove());
    return exact == null ? bend(source, symbol) : exact;
  }
}
