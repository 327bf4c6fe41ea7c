package parsemark.internal.checker.task.predictive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Symbol;

/** Finds the shortest input on which a given entry makes a student's machine go wrong. */
final class Counterexamples {
  /** A machine with more moves is not searched. */
  static final int MAX_MOVES = 50_000;

  private static final int MAX_RUN = 200;
  private static final int STEPS_AFTER_ERROR = 400;

  /** An input that the student's machine wrongly accepts, or else wrongly rejects. */
  record Found(Witness.Input witness, boolean accepted) {}

  private final Lazy<RunSearch> reference;
  private final Lazy<RunSearch> student;
  private final BiFunction<Configuration, @Nullable Move, Witness.Step> describe;
  private final Budget budget;

  /** Machines are built when first needed; {@code describe} gets no move where one is stuck. */
  Counterexamples(
      Lazy<RunSearch> reference,
      Supplier<TopDownMachine> student,
      BiFunction<Configuration, @Nullable Move, Witness.Step> describe,
      Budget budget) {
    this.reference = reference;
    this.student = new Lazy<>(() -> new RunSearch(student.get()));
    this.describe = describe;
    this.budget = budget;
  }

  /** A sentence on which the student's machine gets as far as needing the move, and fails. */
  Optional<Found> lacking(Move move) {
    Set<Move> written = student.get().machine.moves();
    return reference
        .get()
        .shortestWith(
            move, written::contains, input -> student.get().rejects(input, budget), budget)
        .map(run -> found(run.input(), run.moves().subList(0, run.moves().indexOf(move)), false));
  }

  /** An input outside the language that the student's machine accepts by way of the move. */
  Optional<Found> through(Move move) {
    return student
        .get()
        .shortestWith(move, any -> true, input -> reference.get().rejects(input, budget), budget)
        .map(run -> found(run.input(), run.moves(), true));
  }

  /** Replays the moves and, where the machine fails, shows what it goes on to do by itself. */
  private Found found(List<Symbol> input, List<Move> moves, boolean accepted) {
    TopDownMachine machine = student.get().machine;
    List<Witness.Step> steps = new ArrayList<>();
    if (moves.size() <= MAX_RUN) {
      Configuration at = machine.start(input);
      for (Move move : moves) {
        steps.add(describe.apply(at, move));
        at = at.after(move);
      }
      if (!accepted) {
        TopDownMachine.Run rest = machine.run(at, new Budget("work.search", STEPS_AFTER_ERROR));
        int last = rest.moves().size();
        for (int i = 0; i < last; i++) {
          steps.add(describe.apply(rest.configurations().get(i), rest.moves().get(i)));
        }
        Configuration end = rest.configurations().get(last);
        steps.add(describe.apply(end, machine.moves(end).stream().findFirst().orElse(null)));
      }
    }
    return new Found(new Witness.Input(input, steps), accepted);
  }
}
