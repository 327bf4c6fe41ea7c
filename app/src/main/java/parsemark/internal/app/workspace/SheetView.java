package parsemark.internal.app.workspace;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.TaskResult;

/**
 * All that the page of a sheet shows.
 *
 * @param readings the answers as they were read, by task id, for those tasks that show one
 * @param key makes a repeated post of this page harmless
 */
public record SheetView(
    PersonalSheet personal,
    Worksheet work,
    DraftView draft,
    DraftStamp stamp,
    Map<String, ReadBack> readings,
    Past past,
    Instant now,
    String key,
    boolean showsSolutions) {

  /**
   * A student's earlier work on the exercise.
   *
   * @param attempts the latest ones, oldest first
   * @param lastMarks as much of the last attempt's feedback as the student may see
   */
  public record Past(
      List<Submission> attempts, GradeStore.@Nullable Grade grade, List<TaskResult> lastMarks) {
    static final Past NONE = new Past(List.of(), null, List.of());

    /** The errors in the last attempt at a task, without their consequences. */
    public List<FindingView> errorsIn(String task) {
      return lastMarks.stream()
          .filter(mark -> mark.id().equals(task))
          .flatMap(mark -> mark.findings().stream())
          .filter(finding -> !finding.carried())
          .toList();
    }

    public boolean counts(Submission attempt) {
      return grade != null
          && !grade.overridden()
          && Long.valueOf(attempt.seq()).equals(grade.submissionSeq());
    }
  }
}
