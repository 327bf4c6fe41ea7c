package parsemark.internal.checker.task.grammars;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.LeftRecursion;
import parsemark.internal.checker.analysis.UsefulRules;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.classify.ConflictExplainer;

/** A property that a student's grammar may be required to have. */
enum Requirement {
  REDUCED,
  LL1,
  SLR1,
  LALR1,
  LR1,
  NO_LEFT_RECURSION,
  LEFT_FACTORED;

  private static final int MAX_LISTED = 8;

  /** The property in words that complete "The grammar must be …". */
  Message words() {
    return Message.of("grammars.require." + Options.spelling(this));
  }

  /** What keeps the grammar from having the property; nothing if it has it. */
  Optional<Message> violation(Analysis analysis, Formulas formulas) {
    return switch (this) {
      case REDUCED -> uselessSymbol(analysis, formulas);
      case NO_LEFT_RECURSION -> leftRecursion(analysis.grammar(), formulas);
      case LEFT_FACTORED -> commonPrefix(analysis.grammar(), formulas);
      case LL1, SLR1, LALR1, LR1 -> conflict(analysis, GrammarClass.valueOf(name()), formulas);
    };
  }

  /** In how many places the grammar lacks the property, which measures the work still to do. */
  long offences(Analysis analysis) {
    List<Rule> rules = analysis.grammar().rules();
    return switch (this) {
      case REDUCED -> rules.size() - UsefulRules.reduced(analysis.grammar()).size();
      case NO_LEFT_RECURSION ->
          LeftRecursion.rules(rules, Budget.forRequest("work.marking")).size();
      case LEFT_FACTORED ->
          HiddenPrefixes.in(analysis).stream().map(HiddenPrefixes.Clash::other).distinct().count();
      case LL1, SLR1, LALR1, LR1 -> analysis.conflicts(GrammarClass.valueOf(name()));
    };
  }

  private static Optional<Message> uselessSymbol(Analysis analysis, Formulas formulas) {
    List<Symbol> all = analysis.grammar().nonterminals();
    Optional<Message> barren =
        all.stream()
            .filter(symbol -> !analysis.generating().symbols().contains(symbol))
            .findFirst()
            .map(symbol -> Message.of("grammars.not-generating", formulas.symbol(symbol)));
    return barren.or(
        () ->
            all.stream()
                .filter(symbol -> !analysis.reachable().symbols().contains(symbol))
                .findFirst()
                .map(symbol -> Message.of("grammars.unreachable", formulas.symbol(symbol))));
  }

  private static Optional<Message> leftRecursion(Grammar grammar, Formulas formulas) {
    List<Item> cycle = LeftRecursion.cycle(grammar.rules());
    if (cycle.isEmpty()) {
      return Optional.empty();
    }
    List<Argument> rules = new ArrayList<>();
    cycle.stream().limit(MAX_LISTED).forEach(item -> rules.add(formulas.rule(item.rule())));
    if (cycle.size() > MAX_LISTED) {
      rules.add(new Argument.Text("…"));
    }
    boolean hidden = cycle.stream().anyMatch(item -> item.dot() > 0);
    return Optional.of(
        Message.of(
            hidden ? "grammars.hidden-left-recursion" : "grammars.left-recursion",
            formulas.symbol(cycle.get(0).rule().left()),
            Message.chain("common.semicolon", rules)));
  }

  private static Optional<Message> commonPrefix(Grammar grammar, Formulas formulas) {
    Map<List<Symbol>, Rule> byBeginning = new HashMap<>();
    for (Rule rule : grammar.rules()) {
      Rule twin =
          rule.right().isEmpty()
              ? null
              : byBeginning.putIfAbsent(List.of(rule.left(), rule.right().get(0)), rule);
      if (twin != null) {
        return Optional.of(
            Message.of(
                "grammars.common-prefix",
                formulas.rule(twin),
                formulas.rule(rule),
                formulas.symbol(rule.right().get(0))));
      }
    }
    return Optional.empty();
  }

  private static Optional<Message> conflict(Analysis analysis, GrammarClass of, Formulas formulas) {
    return new ConflictExplainer(analysis, formulas)
        .first(of)
        .map(why -> Message.of("grammars.conflict", of.title()).and(why.message()));
  }
}
