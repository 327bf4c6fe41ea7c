package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.lrtable.TableComparison.Difference;

/**
 * Names the faulty method behind a difference in an LR table, where running that method gives it.
 */
final class TableMisconceptions {
  private static final List<LrMethod> USUAL_MIX_UPS =
      List.of(LrMethod.LALR1, LrMethod.SLR1, LrMethod.LR0);

  /** A reduction in one of the student's rows. */
  private record Reduction(int row, LrAction action) {}

  private final TableComparison comparison;
  private final TableReference reference;
  private final Lazy<Map<Reduction, LrMethod>> otherMethods = new Lazy<>(this::findOtherMethods);
  private final Lazy<RowSignatures> looks;
  private final SplitRows splits;
  private final Budget budget;

  TableMisconceptions(TableComparison comparison, SplitRows splits, Budget budget) {
    this.splits = splits;
    this.budget = budget;
    this.comparison = comparison;
    this.reference = comparison.reference;
    this.looks = new Lazy<>(() -> new RowSignatures(comparison.written));
  }

  Optional<Misconception> of(Difference difference) {
    if (difference.column().equals(Symbol.EMPTY)) {
      return Optional.of(Misconception.EMPTY_SHIFTED);
    }
    if (splits.leadsToOne(difference)) {
      return Optional.of(Misconception.STATE_DUPLICATED);
    }
    if (difference.written() instanceof LrAction.Shift written
        && difference.wanted() instanceof LrAction.Shift wanted) {
      return ofTarget(written.target(), wanted.target());
    }
    return otherMethod(difference).map(method -> Misconception.REDUCE_ON_WRONG_LOOKAHEADS);
  }

  private Optional<Misconception> ofTarget(int row, int wanted) {
    int standsFor = comparison.matching.referenceOf(row);
    boolean wantedIsThere = comparison.matching.writtenFor(wanted) != NONE;
    if (standsFor == NONE) {
      boolean copy = wantedIsThere && looks.get().alikeTo(row, reference.signatures(), wanted) >= 0;
      return copy ? Optional.of(Misconception.STATE_DUPLICATED) : Optional.empty();
    }
    boolean sameCore =
        reference
            .state(standsFor)
            .items()
            .keySet()
            .equals(reference.state(wanted).items().keySet());
    return sameCore && !wantedIsThere ? Optional.of(Misconception.STATES_MERGED) : Optional.empty();
  }

  /** The method by which the difference's reduction was placed, if it is not the one asked for. */
  Optional<LrMethod> otherMethod(Difference difference) {
    LrAction action = difference.written() != null ? difference.written() : difference.wanted();
    return action instanceof LrAction.Reduce && difference.type() != Finding.Type.WRONG
        ? Optional.ofNullable(otherMethods.get().get(new Reduction(difference.row(), action)))
        : Optional.empty();
  }

  /**
   * Where a method differs from the right one, it must account exactly for more reductions than the
   * right one does: otherwise a lone difference could pass for it.
   */
  private Map<Reduction, LrMethod> findOtherMethods() {
    Map<Reduction, Set<Symbol>> written = writtenColumns();
    Map<Reduction, LrMethod> found = new HashMap<>();
    for (LrMethod other : USUAL_MIX_UPS) {
      List<Reduction> explained = new ArrayList<>();
      int unexplained = 0;
      for (Map.Entry<Reduction, Set<Symbol>> entry : written.entrySet()) {
        int row = comparison.matching.referenceOf(entry.getKey().row());
        LrAction action = entry.getKey().action();
        if (!budget.trySpend(
            reference.grammar().terminals().size() + reference.prefix(row).size())) {
          return found;
        }
        Set<Symbol> right =
            reference.columns(reference.method(), reference.state(row), action, reference.follow());
        Set<Symbol> faulty =
            other == reference.method() ? right : reference.columnsBy(other, row, action);
        if (!faulty.equals(right) && entry.getValue().equals(faulty)) {
          explained.add(entry.getKey());
        } else if (!faulty.equals(right)) {
          unexplained++;
        }
      }
      if (explained.size() > unexplained) {
        explained.forEach(reduction -> found.putIfAbsent(reduction, other));
      }
    }
    return found;
  }

  private Map<Reduction, Set<Symbol>> writtenColumns() {
    Map<Reduction, Set<Symbol>> columns = new LinkedHashMap<>();
    for (int row = 0; row < comparison.written.rows().size(); row++) {
      if (comparison.matching.referenceOf(row) == NONE) {
        continue;
      }
      for (Map.Entry<Symbol, Set<LrAction>> cell :
          comparison.written.rows().get(row).cells().entrySet()) {
        for (LrAction action : cell.getValue()) {
          if (action instanceof LrAction.Reduce) {
            columns
                .computeIfAbsent(new Reduction(row, action), any -> new HashSet<>())
                .add(cell.getKey());
          }
        }
      }
    }
    return columns;
  }
}
