package parsemark.internal.app.workspace;

import java.util.Map;
import java.util.Optional;
import parsemark.internal.app.drawing.Drawing;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.exercises.AnswerAsRead;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.result.FindingView;

/** Reads an answer back for a page, which must be shown whatever the answer is. */
final class Readings {
  private Readings() {}

  /** Also lays out its drawing, so that this work is done in the caller's queue. */
  static AnswerAsRead of(Exercise exercise, String task, Map<String, String> answers) {
    try {
      AnswerAsRead reading = exercise.reading(task, answers);
      Optional.ofNullable(reading.diagram()).ifPresent(Drawing::of);
      return reading;
    } catch (ExerciseException beyondLimits) {
      Message cause = Message.of("workspace.beyond-limits", beyondLimits.message());
      return new AnswerAsRead("", null, null, FindingView.of(Finding.Type.UNREADABLE, null, cause));
    }
  }
}
