package parsemark.internal.checker.task.grammars;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Rewriting;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.task.WorkedStep;

/**
 * A grammar for the exercise's language that meets the requirements, as far as the textbook
 * transformations lead to one.
 *
 * @param steps the grammar after each transformation that changed it
 */
record ModelAnswer(Grammar grammar, boolean meetsRequirements, List<WorkedStep> steps) {
  private static final int SUBSTITUTION_ROUNDS = 6;
  private static final long STEPS = 5_000_000;

  /** A grammar that has grown by more than this factor is no model for a student. */
  private static final int MAX_GROWTH = 10;

  private record Move(String name, Consumer<Rewriting> change) {}

  static ModelAnswer given(Grammar grammar) {
    return new ModelAnswer(grammar, true, List.of(step("given", grammar)));
  }

  static ModelAnswer meeting(Requirements required, Grammar grammar) {
    Predicate<Grammar> isFit = required::areMetBy;
    boolean leftRecursionMustGo =
        required.all().contains(Requirement.NO_LEFT_RECURSION)
            || required.all().contains(Requirement.LL1);
    if (isFit.test(grammar)) {
      return given(grammar);
    }
    ModelAnswer model = new ModelAnswer(grammar, false, List.of(step("given", grammar)));
    try {
      ModelAnswer gentle = leftRecursionMustGo ? model : model.transformed(isFit, false);
      return gentle.meetsRequirements ? gentle : model.transformed(isFit, true);
    } catch (TooLargeException gaveUp) {
      return model;
    }
  }

  private ModelAnswer transformed(Predicate<Grammar> isFit, boolean removeLeftRecursion) {
    List<Move> moves = new ArrayList<>(List.of(new Move("reduce", Rewriting::grammar)));
    if (removeLeftRecursion) {
      moves.add(new Move("left-recursion", Rewriting::removeLeftRecursion));
    }
    moves.add(new Move("factor", Rewriting::leftFactor));
    for (int round = 0; removeLeftRecursion && round < SUBSTITUTION_ROUNDS; round++) {
      moves.add(new Move("substitute", Rewriting::exposeCommonPrefixes));
      moves.add(new Move("factor", Rewriting::leftFactor));
    }
    Rewriting rewriting = new Rewriting(grammar, new Budget("work.search", STEPS));
    List<WorkedStep> taken = new ArrayList<>(steps);
    Grammar current = grammar;
    for (Move move : moves) {
      move.change().accept(rewriting);
      Grammar next = rewriting.grammar();
      if (next.rules().size() > MAX_GROWTH * (grammar.rules().size() + 10)) {
        break;
      }
      if (!next.rules().equals(current.rules())) {
        taken.add(step(move.name(), next));
        current = next;
        if (isFit.test(next)) {
          return new ModelAnswer(next, true, taken);
        }
      }
    }
    return this;
  }

  private static WorkedStep step(String name, Grammar grammar) {
    return new WorkedStep(
        Message.of("grammars.working." + name),
        GrammarWriter.write(grammar)
            .lines()
            .map(Notation.of(grammar).writer().formulas()::term)
            .toList());
  }
}
