package parsemark.internal.checker.task.lrtable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;

/**
 * What each row of an LR table looks like, whatever the states are called. At depth 0 that is its
 * entries without their targets; each further depth takes in the rows that it shifts to.
 */
final class RowSignatures {
  static final int DEEPEST = 5;

  private final long[][] byDepth = new long[DEEPEST + 1][];

  RowSignatures(LrTable table) {
    int size = table.rows().size();
    long[] own = new long[size];
    List<Edge> edges = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      for (Map.Entry<Symbol, Set<LrAction>> cell : table.rows().get(row).cells().entrySet()) {
        long column = mix(cell.getKey().hashCode());
        for (LrAction action : cell.getValue()) {
          if (action instanceof LrAction.Shift shift) {
            edges.add(new Edge(row, column, shift.target()));
          }
          own[row] += mix(column + withoutTarget(action));
        }
      }
    }
    byDepth[0] = own;
    for (int depth = 1; depth <= DEEPEST; depth++) {
      byDepth[depth] = own.clone();
      for (Edge edge : edges) {
        byDepth[depth][edge.from()] += mix(edge.column() * 31 + byDepth[depth - 1][edge.to()]);
      }
    }
  }

  private record Edge(int from, long column, int to) {}

  private static long withoutTarget(LrAction action) {
    if (action instanceof LrAction.Reduce reduce) {
      return mix(reduce.rule().hashCode());
    }
    return action instanceof LrAction.Shift ? 1 : 2;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
  }

  /** The greatest depth to which the two rows look alike; -1 when their own entries differ. */
  int alikeTo(int row, RowSignatures other, int otherRow) {
    int depth = 0;
    while (depth <= DEEPEST && byDepth[depth][row] == other.byDepth[depth][otherRow]) {
      depth++;
    }
    return depth - 1;
  }

  /** The rows that are the only ones to look as they do at this depth, by their signature. */
  Map<Long, Integer> uniqueAt(int depth, IntPredicate among) {
    Map<Long, Integer> rows = new LinkedHashMap<>();
    Set<Long> shared = new HashSet<>();
    for (int row = 0; row < byDepth[depth].length; row++) {
      if (among.test(row) && rows.put(byDepth[depth][row], row) != null) {
        shared.add(byDepth[depth][row]);
      }
    }
    rows.keySet().removeAll(shared);
    return rows;
  }
}
