package parsemark.internal.db.grading;

import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.Student;

/** Reads a whole class's marks. Each method is one query, however large the class. */
public final class ReportStore {
  /** The mark that counts for one student in one exercise, from 0 to 1. */
  public record Mark(long exerciseId, long studentId, double score, boolean overridden) {}

  /** How many students have a mark in one exercise, and their mean score. */
  public record Summary(long exerciseId, int students, double meanScore) {}

  /** A submission's score before any late penalty, and its digest in JSON. */
  public record Work(long seq, double rawScore, String digest) {}

  /** A submission's answers and feedback, in JSON. */
  public record Texts(long seq, String answers, String feedback) {}

  /** A student's mark, with the submission that it comes from, if any. */
  public record Result(
      Student student,
      int attempts,
      double score,
      boolean overridden,
      @Nullable Submission counting) {}

  private static final String OF_COURSE =
      " from exercise e join grade g on g.exercise_id = e.id where e.course_id = ?";

  private ReportStore() {}

  public static List<Mark> marks(Handle db, long courseId) {
    return marks(db, OF_COURSE, courseId);
  }

  public static List<Mark> marksOf(Handle db, long studentId) {
    return marks(db, " from grade g where g.student_id = ?", studentId);
  }

  private static List<Mark> marks(Handle db, String from, long id) {
    return db.select(
            "select g.exercise_id, g.student_id, g.score, g.override_score is not null" + from, id)
        .map(
            (row, context) ->
                new Mark(row.getLong(1), row.getLong(2), row.getDouble(3), row.getBoolean(4)))
        .list();
  }

  public static List<Summary> summaries(Handle db, long courseId) {
    return db.select("select e.id, count(*), avg(g.score)" + OF_COURSE + " group by e.id", courseId)
        .map((row, context) -> new Summary(row.getLong(1), row.getInt(2), row.getDouble(3)))
        .list();
  }

  public static List<Result> results(Handle db, long exerciseId) {
    return db.select(
            "select g.attempts, g.score, g.override_score, s.course_id, s.name, s.email, s.lms_id,"
                + " g.student_id as graded, "
                + SubmissionStore.COLUMNS
                + " from grade g join student s on s.id = g.student_id"
                + " left join submission u on u.seq = g.submission_seq where g.exercise_id = ?",
            exerciseId)
        .map(
            (row, context) ->
                new Result(
                    new Student(
                        row.getLong("graded"),
                        row.getLong("course_id"),
                        row.getString("external_id"),
                        row.getString("name"),
                        row.getString("email"),
                        row.getString("lms_id")),
                    row.getInt("attempts"),
                    row.getDouble("score"),
                    row.getObject("override_score") != null,
                    row.getObject("seq") == null ? null : SubmissionStore.ROW.map(row, context)))
        .list();
  }

  /** One submission of each student who has any: their first, or the one that counts. */
  public static List<Work> work(Handle db, long exerciseId, boolean first) {
    String rows =
        first
            ? "grade g join submission u on u.student_id = g.student_id and u.exercise_id = g.exercise_id and u.attempt = 1 where g.exercise_id = ?"
            : "grade g join submission u on u.seq = g.submission_seq where g.exercise_id = ?";
    return db.select("select u.seq, u.raw_score, u.digest from " + rows, exerciseId)
        .map((row, context) -> new Work(row.getLong(1), row.getDouble(2), row.getString(3)))
        .list();
  }

  public static List<Texts> texts(Handle db, Collection<Long> seqs) {
    if (seqs.isEmpty()) {
      return List.of();
    }
    return db.select("select seq, answers, feedback from submission where seq in (<seqs>)")
        .bindList("seqs", seqs)
        .map((row, context) -> new Texts(row.getLong(1), row.getString(2), row.getString(3)))
        .list();
  }
}
