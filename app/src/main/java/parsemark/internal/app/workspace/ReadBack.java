package parsemark.internal.app.workspace;

import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.exercises.AnswerAsRead;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.result.FindingView;

/**
 * What a sheet shows under an answer that has been read.
 *
 * @param remark the offer to make the unreadable line a remark, where that helps
 */
public record ReadBack(String typed, AnswerAsRead reading, @Nullable Remark remark) {
  static ReadBack of(Exercise exercise, String task, Map<String, String> answers, boolean handsIn) {
    String typed = answers.getOrDefault(task, "");
    AnswerAsRead reading = Readings.of(exercise, task, answers);
    Function<String, AnswerAsRead> reader =
        text -> Readings.of(exercise, task, new Answers(answers).with(task, text).texts());
    FindingView problem = reading.problem();
    Remark remark =
        problem != null && problem.line() != null && Remark.helps(typed, problem, reader)
            ? new Remark(task, problem.line(), Answers.hash(typed), handsIn)
            : null;
    return new ReadBack(typed, reading, remark);
  }

  public boolean isUnreadable() {
    return reading.problem() != null;
  }
}
