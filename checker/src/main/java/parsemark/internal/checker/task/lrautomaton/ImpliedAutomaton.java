package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.sets.SetWork;

/**
 * The automaton with lookaheads that a student works from when they have not written it down: their
 * canonical one merged by core, or else the one that their FIRST sets give.
 */
record ImpliedAutomaton(Analysis analysis, LrMethod method) {
  private static final long STEPS = 3_000_000;

  Optional<Earlier<OwnAutomaton>> of(StudentWork student) {
    if (student.written(AutomatonWork.of(LrMethod.LR1)).isPresent()) {
      return student
          .answered(AutomatonWork.of(LrMethod.LR1))
          .map(own -> own.giving(matched(merged(own.work().automaton()))));
    }
    return student
        .answered(SetWork.FIRST)
        .filter(own -> !own.work().equals(analysis.first()))
        .flatMap(own -> built(own.work()).map(states -> own.giving(matched(states))));
  }

  private Optional<LrAutomaton> built(FirstSets first) {
    analysis.automaton(method); // What students share must not be built on the budget below.
    try {
      return Optional.of(
          new Budget("work.search", STEPS).covering(() -> analysis.automaton(method, first)));
    } catch (TooLargeException gaveUp) {
      return Optional.empty();
    }
  }

  private LrAutomaton merged(LrAutomaton canonical) {
    Map<Set<Item>, Integer> byCore = new HashMap<>();
    List<Integer> indexes = new ArrayList<>();
    List<LrAutomaton.State> states = new ArrayList<>();
    for (LrAutomaton.State state : canonical.states()) {
      Set<Item> core =
          state.items().keySet().stream()
              .filter(item -> LrAutomaton.isKernel(analysis.grammar(), item))
              .collect(Collectors.toSet());
      if (byCore.putIfAbsent(core, states.size()) == null) {
        states.add(
            new LrAutomaton.State(state.name(), new LinkedHashMap<>(), new LinkedHashMap<>()));
      }
      indexes.add(byCore.get(core));
    }
    for (int state = 0; state < canonical.size(); state++) {
      LrAutomaton.State from = canonical.state(state);
      LrAutomaton.State into = states.get(indexes.get(state));
      from.items()
          .forEach(
              (item, ahead) ->
                  into.items().computeIfAbsent(item, any -> new LinkedHashSet<>()).addAll(ahead));
      from.moves().forEach((on, target) -> into.moves().putIfAbsent(on, indexes.get(target)));
    }
    return new LrAutomaton(states);
  }

  /** A state stands for the one that the same symbols lead to in the reference. */
  private OwnAutomaton matched(LrAutomaton own) {
    LrAutomaton right = analysis.automaton(method);
    Map<Integer, Integer> references = new LinkedHashMap<>();
    Deque<List<Integer>> pairs = new ArrayDeque<>();
    if (own.size() > 0) {
      pairs.add(List.of(0, 0));
    }
    while (!pairs.isEmpty()) {
      List<Integer> pair = pairs.remove();
      if (references.putIfAbsent(pair.get(0), pair.get(1)) == null) {
        own.state(pair.get(0))
            .moves()
            .forEach(
                (on, target) ->
                    Optional.ofNullable(right.state(pair.get(1)).moves().get(on))
                        .ifPresent(due -> pairs.add(List.of(target, due))));
      }
    }
    return new OwnAutomaton(own, references, List::of);
  }
}
