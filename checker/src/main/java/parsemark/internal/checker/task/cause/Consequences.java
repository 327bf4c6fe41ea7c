package parsemark.internal.checker.task.cause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.task.Fault;

/** Sorts the faults of one answer into as few causes as possible and what follows from each. */
public final class Consequences<F> {
  private final Map<F, List<F>> effects = new HashMap<>();

  private Consequences() {}

  /**
   * Links each consequence to a fault that it directly follows from; the latter is linked first.
   *
   * @param differences among faults that hold each other up in a cycle, the earliest is the cause
   * @param blame the other faults from which the method gives this one; none for a cause
   */
  public static <F> Map<F, F> among(List<F> differences, Function<F, List<F>> blame) {
    Consequences<F> graph = new Consequences<>();
    List<F> causes = new ArrayList<>();
    for (F difference : differences) {
      List<F> blamed = blame.apply(difference);
      blamed.forEach(
          b -> graph.effects.computeIfAbsent(b, unused -> new ArrayList<>()).add(difference));
      if (blamed.isEmpty()) {
        causes.add(difference);
      }
    }
    Map<F, F> links = new LinkedHashMap<>();
    Set<F> settled = new HashSet<>();
    graph.spread(causes, settled, links);
    // The rest hangs on cycles. No search reaches the start of a later one, so when they are
    // repeated from the last start back, each start that is still open lies in a topmost cycle.
    Set<F> searched = new HashSet<>(settled);
    Deque<F> starts = new ArrayDeque<>();
    for (F difference : differences) {
      if (!searched.contains(difference)) {
        starts.push(difference);
        graph.spread(List.of(difference), searched, new HashMap<>());
      }
    }
    starts.forEach(start -> graph.spread(List.of(start), settled, links));
    return links;
  }

  /** Records on each fault what it follows from. */
  public static <F> void link(Map<F, F> causes, Map<F, Fault> faults) {
    causes.forEach(
        (effect, cause) -> {
          Fault fault = faults.get(effect);
          Fault origin = faults.get(cause);
          if (fault != null && origin != null) {
            fault.follows(origin);
          }
        });
  }

  private void spread(List<F> starts, Set<F> seen, Map<F, F> links) {
    Deque<F> pending = new ArrayDeque<>();
    for (F start : starts) {
      if (seen.add(start)) {
        pending.add(start);
      }
    }
    while (!pending.isEmpty()) {
      F difference = pending.remove();
      for (F effect : effects.getOrDefault(difference, List.of())) {
        if (seen.add(effect)) {
          links.put(effect, difference);
          pending.add(effect);
        }
      }
    }
  }
}
