package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.cause.Inference;

/**
 * FIRST of a rule is read off its right side, and FIRST of a nonterminal is that of all its rules.
 *
 * @param perRule whether the rules have rows of their own
 */
record FirstEquations(SetDefinition definition, boolean perRule, Budget budget)
    implements Equations {
  @Override
  public List<SetRow> rows() {
    Stream<SetRow> ofRules =
        perRule ? definition.grammar.rules().stream().map(SetRow::of) : Stream.empty();
    return Stream.concat(ofRules, definition.grammar.nonterminals().stream().map(SetRow::of))
        .toList();
  }

  @Override
  public List<Part> parts(SetRow row, Function<SetRow, Set<Symbol>> sets) {
    return rulesOf(row).stream()
        .map(r -> new Part(r, isUnion(row) ? sets.apply(SetRow.of(r)) : firstOf(r, sets)))
        .toList();
  }

  private Set<Symbol> firstOf(Rule rule, Function<SetRow, Set<Symbol>> sets) {
    Set<Symbol> first = new LinkedHashSet<>();
    for (Symbol symbol : rule.right()) {
      Set<Symbol> more = symbol.isNonterminal() ? sets.apply(SetRow.of(symbol)) : Set.of(symbol);
      budget.spend(1L + more.size());
      first.addAll(more);
      if (!first.remove(Symbol.EMPTY)) {
        return first;
      }
    }
    first.add(Symbol.EMPTY);
    return first;
  }

  @Override
  public Optional<List<SetMember>> premises(SetMember fact, Predicate<SetMember> holds) {
    Symbol element = fact.element();
    return Inference.anyOf(
        rulesOf(fact.row()).stream()
            .map(
                rule ->
                    isUnion(fact.row())
                        ? Inference.allOf(List.of(new SetMember(SetRow.of(rule), element)), holds)
                        : premises(rule, element, holds)));
  }

  private Optional<List<SetMember>> premises(
      Rule rule, Symbol element, Predicate<SetMember> holds) {
    boolean empty = element.equals(Symbol.EMPTY);
    List<SetMember> premises = new ArrayList<>();
    int needed = -1;
    for (Symbol symbol : rule.right()) {
      budget.spend(4);
      if (!symbol.isNonterminal()) {
        return symbol.equals(element) ? Optional.of(premises) : firstOnes(premises, needed);
      }
      if (!empty && holds.test(SetMember.of(symbol, element))) {
        premises.add(SetMember.of(symbol, element));
        needed = premises.size();
      }
      if (!holds.test(SetMember.of(symbol, Symbol.EMPTY))) {
        return firstOnes(premises, needed);
      }
      premises.add(SetMember.of(symbol, Symbol.EMPTY));
    }
    return empty ? Optional.of(premises) : firstOnes(premises, needed);
  }

  private static Optional<List<SetMember>> firstOnes(List<SetMember> premises, int count) {
    return count < 0 ? Optional.empty() : Optional.of(premises.subList(0, count));
  }

  private boolean isUnion(SetRow row) {
    return perRule && row.rule() == null;
  }

  private List<Rule> rulesOf(SetRow row) {
    Rule rule = row.rule();
    List<Rule> rules =
        rule == null
            ? definition.forFirst.of(row.nonterminal())
            : Stream.of(rule).filter(definition.forFirst::has).toList();
    budget.spend(rules.size());
    return rules;
  }
}
