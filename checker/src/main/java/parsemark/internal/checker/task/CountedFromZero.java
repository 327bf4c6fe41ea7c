package parsemark.internal.checker.task;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;

/** The substitution of one who counts the rules from 0, so that each number is one too low. */
public final class CountedFromZero {

  private final Rule first;
  private final Explanation diagnosis;

  /** The rule that was meant by the number of each rule. */
  private final Map<Rule, Rule> meant = new HashMap<>();

  private CountedFromZero(Notation notation, Rule first) {
    Grammar grammar = notation.grammar();
    this.first = first;
    diagnosis =
        Explanation.of(notation.writer().formulas().say("common.counted-from-zero", first, 1))
            .naming(Misconception.RULES_COUNTED_FROM_ZERO);
    for (int number = 1; grammar.rule(Integer.toString(number)).isPresent(); number++) {
      Rule next = grammar.rule(Integer.toString(number)).orElseThrow();
      grammar.rule(Integer.toString(number - 1)).ifPresent(rule -> meant.put(rule, next));
    }
  }

  /**
   * The substitution, if the sheet counts the rules from 1.
   *
   * @param named the rules that an answer names
   * @param renamed the answer with other rules in their places
   */
  public static <A> List<Substitution<A>> in(
      Notation notation,
      Function<A, Stream<Rule>> named,
      BiFunction<A, UnaryOperator<Rule>, A> renamed) {
    return notation.grammar().rule("1").stream()
        .map(first -> new CountedFromZero(notation, first).substitution(named, renamed))
        .toList();
  }

  private <A> Substitution<A> substitution(
      Function<A, Stream<Rule>> named, BiFunction<A, UnaryOperator<Rule>, A> renamed) {
    return new Substitution<>(
        diagnosis,
        answer ->
            mayExplain(named.apply(answer).collect(Collectors.toSet()))
                ? Optional.of(renamed.apply(answer, rule -> meant.getOrDefault(rule, rule)))
                : Optional.empty());
  }

  /** An answer that names the last rule and has no rule 0 is not worth marking twice. */
  private boolean mayExplain(Set<Rule> named) {
    return meant.keySet().containsAll(named)
        || named.stream().anyMatch(rule -> first.equals(meant.get(rule)));
  }
}
