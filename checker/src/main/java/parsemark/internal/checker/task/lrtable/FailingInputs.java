package parsemark.internal.checker.task.lrtable;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.LrTable.Cell;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.lrtable.TableRunner.Stack;

/**
 * Finds, for each faulty cell of a student's LR table, a shortest input that only one of that table
 * and the reference accepts, and on which that cell is the first faulty one looked up. Both tables
 * run side by side on all inputs, breadth first, only as far as the cells asked for so far need.
 * Where that is too far to try them all, the shortest sentence that needs the cell is tried.
 */
final class FailingInputs {
  private static final int MAX_LOOK_UPS = 300_000;
  private static final int QUICK_LOOK_UPS = 20_000;

  /**
   * Many faults have no such input. Going on from only the first few stacks with the same top keeps
   * the search for those in proportion to the table.
   */
  private static final int STACKS_PER_TOP = 12;

  /** An input, and whether it is the student's table that accepts it. */
  record Failure(List<Symbol> input, boolean accepted) {}

  private record Position(Stack own, Stack reference, @Nullable Cell blamed) {}

  private record Top(
      int own, int belowOwn, int reference, int belowReference, @Nullable Cell blamed) {
    Top(Position at) {
      this(at.own().row, below(at.own()), at.reference().row, below(at.reference()), at.blamed());
    }

    private static int below(Stack stack) {
      Stack below = stack.below;
      return below == null ? -1 : below.row;
    }
  }

  private record Path(Position position, Symbol last, @Nullable Path before) {}

  private final TableRunner own;
  private final TableRunner reference;
  private final List<Symbol> terminals;
  private final Set<Cell> faulty;
  private final BitSet faultyRows = new BitSet();
  private final Budget budget;
  private final Deque<Path> pending = new ArrayDeque<>();
  private final Set<Position> seen = new HashSet<>();
  private final Map<Top, Integer> visits = new HashMap<>();
  private final Map<Cell, Failure> found = new HashMap<>();
  private @Nullable Cell blamed;
  private int lookUps;
  private boolean pruned;

  FailingInputs(
      TableRunner own, LrTable reference, List<Symbol> terminals, Set<Cell> faulty, Budget budget) {
    this.own = own;
    this.reference = new TableRunner(reference, 0);
    this.terminals = terminals;
    this.faulty = faulty;
    this.budget = budget;
    faulty.forEach(cell -> faultyRows.set(cell.row()));
    pending.add(new Path(new Position(own.start, this.reference.start, null), Symbol.EMPTY, null));
  }

  /**
   * A failing input for the cell, if one is found.
   *
   * @param sentence gives a shortest sentence on which the reference looks up the cell
   */
  Optional<Failure> of(Cell cell, Supplier<Optional<List<Symbol>>> sentence) {
    if (!faulty.contains(cell)) {
      return Optional.empty();
    }
    search(cell, () -> !pruned && lookUps < QUICK_LOOK_UPS);
    if (!pruned && (found.containsKey(cell) || pending.isEmpty())) {
      return Optional.ofNullable(found.get(cell));
    }
    Optional<Failure> rejected = sentence.get().flatMap(input -> replay(input, cell));
    // An empty cell can only reject, so no input is shorter than the first that needs it.
    if (rejected.isEmpty() || !own.isEmpty(cell)) {
      search(cell, () -> lookUps < MAX_LOOK_UPS);
    }
    return Stream.concat(Stream.ofNullable(found.get(cell)), rejected.stream())
        .min(Comparator.comparingInt(failure -> failure.input().size()));
  }

  private void search(Cell cell, BooleanSupplier goesOn) {
    boolean affordable = true;
    while (affordable && !found.containsKey(cell) && !pending.isEmpty() && goesOn.getAsBoolean()) {
      int before = lookUps;
      explore(pending.remove());
      affordable = budget.trySpend(2L * (lookUps - before));
    }
  }

  private Optional<Failure> replay(List<Symbol> input, Cell cell) {
    int before = lookUps;
    Position at = new Position(own.start, reference.start, null);
    for (Symbol terminal : input) {
      at = after(at, terminal);
    }
    Position end = after(at, Symbol.END);
    boolean affordable = budget.trySpend(2L * (lookUps - before));
    return affordable && cell.equals(end.blamed()) && disagree(end)
        ? Optional.of(new Failure(input, end.own() == Stack.ACCEPTED))
        : Optional.empty();
  }

  /** A conflict counts against the student's table only where it is the fault to be shown. */
  private boolean disagree(Position end) {
    Cell cell = end.blamed();
    if (end.own() == Stack.UNDECIDED && (cell == null || !own.isConflict(cell))) {
      return false;
    }
    return end.reference() == (end.own() == Stack.ACCEPTED ? Stack.STUCK : Stack.ACCEPTED);
  }

  private void explore(Path path) {
    if (found.containsKey(path.position().blamed())) {
      return;
    }
    Position end = after(path.position(), Symbol.END);
    if (end.blamed() != null && disagree(end)) {
      found.putIfAbsent(end.blamed(), new Failure(input(path), end.own() == Stack.ACCEPTED));
    }
    for (Symbol terminal : terminals) {
      Position next = after(path.position(), terminal);
      if (!isUndecided(next) || !seen.add(next)) {
        continue;
      }
      if (visits.merge(new Top(next), 1, Integer::sum) <= STACKS_PER_TOP) {
        pending.add(new Path(next, terminal, path));
      } else {
        pruned = true;
      }
    }
  }

  /** Whether the two tables can still come to different verdicts. */
  private static boolean isUndecided(Position position) {
    return position.reference() != Stack.UNDECIDED
        && position.reference() != Stack.ENDLESS
        && (canAccept(position.own()) || canAccept(position.reference()))
        && position.own() != position.reference();
  }

  private static boolean canAccept(Stack stack) {
    return !stack.hasEnded() || stack == Stack.ACCEPTED;
  }

  private Position after(Position from, Symbol symbol) {
    blamed = from.blamed();
    lookUps++;
    Stack ownStack = own.feed(from.own(), symbol, this::noteLookUp);
    Stack referenceStack = reference.feed(from.reference(), symbol, (stack, column) -> lookUps++);
    return new Position(ownStack, referenceStack, blamed);
  }

  private void noteLookUp(Stack stack, Symbol column) {
    lookUps++;
    if (blamed == null && faultyRows.get(stack.row)) {
      Cell cell = new Cell(stack.row, column);
      blamed = faulty.contains(cell) ? cell : null;
    }
  }

  private static List<Symbol> input(Path end) {
    Deque<Symbol> input = new ArrayDeque<>();
    for (Path path = end; path.before() != null; path = path.before()) {
      input.push(path.last());
    }
    return List.copyOf(input);
  }
}
