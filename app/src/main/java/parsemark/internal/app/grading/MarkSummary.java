package parsemark.internal.app.grading;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.TaskResult;

/** The part of a mark that a class's insights add up. It is stored as JSON with the submission. */
public record MarkSummary(List<Task> tasks) {
  /**
   * A task's score, and the rows, states and misconceptions of its findings that are not carried.
   */
  public record Task(
      String id,
      double score,
      List<String> rows,
      List<String> states,
      List<String> misconceptions) {}

  static MarkSummary of(List<TaskResult> tasks) {
    return new MarkSummary(
        tasks.stream()
            .map(
                task ->
                    new Task(
                        task.id(),
                        task.score(),
                        ofCauses(task, FindingView::row),
                        ofCauses(task, FindingView::state),
                        ofCauses(task, FindingView::misconception)))
            .toList());
  }

  private static List<String> ofCauses(
      TaskResult task, Function<FindingView, @Nullable String> part) {
    return task.findings().stream()
        .filter(finding -> !finding.carried())
        .map(part)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }
}
