package parsemark.internal.checker.task.cause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import parsemark.internal.checker.analysis.Budget;

/**
 * Sorts the faults of one answer into as few causes as possible, and what follows from each. A
 * family says which fault the method gives from which; a fault stays with the first cause that is
 * traced to it.
 *
 * @param <F> a fault, or the fact that it is about
 */
public final class CauseGraph<F> {
  private final Map<F, List<F>> effects = new HashMap<>();
  private final Map<F, F> causes = new HashMap<>();

  /** The fault from which each consequence directly follows. The latter comes first. */
  private final Map<F, F> links = new LinkedHashMap<>();

  /**
   * A graph in which every fault is traced to the nearest cause.
   *
   * @param sources the other faults from which the method gives this one; none for a cause
   */
  public static <F> CauseGraph<F> of(List<F> faults, Function<F, List<F>> sources) {
    CauseGraph<F> graph = new CauseGraph<>();
    List<F> unexplained = new ArrayList<>();
    for (F fault : faults) {
      List<F> found = sources.apply(fault);
      found.forEach(source -> graph.add(fault, source));
      if (found.isEmpty()) {
        unexplained.add(fault);
      }
    }
    graph.trace(unexplained);
    graph.traceRest(faults);
    return graph;
  }

  /** Records that the method gives the fault from another. */
  public void add(F fault, F source) {
    effects.computeIfAbsent(source, unused -> new ArrayList<>(2)).add(fault);
  }

  /** Makes the fault a cause whatever it follows from. Its own effects wait for {@link #trace}. */
  public void insistOn(F cause) {
    causes.put(cause, cause);
  }

  /** Makes these faults causes, unless they have one, and puts each effect down to the nearest. */
  public void trace(List<F> starts) {
    Deque<F> pending = new ArrayDeque<>();
    for (F start : starts) {
      if (causes.computeIfAbsent(start, itself -> itself).equals(start)) {
        pending.add(start);
      }
    }
    while (!pending.isEmpty()) {
      F fault = pending.remove();
      for (F effect : effectsOf(fault)) {
        if (causes.putIfAbsent(effect, causeOf(fault)) == null) {
          links.put(effect, fault);
          pending.add(effect);
        }
      }
    }
  }

  /**
   * Traces a fault that is not to be seen. The first of its effects that shows stands in for it, as
   * the cause of them all.
   */
  public void traceUnseen(F unseen, Predicate<F> shows, Budget budget) {
    Set<F> reached = new LinkedHashSet<>();
    search(unseen, reached, fault -> budget.spend(effectsOf(fault).size()));
    reached.stream()
        .filter(shows)
        .findFirst()
        .ifPresent(cause -> reached.forEach(effect -> causes.put(effect, cause)));
  }

  /**
   * Finds the fewest further causes among the candidates that account for all of them. Of faults
   * that hold each other up in a cycle, the earliest is the cause.
   */
  public void traceRest(Collection<F> candidates) {
    // No search reaches the start of a later one. So when they are repeated from the last start
    // back, each start that is still open follows from nothing, or lies on a topmost cycle.
    Set<F> searched = new HashSet<>();
    Deque<F> starts = new ArrayDeque<>();
    for (F candidate : candidates) {
      if (!causes.containsKey(candidate) && searched.add(candidate)) {
        starts.push(candidate);
        search(candidate, searched, fault -> {});
      }
    }
    starts.forEach(start -> trace(List.of(start)));
  }

  /** Whether any fault has been given a cause. */
  public boolean isTraced() {
    return !causes.isEmpty();
  }

  /** The fault at the start of the chain; for a cause, itself. */
  public F causeOf(F fault) {
    return causes.getOrDefault(fault, fault);
  }

  /** For each consequence, the nearest fault before it in its chain that shows. */
  public Map<F, F> links(Predicate<F> shows) {
    Map<F, F> shown = new HashMap<>();
    links.forEach(
        (effect, source) -> {
          F nearest = shows.test(source) ? source : shown.get(source);
          if (nearest != null) {
            shown.put(effect, nearest);
          }
        });
    return shown;
  }

  /** Collects all that follows from the start and has no cause yet. */
  private void search(F start, Set<F> found, Consumer<F> visit) {
    Deque<F> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      F fault = pending.remove();
      visit.accept(fault);
      for (F effect : effectsOf(fault)) {
        if (!causes.containsKey(effect) && found.add(effect)) {
          pending.add(effect);
        }
      }
    }
  }

  private List<F> effectsOf(F fault) {
    return effects.getOrDefault(fault, List.of());
  }
}
