package parsemark.internal.checker.task.sets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Says why an element is in a reference set, with the derivation that shows it. */
public final class Evidence {
  private final Reading reading;
  private final Words words;
  private final Budget budget;
  private final Map<Symbol, Map<Symbol, Origins.Start>> starts = new HashMap<>();
  private final Map<Symbol, Map<Symbol, Origins.Next>> nexts = new HashMap<>();

  public Evidence(Reading reading, Words words, Budget budget) {
    this.reading = reading;
    this.words = words;
    this.budget = budget;
  }

  Explanation inFirst(Symbol nonterminal, Symbol element) {
    Rule rule =
        element.equals(Symbol.EMPTY)
            ? Objects.requireNonNull(reading.nullable.reasons().get(nonterminal))
            : Objects.requireNonNull(starts(element).get(nonterminal)).use().rule();
    return inFirst(rule, element);
  }

  Explanation inFirst(Rule rule, Symbol element) {
    Deriver deriver = new Deriver(rule.left(), budget);
    deriver.apply(0, rule);
    if (element.equals(Symbol.EMPTY)) {
      deriver.resolve(0, rule.right().size(), reading.nullable);
      return Explanation.of(vanishes(rule)).shownBy(deriver.witness());
    }
    Rules.Use use = giver(rule, element);
    deriver.resolve(0, use.at(), reading.nullable);
    deriver.begin(0, starts(element), reading.nullable);
    String key = (use.at() == 0 ? "first" : "first-behind") + through(use);
    return Explanation.of(words.why(key, rule, use.before(), use.symbol(), element))
        .shownBy(deriver.witness());
  }

  private Rules.Use giver(Rule rule, Symbol element) {
    Origins.Start shortest = starts(element).get(rule.left());
    return shortest != null && shortest.use().rule().equals(rule)
        ? shortest.use()
        : new Rules.Use(rule, Strings.giver(rule.right(), element, reading.first()));
  }

  Message vanishes(Rule rule) {
    return words.why(rule.right().isEmpty() ? "empty-rule" : "all-vanish", rule);
  }

  Explanation inFollow(Symbol nonterminal, Symbol element) {
    Origins.Next reason = nexts(element).get(nonterminal);
    Message why =
        reason == null ? words.why("follow-start", nonterminal) : follows(reason, element);
    return Explanation.of(why).shownBy(followed(nonterminal, element));
  }

  private Message follows(Origins.Next reason, Symbol element) {
    Rules.Use use = reason.use();
    Rules.Use neighbour = reason.neighbour();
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
    Deque<Rules.Use> heirs = new ArrayDeque<>();
    Origins.Next reason = nexts(element).get(nonterminal);
    while (reason != null && reason.neighbour() == null) {
      heirs.push(reason.use());
      reason = nexts(element).get(reason.use().rule().left());
    }
    Deriver deriver = new Deriver(reading.grammar.start(), budget);
    int at = 0;
    if (reason != null) {
      Rules.Use use = reason.use();
      at = deriver.reach(use.rule().left(), reading.origins().reachable());
      deriver.apply(at, use.rule());
      at += use.at();
      int between = Objects.requireNonNull(reason.neighbour()).at() - use.at() - 1;
      deriver.resolve(at + 1, between, reading.nullable);
      deriver.begin(at + 1, starts(element), reading.nullable);
    }
    for (Rules.Use heir : heirs) {
      deriver.apply(at, heir.rule());
      at += heir.at();
      deriver.resolve(at + 1, heir.after().size(), reading.nullable);
    }
    return deriver.witness();
  }

  public Explanation inSelect(Rule rule, Symbol element) {
    if (reading.firstOf(rule).contains(element)) {
      return inFirst(rule, element);
    }
    String key = rule.right().isEmpty() ? "select-empty" : "select-vanishes";
    return Explanation.of(words.why(key, rule, rule.left(), element))
        .shownBy(followed(rule.left(), element));
  }

  private static String through(Rules.Use use) {
    return use.symbol().isNonterminal() ? "-through" : "";
  }

  private Map<Symbol, Origins.Start> starts(Symbol element) {
    return starts.computeIfAbsent(element, reading.origins()::first);
  }

  private Map<Symbol, Origins.Next> nexts(Symbol element) {
    return nexts.computeIfAbsent(element, e -> reading.origins().follow(e, starts(e)));
  }
}
