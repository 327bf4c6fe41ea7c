package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton.State;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.lrautomaton.OwnAutomaton;

/** Tells whether the student's own automaton and FOLLOW sets account for a table entry. */
final class TableSources {
  private final TableReference reference;
  private final Optional<Earlier<FollowSets>> follow;
  private final Optional<Earlier<OwnAutomaton>> automaton;
  private final Map<Integer, Integer> statesByRow;
  private final Map<Integer, Integer> statesByReferenceRow = new HashMap<>();

  /**
   * The sources of a table whose rows bear the names of the automaton's states.
   *
   * @param statesByRow the state of the automaton that each such row is named after
   */
  TableSources(
      TableReference reference,
      Optional<Earlier<FollowSets>> follow,
      Optional<Earlier<OwnAutomaton>> automaton,
      Map<Integer, Integer> statesByRow) {
    this.reference = reference;
    this.follow = follow;
    this.automaton = automaton;
    this.statesByRow = statesByRow;
    automaton.ifPresent(
        own ->
            own.work()
                .referenceStates()
                .forEach((state, row) -> statesByReferenceRow.merge(row, state, Math::min)));
  }

  /** The sources of a table in a numbering of its own. */
  TableSources(TableReference reference, Optional<Earlier<FollowSets>> follow) {
    this(reference, follow, Optional.empty(), Map.of());
  }

  /** The steps that one question takes. An LR(0) reduction lists every column. */
  int cost() {
    boolean listsColumns = automaton.isPresent() && reference.method() == LrMethod.LR0;
    return 10 + (listsColumns ? reference.grammar().terminals().size() : 0);
  }

  /** The earlier answer that calls for an entry which the reference lacks. */
  Optional<Earlier<?>> ofEntry(int row, int referenceRow, Symbol column, LrAction written) {
    Optional<State> own = ownState(statesByRow.get(row));
    if (written instanceof LrAction.Shift shift) {
      Integer target = statesByRow.get(shift.target());
      return fromAutomaton(
          own.filter(state -> target != null && target.equals(state.moves().get(column)))
              .isPresent());
    }
    boolean byFollow =
        follow.isPresent()
            && referenceRow != NONE
            && gives(reference.state(referenceRow), column, written);
    boolean given = own.map(state -> gives(state, column, written)).orElse(byFollow);
    return given && byFollow ? Optional.of(follow.get()) : fromAutomaton(given);
  }

  /** The earlier answer by which an entry of the reference would not be there. */
  Optional<Earlier<?>> ofAbsence(int row, int referenceRow, Symbol column, LrAction wanted) {
    Optional<State> own =
        ownState(
            statesByRow.getOrDefault(row, statesByReferenceRow.getOrDefault(referenceRow, NONE)));
    if (own.isEmpty() && row == NONE && automaton.isPresent()) {
      return fromAutomaton(true);
    }
    if (wanted instanceof LrAction.Shift) {
      return fromAutomaton(own.filter(state -> !state.moves().containsKey(column)).isPresent());
    }
    boolean byFollow = follow.isPresent() && !gives(reference.state(referenceRow), column, wanted);
    boolean absent = own.map(state -> !gives(state, column, wanted)).orElse(byFollow);
    return absent && byFollow ? Optional.of(follow.get()) : fromAutomaton(absent);
  }

  private Optional<State> ownState(@Nullable Integer state) {
    return state == null || state == NONE
        ? Optional.empty()
        : automaton.map(own -> own.work().automaton().state(state));
  }

  private Optional<Earlier<?>> fromAutomaton(boolean holds) {
    return holds ? automaton.map(own -> own) : Optional.empty();
  }

  /** Whether the method, with the student's FOLLOW sets, has the state reduce or accept there. */
  private boolean gives(State state, Symbol column, LrAction action) {
    FollowSets sets = follow.map(Earlier::work).orElse(reference.follow());
    return reference.columns(reference.method(), state, action, sets).contains(column);
  }
}
