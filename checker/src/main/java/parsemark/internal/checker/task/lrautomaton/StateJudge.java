package parsemark.internal.checker.task.lrautomaton;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.Construction;
import parsemark.internal.checker.task.items.Defect;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.Marking;
import parsemark.internal.checker.task.items.SetJudge;

/** Finds the states that are missing, merged, repeated or not states at all. */
final class StateJudge {
  private final Ledger ledger;
  private final Marking marking;
  private final Construction construction;
  private final Reference reference;
  private final AutomatonAdvice advice;
  private final boolean transitions;
  private final Map<Draft, Defect> merges = new HashMap<>();
  private final Lazy<Map<Kernel, List<Draft>>> byCore;

  StateJudge(Ledger ledger, AutomatonAdvice advice, boolean transitions) {
    this.ledger = ledger;
    this.advice = advice;
    this.transitions = transitions;
    marking = ledger.marking;
    construction = marking.construction;
    reference = ledger.reference;
    byCore =
        new Lazy<>(
            () ->
                ledger.drafts.stream()
                    .filter(Draft::isCompared)
                    .collect(Collectors.groupingBy(draft -> draft.kernel.core())));
  }

  void judge() {
    for (Draft draft : ledger.drafts) {
      // A name that is only pointed at is reported with the transition that points at it.
      if (!draft.isCompared() && (draft.declared || !draft.moves.isEmpty())) {
        ledger.extraStates.put(draft, marking.blame.add(advice.extraState(draft)));
      }
    }
    for (int state = 0; state < reference.size(); state++) {
      if (ledger.matching.primary(state) == null) {
        ledger.missingStates.put(state, marking.blame.add(null));
      }
    }
    ledger.extraStates.forEach(this::traceExtra);
    ledger.missingStates.forEach(this::traceMissing);
  }

  private void traceExtra(Draft draft, Defect defect) {
    Draft.Link parent = draft.parent;
    if (parent == null || !parent.isFaithful()) {
      return;
    }
    if (draft.role == Draft.Role.STRAY) {
      defect.follows(ledger.bend(parent.source(), parent.symbol()));
      marking.written(construction.facts(draft.listing.items()) + draft.moves.size());
    } else if (parent.source().role == Draft.Role.DUPLICATE) {
      defect.follows(ledger.extraStates.get(parent.source()));
    }
  }

  /** A state is the student's own omission when one of their states calls for it in vain. */
  private void traceMissing(int state, Defect defect) {
    Draft caller = null;
    Draft nearest = null;
    for (int source : reference.sources(state)) {
      defect.follows(ledger.missingStates.get(source));
      Symbol symbol = reference.entering(state);
      for (Draft draft : ledger.standIns(source)) {
        marking.spend(5);
        Kernel own = draft.gotos.get(symbol);
        nearest = nearest == null ? draft : nearest;
        if (own == null || !ledger.matching.withKernel(own).isEmpty() || !draft.isCompared()) {
          defect.follows(ledger.bend(draft, symbol));
        } else if (caller == null) {
          caller = draft;
        }
      }
    }
    defect.report = advice.missingState(state, caller == null ? nearest : caller);
    defect.slip = caller != null;
    if (caller != null && construction.lookaheads && !construction.mergesCores()) {
      Draft source = caller;
      mergedInto(source, state).ifPresent(merged -> noteMerge(state, defect, source, merged));
    }
  }

  /** The state that the source's goto went into, if merging by core gives that state. */
  private Optional<Draft> mergedInto(Draft source, int state) {
    Kernel core = reference.kernel(state).core();
    List<Draft> candidates =
        transitions
            ? source.movesOn(reference.entering(state)).stream().map(Draft.Link::target).toList()
            : byCore.get().getOrDefault(core, List.of());
    marking.spend((long) candidates.size() * construction.facts(core.items));
    return candidates.stream()
        .filter(draft -> draft.isCompared() && draft.kernel.core().equals(core))
        .filter(draft -> draft.kernel.covers(reference.kernel(state)) && isUnion(draft.kernel))
        .findFirst();
  }

  /** Whether the kernel is just what merging some reference states of its core gives. */
  private boolean isUnion(Kernel kernel) {
    Map<Item, Set<Symbol>> union = new HashMap<>();
    for (int state : reference.withItem(kernel.items.keySet().iterator().next())) {
      Kernel part = reference.kernel(state);
      marking.spend(construction.facts(part.items));
      if (part.items.size() == kernel.items.size() && kernel.covers(part)) {
        part.items.forEach(
            (item, some) -> union.computeIfAbsent(item, unused -> new HashSet<>()).addAll(some));
      }
    }
    return union.equals(kernel.items);
  }

  private void noteMerge(int state, Defect defect, Draft source, Draft merged) {
    defect.report = advice.merged(state, source, merged);
    Defect first = merges.putIfAbsent(merged, defect);
    if (first != null) {
      defect.slip = false;
      defect.follows(first);
      return;
    }
    for (SetJudge.Difference each : Objects.requireNonNull(ledger.sets.get(merged)).inSeeds()) {
      each.defect().follows(each.missing() ? null : defect);
    }
  }
}
