package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAction.Shift;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Finding;

/** The entries in which a student's LR table differs from the reference, under one matching. */
final class TableComparison {
  /** Fewest faults that cost, then fewest faults. */
  static final Comparator<TableComparison> BEST_FIRST =
      Comparator.comparingLong(TableComparison::cost).thenComparingInt(c -> c.differences.size());

  /**
   * An entry that is missing, extra or replaced.
   *
   * @param row the student's row, or NONE when there is none for the reference row
   * @param referenceRow NONE when the student's row stands for no state
   * @param source the earlier answer from which the method gives this
   */
  record Difference(
      int row,
      int referenceRow,
      Symbol column,
      @Nullable LrAction written,
      @Nullable LrAction wanted,
      @Nullable Earlier<?> source) {
    Finding.Type type() {
      if (written == null) {
        return Finding.Type.MISSING;
      }
      return wanted == null ? Finding.Type.EXTRA : Finding.Type.WRONG;
    }
  }

  final LrTable written;
  final TableReference reference;
  final RowMatching matching;
  final List<Difference> differences = new ArrayList<>();
  private final TableSources sources;
  private final Budget budget;
  private int right;

  TableComparison(
      LrTable written,
      TableReference reference,
      RowMatching matching,
      TableSources sources,
      Budget budget) {
    this.written = written;
    this.reference = reference;
    this.matching = matching;
    this.sources = sources;
    this.budget = budget;
    for (int row = 0; row < written.rows().size(); row++) {
      compareRows(row, matching.referenceOf(row));
    }
    for (int row = 0; row < reference.table().rows().size(); row++) {
      if (matching.writtenFor(row) == NONE) {
        compareRows(NONE, row);
      }
    }
  }

  int right() {
    return right;
  }

  long cost() {
    return differences.stream().filter(difference -> difference.source() == null).count();
  }

  /** Whether some cell has two entries that are each right or carried. */
  boolean hasFoundedConflict() {
    Map<LrTable.Cell, Integer> unfounded = new HashMap<>();
    for (Difference difference : differences) {
      if (difference.written() != null && difference.source() == null) {
        unfounded.merge(new LrTable.Cell(difference.row(), difference.column()), 1, Integer::sum);
      }
    }
    return written.conflicts().stream()
        .anyMatch(c -> written.at(c.row(), c.column()).size() - unfounded.getOrDefault(c, 0) > 1);
  }

  private void compareRows(int row, int referenceRow) {
    Map<Symbol, Set<LrAction>> own = cells(written, row);
    Map<Symbol, Set<LrAction>> wanted = cells(reference.table(), referenceRow);
    budget.spend(4L * (own.size() + wanted.size()));
    own.forEach(
        (column, cell) ->
            compareCells(row, referenceRow, column, cell, wanted.getOrDefault(column, Set.of())));
    wanted.forEach(
        (column, cell) -> {
          if (!own.containsKey(column)) {
            compareCells(row, referenceRow, column, Set.of(), cell);
          }
        });
  }

  private void compareCells(
      int row, int referenceRow, Symbol column, Set<LrAction> own, Set<LrAction> wanted) {
    if (own.size() == 1
        && wanted.size() == 1
        && wanted.contains(matching.translate(own.iterator().next()))) {
      right++;
      return;
    }
    Set<LrAction> missing = new LinkedHashSet<>(wanted);
    List<LrAction> extra = new ArrayList<>();
    for (LrAction entry : own) {
      if (missing.remove(matching.translate(entry))) {
        right++;
      } else {
        extra.add(entry);
      }
    }
    budget.spend((extra.size() + 1L) * (missing.size() + 1) * sources.cost());
    Function<LrAction, Optional<Earlier<?>>> absence =
        entry -> sources.ofAbsence(row, referenceRow, column, entry);
    extra.sort(Comparator.comparing(entry -> !(entry instanceof Shift)));
    for (LrAction entry : extra) {
      Optional<Earlier<?>> source = sources.ofEntry(row, referenceRow, column, entry);
      Optional<LrAction> replaced =
          missing.stream()
              .filter(
                  other ->
                      (entry instanceof Shift && other instanceof Shift)
                          || absence.apply(other).isPresent() == source.isPresent())
              .findFirst();
      replaced.ifPresent(missing::remove);
      differences.add(
          new Difference(
              row, referenceRow, column, entry, replaced.orElse(null), source.orElse(null)));
    }
    for (LrAction entry : missing) {
      differences.add(
          new Difference(
              row, referenceRow, column, null, entry, absence.apply(entry).orElse(null)));
    }
  }

  private static Map<Symbol, Set<LrAction>> cells(LrTable table, int row) {
    return row == NONE ? Map.of() : table.rows().get(row).cells();
  }
}
