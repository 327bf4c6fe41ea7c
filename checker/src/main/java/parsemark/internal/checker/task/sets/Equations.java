package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.cause.Inference;

/** How the rows of a task draw on each other. The sets are the least solution. */
interface Equations extends Inference<SetMember> {
  /** For rows that come from earlier tasks alone. */
  Equations NONE =
      new Equations() {
        @Override
        public List<SetRow> rows() {
          return List.of();
        }

        @Override
        public List<Part> parts(SetRow row, Function<SetRow, Set<Symbol>> sets) {
          return List.of();
        }

        @Override
        public Optional<List<SetMember>> premises(SetMember fact, Predicate<SetMember> holds) {
          return Optional.empty();
        }
      };

  /** What one rule gives to a row; the end marker after the start symbol needs none. */
  record Part(@Nullable Rule rule, Set<Symbol> elements) {}

  /** Every row that takes part, asked for or not. */
  List<SetRow> rows();

  /** One step of the method: the row is the union of these parts. */
  List<Part> parts(SetRow row, Function<SetRow, Set<Symbol>> sets);
}
