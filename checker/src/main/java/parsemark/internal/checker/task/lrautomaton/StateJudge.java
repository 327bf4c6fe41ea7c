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
import parsemark.internal.checker.task.items.ItemFault;
import parsemark.internal.checker.task.items.ItemSetJudge;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.LrConstruction;

/** Finds the states that are missing, merged, repeated or not states at all. */
final class StateJudge {
  private final AutomatonFaults faults;
  private final ItemTally tally;
  private final LrConstruction construction;
  private final AutomatonReference reference;
  private final AutomatonAdvice advice;
  private final boolean transitions;
  private final Map<DrawnState, ItemFault> merges = new HashMap<>();
  private final Lazy<Map<Kernel, List<DrawnState>>> byCore;

  StateJudge(AutomatonFaults faults, AutomatonAdvice advice, boolean transitions) {
    this.faults = faults;
    this.advice = advice;
    this.transitions = transitions;
    tally = faults.tally;
    construction = tally.construction;
    reference = faults.reference;
    byCore =
        new Lazy<>(
            () ->
                faults.drawnStates.stream()
                    .filter(DrawnState::isCompared)
                    .collect(Collectors.groupingBy(drawn -> drawn.kernel.core())));
  }

  void judge() {
    for (DrawnState drawn : faults.drawnStates) {
      // A name that is only pointed at is reported with the transition that points at it.
      if (!drawn.isCompared() && (drawn.declared || !drawn.moves.isEmpty())) {
        faults.extraStates.put(drawn, tally.faults.add(advice.extraState(drawn)));
      }
    }
    for (int state = 0; state < reference.size(); state++) {
      if (faults.matching.primary(state) == null) {
        faults.missingStates.put(state, tally.faults.add(null));
      }
    }
    faults.extraStates.forEach(this::traceExtra);
    faults.missingStates.forEach(this::traceMissing);
  }

  private void traceExtra(DrawnState drawn, ItemFault fault) {
    DrawnState.Link parent = drawn.parent;
    if (parent == null || !parent.isFaithful()) {
      return;
    }
    if (drawn.role == DrawnState.Role.STRAY) {
      fault.follows(faults.bend(parent.source(), parent.symbol()));
      tally.written(construction.facts(drawn.listing.items()) + drawn.moves.size());
    } else if (parent.source().role == DrawnState.Role.DUPLICATE) {
      fault.follows(faults.extraStates.get(parent.source()));
    }
  }

  /** A state is the student's own omission when one of their states calls for it in vain. */
  private void traceMissing(int state, ItemFault fault) {
    DrawnState caller = null;
    DrawnState nearest = null;
    for (int source : reference.sources(state)) {
      fault.follows(faults.missingStates.get(source));
      Symbol symbol = reference.entering(state);
      for (DrawnState drawn : faults.standIns(source)) {
        tally.spend(5);
        Kernel own = drawn.gotos.get(symbol);
        nearest = nearest == null ? drawn : nearest;
        if (own == null || !faults.matching.withKernel(own).isEmpty() || !drawn.isCompared()) {
          fault.follows(faults.bend(drawn, symbol));
        } else if (caller == null) {
          caller = drawn;
        }
      }
    }
    fault.report = advice.missingState(state, caller == null ? nearest : caller);
    fault.unforced = caller != null;
    DrawnState source = caller == null ? nearest : caller;
    if (source != null && construction.lookaheads && !construction.mergesCores()) {
      Optional<DrawnState> merged = mergedInto(source, state);
      merged.ifPresent(any -> faults.mergedStates.add(fault));
      merged.filter(any -> fault.unforced).ifPresent(into -> noteMerge(state, fault, source, into));
    }
  }

  /** The state that the source's goto went into, if merging by core gives that state. */
  private Optional<DrawnState> mergedInto(DrawnState source, int state) {
    Kernel core = reference.kernel(state).core();
    List<DrawnState> candidates =
        transitions
            ? source.movesOn(reference.entering(state)).stream()
                .map(DrawnState.Link::target)
                .toList()
            : byCore.get().getOrDefault(core, List.of());
    tally.spend((long) candidates.size() * construction.facts(core.items));
    return candidates.stream()
        .filter(drawn -> drawn.isCompared() && drawn.kernel.core().equals(core))
        .filter(drawn -> drawn.kernel.covers(reference.kernel(state)) && isUnion(drawn.kernel))
        .findFirst();
  }

  /** Whether the kernel is just what merging some reference states of its core gives. */
  private boolean isUnion(Kernel kernel) {
    Map<Item, Set<Symbol>> union = new HashMap<>();
    for (int state : reference.withItem(kernel.items.keySet().iterator().next())) {
      Kernel part = reference.kernel(state);
      tally.spend(construction.facts(part.items));
      if (part.items.size() == kernel.items.size() && kernel.covers(part)) {
        part.items.forEach(
            (item, some) -> union.computeIfAbsent(item, unused -> new HashSet<>()).addAll(some));
      }
    }
    return union.equals(kernel.items);
  }

  private void noteMerge(int state, ItemFault fault, DrawnState source, DrawnState merged) {
    fault.report = advice.merged(state, source, merged);

    ItemFault first = merges.putIfAbsent(merged, fault);
    if (first != null) {
      fault.unforced = false;
      fault.follows(first);
      return;
    }
    for (ItemSetJudge.Difference each : Objects.requireNonNull(faults.sets.get(merged)).inSeeds()) {
      each.fault().follows(each.missing() ? null : fault);
    }
  }
}
