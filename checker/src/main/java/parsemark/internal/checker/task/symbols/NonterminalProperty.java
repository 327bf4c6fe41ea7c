package parsemark.internal.checker.task.symbols;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Deriving;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.cause.Inference;
import parsemark.internal.checker.task.sets.DerivationBuilder;
import parsemark.internal.checker.task.sets.SetWork;

/** What a nonterminal can be, and how that is inferred from what others are. */
enum NonterminalProperty {
  NULLABLE(SetName.NULLABLE, SetWork.NULLABLE),
  GENERATING(SetName.GENERATING, Work.named("generating nonterminals")),
  REACHABLE(SetName.REACHABLE, Work.named("reachable nonterminals"));

  final SetName setName;

  @SuppressWarnings("ImmutableEnumChecker") // Work is immutable.
  final Work<Set<Symbol>> work;

  NonterminalProperty(SetName setName, Work<Set<Symbol>> work) {
    this.setName = setName;
    this.work = work;
  }

  Set<Symbol> of(Analysis analysis) {
    return this == REACHABLE ? analysis.reachable().symbols() : deriving(analysis).symbols();
  }

  /** The rule that shows it first. The start symbol is reachable without one. */
  @Nullable Rule reason(Analysis analysis, Symbol symbol) {
    return (this == REACHABLE ? analysis.reachable().reasons() : deriving(analysis).reasons())
        .get(symbol);
  }

  private Deriving deriving(Analysis analysis) {
    return this == NULLABLE ? analysis.nullable() : analysis.generating();
  }

  /** The symbols that must have the property for the rule to pass it on. */
  List<Symbol> premises(Rule rule) {
    return switch (this) {
      case NULLABLE -> rule.right();
      case GENERATING -> rule.right().stream().filter(Symbol::isNonterminal).toList();
      case REACHABLE -> List.of(rule.left());
    };
  }

  /** The rules that could give the property to the symbol. */
  List<Rule> candidates(RuleIndex rules, Symbol symbol) {
    return this == REACHABLE
        ? rules.usesOf(symbol).stream().map(RuleIndex.Use::rule).distinct().toList()
        : rules.of(symbol);
  }

  Inference<Symbol> inference(Grammar grammar, RuleIndex rules) {
    return (symbol, holds) ->
        this == REACHABLE && symbol.equals(grammar.start())
            ? Optional.of(List.of())
            : Inference.anyOf(
                candidates(rules, symbol).stream()
                    .map(rule -> Inference.allOf(premises(rule), holds)));
  }

  /** A derivation that shows the property of a nonterminal that has it. */
  @Nullable Witness witness(Analysis analysis, Symbol symbol, Budget budget) {
    DerivationBuilder deriver =
        new DerivationBuilder(this == REACHABLE ? analysis.grammar().start() : symbol, budget);
    if (this == REACHABLE) {
      deriver.reach(symbol, analysis.reachable());
    } else {
      deriver.resolve(0, 1, deriving(analysis));
    }
    return deriver.witness();
  }
}
