package parsemark.internal.app.grading;

import java.util.List;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.result.Feedback;
import parsemark.internal.exercises.result.TaskResult;

/** A submission with as much of its feedback as the level allows. */
public record Report(Submission submission, FeedbackLevel level, List<TaskResult> tasks) {
  static Report at(FeedbackLevel level, Submission submission, List<TaskResult> full) {
    return new Report(submission, level, Feedback.at(level, full));
  }
}
