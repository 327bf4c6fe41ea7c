package parsemark.internal.checker.task.lrtable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.tables.WrittenLrTable;

/**
 * The rules by which a written table reduces. To reduce by rule 0 is read as accepting, so away
 * from the cells where the start rule ends, accepting counts as that reduction.
 */
final class Reductions {
  private final WrittenLrTable answer;
  private final List<LrTable.Row> rows;
  private final Rule start;
  private final Set<Symbol> acceptColumns;
  private final Set<Integer> accepting = new HashSet<>();

  Reductions(WrittenLrTable answer, TableReference reference) {
    this.answer = answer;
    start = reference.grammar().startRule();
    acceptColumns =
        LrTable.columns(
            reference.grammar(),
            reference.method(),
            reference.finishedItem(new LrAction.Accept()),
            Set.of(),
            reference.follow());
    rows = answer.table().rows();
    Set<Integer> entered = new HashSet<>();
    for (LrTable.Row row : rows) {
      row.cells().values().stream()
          .flatMap(Set::stream)
          .filter(LrAction.Shift.class::isInstance)
          .forEach(shift -> entered.add(((LrAction.Shift) shift).target()));
    }
    IntStream.range(0, rows.size()).filter(row -> !entered.contains(row)).forEach(this::startAt);
  }

  private void startAt(int first) {
    int row = first;
    for (Symbol symbol : start.right()) {
      row = TableRunner.target(answer.table(), row, symbol).orElse(row);
      accepting.add(row);
    }
  }

  private Optional<Rule> ruleOf(int row, Symbol column, LrAction action) {
    if (action instanceof LrAction.Reduce reduce) {
      return Optional.of(reduce.rule());
    }
    boolean accepts = accepting.contains(row) && acceptColumns.contains(column);
    return action instanceof LrAction.Accept && !accepts ? Optional.of(start) : Optional.empty();
  }

  Stream<Rule> rules() {
    Set<Rule> named = new HashSet<>();
    by(
        rule -> {
          named.add(rule);
          return rule;
        });
    return named.stream();
  }

  /** The same table, with each reduction by another rule. */
  WrittenLrTable by(UnaryOperator<Rule> other) {
    List<LrTable.Row> changed = new ArrayList<>();
    for (LrTable.Row row : rows) {
      int index = changed.size();
      changed.add(
          row.replacing(
              (column, action) ->
                  ruleOf(index, column, action)
                      .map(other)
                      .<LrAction>map(LrAction.Reduce::new)
                      .orElse(action)));
    }
    return new WrittenLrTable(new LrTable(changed), answer.rowPlaces(), answer.cellPlaces());
  }
}
