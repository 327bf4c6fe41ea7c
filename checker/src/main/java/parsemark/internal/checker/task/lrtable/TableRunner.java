package parsemark.internal.checker.task.lrtable;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Feeds symbols to an LR table, the reference's or a student's. Equal stacks are the same object,
 * so a search can tell at once where it has been. Not thread-safe.
 */
public final class TableRunner {
  /** More reductions in a row than any short input needs: the table goes round in circles. */
  private static final int MAX_STEPS_PER_SYMBOL = 300;

  /** A state on top of the rest of a stack, or one of the four ways in which a run ends. */
  static final class Stack {
    static final Stack ACCEPTED = new Stack(-1, Symbol.EMPTY, null);
    static final Stack STUCK = new Stack(-1, Symbol.EMPTY, null);

    static final Stack ENDLESS = new Stack(-1, Symbol.EMPTY, null);

    /** The run met a conflict, beyond which it may or may not accept. */
    static final Stack UNDECIDED = new Stack(-1, Symbol.EMPTY, null);

    final int row;
    final Symbol symbol;
    final @Nullable Stack below;
    private @Nullable Stack lastPushed;
    private @Nullable Stack sibling;

    private Stack(int row, Symbol symbol, @Nullable Stack below) {
      this.row = row;
      this.symbol = symbol;
      this.below = below;
    }

    boolean hasEnded() {
      return row < 0;
    }

    private Stack push(Symbol pushed, int target) {
      for (Stack known = lastPushed; known != null; known = known.sibling) {
        if (known.row == target && known.symbol.equals(pushed)) {
          return known;
        }
      }
      Stack fresh = new Stack(target, pushed, this);
      fresh.sibling = lastPushed;
      lastPushed = fresh;
      return fresh;
    }
  }

  private final LrTable table;
  final Stack start;

  TableRunner(LrTable table, int startRow) {
    this.table = table;
    this.start = new Stack(startRow, Symbol.EMPTY, null);
  }

  boolean isEmpty(LrTable.Cell cell) {
    return table.at(cell.row(), cell.column()).isEmpty();
  }

  boolean isConflict(LrTable.Cell cell) {
    return table.at(cell.row(), cell.column()).size() > 1;
  }

  /** The row to which a cell shifts or goes. */
  public static OptionalInt target(LrTable table, int row, Symbol column) {
    for (LrAction action : table.at(row, column)) {
      if (action instanceof LrAction.Shift shift) {
        return OptionalInt.of(shift.target());
      }
    }
    return OptionalInt.empty();
  }

  /** The row that the symbols lead to from row 0. */
  public static OptionalInt rowAfter(LrTable table, List<Symbol> symbols) {
    OptionalInt row = OptionalInt.of(0);
    for (int i = 0; i < symbols.size() && row.isPresent(); i++) {
      row = target(table, row.getAsInt(), symbols.get(i));
    }
    return row;
  }

  /**
   * Reduces until the symbol is shifted or the run ends. The end marker stays ahead when shifted.
   *
   * @param lookUps is told the stack and the column of each cell that is looked up
   */
  Stack feed(Stack from, Symbol symbol, BiConsumer<Stack, Symbol> lookUps) {
    Stack stack = from;
    for (int steps = 0; !stack.hasEnded(); steps++) {
      lookUps.accept(stack, symbol);
      Set<LrAction> cell = table.at(stack.row, symbol);
      if (cell.size() != 1) {
        return cell.isEmpty() ? Stack.STUCK : Stack.UNDECIDED;
      }
      if (steps > MAX_STEPS_PER_SYMBOL) {
        return Stack.ENDLESS;
      }
      LrAction action = cell.iterator().next();
      if (action instanceof LrAction.Reduce reduce) {
        stack = reduce(stack, reduce.rule(), lookUps);
      } else if (action instanceof LrAction.Shift shift) {
        stack = stack.push(symbol, shift.target());
        if (symbol.isTerminal()) {
          return stack;
        }
      } else {
        return Stack.ACCEPTED;
      }
    }
    return stack;
  }

  private Stack reduce(Stack stack, Rule rule, BiConsumer<Stack, Symbol> lookUps) {
    Stack rest = stack;
    for (int popped = 0; popped < rule.right().size(); popped++) {
      rest = rest.below;
      if (rest == null) {
        return Stack.STUCK;
      }
    }
    lookUps.accept(rest, rule.left());
    Set<LrAction> cell = table.at(rest.row, rule.left());
    if (cell.size() > 1) {
      return Stack.UNDECIDED;
    }
    return !cell.isEmpty() && cell.iterator().next() instanceof LrAction.Shift shift
        ? rest.push(rule.left(), shift.target())
        : Stack.STUCK;
  }
}
