package parsemark.internal.db.grading;

import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** One student's recent submissions to an exercise. */
public final class AttemptHistory {
  private AttemptHistory() {}

  /** At most {@code limit} of the latest, oldest first. */
  public static List<Submission> latest(Handle db, long exerciseId, long studentId, int limit) {
    String query =
        "select "
            + SubmissionStore.COLUMNS
            + " from submission u join student s on s.id = u.student_id"
            + " where u.student_id = ? and u.exercise_id = ? order by u.attempt desc limit ?";
    return db.select(query, studentId, exerciseId, limit).map(SubmissionStore.ROW).list().stream()
        .sorted(Comparator.comparingInt(Submission::attempt))
        .toList();
  }
}
