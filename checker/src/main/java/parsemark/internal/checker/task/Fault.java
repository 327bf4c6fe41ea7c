package parsemark.internal.checker.task;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.notation.text.Place;

/**
 * A fact that differs from the reference. Once its cause is known, it is reported as a {@link
 * Finding}.
 */
public final class Fault {
  final Finding.Type type;
  final @Nullable String row;
  final @Nullable String element;
  Supplier<Explanation> explanation;
  private @Nullable Object fact;
  @Nullable Message rowName;
  @Nullable Place place;
  @Nullable Supplier<String> state;
  @Nullable Fault cause;
  @Nullable String earlierTask;

  Fault(
      Finding.Type type,
      @Nullable String row,
      @Nullable String element,
      Supplier<Explanation> explanation) {
    this.type = type;
    this.row = row;
    this.element = element;
    this.explanation = explanation;
  }

  /** Where the fact stands in the student's text or, for a missing one, where its row does. */
  public Fault at(@Nullable Place where) {
    place = where;
    return this;
  }

  /** Names the reference state concerned, alike for every student: by its shortest prefix. */
  public Fault inState(Supplier<String> name) {
    state = name;
    return this;
  }

  /**
   * Says by what the same fault is known in another answer, where its row and element do not tell,
   * as when they hold names that the student chose.
   */
  public Fault about(Object sameInAnyAnswer) {
    fact = sameInAnyAnswer;
    return this;
  }

  /** Records that the method gives this fact from another fault of the same answer. */
  public Fault follows(Fault other) {
    cause = other;
    return this;
  }

  /** Records that the method gives this fact from the student's answer to an earlier task. */
  public Fault carriedFrom(Earlier<?> work) {
    earlierTask = work.taskId();
    return this;
  }

  /**
   * Records on the faults of some facts what {@link CauseGraph#links} says that they follow from.
   */
  public static <F> void link(Map<F, F> links, Map<F, Fault> faults) {
    faults.forEach(
        (fact, fault) ->
            Optional.ofNullable(links.get(fact)).map(faults::get).ifPresent(fault::follows));
  }

  Object fact() {
    return fact != null ? fact : Arrays.asList(row, element);
  }

  /** Where it stands, which stays the same when a {@link Substitution} is undone. */
  Object position() {
    return Arrays.asList(type, row, place);
  }

  /** Puts a sentence about the whole answer before its explanation. */
  void diagnose(Explanation diagnosis) {
    Supplier<Explanation> own = explanation;
    explanation =
        () -> {
          Explanation why = own.get();
          return new Explanation(
              diagnosis.message().and(why.message()), diagnosis.misconception(), why.witness());
        };
  }

  /** Makes it one more sign of the other's slip, which alone names the misconception. */
  void repeats(Fault first) {
    Supplier<Explanation> own = explanation;
    explanation = () -> own.get().naming(null);
    follows(first);
  }

  /** Names the misconception, unless its explanation has one. */
  void name(@Nullable Misconception misconception) {
    Supplier<Explanation> own = explanation;
    explanation =
        () -> {
          Explanation why = own.get();
          return why.misconception() == null ? why.naming(misconception) : why;
        };
  }

  boolean isCarried() {
    return cause != null || earlierTask != null;
  }
}
