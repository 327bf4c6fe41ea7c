package parsemark.internal.exercises.variants;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.task.Redraw;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.exercises.CompiledTask;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.TaskSpec;

/** How many facts each task of an exercise asks for, and how its options can be drawn anew. */
final class Workload {
  /** A variant of a task has at most this share of the original's facts more or fewer. */
  static final double TOLERANCE = 0.2;

  /** Setting a task costs about as much as marking this many of its facts. */
  private static final int FACTS_OF_SETTING = 30;

  private final Exercise original;
  private final Map<String, Long> facts = new HashMap<>();
  private final Map<String, Redraw> redraws = new HashMap<>();

  Workload(Exercise original) {
    this.original = original;
    for (CompiledTask set : original.tasks()) {
      Optional<Redraw> redraw = set.redraw();
      redraw.ifPresent(how -> redraws.put(set.id(), how));
      if (redraw.map(Redraw::isWeighed).orElse(true)) {
        facts.put(set.id(), Scorecard.facts(set.task()));
      }
    }
  }

  Exercise original() {
    return original;
  }

  /** How the task's original carries over to a variant; nothing if it does so unchanged. */
  Optional<Redraw> redrawOf(TaskSpec spec) {
    return Optional.ofNullable(redraws.get(spec.id()));
  }

  /** By what share the task differs from its original; nothing if it cannot be set. */
  OptionalDouble deviation(Subject subject, TaskSpec spec) {
    long wanted = facts.getOrDefault(spec.id(), 0L);
    try {
      long found = Scorecard.facts(CompiledTask.on(subject, spec).task());
      Budget.forRequest("work.weighing").spendOnFacts(FACTS_OF_SETTING + found);
      return OptionalDouble.of((double) Math.abs(found - wanted) / Math.max(1, wanted));
    } catch (SetupException unfit) {
      return OptionalDouble.empty();
    }
  }

  /** Whether the tasks that depend on nothing but the subject are about as much work on it. */
  boolean isMetBy(Subject subject) {
    return original.tasks().stream()
        .filter(set -> !redraws.containsKey(set.id()) && !isOnTransformedGrammar(set))
        .allMatch(set -> deviation(subject, set.spec()).orElse(1) <= TOLERANCE);
  }

  private boolean isOnTransformedGrammar(CompiledTask set) {
    return set.spec().basedOn() != null
        && !rules(set.subject().get(Subject.GRAMMAR))
            .equals(rules(original.analysis().orElseThrow()));
  }

  private static Set<Rule> rules(Analysis analysis) {
    return Set.copyOf(analysis.grammar().rules());
  }
}
