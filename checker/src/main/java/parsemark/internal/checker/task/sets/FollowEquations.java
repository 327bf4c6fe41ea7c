package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.cause.Inference;

/**
 * Each use of a nonterminal gives it FIRST of the rest, and FOLLOW of the left side behind that.
 */
record FollowEquations(Reading reading, FirstSets first, Budget budget) implements Equations {
  @Override
  public List<SetRow> rows() {
    return reading.grammar.nonterminals().stream().map(SetRow::of).toList();
  }

  @Override
  public List<Part> parts(SetRow row, Function<SetRow, Set<Symbol>> sets) {
    List<Part> parts = new ArrayList<>();
    if (isStart(row)) {
      parts.add(new Part(null, Set.of(Symbol.END)));
    }
    for (Rules.Use use : reading.forFollow.usesOf(row.nonterminal())) {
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
  public Optional<List<Member>> premises(Member fact, Predicate<Member> holds) {
    if (isStart(fact.row()) && fact.element().equals(Symbol.END)) {
      return Optional.of(List.of());
    }
    return Inference.anyOf(
        reading.forFollow.usesOf(fact.row().nonterminal()).stream()
            .map(use -> premises(use, fact.element(), holds)));
  }

  private Optional<List<Member>> premises(Rules.Use use, Symbol element, Predicate<Member> holds) {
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
    return Inference.allOf(List.of(Member.of(use.rule().left(), element)), holds);
  }

  private boolean isStart(SetRow row) {
    return row.nonterminal().equals(reading.grammar.start());
  }
}
