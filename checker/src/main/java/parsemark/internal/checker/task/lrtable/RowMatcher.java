package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAction.Shift;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Identifies the rows of a student's LR table. Each pair of rows proposes the pairs that their
 * shifts and gotos lead to, and the pairs that look most alike are settled first, so that one wrong
 * target does not drag other rows along. Rows that nothing leads to are found by their contents.
 */
final class RowMatcher {
  /** How many reference rows are tried for a row that has only its faulty contents to go by. */
  private static final int CANDIDATES = 32;

  private record Pair(int written, int reference) {}

  private record Entry(Symbol column, LrAction action) {}

  private final LrTable written;
  private final LrTable reference;
  private final RowSignatures writtenLooks;
  private final RowSignatures referenceLooks;
  private final Budget budget;
  private final RowMatching matching;

  /** The proposed pairs, by the depth to which they look alike, from -1. */
  private final List<Deque<Pair>> proposals =
      Stream.<Deque<Pair>>generate(ArrayDeque::new).limit(RowSignatures.DEEPEST + 2).toList();

  RowMatcher(LrTable written, LrTable reference, RowSignatures referenceLooks, Budget budget) {
    written.rows().forEach(row -> budget.spend(20 + 8L * row.cells().size()));
    this.written = written;
    this.reference = reference;
    this.writtenLooks = new RowSignatures(written);
    this.referenceLooks = referenceLooks;
    this.budget = budget;
    this.matching = new RowMatching(written, reference);
  }

  /** Trusts what rows hold over what leads to them: best when targets are wrong. */
  RowMatching byContents() {
    proposeStart();
    return complete();
  }

  /** Trusts shifts and gotos over what rows hold: best when reductions are wrong. */
  RowMatching byShifts() {
    proposeStart();
    settle(-1);
    return complete();
  }

  /** Starts from the rows that are named after states of the student's automaton. */
  RowMatching byNames(Map<Integer, Integer> statesByRow, Map<Integer, Integer> referenceStates) {
    statesByRow.forEach(
        (row, state) -> {
          Integer referenceRow = referenceStates.get(state);
          if (referenceRow != null) {
            pair(new Pair(row, referenceRow));
          }
        });
    return complete();
  }

  private RowMatching complete() {
    for (int depth = RowSignatures.DEEPEST; depth >= 0; depth--) {
      settle(depth);
      proposeUnique(depth);
      settle(depth);
    }
    settle(-1);
    placeLeftovers();
    return matching;
  }

  private void proposeStart() {
    unentered().stream()
        .filter(row -> fit(row, 0) > 0)
        .max(
            Comparator.<Integer>comparingInt(row -> writtenLooks.alikeTo(row, referenceLooks, 0))
                .thenComparingInt(row -> fit(row, 0)))
        .ifPresent(row -> propose(row, 0));
  }

  private void proposeUnique(int depth) {
    Map<Long, Integer> rows = writtenLooks.uniqueAt(depth, this::isOpen);
    if (!rows.isEmpty()) {
      referenceLooks
          .uniqueAt(depth, row -> matching.writtenFor(row) == NONE)
          .forEach(
              (looks, referenceRow) -> {
                Integer row = rows.get(looks);
                if (row != null) {
                  propose(row, referenceRow);
                }
              });
    }
  }

  private void propose(int row, int referenceRow) {
    if (matching.areFree(row, referenceRow)) {
      int depth = writtenLooks.alikeTo(row, referenceLooks, referenceRow);
      proposals.get(depth + 1).add(new Pair(row, referenceRow));
    }
  }

  /** Takes up all proposals that look alike to at least this depth, the best first. */
  private void settle(int leastDepth) {
    int depth = RowSignatures.DEEPEST;
    while (depth >= leastDepth) {
      Pair next = proposals.get(depth + 1).poll();
      if (next == null) {
        depth--;
      } else if (pair(next)) {
        depth = RowSignatures.DEEPEST;
      }
    }
  }

  private boolean pair(Pair rows) {
    if (!matching.pair(rows.written(), rows.reference())) {
      return false;
    }
    for (Map.Entry<Symbol, Set<LrAction>> cell : cells(rows.written()).entrySet()) {
      for (LrAction action : cell.getValue()) {
        if (action instanceof Shift shift) {
          TableRunner.target(reference, rows.reference(), cell.getKey())
              .ifPresent(target -> propose(shift.target(), target));
        }
      }
    }
    return true;
  }

