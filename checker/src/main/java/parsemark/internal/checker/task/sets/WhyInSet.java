package parsemark.internal.checker.task.sets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.analysis.SetOrigins;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Says why an element is in a reference set, with the derivation that shows it. */
public final class WhyInSet {
  private final SetDefinition definition;
  private final TopDownWording words;
  private final Budget budget;
  private final Map<Symbol, Map<Symbol, SetOrigins.Start>> starts = new HashMap<>();
  private final Map<Symbol, Map<Symbol, SetOrigins.Next>> nexts = new HashMap<>();

  public WhyInSet(SetDefinition definition, TopDownWording words, Budget budget) {
    this.definition = definition;
    this.words = words;
    this.budget = budget;
  }

  Explanation inFirst(Symbol nonterminal, Symbol element) {
    Rule rule =
        element.equals(Symbol.EMPTY)
            ? Objects.requireNonNull(definition.nullable.reasons().get(nonterminal))
            : Objects.requireNonNull(starts(element).get(nonterminal)).use().rule();
    return inFirst(rule, element);
  }

  Explanation inFirst(Rule rule, Symbol element) {
    DerivationBuilder deriver = new DerivationBuilder(rule.left(), budget);
    deriver.apply(0, rule);
    if (element.equals(Symbol.EMPTY)) {
      deriver.resolve(0, rule.right().size(), definition.nullable);
      return Explanation.of(vanishes(rule)).shownBy(deriver.witness());
    }
    RuleIndex.Use use = giver(rule, element);
    deriver.resolve(0, use.at(), definition.nullable);
    deriver.begin(0, starts(element), definition.nullable);
    String key = (use.at() == 0 ? "first" : "first-behind") + through(use);
    return Explanation.of(words.why(key, rule, use.before(), use.symbol(), element))
        .shownBy(deriver.witness());
  }

  private RuleIndex.Use giver(Rule rule, Symbol element) {
    SetOrigins.Start shortest = starts(element).get(rule.left());
    return shortest != null && shortest.use().rule().equals(rule)
        ? shortest.use()
        : new RuleIndex.Use(rule, StringFronts.giver(rule.right(), element, definition.first()));
  }

  Message vanishes(Rule rule) {
    return words.why(rule.right().isEmpty() ? "empty-rule" : "all-vanish", rule);
  }

  Explanation inFollow(Symbol nonterminal, Symbol element) {
    SetOrigins.Next reason = nexts(element).get(nonterminal);
    Message why =
        reason == null ? words.why("follow-start", nonterminal) : follows(reason, element);
    return Explanation.of(why).shownBy(followed(nonterminal, element));
  }

  private Message follows(SetOrigins.Next reason, Symbol element) {
    RuleIndex.Use use = reason.use();
    RuleIndex.Use neighbour = reason.neighbour();
    Rule rule = use.rule();
    if (neighbour == null) {
      String key = use.after().isEmpty() ? "follow-last" : "follow-last-behind";
      return words.why(key, rule, use.symbol(), use.after(), rule.left());
    }
    List<Symbol> between = rule.right().subList(use.at() + 1, neighbour.at());
    String key = (between.isEmpty() ? "follow" : "follow-behind") + through(neighbour);
    return words.why(key, rule, use.symbol(), between, neighbour.symbol(), element);
  }

  /** Derives the place where the element enters, then goes down the rules that pass it on. */
  private @Nullable Witness followed(Symbol nonterminal, Symbol element) {
    Deque<RuleIndex.Use> heirs = new ArrayDeque<>();
    SetOrigins.Next reason = nexts(element).get(nonterminal);
    while (reason != null && reason.neighbour() == null) {
      heirs.push(reason.use());
      reason = nexts(element).get(reason.use().rule().left());
    }
    DerivationBuilder deriver = new DerivationBuilder(definition.grammar.start(), budget);
    int at = 0;
    if (reason != null) {
      RuleIndex.Use use = reason.use();
      at = deriver.reach(use.rule().left(), definition.origins().reachable());
      deriver.apply(at, use.rule());
      at += use.at();
      int between = Objects.requireNonNull(reason.neighbour()).at() - use.at() - 1;
      deriver.resolve(at + 1, between, definition.nullable);
      deriver.begin(at + 1, starts(element), definition.nullable);
    }
    for (RuleIndex.Use heir : heirs) {
      deriver.apply(at, heir.rule());
      at += heir.at();
      deriver.resolve(at + 1, heir.after().size(), definition.nullable);
    }
    return deriver.witness();
  }

  public Explanation inSelect(Rule rule, Symbol element) {
    if (definition.firstOf(rule).contains(element)) {
      return inFirst(rule, element);
    }
    String key = rule.right().isEmpty() ? "select-empty" : "select-vanishes";
    return Explanation.of(words.why(key, rule, rule.left(), element))
        .shownBy(followed(rule.left(), element));
  }

  private static String through(RuleIndex.Use use) {
    return use.symbol().isNonterminal() ? "-through" : "";
  }

  private Map<Symbol, SetOrigins.Start> starts(Symbol element) {
    return starts.computeIfAbsent(element, definition.origins()::first);
  }

  private Map<Symbol, SetOrigins.Next> nexts(Symbol element) {
    return nexts.computeIfAbsent(element, e -> definition.origins().follow(e, starts(e)));
  }
}
