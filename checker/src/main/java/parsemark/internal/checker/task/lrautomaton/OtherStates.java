package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.itemsets.WrittenAutomaton;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.items.ItemFault;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.LrConstruction;

/** Compares an automaton with that of a method which merges, or keeps apart, other states. */
final class OtherStates {
  private final AutomatonFaults faults;
  private final LrConstruction construction;

  OtherStates(AutomatonFaults faults) {
    this.faults = faults;
    construction = faults.tally.construction;
  }

  /** To be called when the faults have been entered. */
  void compare(WrittenAutomaton answer) {
    if (construction.method == LrMethod.LR1 && !faults.missingStates.isEmpty()) {
      compareWithMerged();
    } else if (construction.method != LrMethod.LR1 && !faults.extraStates.isEmpty()) {
      compareWithCanonical(answer);
    }
  }

  private void compareWithMerged() {
    List<Kernel> cores =
        faults.sets.keySet().stream()
            .filter(drawn -> drawn.role == DrawnState.Role.PRIMARY)
            .map(drawn -> faults.reference.kernel(drawn.reference).core())
            .toList();
    int keptApart = cores.size() - Set.copyOf(cores).size();
    resemble(LrMethod.LALR1, Misconception.STATES_MERGED, merges(), keptApart);
  }

  /** Where merged states lead round to each other, only their extra lookaheads show as causes. */
  private Set<ItemFault> merges() {
    Map<Kernel, List<Kernel>> missing =
        faults.missingStates.keySet().stream()
            .map(faults.reference::kernel)
            .collect(Collectors.groupingBy(Kernel::core));
    Set<ItemFault> merges = new LinkedHashSet<>(faults.mergedStates);
    faults.sets.forEach(
        (drawn, set) -> {
          if (missing.getOrDefault(drawn.kernel.core(), List.of()).stream()
              .anyMatch(drawn.kernel::covers)) {
            set.inSeeds().stream()
                .filter(each -> !each.missing())
                .forEach(each -> merges.add(each.fault()));
          }
        });
    return merges;
  }

  /** Lookaheads are taken as written, since they tell of the method even where none are due. */
  private void compareWithCanonical(WrittenAutomaton answer) {
    Map<String, Map<Item, Set<Symbol>>> written = new HashMap<>();
    answer.states().forEach(state -> written.put(state.name(), state.items().items()));
    List<ItemFault> unmerged = new ArrayList<>();
    faults.extraStates.forEach(
        (drawn, fault) -> {
          DrawnState original = drawn.original;
          if (original != null
              && !Objects.equals(written.get(drawn.name), written.get(original.name))) {
            unmerged.add(fault);
          }
        });
    int toMerge = unmerged.isEmpty() ? 0 : construction.analysis.statesSavedByMerging();
    if (toMerge > 0) {
      long merged = Math.max(0, toMerge - unmerged.size());
      resemble(LrMethod.LR1, Misconception.STATE_DUPLICATED, unmerged, merged);
    }
  }

  private void resemble(
      LrMethod other, Misconception named, Collection<ItemFault> shared, long avoided) {
    faults.tally.faults.resemble(
        Shortcut.diagnosis(other.title(), construction.method.title(), named), shared, avoided);
  }
}
