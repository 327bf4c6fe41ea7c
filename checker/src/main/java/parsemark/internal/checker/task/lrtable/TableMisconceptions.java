package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.lrtable.TableComparison.Difference;
import parsemark.internal.checker.task.sets.Differences;

/**
 * Names the faulty method behind a difference in an LR table, where running that method gives it.
 */
final class TableMisconceptions {
  private static final List<LrMethod> USUAL_MIX_UPS =
      List.of(LrMethod.LALR1, LrMethod.SLR1, LrMethod.LR0);

  private static final long STEPS = 2_000_000;

  /** A reduction in one of the student's rows. */
  private record Reduction(int row, LrAction action) {}

  private final TableComparison comparison;
  private final TableReference reference;
  private final Lazy<Map<Reduction, LrMethod>> otherMethods = new Lazy<>(this::findOtherMethods);
  private final Lazy<RowSignatures> looks;
  private final SplitRows splits;
  private final Budget budget = new Budget("work.search", STEPS);

  /** For each method that was used, in how many cells it differs and was not followed. */
  private final Map<LrMethod, Long> notFollowed = new EnumMap<>(LrMethod.class);

  TableMisconceptions(TableComparison comparison, SplitRows splits) {
    this.splits = splits;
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

  /** Tells the scorecard which of these faults each other method gives. */
  void compareWithOtherMethods(Map<Difference, Fault> faults, Scorecard card) {
    Map<LrMethod, List<Fault>> byColumns = new EnumMap<>(LrMethod.class);
    Map<Misconception, List<Fault>> byRows = new EnumMap<>(Misconception.class);
    faults.forEach(
        (difference, fault) -> {
          otherMethod(difference)
              .ifPresent(
                  other -> byColumns.computeIfAbsent(other, any -> new ArrayList<>()).add(fault));
          of(difference)
              .ifPresent(
                  named -> byRows.computeIfAbsent(named, any -> new ArrayList<>()).add(fault));
        });
    List<Fault> merged = byRows.get(Misconception.STATES_MERGED);
    if (merged != null) {
      card.resembles(diagnosis(LrMethod.LALR1, Misconception.STATES_MERGED), merged, keptApart());
    }
    List<Fault> split = byRows.get(Misconception.STATE_DUPLICATED);
    int unmerged = splits.byLookaheads();
    int toMerge = unmerged == 0 ? 0 : reference.analysis().statesSavedByMerging();
    if (split != null && toMerge > 0) {
      card.resembles(
          diagnosis(LrMethod.LR1, Misconception.STATE_DUPLICATED),
          split,
          Math.max(0, toMerge - unmerged));
    }
    byColumns.forEach(
        (other, shared) ->
            card.resembles(
                diagnosis(other, Misconception.REDUCE_ON_WRONG_LOOKAHEADS),
                shared,
                notFollowed.getOrDefault(other, 0L)));
  }

  private Explanation diagnosis(LrMethod other, Misconception named) {
    return Shortcut.diagnosis(other.title(), reference.method().title(), named);
  }

  /** How many of the rows that are there have the same core as another. */
  private int keptApart() {
    List<Set<Item>> cores =
        IntStream.range(0, reference.table().rows().size())
            .filter(row -> comparison.matching.writtenFor(row) != NONE)
            .mapToObj(row -> reference.state(row).items().keySet())
            .toList();
    return cores.size() - Set.copyOf(cores).size();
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
    Map<LrMethod, List<Reduction>> used = new LinkedHashMap<>();
    for (LrMethod other : USUAL_MIX_UPS) {
      List<Reduction> explained = new ArrayList<>();
      int unexplained = 0;
      long cells = 0;
      for (Map.Entry<Reduction, Set<Symbol>> entry : written.entrySet()) {
        int row = comparison.matching.referenceOf(entry.getKey().row());
        LrAction action = entry.getKey().action();
        if (!budget.trySpend(
            reference.grammar().terminals().size() + reference.prefix(row).size())) {
          return closestFirst(used);
        }
        Set<Symbol> right =
            reference.columns(reference.method(), reference.state(row), action, reference.follow());
        Set<Symbol> faulty =
            other == reference.method() ? right : reference.columnsBy(other, row, action);
        if (!faulty.equals(right) && entry.getValue().equals(faulty)) {
          explained.add(entry.getKey());
        } else if (!faulty.equals(right)) {
          unexplained++;
          cells += Differences.between(right, faulty).size();
        }
      }
      if (explained.size() > unexplained) {
        notFollowed.put(other, cells);
        used.put(other, explained);
      }
    }
    return closestFirst(used);
  }

  private Map<Reduction, LrMethod> closestFirst(Map<LrMethod, List<Reduction>> used) {
    Map<Reduction, LrMethod> found = new HashMap<>();
    used.entrySet().stream()
        .sorted(Comparator.comparing(each -> notFollowed.getOrDefault(each.getKey(), 0L)))
        .forEach(
            each ->
                each.getValue().forEach(reduction -> found.putIfAbsent(reduction, each.getKey())));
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
