package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.lrautomaton.AutomatonWork;
import parsemark.internal.checker.task.lrautomaton.OwnAutomaton;

/** Tries the ways to tell which state each row of an LR table stands for, and keeps the kindest. */
final class BestRowMatching {
  private final LrTable table;
  private final TableReference reference;
  private final Optional<Earlier<FollowSets>> follow;
  private final Scorecard card;
  private final Budget budget;
  private final List<TableComparison> tried = new ArrayList<>();

  BestRowMatching(
      LrTable table,
      TableReference reference,
      Optional<Earlier<FollowSets>> follow,
      Scorecard card) {
    this.table = table;
    this.reference = reference;
    this.follow = follow;
    this.card = card;
    budget = card.budget();
  }

  /** First come the names of the student's automaton, then the table's own structure. */
  TableComparison best() {
    Work<OwnAutomaton> automaton = AutomatonWork.of(reference.method());
    Optional<OwnAutomaton> written = card.work().written(automaton);
    Optional<Earlier<OwnAutomaton>> earlier = card.work().answered(automaton);
    written.ifPresent(own -> tryStates(statesByName(own.automaton()), own, earlier));
    TableSources sources = new TableSources(reference, follow);
    if (tried.isEmpty() || !tried.get(0).differences.isEmpty()) {
      tried.add(new TableComparison(table, reference, matcher().byContents(), sources, budget));
    }
    if (costsMoreThan(1)) {
      RowMatching byShifts = matcher().byShifts();
      int start = byShifts.writtenFor(0);
      Predicate<TableComparison> startsElsewhere = other -> other.matching.writtenFor(0) != start;
      if (start != NONE && tried.stream().anyMatch(startsElsewhere) && shiftsRightlyFrom(start)) {
        tried.removeIf(startsElsewhere);
      }
      tried.add(new TableComparison(table, reference, byShifts, sources, budget));
    }
    if (costsMoreThan(0)) {
      earlier.ifPresent(this::tryOtherClosures);
      if (written.isEmpty()) {
        card.work().own(automaton).ifPresent(this::tryImplied);
      }
    }
    return Collections.min(tried, TableComparison.BEST_FIRST);
  }

  private boolean costsMoreThan(int faults) {
    return tried.stream().allMatch(comparison -> comparison.cost() > faults);
  }

  /**
   * Whether the row leads to all others, and every way from it offers the shifts and gotos that it
   * offers from the reference's start. That row is then the start, however much another looks like
   * it and whichever states are merged or split.
   */
  private boolean shiftsRightlyFrom(int start) {
    boolean pastTheStart =
        table.at(start, Symbol.END).stream()
            .anyMatch(action -> !(action instanceof LrAction.Reduce));
    if (pastTheStart) {
      return false;
    }
    record Pair(int row, int state) {}
    Set<Pair> seen = new HashSet<>(Set.of(new Pair(start, 0)));
    Deque<Pair> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Pair at = pending.remove();
      Map<Symbol, Integer> due = reference.state(at.state()).moves();
      budget.spend(10L + 5L * due.size());
      for (Map.Entry<Symbol, Integer> move : due.entrySet()) {
        OptionalInt target = TableRunner.target(table, at.row(), move.getKey());
        if (target.isEmpty()) {
          return false;
        }
        Pair next = new Pair(target.getAsInt(), move.getValue());
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    Set<Integer> reached = seen.stream().map(Pair::row).collect(Collectors.toSet());
    return IntStream.range(0, table.rows().size())
        .allMatch(row -> reached.contains(row) || table.rows().get(row).cells().isEmpty());
  }

  private RowMatcher matcher() {
    return new RowMatcher(table, reference.table(), reference.signatures(), budget);
  }

  private void tryStates(
      Map<Integer, Integer> states, OwnAutomaton own, Optional<Earlier<OwnAutomaton>> source) {
    RowMatching matching = matcher().byNames(states, own.referenceStates());
    TableSources sources = new TableSources(reference, follow, source, states);
    tried.add(new TableComparison(table, reference, matching, sources, budget));
  }

  private void tryOtherClosures(Earlier<OwnAutomaton> earlier) {
    for (OwnAutomaton own : earlier.work().alternatives().get()) {
      tryStates(statesByName(own.automaton()), own, Optional.of(earlier.giving(own)));
    }
  }

  /** Its states have no names that the table could use, so the rows are found in its own table. */
  private void tryImplied(Earlier<OwnAutomaton> own) {
    LrAutomaton automaton = own.work().automaton();
    if (automaton.size() == 0) {
      return;
    }
    LrTable given =
        budget.covering(
            () ->
                LrTable.of(reference.grammar(), reference.method(), automaton, reference.follow()));
    RowMatching rows = new RowMatcher(table, given, new RowSignatures(given), budget).byContents();
    Map<Integer, Integer> states = new LinkedHashMap<>();
    for (int state = 0; state < automaton.size(); state++) {
      if (rows.writtenFor(state) != NONE) {
        states.put(rows.writtenFor(state), state);
      }
    }
    tryStates(states, own.work(), Optional.of(own));
  }

  private Map<Integer, Integer> statesByName(LrAutomaton automaton) {
    StateNames names =
        StateNames.of(automaton.states().stream().map(LrAutomaton.State::name).toList());
    Map<Integer, Integer> states = new LinkedHashMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      OptionalInt state = names.find(table.rows().get(row).name());
      if (state.isPresent()) {
        states.put(row, state.getAsInt());
      }
    }
    return states;
  }
}
