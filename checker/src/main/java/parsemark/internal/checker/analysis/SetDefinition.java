package parsemark.internal.checker.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * One right way to compute the sets of a grammar. A reduced grammar has just one. With useless
 * symbols, the algorithms use all rules, while the definitions by derivation leave some out.
 */
public final class SetDefinition {
  public final Grammar grammar;
  public final Deriving nullable;
  public final RuleIndex forFirst;
  public final RuleIndex forFollow;
  private final Lazy<FirstSets> first;
  private final Lazy<FollowSets> follow;
  private final Lazy<SelectSets> select;
  private final Lazy<SetOrigins> origins = new Lazy<>(() -> new SetOrigins(this));

  private SetDefinition(Analysis analysis, RuleIndex forFirst, RuleIndex forFollow) {
    grammar = analysis.grammar();
    nullable = analysis.nullable();
    this.forFirst = forFirst;
    this.forFollow = forFollow;
    boolean whole = forFollow.all().size() == grammar.rules().size();
    first = new Lazy<>(whole ? analysis::first : () -> firstFrom(nullable.symbols()));
    follow = new Lazy<>(whole ? analysis::follow : () -> followFrom(first()));
    select = new Lazy<>(whole ? analysis::select : () -> selectFrom(this::firstOf, follow()));
  }

  /** The definition over all rules, then those by sentential forms and by sentences. */
  static List<SetDefinition> allOf(Analysis analysis) {
    Grammar grammar = analysis.grammar();
    RuleIndex all = new RuleIndex(grammar.rules());
    SetDefinition whole = new SetDefinition(analysis, all, all);
    if (analysis.isReduced()) {
      return List.of(whole);
    }
    RuleIndex reachable = new RuleIndex(UsefulRules.reachable(grammar.start(), all.all()));
    RuleIndex generating = new RuleIndex(UsefulRules.generating(all.all()));
    return List.of(
        whole,
        new SetDefinition(analysis, all, reachable),
        new SetDefinition(analysis, generating, new RuleIndex(UsefulRules.reduced(grammar))));
  }

  /** The earliest of the definitions from which an answer differs least. */
  public static SetDefinition closest(
      List<SetDefinition> definitions, ToIntFunction<SetDefinition> differences) {
    return definitions.size() == 1
        ? definitions.get(0)
        : Collections.min(definitions, Comparator.comparingInt(differences));
  }

  public FirstSets first() {
    return first.get();
  }

  public FollowSets follow() {
    return follow.get();
  }

  public SelectSets select() {
    return select.get();
  }

  public SetOrigins origins() {
    return origins.get();
  }

  public Set<Symbol> firstOf(Rule rule) {
    return firstOf(rule, first());
  }

  public Set<Symbol> firstOf(Rule rule, FirstSets sets) {
    return forFirst.has(rule) ? sets.of(rule.right()) : Set.of();
  }

  public FirstSets firstFrom(Set<Symbol> vanishing) {
    return FirstSets.of(grammar, forFirst.all(), vanishing);
  }

  public FollowSets followFrom(FirstSets sets) {
    return FollowSets.of(grammar, forFollow.all(), sets);
  }

  public SelectSets selectFrom(Function<Rule, Set<Symbol>> firstOfRule, FollowSets sets) {
    Budget budget = Budget.forRequest("work.sets", "SELECT");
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
