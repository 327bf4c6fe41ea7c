package parsemark.internal.checker.task.nearmiss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;

/**
 * Looks for the fewest edits that mend a design. Every single edit is tried; for more, only the few
 * designs that do best on the examples are edited again. A design is compared in full only when it
 * passes all examples, and what that finds is one example more.
 */
final class MendSearch<D> {
  private static final long STEPS = 8_000_000;

  /** How many designs are edited again. */
  private static final int BEAM = 5;

  /** Of this many that do best on the examples, those that meet the requirements go first. */
  private static final int SHORTLIST = 40;

  /** An edit is followed up only if it helps with one of this many failed examples. */
  private static final int LEADS = 3;

  /** A design, with the edits that led to it. */
  private record Attempt<D>(D design, List<Edit<D>> edits, int size, int slips) {
    Attempt<D> then(Edit<D> edit) {
      return new Attempt<>(
          edit.result(),
          Stream.concat(edits.stream(), Stream.of(edit)).toList(),
          size + edit.size(),
          slips + edit.slips());
    }
  }

  private record Rated<D>(Attempt<D> attempt, double fitness) {}

  private final Budget budget = new Budget("work.search", STEPS);
  private final Workshop<D> workshop;
  private final D answer;
  private final int answerSize;

  /** The example that last ruled a design out stands first, as it will rule out the next too. */
  private final List<Example> examples = new ArrayList<>();

  private @Nullable Mend<D> best;

  MendSearch(Workshop<D> workshop, D answer) {
    this.workshop = workshop;
    this.answer = answer;
    answerSize = workshop.size(answer);
    examples.addAll(workshop.samples());
  }

  Optional<Site> leftover() {
    try {
      return workshop
          .prunings(answer)
          .filter(edit -> passesExamples(edit.result()))
          .filter(edit -> workshop.merit(edit.result(), budget) == 1)
          .filter(edit -> workshop.counterexample(edit.result(), budget).isEmpty())
          .findFirst()
          .map(edit -> edit.site().get());
    } catch (TooLargeException spent) {
      return Optional.empty();
    }
  }

  Optional<Mend<D>> from(Example failed) {
    examples.remove(failed);
    examples.add(0, failed);
    try {
      List<Attempt<D>> level = List.of(new Attempt<>(answer, List.of(), 0, 0));
      for (int depth = 1; depth <= Mend.MAX_SLIPS && canImprove(depth); depth++) {
        level = depth == 1 ? level : promising(level);
        for (int i = 0; i < level.size() && canImprove(depth); i++) {
          mendByOneEdit(level.get(i));
        }
      }
      return Optional.ofNullable(best);
    } catch (TooLargeException spent) {
      return Optional.ofNullable(best);
    }
  }

  /** Whether a mend of so many edits could score more than the best so far. */
  private boolean canImprove(int edits) {
    return best == null || best.worth() < Mend.worth(edits, 1);
  }

  private void mendByOneEdit(Attempt<D> from) {
    List<Example> failed = failedBy(from.design());
    if (!failed.isEmpty()) {
      boolean unused = edited(from, failed.get(0)).anyMatch(this::ends);
    }
  }

  /** Keeps the attempt if it is the best mend so far, and says whether to stop looking. */
  private boolean ends(Attempt<D> attempt) {
    if (!passesExamples(attempt.design())) {
      return false;
    }
    Mend<D> mend = new Mend<>(attempt.edits(), workshop.merit(attempt.design(), budget));
    if (best != null && mend.worth() <= best.worth()) {
      return false;
    }
    Optional<Example> failed = workshop.counterexample(attempt.design(), budget);
    if (failed.isPresent()) {
      examples.add(0, failed.get());
      return false;
    }
    best = mend;
    return mend.merit() == 1;
  }

  private boolean passesExamples(D design) {
    ToDoubleFunction<Example> trial = workshop.trial(design, budget);
    for (int i = 0; i < examples.size(); i++) {
      if (trial.applyAsDouble(examples.get(i)) < 1) {
        Collections.rotate(examples.subList(0, i + 1), 1);
        return false;
      }
    }
    return true;
  }

  /** The more edits there are, the smaller they must be: the answer is to supply the most. */
  private Stream<Attempt<D>> edited(Attempt<D> from, Example failed) {
    return workshop
        .edits(from.design(), failed, budget)
        .map(from::then)
        .filter(next -> next.slips() <= Mend.MAX_SLIPS && next.slips() * next.size() <= answerSize);
  }

  /** The shortest first. */
  private List<Example> failedBy(D design) {
    ToDoubleFunction<Example> trial = workshop.trial(design, budget);
    return examples.stream()
        .filter(example -> trial.applyAsDouble(example) < 1)
        .sorted(Comparator.comparingInt(example -> example.string().size()))
        .toList();
  }

  /** The designs, one edit further on, that do best on the examples without passing all. */
  private List<Attempt<D>> promising(List<Attempt<D>> level) {
    List<Rated<D>> rated = new ArrayList<>();
    for (Attempt<D> from : level) {
      List<Example> leads = failedBy(from.design()).stream().limit(LEADS).toList();
      if (leads.isEmpty()) {
        continue;
      }
      double before = fitness(from.design(), leads);
      edited(from, leads.get(0))
          .filter(next -> fitness(next.design(), leads) > before)
          .forEach(next -> rated.add(new Rated<>(next, fitness(next.design(), examples))));
    }
    return rated.stream()
        .filter(each -> each.fitness() < examples.size())
        .sorted(Comparator.comparingDouble(each -> -each.fitness()))
        .limit(SHORTLIST)
        .map(Rated::attempt)
        .map(next -> new Rated<>(next, workshop.merit(next.design(), budget)))
        .sorted(Comparator.comparingDouble(each -> -each.fitness()))
        .limit(BEAM)
        .map(Rated::attempt)
        .toList();
  }

  private double fitness(D design, List<Example> tried) {
    return tried.stream().mapToDouble(workshop.trial(design, budget)).sum();
  }
}
