package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.lrtable.TableComparison.Difference;

/**
 * The rows that were left unmerged, as the LR(1) method leaves them, each with part of a state's
 * entries.
 */
final class SplitRows {
  private record Entry(int referenceRow, Symbol column, LrAction action) {}

  /** An unmerged row, the state that it is part of, and the first shift that leads astray. */
  private record Part(int row, int referenceRow, Difference cause) {}

  private final TableComparison comparison;
  private final Map<Integer, Part> parts = new LinkedHashMap<>();
  private final Map<Entry, Difference> heldElsewhere = new HashMap<>();

  SplitRows(TableComparison comparison) {
    this.comparison = comparison;
    if (comparison.reference.method() != LrMethod.LR1) {
      comparison.differences.stream()
          .filter(difference -> difference.source() == null)
          .forEach(difference -> partBehind(difference).ifPresent(this::follow));
    }
  }

  private static Optional<Part> partBehind(Difference difference) {
    return difference.written() instanceof LrAction.Shift written
            && difference.wanted() instanceof LrAction.Shift wanted
        ? Optional.of(new Part(written.target(), wanted.target(), difference))
        : Optional.empty();
  }

  /**
   * How many rows are unmerged; none if they merely repeat the reductions of their states' rows.
   */
  int byLookaheads() {
    boolean differ =
        parts.values().stream()
            .anyMatch(
                part ->
                    !reductions(part.row())
                        .equals(reductions(comparison.matching.writtenFor(part.referenceRow()))));
    return differ
        ? Math.max(
            parts.size(),
            comparison.written.rows().size() - comparison.reference.table().rows().size())
        : 0;
  }

  private Set<Map.Entry<Symbol, LrAction>> reductions(int row) {
    return comparison.written.rows().get(row).cells().entrySet().stream()
        .flatMap(
            cell ->
                cell.getValue().stream()
                    .filter(LrAction.Reduce.class::isInstance)
                    .map(action -> Map.entry(cell.getKey(), action)))
        .collect(Collectors.toSet());
  }

  /** Whether the difference is a shift to an unmerged row. */
  boolean leadsToOne(Difference difference) {
    return partBehind(difference)
        .filter(
            behind ->
                parts.containsKey(behind.row())
                    && parts.get(behind.row()).referenceRow() == behind.referenceRow())
        .isPresent();
  }

  /** The difference that began the split from which this one follows. */
  Optional<Difference> causeOf(Difference difference) {
    if (leadsToOne(difference)) {
      return partBehind(difference).map(behind -> parts.get(behind.row())).map(Part::cause);
    }
    return difference.written() == null && difference.wanted() != null
        ? Optional.ofNullable(
            heldElsewhere.get(
                new Entry(difference.referenceRow(), difference.column(), difference.wanted())))
        : Optional.empty();
  }

  private void follow(Part first) {
    LrTable right = comparison.reference.table();
    Deque<Part> pending = new ArrayDeque<>(Set.of(first));
    while (!pending.isEmpty()) {
      Part part = pending.remove();
      if (parts.containsKey(part.row()) || !isUnmerged(part)) {
        continue;
      }
      parts.put(part.row(), part);
      cells(part)
          .forEach(
              (column, cell) -> {
                for (LrAction action : cell) {
                  if (action instanceof LrAction.Shift shift) {
                    TableRunner.target(right, part.referenceRow(), column)
                        .ifPresent(to -> pending.add(new Part(shift.target(), to, part.cause())));
                  } else {
                    heldElsewhere.put(new Entry(part.referenceRow(), column, action), part.cause());
                  }
                }
              });
    }
  }

  /** Whether the row stands for no state, has entries, and has only those of the part's state. */
  private boolean isUnmerged(Part part) {
    LrTable right = comparison.reference.table();
    int state = part.referenceRow();
    return comparison.matching.referenceOf(part.row()) == NONE
        && comparison.matching.writtenFor(state) != NONE
        && !cells(part).isEmpty()
        && cells(part).entrySet().stream()
            .allMatch(
                cell ->
                    cell.getValue().stream()
                        .allMatch(
                            action ->
                                action instanceof LrAction.Shift
                                    ? TableRunner.target(right, state, cell.getKey()).isPresent()
                                    : right.at(state, cell.getKey()).contains(action)));
  }

  private Map<Symbol, Set<LrAction>> cells(Part part) {
    return comparison.written.rows().get(part.row()).cells();
  }
}
