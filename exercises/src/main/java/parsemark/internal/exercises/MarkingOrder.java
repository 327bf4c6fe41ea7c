package parsemark.internal.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The order in which a sheet's tasks are marked: as on the sheet, except that a task waits for
 * those that give the work which it needs.
 */
final class MarkingOrder {
  private final List<CompiledTask> sheet;
  private final boolean[] visited;
  private final List<CompiledTask> order = new ArrayList<>();

  private MarkingOrder(List<CompiledTask> sheet) {
    this.sheet = sheet;
    visited = new boolean[sheet.size()];
  }

  static List<CompiledTask> of(List<CompiledTask> sheet) {
    MarkingOrder sorted = new MarkingOrder(sheet);
    IntStream.range(0, sheet.size()).forEach(sorted::visit);
    return List.copyOf(sorted.order);
  }

  private void visit(int task) {
    if (!visited[task]) {
      visited[task] = true;
      IntStream.range(0, sheet.size()).filter(other -> waitsFor(task, other)).forEach(this::visit);
      order.add(sheet.get(task));
    }
  }

  private boolean waitsFor(int at, int otherAt) {
    CompiledTask task = sheet.get(at);
    CompiledTask other = sheet.get(otherAt);
    if (other.id().equals(task.spec().basedOn())) {
      return true;
    }
    boolean above = otherAt < at;
    return Objects.equals(task.spec().basedOn(), other.spec().basedOn())
        && (above || !task.kind().equals(other.kind()))
        && other.kind().gives().stream()
            .anyMatch(
                work -> task.kind().needs().contains(work) && (above || !work.isOnlyFromAbove()));
  }
}
