package parsemark.internal.db.grading;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.sql.SqlTypes;

/** Keeps the trail of every change to a mark after it was first given. */
public final class AuditStore {
  /** Feedback can be long, and a student can have thousands of changes. */
  public static final int CHANGES_WITH_FEEDBACK = 100;

  /** What changed a mark. Stored by name. */
  public enum Cause {
    REGRADE,
    EXTENSION,
    OVERRIDE,
    OVERRIDE_REMOVED
  }

  /** Who made a change, and when. */
  public record Author(String name, Instant at) {}

  /**
   * One change. Scores run from 0 to 1, and are null where there was no mark.
   *
   * @param attempt the submission's, unless the change is to the mark that counts
   * @param feedbackBefore the findings that a regrade replaced, in JSON; null also in all but the
   *     newest changes of a long history
   */
  public record Change(
      Cause cause,
      @Nullable Integer attempt,
      @Nullable Integer revisionBefore,
      @Nullable Integer revisionAfter,
      @Nullable Double before,
      @Nullable Double after,
      @Nullable String feedbackBefore,
      @Nullable String comment,
      Author author) {}

  private AuditStore() {}

  /** Records that a submission is about to get another score, with the feedback that it has now. */
  public static void submissionChanges(
      Handle db, Cause cause, Submission submission, int revision, double score, Author author) {
    db.execute(
        """
        insert into mark_change (exercise_id, student_id, submission_seq, kind, revision_before,
          revision_after, score_before, score_after, feedback_before, changed_by, changed_at)
        select exercise_id, student_id, seq, ?, revision, ?, score, ?, feedback, ?, ?
        from submission where seq = ?
        """,
        cause.name(),
        revision,
        score,
        author.name(),
        author.at(),
        submission.seq());
  }

  /** Records that an override was set, with its comment, or removed, with none. */
  public static void overridden(
      Handle db,
      long exerciseId,
      long studentId,
      @Nullable Double before,
      @Nullable String comment,
      Author author) {
    db.createUpdate(
            """
            insert into mark_change (exercise_id, student_id, kind, score_before, score_after,
              comment, changed_by, changed_at)
            values (:exercise, :student, :cause, :before,
              (select score from grade where exercise_id = :exercise and student_id = :student),
              :comment, :name, :at)
            """)
        .bind("exercise", exerciseId)
        .bind("student", studentId)
        .bind("cause", comment == null ? Cause.OVERRIDE_REMOVED : Cause.OVERRIDE)
        .bind("before", before)
        .bind("comment", comment)
        .bindMethods(author)
        .execute();
  }

  /** The changes to one student's marks in an exercise, the newest first. */
  public static List<Change> of(Handle db, long exerciseId, long studentId) {
    long oldestWithFeedback =
        db.select(
                "select id from mark_change where student_id = ? and exercise_id = ?"
                    + " order by id desc limit 1 offset ?",
                studentId,
                exerciseId,
                CHANGES_WITH_FEEDBACK - 1)
            .mapTo(long.class)
            .findOne()
            .orElse(0L);
    return db.select(
            """
            select c.kind, c.revision_before, c.revision_after, c.score_before, c.score_after,
              c.comment, c.changed_by, c.changed_at, u.attempt,
              case when c.id >= ? then c.feedback_before end as feedback_before
            from mark_change c left join submission u on u.seq = c.submission_seq
            where c.student_id = ? and c.exercise_id = ? order by c.id desc
            """,
            oldestWithFeedback,
            studentId,
            exerciseId)
        .map(
            (row, context) ->
                new Change(
                    Cause.valueOf(row.getString("kind")),
                    row.getObject("attempt", Integer.class),
                    row.getObject("revision_before", Integer.class),
                    row.getObject("revision_after", Integer.class),
                    row.getObject("score_before", Double.class),
                    row.getObject("score_after", Double.class),
                    row.getString("feedback_before"),
                    row.getString("comment"),
                    new Author(row.getString("changed_by"), SqlTypes.instant(row, "changed_at"))))
        .list();
  }
}
