package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.cause.Inference;

/**
 * Each use of a nonterminal gives it FIRST of the rest, and FOLLOW of the left side behind that.
 */
record FollowEquations(SetDefinition definition, FirstSets first, Budget budget)
    implements Equations {
  @Override
  public List<SetRow> rows() {
    return definition.grammar.nonterminals().stream().map(SetRow::of).toList();
  }

  @Override
  public List<Part> parts(SetRow row, Function<SetRow, Set<Symbol>> sets) {
    List<Part> parts = new ArrayList<>();
    if (isStart(row)) {
      parts.add(new Part(null, Set.of(Symbol.END)));
    }
    for (RuleIndex.Use use : definition.forFollow.usesOf(row.nonterminal())) {
      Set<Symbol> next = first.of(use.after());
      if (next.remove(Symbol.EMPTY)) {
        next.addAll(sets.apply(SetRow.of(use.rule().left())));
      }
      budget.spend((1L + use.after().size()) * (1 + next.size()));
      parts.add(new Part(use.rule(), next));
    }
    return parts;
  }

  @Override
  public Optional<List<SetMember>> premises(SetMember fact, Predicate<SetMember> holds) {
    if (isStart(fact.row()) && fact.element().equals(Symbol.END)) {
      return Optional.of(List.of());
    }
    return Inference.anyOf(
        definition.forFollow.usesOf(fact.row().nonterminal()).stream()
            .map(use -> premises(use, fact.element(), holds)));
  }

  private Optional<List<SetMember>> premises(
      RuleIndex.Use use, Symbol element, Predicate<SetMember> holds) {
    budget.spend(4);
    for (Symbol next : use.after()) {
      budget.spend(2);
      if (!element.equals(Symbol.EMPTY) && first.of(next).contains(element)) {
        return Optional.of(List.of());
      }
      if (!first.isNullable(next)) {
        return Optional.empty();
      }
    }
    return Inference.allOf(List.of(SetMember.of(use.rule().left(), element)), holds);
  }

  private boolean isStart(SetRow row) {
    return row.nonterminal().equals(definition.grammar.start());
  }
}
