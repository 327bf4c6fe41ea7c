package parsemark.internal.checker.task.sets;

import java.util.Comparator;
import java.util.List;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;

/** Says why an element cannot be in a set, starting from the likeliest way that it got there. */
public record WhyNotInSet(SetDefinition definition, TopDownWording words) {
  Message notInFirst(SetRow row, Symbol element) {
    Symbol left = row.nonterminal();
    List<Rule> rules =
        row.rule() == null ? definition.grammar.rulesOf(left) : List.of(row.onlyRule());
    if (element.isNonterminal()) {
      return words.why("not-nonterminal", element);
    }
    if (rules.stream().noneMatch(definition.forFirst::has)) {
      return words.why("not-generating", row);
    }
    if (element.equals(Symbol.EMPTY)) {
      return staysPut(row, rules);
    }
    for (Rule rule : rules) {
      int at = StringFronts.hider(rule.right(), element, first());
      if (at >= 0) {
        return words.why("not-first-hidden", rule, rule.right().get(at), element);
      }
    }
    if (element.equals(Symbol.END)) {
      return words.why("not-first-end");
    }
    if (row.rule() != null && first().of(left).contains(element)) {
      return words.why("not-first-other-rule", element, left);
    }
    return definition.follow().of(left).contains(element)
        ? words.why("not-first-follows", element, left)
        : words.why("not-first", words.some(rules), element);
  }

  /**
   * Why the rules do not give the empty string. One that starts out as if it did is shown, but not,
   * if there is a choice, one that is held up by its own left side.
   */
  Message staysPut(SetRow row, List<Rule> rules) {
    return rules.stream()
        .max(
            Comparator.comparing((Rule rule) -> !blocker(rule).equals(rule.left()))
                .thenComparingInt(rule -> StringFronts.blocker(rule.right(), first())))
        .map(
            rule ->
                words.why(
                    rules.size() == 1 ? "not-empty" : "not-empty-any",
                    rule,
                    blocker(rule),
                    rule.left()))
        .orElseGet(() -> words.why("not-generating", row));
  }

  private Symbol blocker(Rule rule) {
    return rule.right().get(StringFronts.blocker(rule.right(), first()));
  }

  Message notInFollow(Symbol row, Symbol element) {
    if (!element.isLookahead()) {
      return words.why(element.isNonterminal() ? "not-nonterminal" : "not-follow-empty", element);
    }
    List<RuleIndex.Use> uses = definition.forFollow.usesOf(row);
    for (RuleIndex.Use use : uses) {
      int at = StringFronts.blocker(use.after(), first());
      if (StringFronts.hider(use.after(), element, first()) >= 0) {
        return words.why("not-follow-hidden", use.rule(), row, use.after().get(at), element);
      }
    }
    if (first().of(row).contains(element)) {
      return words.why("not-follow-own-first", element, row);
    }
    for (RuleIndex.Use use : uses) {
      Symbol left = use.rule().left();
      int at = StringFronts.blocker(use.after(), first());
      if (at >= 0 && definition.follow().of(left).contains(element)) {
        return words.why("not-follow-not-last", use.rule(), row, use.after().get(at), left);
      }
    }
    for (Rule rule : definition.forFollow.of(row)) {
      Symbol last = rule.right().isEmpty() ? row : rule.right().get(rule.right().size() - 1);
      if (definition.follow().of(last).contains(element)) {
        return words.why("not-follow-backwards", rule, row, last, element);
      }
    }
    List<Rule> rules = uses.stream().map(RuleIndex.Use::rule).distinct().toList();
    return rules.isEmpty()
        ? words.why(
            row.equals(definition.grammar.start()) ? "not-follow-start" : "not-follow-unused", row)
        : words.why("not-follow", row, words.some(rules), element);
  }

  public Message notInSelect(Rule rule, Symbol element) {
    if (element.equals(Symbol.EMPTY)) {
      return words.why("not-select-empty", rule.left());
    }
    if (element.isNonterminal() || !definition.forFirst.has(rule)) {
      return notInFirst(SetRow.of(rule), element);
    }
    int at = StringFronts.blocker(rule.right(), first());
    if (at < 0) {
      return words.why("not-select", rule, rule.left(), element);
    }
    return definition.follow().of(rule.left()).contains(element)
        ? words.why("not-select-follow", rule, rule.right().get(at), rule.left(), element)
        : notInFirst(SetRow.of(rule), element);
  }

  private FirstSets first() {
    return definition.first();
  }
}
