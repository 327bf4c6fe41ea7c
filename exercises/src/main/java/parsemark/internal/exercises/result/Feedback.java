package parsemark.internal.exercises.result;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.policy.FeedbackLevel;

/**
 * The one place where marks are cut down to a feedback level. Below {@code explain}, a finding is
 * built afresh from what may be shown, so a field that is added later stays hidden.
 */
public final class Feedback {
  private Feedback() {}

  /** What a student, or an LMS acting for one, may be sent. */
  public static List<TaskResult> at(FeedbackLevel level, List<TaskResult> tasks) {
    return tasks.stream().map(task -> at(level, task)).toList();
  }

  private static TaskResult at(FeedbackLevel level, TaskResult task) {
    if (level == FeedbackLevel.EXPLAIN || task.has(Mark.Status.UNREADABLE)) {
      return task;
    }
    if (level == FeedbackLevel.SCORE) {
      return task.showing(List.of());
    }
    return task.showing(
        task.findings().stream()
            .map(finding -> outline(finding, rowOf(finding, task), level == FeedbackLevel.HINT))
            .distinct()
            .toList());
  }

  /** A row that holds only a yes or a no is given away by being named. */
  private static @Nullable String rowOf(FindingView finding, TaskResult task) {
    return Kinds.named(task.kind()).map(Kind::rows).orElse(Rows.VERDICTS) == Rows.VERDICTS
        ? null
        : finding.row();
  }

  /** The type, the place and the number of findings in a row would each point at the element. */
  private static FindingView outline(FindingView finding, @Nullable String row, boolean hint) {
    Optional<Misconception> named =
        Optional.ofNullable(finding.misconception())
            .filter(code -> hint && !finding.carried())
            .flatMap(Misconception::ofCode);
    String key = finding.carried() ? "sheet.carried" : "sheet.error";
    Message where =
        row == null
            ? Message.of(key)
            : Message.of(
                key + "-in", Objects.requireNonNullElse(finding.rowName(), Formula.term(row)));
    return new FindingView(
        "wrong",
        row,
        null,
        null,
        finding.carried(),
        null,
        null,
        named.map(Misconception::code).orElse(null),
        named.map(misconception -> where.and(misconception.hint())).orElse(where),
        null,
        null,
        finding.carriedFrom(),
        null);
  }
}
