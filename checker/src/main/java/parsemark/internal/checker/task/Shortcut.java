package parsemark.internal.checker.task;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Misconception;

/**
 * An answer that can be had without the work that a task asks for. Its faults are the point of the
 * task, and the {@link Scorecard} limits the score of any answer that has most of them. It is
 * marked once, when first needed, so a task keeps its shortcuts in a field.
 *
 * @param <A> the task's typed answer
 */
public final class Shortcut<A> {
  /** How the answer is come by. */
  public enum Sort {
    /** The question, written out again. */
    COPY(0.1),
    /** Everything, or nothing. */
    BLANKET(0.1),
    /** What a neighbouring method gives. */
    OTHER_METHOD(0.7);

    /** The most that such an answer scores, unless it is right. */
    final double worth;

    Sort(double worth) {
      this.worth = worth;
    }
  }

  /** A shortcut with more faults than this pays for gets too little right to matter. */
  private static final long STEPS = 5_000_000;

  private final Sort sort;
  private final @Nullable Explanation diagnosis;
  private final Supplier<A> answer;
  private @Nullable Set<Object> point;

  private Shortcut(Sort sort, @Nullable Explanation diagnosis, Supplier<A> answer) {
    this.sort = sort;
    this.diagnosis = diagnosis;
    this.answer = answer;
  }

  public static <A> Shortcut<A> copy(Supplier<A> answer) {
    return new Shortcut<>(Sort.COPY, null, answer);
  }

  public static <A> Shortcut<A> blanket(Supplier<A> answer) {
    return new Shortcut<>(Sort.BLANKET, null, answer);
  }

  /**
   * The answer of another method.
   *
   * @param diagnosis the sentence and the misconception that tell a student which method they used
   */
  public static <A> Shortcut<A> otherMethod(Explanation diagnosis, Supplier<A> answer) {
    return new Shortcut<>(Sort.OTHER_METHOD, diagnosis, answer);
  }

  /** The diagnosis for an answer by one method to a task that asks for another, both by name. */
  public static Explanation diagnosis(String used, String asked, Misconception misconception) {
    return Explanation.of("common.other-method", used, asked).naming(misconception);
  }

  /** Gives up on an answer of this many facts before it is built, if that is too many to mark. */
  public static void checkSize(long facts) {
    new Budget("work.marking", STEPS).spendOnFacts(facts);
  }

  public Sort sort() {
    return sort;
  }

  /** The answer, unless it is too large to work out. */
  public Optional<A> answer() {
    try {
      return Optional.of(answer.get());
    } catch (TooLargeException tooLarge) {
      return Optional.empty();
    }
  }

  /** How far an answer with these faults goes the same way. */
  Resemblance resemblance(Task<A> task, List<Fault> faults) {
    Set<Object> facts = point(task);
    List<Fault> shared = faults.stream().filter(fault -> facts.contains(fault.fact())).toList();
    long avoided = facts.size() - shared.stream().map(Fault::fact).distinct().count();
    return new Resemblance(sort, shared, avoided, diagnosis);
  }

  /** The facts that the shortcut gets wrong; none if it gets nothing right by luck. */
  private synchronized Set<Object> point(Task<A> task) {
    if (point == null) {
      try {
        Budget budget = new Budget("work.marking", STEPS);
        point = Scorecard.filledIn(task, answer.get(), StudentWork.none(budget)).wrongAmongRight();
      } catch (TooLargeException tooLarge) {
        point = Set.of();
      }
    }
    return point;
  }
}
