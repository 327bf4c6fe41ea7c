package parsemark.internal.app.grading;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.db.Database;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.result.StoredResults;
import parsemark.internal.exercises.result.TaskResult;

/** Reads stored submissions, and marks them again. The caller checks who may see them. */
public final class Submissions {
  private static final double TOLERANCE = 1e-9;

  private final Database db;
  private final Assignments assignments;
  private final Disclosure disclosure;
  private final WorkQueues queues;

  Submissions(Database db, Assignments assignments, Disclosure disclosure, WorkQueues queues) {
    this.db = db;
    this.assignments = assignments;
    this.disclosure = disclosure;
    this.queues = queues;
  }

  /** The submission with that id, or a 404. */
  public Submission find(String id) {
    return db.read(handle -> SubmissionStore.find(handle, id)).orElseThrow(Submissions::missing);
  }

  /** Also the answer for a submission that the caller may not know of. */
  public static Problem missing() {
    return Problem.notFound(Message.of("requests.no-submission"));
  }

  /** The answers as typed, by task id. */
  public Map<String, String> answers(Submission submission) {
    String json =
        db.read(handle -> SubmissionStore.answers(handle, submission.seq()))
            .orElseThrow(Submissions::missing);
    Map<String, String> answers = new LinkedHashMap<>();
    Json.read(json, JsonNode.class)
        .forEachEntry((task, answer) -> answers.put(task, answer.textValue()));
    return answers;
  }

  public Report forStaff(Submission submission) {
    return Report.at(FeedbackLevel.EXPLAIN, submission, tasks(feedback(submission).json()));
  }

  /** What the student may be told at a given time. */
  public Report forStudent(PublishedExercise published, Submission submission, Instant time) {
    SubmissionStore.Feedback feedback = feedback(submission);
    Policy own = published.exercise().policy().under(feedback.terms());
    FeedbackLevel level = disclosure.feedback(published, own, time);
    return Report.at(level, submission, tasks(feedback.json()));
  }

  private SubmissionStore.Feedback feedback(Submission submission) {
    return db.read(handle -> SubmissionStore.feedback(handle, submission.seq()))
        .orElseThrow(Submissions::missing);
  }

  /** Reads stored feedback. */
  public static List<TaskResult> tasks(String feedback) {
    return StoredResults.read(feedback);
  }

  /**
   * Marks a submission against a revision, on its own variant if it had one. Answers to tasks that
   * are gone are left out, and an answer that can no longer be read scores 0.
   */
  public UnsavedMark remark(Submission submission, int revision) {
    return queues.forStaff(
        () -> {
          Map<String, String> answers = answers(submission);
          Exercise exercise = assignments.on(submission, revision);
          answers.keySet().retainAll(exercise.tasks().stream().map(task -> task.id()).toList());
          return UnsavedMark.of(exercise.mark(answers), revision, submission.variantId());
        });
  }

  /** Why a new mark would lose part of the work, in which case a regrade keeps the old one. */
  public Optional<String> misfit(Submission submission, UnsavedMark marking) {
    return marking
        .result()
        .unreadable()
        .map(Submissions::why)
        .or(() -> orphan(submission, marking));
  }

  private static String why(TaskResult unreadable) {
    return "The answer to “%s” can no longer be read. %s"
        .formatted(unreadable.id(), unreadable.findings().get(0).message());
  }

  /** A task that gets another id would seem unanswered, and its answer would be lost. */
  private Optional<String> orphan(Submission submission, UnsavedMark marking) {
    List<TaskResult> after = marking.result().tasks();
    if (after.stream().noneMatch(task -> task.has(Mark.Status.BLANK))) {
      return Optional.empty();
    }
    List<TaskResult> before = forStaff(submission).tasks();
    return onlyIn(before, after)
        .filter(gone -> !gone.has(Mark.Status.BLANK))
        .flatMap(
            gone ->
                onlyIn(after, before)
                    .map(
                        added ->
                            "It answers “%s”, which is gone, and not the new “%s”."
                                .formatted(gone.id(), added.id())))
        .findFirst();
  }

  private static Stream<TaskResult> onlyIn(List<TaskResult> tasks, List<TaskResult> others) {
    return tasks.stream()
        .filter(task -> others.stream().noneMatch(other -> other.id().equals(task.id())));
  }

  /** Whether two scores differ by more than rounding. */
  public static boolean differ(double score, double other) {
    return Math.abs(score - other) > TOLERANCE;
  }
}
