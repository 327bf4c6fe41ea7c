package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.LeftRecursion;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.UsefulRules;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** What makes a grammar the lesson that it is. A variant has every trait of its original. */
final class GrammarTraits {
  private interface Trait {
    Object of(Analysis analysis);
  }

  /** The cheap ones come first, since most candidates fail on one of them. */
  private static final List<Trait> ALL =
      List.of(
          a -> Set.copyOf(a.grammar().nonterminals()),
          a -> a.grammar().isAlreadyAugmented(),
          a -> lefts(rules(a), rule -> true),
          a -> lefts(rules(a), rule -> rule.right().isEmpty()),
          a -> lefts(rules(a), GrammarTraits::isDirectlyLeftRecursive),
          a -> rules(a).stream().allMatch(rule -> rule.equals(mirrored(rule))),
          a -> a.nullable().symbols().size(),
          a -> a.generating().symbols().size(),
          a -> a.reachable().symbols().size(),
          a -> lefts(UsefulRules.reduced(a.grammar()), rule -> true),
          GrammarTraits::firstLooksPastNullable,
          GrammarTraits::followLooksPastNullable,
          GrammarTraits::hasCommonPrefix,
          a -> isLeftRecursive(rules(a).stream().filter(r -> !isDirectlyLeftRecursive(r)).toList()),
          a -> isLeftRecursive(rules(a).stream().map(GrammarTraits::mirrored).toList()),
          a -> hasCycle(a, (rule, at) -> true),
          a -> hasCycle(a, (rule, at) -> othersVanish(a, rule, at)),
          a -> Arrays.stream(GrammarClass.values()).filter(a::isIn).toList(),
          GrammarTraits::conflictKinds,
          a -> !a.isIn(GrammarClass.LR1) && Ambiguity.isPlainIn(a.grammar()));

  private static final Set<String> BRACKETS = Set.of("(", ")", "[", "]", "{", "}");

  private final List<Object> values;
  private final List<Symbol> brackets;
  private final long optionalTails;

  GrammarTraits(Analysis original) {
    values = ALL.stream().map(trait -> trait.of(original)).toList();
    brackets =
        original.grammar().terminals().stream().filter(t -> BRACKETS.contains(t.name())).toList();
    optionalTails = optionalTails(original);
  }

  boolean areOf(Analysis other) {
    return other.grammar().terminals().containsAll(brackets)
        && optionalTails(other) == optionalTails
        && IntStream.range(0, ALL.size()).allMatch(i -> ALL.get(i).of(other).equals(values.get(i)));
  }

  private static List<Rule> rules(Analysis analysis) {
    return analysis.grammar().rules();
  }

  /** How many nonterminals have a rule that passes the test. */
  private static long lefts(List<Rule> rules, Predicate<Rule> test) {
    return rules.stream().filter(test).map(Rule::left).distinct().count();
  }

  private static boolean isDirectlyLeftRecursive(Rule rule) {
    return rule.right().indexOf(rule.left()) == 0;
  }

  private static boolean isLeftRecursive(List<Rule> rules) {
    return !LeftRecursion.cycle(rules).isEmpty();
  }

  static Rule mirrored(Rule rule) {
    return new Rule(rule.left(), Pushdown.mirror(rule.right()));
  }

  private static boolean vanishes(Analysis analysis, Symbol symbol) {
    return analysis.nullable().symbols().contains(symbol);
  }

  private static boolean othersVanish(Analysis analysis, Rule rule, int at) {
    return IntStream.range(0, rule.right().size())
        .allMatch(i -> i == at || vanishes(analysis, rule.right().get(i)));
  }

  private static boolean firstLooksPastNullable(Analysis analysis) {
    return rules(analysis).stream()
        .anyMatch(rule -> rule.right().size() > 1 && vanishes(analysis, rule.right().get(0)));
  }

  private static boolean followLooksPastNullable(Analysis analysis) {
    return rules(analysis).stream()
        .map(Rule::right)
        .anyMatch(
            right ->
                IntStream.range(1, right.size())
                    .anyMatch(
                        i -> right.get(i - 1).isNonterminal() && vanishes(analysis, right.get(i))));
  }

  /** The rules that end in their own left side and are the start of another: a dangling else. */
  private static long optionalTails(Analysis analysis) {
    return lefts(
        rules(analysis),
        rule ->
            rule.right().size() > 1
                && rule.right().lastIndexOf(rule.left()) == rule.right().size() - 1
                && analysis.grammar().rulesOf(rule.left()).stream()
                    .filter(other -> !other.equals(rule))
                    .anyMatch(
                        other -> Collections.indexOfSubList(other.right(), rule.right()) == 0));
  }

  private static boolean hasCommonPrefix(Analysis analysis) {
    List<List<Symbol>> starts =
        rules(analysis).stream()
            .filter(rule -> !rule.right().isEmpty())
            .map(rule -> List.of(rule.left(), rule.right().get(0)))
            .toList();
    return Set.copyOf(starts).size() < starts.size();
  }

  /** Whether a nonterminal leads back to itself through the places in rules that pass the test. */
  private static boolean hasCycle(Analysis analysis, BiPredicate<Rule, Integer> counts) {
    List<Rule> steps = new ArrayList<>();
    for (Rule rule : rules(analysis)) {
      for (int at = 0; at < rule.right().size(); at++) {
        if (rule.right().get(at).isNonterminal() && counts.test(rule, at)) {
          steps.add(new Rule(rule.left(), List.of(rule.right().get(at))));
        }
      }
    }
    return isLeftRecursive(steps);
  }

  /** For each conflict of the strongest LR method that has any, whether a shift takes part. */
  private static Set<Boolean> conflictKinds(Analysis analysis) {
    Optional<LrTable> table =
        Arrays.stream(GrammarClass.values())
            .filter(grammarClass -> !analysis.isIn(grammarClass))
            .flatMap(grammarClass -> grammarClass.method().stream())
            .reduce((weaker, stronger) -> stronger)
            .map(analysis::table);
    return table.stream()
        .flatMap(t -> t.conflicts().stream().map(cell -> t.at(cell.row(), cell.column())))
        .map(actions -> actions.stream().anyMatch(LrAction.Shift.class::isInstance))
        .collect(Collectors.toSet());
  }
}
