package parsemark.internal.checker.task.cause;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A method that infers facts from other facts of the same answer. */
@FunctionalInterface
public interface Inference<F> {
  /** If the fact follows from those that hold: the premises of every way in which it does. */
  Optional<List<F>> premises(F fact, Predicate<F> holds);

  /**
   * The other faults from which the method gives this one. A fact is missing as a consequence when
   * every way to infer it lacks a premise, and extra as one when the student's facts give it.
   */
  default List<F> sourcesOf(F difference, Predicate<F> right, Predicate<F> written) {
    Optional<List<F>> own =
        premises(difference, fact -> !fact.equals(difference) && written.test(fact));
    if (!right.test(difference)) {
      return own.orElse(List.of()).stream().filter(right.negate()).toList();
    }
    return own.isPresent()
        ? List.of()
        : premises(difference, fact -> !fact.equals(difference) && right.test(fact))
            .orElse(List.of())
            .stream()
            .filter(written.negate())
            .toList();
  }

  /** Joins the premises of all the ways that succeed. */
  static <F> Optional<List<F>> anyOf(Stream<Optional<List<F>>> ways) {
    List<List<F>> found = ways.flatMap(Optional::stream).toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(found.stream().flatMap(List::stream).toList());
  }

  /** A way that needs every one of the premises. */
  static <F> Optional<List<F>> allOf(List<F> premises, Predicate<F> holds) {
    return premises.stream().allMatch(holds) ? Optional.of(premises) : Optional.empty();
  }
}