  /** Gives each row still open the free reference row that it shares most with. */
  private void placeLeftovers() {
    if (IntStream.range(0, written.rows().size()).noneMatch(this::isOpen)) {
      return;
    }
    Map<Entry, Deque<Integer>> holders = new HashMap<>();
    for (int row = 0; row < reference.rows().size(); row++) {
      if (matching.writtenFor(row) == NONE) {
        for (Entry entry : entries(reference, row)) {
          holders.computeIfAbsent(entry, unused -> new ArrayDeque<>()).add(row);
        }
      }
    }
    Set<Integer> order = new LinkedHashSet<>(unentered());
    IntStream.range(0, written.rows().size()).forEach(order::add);
    for (int row : order) {
      if (isOpen(row)) {
        candidates(row, holders).stream()
            .max(Comparator.comparingInt(referenceRow -> fit(row, referenceRow)))
            .ifPresent(referenceRow -> propose(row, referenceRow));
        settle(-1);
      }
    }
  }

  /** Free reference rows that share an entry with the row, those with its rarest entries first. */
  private Set<Integer> candidates(int row, Map<Entry, Deque<Integer>> holders) {
    Set<Integer> candidates = new LinkedHashSet<>();
    List<Deque<Integer>> lists =
        entries(written, row).stream()
            .filter(holders::containsKey)
            .map(holders::get)
            .sorted(Comparator.comparingInt(Deque::size))
            .limit(CANDIDATES)
            .toList();
    for (Deque<Integer> list : lists) {
      Iterator<Integer> rows = list.iterator();
      while (rows.hasNext() && candidates.size() < CANDIDATES) {
        int referenceRow = rows.next();
        if (matching.writtenFor(referenceRow) == NONE) {
          candidates.add(referenceRow);
        } else {
          rows.remove();
        }
      }
    }
    return candidates;
  }

  /** A row's entries, with all targets alike. */
  private List<Entry> entries(LrTable table, int row) {
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<Symbol, Set<LrAction>> cell : table.rows().get(row).cells().entrySet()) {
      for (LrAction action : cell.getValue()) {
        entries.add(new Entry(cell.getKey(), action instanceof Shift ? new Shift(NONE) : action));
      }
    }
    budget.spend(5L * entries.size());
    return entries;
  }

  /** How well two rows agree, in thousandths. A shift to a row still open may yet agree. */
  private int fit(int row, int referenceRow) {
    int agreement = 0;
    budget.spend(cells(row).size());
    for (Map.Entry<Symbol, Set<LrAction>> cell : cells(row).entrySet()) {
      for (LrAction action : cell.getValue()) {
        if (reference.at(referenceRow, cell.getKey()).contains(matching.translate(action))) {
          agreement += 1000;
        } else if (action instanceof Shift shift) {
          OptionalInt target = TableRunner.target(reference, referenceRow, cell.getKey());
          agreement += target.isPresent() ? chance(shift.target(), target.getAsInt()) : 0;
        }
      }
    }
    int size = Math.max(cells(row).size(), reference.rows().get(referenceRow).cells().size());
    return agreement / Math.max(1, size);
  }

  private int chance(int row, int referenceRow) {
    boolean free = matching.areFree(row, referenceRow);
    return free ? 700 + 40 * (writtenLooks.alikeTo(row, referenceLooks, referenceRow) + 1) : 300;
  }

  /** The open rows that no other row shifts to. */
  private List<Integer> unentered() {
    BitSet entered = new BitSet();
    for (int row = 0; row < written.rows().size(); row++) {
      for (Set<LrAction> cell : cells(row).values()) {
        for (LrAction action : cell) {
          if (action instanceof Shift shift && shift.target() != row) {
            entered.set(shift.target());
          }
        }
      }
    }
    return IntStream.range(0, written.rows().size())
        .filter(row -> !entered.get(row) && isOpen(row))
        .boxed()
        .toList();
  }

  /** Whether the row has entries and stands for no reference row yet. */
  private boolean isOpen(int row) {
    return matching.referenceOf(row) == NONE && !cells(row).isEmpty();
  }

  private Map<Symbol, Set<LrAction>> cells(int row) {
    return written.rows().get(row).cells();
  }
}
