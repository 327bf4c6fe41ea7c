package parsemark.internal.db.grading;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.sql.DirectSql;

/** Keeps the mark that counts for each student and exercise. Lock the student before a change. */
public final class GradeStore {
  private static final String SELECT =
      "select g.*, s.external_id from grade g left join student s on s.id = g.student_id"
          + " where g.exercise_id = ?";

  private static final RowMapper<Grade> ROW =
      (row, context) ->
          new Grade(
              row.getLong("student_id"),
              row.getString("external_id"),
              row.getInt("attempts"),
              row.getDouble("score"),
              row.getObject("submission_seq", Long.class),
              row.getObject("override_score") != null,
              row.getString("override_comment"));

  /**
   * The mark that counts.
   *
   * @param score from 0 to 1, after any late penalty or override
   * @param submissionSeq the best or last submission; null when there is only an override
   */
  public record Grade(
      long studentId,
      String student,
      int attempts,
      double score,
      @Nullable Long submissionSeq,
      boolean overridden,
      @Nullable String overrideComment) {}

  private record Counting(long seq, double score) {}

  private GradeStore() {}

  public static Optional<Grade> find(Handle db, long exerciseId, long studentId) {
    return db.select(SELECT + " and g.student_id = ?", exerciseId, studentId).map(ROW).findOne();
  }

  /** Grades in order of enrolment, starting after the given student. */
  public static List<Grade> page(Handle db, long exerciseId, long afterStudentId, int limit) {
    return db.select(
            SELECT + " and g.student_id > ? order by g.exercise_id, g.student_id limit ?",
            exerciseId,
            afterStudentId,
            limit)
        .map(ROW)
        .list();
  }

  /** Records the first submission of a student who has no grade yet. */
  public static void start(Handle db, long exerciseId, long studentId, long seq, double score) {
    DirectSql.execute(
        db,
        "insert into grade (exercise_id, student_id, attempts, submission_seq, score)"
            + " values (?, ?, 1, ?, ?)",
        exerciseId,
        studentId,
        seq,
        score);
  }

  public static void setAttempts(Handle db, long exerciseId, long studentId, int attempts) {
    DirectSql.execute(
        db,
        "update grade set attempts = ? where exercise_id = ? and student_id = ?",
        attempts,
        exerciseId,
        studentId);
  }

  /** Sets an override, or removes it with a null score. {@link #recount} must follow. */
  public static void override(
      Handle db,
      long exerciseId,
      long studentId,
      @Nullable Double score,
      @Nullable String comment) {
    db.execute(
        "insert into grade (exercise_id, student_id, attempts, score) values (?, ?, 0, 0)"
            + " on conflict do nothing",
        exerciseId,
        studentId);
    db.createUpdate(
            "update grade set override_score = ?, override_comment = ?"
                + " where exercise_id = ? and student_id = ?")
        .bind(0, score)
        .bind(1, comment)
        .bind(2, exerciseId)
        .bind(3, studentId)
        .execute();
  }

  /** Works the grade out afresh from the student's submissions and any override. */
  public static void recount(Handle db, long exerciseId, long studentId) {
    Optional<Counting> counting =
        DirectSql.first(
            db,
            """
                select seq, score from submission where student_id = ? and exercise_id = ?
                order by case when (select keep_last from exercise where id = ?) then 0
                  else score end desc, submitted_at desc, attempt desc
                limit 1
                """,
            row -> new Counting(row.getLong("seq"), row.getDouble("score")),
            studentId,
            exerciseId,
            exerciseId);
    DirectSql.execute(
        db,
        "update grade set submission_seq = ?, score = coalesce(override_score, ?)"
            + " where exercise_id = ? and student_id = ?",
        counting.map(Counting::seq).orElse(null),
        counting.map(Counting::score).orElse(0.0),
        exerciseId,
        studentId);
    if (counting.isEmpty()) {
      db.execute(
          "delete from grade where exercise_id = ? and student_id = ? and override_score is null",
          exerciseId,
          studentId);
    }
  }
}
