package parsemark.internal.app.teaching;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.grading.Submissions;
import parsemark.internal.app.layout.Display;
import parsemark.internal.app.services.Services;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.ReportStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.result.TaskResult;

/**
 * Whose marks a regrade would change, and how. Nothing is stored.
 *
 * @param checked how many submissions were marked for it
 * @param complete false when time ran out before the last one
 * @param effects for the students with a score that changes
 * @param troubled the submissions that could not be marked as they stand
 */
public record RegradePreview(
    int checked, boolean complete, List<Effect> effects, List<Attempt> troubled) {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  /** One submission's score before and after, with the tasks that make the difference. */
  public record Attempt(
      Submission submission, double after, List<String> tasks, boolean kept, String reason) {
    boolean changes() {
      return Submissions.differ(submission.score(), after);
    }
  }

  /** A student's counting mark before and after, and their attempts that change. */
  public record Effect(ReportStore.Result now, double after, List<Attempt> attempts) {
    public boolean changesMark() {
      return Submissions.differ(now.score(), after);
    }
  }

  static RegradePreview of(Services services, StoredExercise exercise, boolean zeroUnreadable) {
    List<Attempt> attempts = new ArrayList<>();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    boolean complete =
        new Regrade(services, exercise, zeroUnreadable)
            .forEachBatch(
                batch -> {
                  batch.forEach(remark -> attempts.add(attempt(services, remark)));
                  return System.nanoTime() - deadline < 0;
                });
    Map<Long, List<Attempt>> byStudent =
        attempts.stream().collect(Collectors.groupingBy(one -> one.submission().studentId()));
    List<Effect> effects =
        services.db().read(db -> ReportStore.results(db, exercise.id())).stream()
            .map(
                now -> effect(exercise, now, byStudent.getOrDefault(now.student().id(), List.of())))
            .filter(effect -> !effect.attempts().isEmpty())
            .sorted(Comparator.comparingDouble(effect -> effect.after() - effect.now().score()))
            .toList();
    List<Attempt> troubled = attempts.stream().filter(one -> !one.reason().isEmpty()).toList();
    return new RegradePreview(attempts.size(), complete, effects, troubled);
  }

  private static Attempt attempt(Services services, RegradeOutcome remark) {
    SubmissionStore.Marked marked = remark.marked();
    List<String> tasks =
        marked == null || !remark.changesScore()
            ? List.of()
            : differences(
                services.grading().submissions().forStaff(remark.submission()).tasks(),
                Submissions.tasks(marked.feedback()));
    return new Attempt(
        remark.submission(), remark.after(), tasks, remark.isKept(), remark.reason());
  }

  private static List<String> differences(List<TaskResult> before, List<TaskResult> after) {
    return Stream.concat(before.stream(), after.stream())
        .map(TaskResult::id)
        .distinct()
        .filter(id -> !points(before, id).equals(points(after, id)))
        .map(id -> id + ": " + points(before, id) + " → " + points(after, id))
        .toList();
  }

  private static String points(List<TaskResult> tasks, String id) {
    return tasks.stream()
        .filter(task -> task.id().equals(id))
        .map(task -> Display.points(task.points()) + " of " + Display.points(task.maxPoints()))
        .findFirst()
        .orElse("not set");
  }

  private static Effect effect(StoredExercise exercise, ReportStore.Result now, List<Attempt> all) {
    Comparator<Attempt> counting =
        exercise.keepLast()
            ? Comparator.comparing(
                one -> one.submission().submittedAt(), Comparator.<Instant>naturalOrder())
            : Comparator.comparingDouble(Attempt::after);
    boolean settled = now.overridden() || all.size() < now.attempts();
    double after =
        settled
            ? now.score()
            : all.stream()
                .reduce((a, b) -> counting.compare(a, b) > 0 ? a : b)
                .map(Attempt::after)
                .orElse(now.score());
    return new Effect(now, after, all.stream().filter(Attempt::changes).toList());
  }

  /** How many counting marks go up (1) or down (-1). */
  public long moving(int direction) {
    return effects.stream()
        .filter(
            effect ->
                effect.changesMark() && direction * (effect.after() - effect.now().score()) > 0)
        .count();
  }
}
