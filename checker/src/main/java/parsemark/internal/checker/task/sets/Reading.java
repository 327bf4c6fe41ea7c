package parsemark.internal.checker.task.sets;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Deriving;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.UsefulRules;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * One right way to compute the sets of a grammar. A reduced grammar has just one. With useless
 * symbols, the algorithms use all rules, while the definitions by derivation leave some out.
 */
public final class Reading {
  final Grammar grammar;
  final Deriving nullable;
  final Rules forFirst;
  final Rules forFollow;
  private final Lazy<FirstSets> first;
  private final Lazy<FollowSets> follow;
  private final Lazy<SelectSets> select;
  private final Lazy<Origins> origins = new Lazy<>(() -> new Origins(this));

  private Reading(Analysis analysis, Rules forFirst, Rules forFollow) {
    grammar = analysis.grammar();
    nullable = analysis.nullable();
    this.forFirst = forFirst;
    this.forFollow = forFollow;
    boolean whole = forFollow.all().size() == grammar.rules().size();
    first = new Lazy<>(whole ? analysis::first : () -> firstFrom(nullable.symbols()));
    follow = new Lazy<>(whole ? analysis::follow : () -> followFrom(first()));
    select = new Lazy<>(whole ? analysis::select : () -> selectFrom(this::firstOf, follow()));
  }

  /** The reading over all rules, then those by sentential forms and by sentences. */
  public static List<Reading> allOf(Analysis analysis) {
    Grammar grammar = analysis.grammar();
    Rules all = new Rules(grammar.rules());
    Reading whole = new Reading(analysis, all, all);
    if (analysis.isReduced()) {
      return List.of(whole);
    }
    Rules reachable = new Rules(UsefulRules.reachable(grammar.start(), all.all()));
    Rules generating = new Rules(UsefulRules.generating(all.all()));
    return List.of(
        whole,
        new Reading(analysis, all, reachable),
        new Reading(analysis, generating, new Rules(UsefulRules.reduced(grammar))));
  }

  /** The earliest of the readings from which an answer differs least. */
  public static Reading closest(List<Reading> readings, ToIntFunction<Reading> differences) {
    return readings.size() == 1
        ? readings.get(0)
        : Collections.min(readings, Comparator.comparingInt(differences));
  }

  FirstSets first() {
    return first.get();
  }

  FollowSets follow() {
    return follow.get();
  }

  public SelectSets select() {
    return select.get();
  }

  Origins origins() {
    return origins.get();
  }

  Set<Symbol> firstOf(Rule rule) {
    return firstOf(rule, first());
  }

  Set<Symbol> firstOf(Rule rule, FirstSets sets) {
    return forFirst.has(rule) ? sets.of(rule.right()) : Set.of();
  }

  FirstSets firstFrom(Set<Symbol> vanishing) {
    return FirstSets.of(grammar, forFirst.all(), vanishing);
  }

  FollowSets followFrom(FirstSets sets) {
    return FollowSets.of(grammar, forFollow.all(), sets);
  }

  SelectSets selectFrom(Function<Rule, Set<Symbol>> firstOfRule, FollowSets sets) {
    Budget budget = Budget.forRequest("Computing the SELECT sets");
    Map<Rule, Set<Symbol>> rows = new LinkedHashMap<>();
    for (Rule rule : grammar.rules()) {
      Set<Symbol> row = new LinkedHashSet<>(firstOfRule.apply(rule));
      if (row.remove(Symbol.EMPTY)) {
        row.addAll(sets.of(rule.left()));
      }
      budget.spendOnFacts(row.size());
      rows.put(rule, row);
    }
    return new SelectSets(rows);
  }
}
