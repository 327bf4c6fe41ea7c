package parsemark.internal.exercises;

import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;
import parsemark.internal.exercises.result.FindingView;

/**
 * An answer as it was read, which says nothing of whether it is right.
 *
 * @param text in plain notation; empty when the answer is blank or unreadable
 * @param problem why it cannot be read
 */
public record AnswerAsRead(
    String text, @Nullable Table table, @Nullable Diagram diagram, @Nullable FindingView problem) {
  static final AnswerAsRead BLANK = new AnswerAsRead("", null, null, null);

  static <A> AnswerAsRead of(Task<A> task, A answer) {
    return new AnswerAsRead(
        task.write(answer),
        task.table(answer).orElse(null),
        task.diagram(answer).orElse(null),
        null);
  }

  static AnswerAsRead unreadable(FindingView problem) {
    return new AnswerAsRead("", null, null, problem);
  }
}
