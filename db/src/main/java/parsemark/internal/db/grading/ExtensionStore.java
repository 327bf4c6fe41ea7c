package parsemark.internal.db.grading;

import java.util.List;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.exercises.policy.Extension;
import parsemark.internal.exercises.policy.Terms;

/** Stores the terms that single students have been given. Lock the student before a change. */
public final class ExtensionStore {
  /** A student who has an extension, and their terms with it. */
  public record Granted(Student student, Terms terms) {
    public Extension extension() {
      return terms.extension();
    }
  }

  /** A submission that has a late penalty, and the terms that its student has now. */
  public record Late(Submission submission, Terms terms) {}

  private ExtensionStore() {}

  /** Sets an extension, and says whether it is the student's first. */
  public static boolean put(Handle db, long exerciseId, long studentId, Extension extension) {
    boolean replaced = delete(db, exerciseId, studentId);
    db.createUpdate(
            "insert into extension (exercise_id, student_id, due, closes, attempts)"
                + " values (:exercise, :student, :due, :closes, :attempts)")
        .bindMethods(extension)
        .bind("exercise", exerciseId)
        .bind("student", studentId)
        .execute();
    return !replaced;
  }

  public static boolean delete(Handle db, long exerciseId, long studentId) {
    return db.execute(
            "delete from extension where exercise_id = ? and student_id = ?", exerciseId, studentId)
        > 0;
  }

  public static List<Granted> all(Handle db, long exerciseId) {
    return db.select(
            "select s.*, "
                + ExerciseStanding.TERMS
                + " from extension own join student s on s.id = own.student_id"
                + ExerciseStanding.joinTerms("own.exercise_id", "s.id")
                + " where own.exercise_id = ? order by s.id",
            exerciseId)
        .map(
            (row, context) ->
                new Granted(StudentStore.ROW.map(row, context), ExerciseStanding.termsIn(row)))
        .list();
  }

  /** Takes away the times of an exercise's extensions. */
  public static void clearTimes(Handle db, long exerciseId) {
    db.execute("update extension set due = null, closes = null where exercise_id = ?", exerciseId);
    deleteEmpty(db, exerciseId);
  }

  /** Takes away each number of attempts that is at least {@code from} and below {@code to}. */
  public static void clearAttempts(Handle db, long exerciseId, int from, int to) {
    db.execute(
        "update extension set attempts = null"
            + " where exercise_id = ? and attempts >= ? and attempts < ?",
        exerciseId,
        from,
        to);
    deleteEmpty(db, exerciseId);
  }

  private static void deleteEmpty(Handle db, long exerciseId) {
    db.execute(
        "delete from extension"
            + " where exercise_id = ? and due is null and closes is null and attempts is null",
        exerciseId);
  }

  /** An exercise's submissions that have a late penalty, in order of enrolment. */
  public static List<Late> late(Handle db, long exerciseId) {
    return late(db, "u.exercise_id = ?", exerciseId);
  }

  public static List<Late> lateOf(Handle db, long exerciseId, long studentId) {
    return late(db, "u.student_id = ? and u.exercise_id = ?", studentId, exerciseId);
  }

  private static List<Late> late(Handle db, String where, Object... ids) {
    return db.select(
            "select "
                + SubmissionStore.COLUMNS
                + ", "
                + ExerciseStanding.TERMS
                + " from submission u left join student s on s.id = u.student_id"
                + ExerciseStanding.joinTerms("u.exercise_id", "u.student_id")
                + " where "
                + where
                + " and u.late_factor < 1 order by u.student_id, u.seq",
            ids)
        .map(
            (row, context) ->
                new Late(SubmissionStore.ROW.map(row, context), ExerciseStanding.termsIn(row)))
        .list();
  }

  /** Changes the late penalty of a submission. */
  public static void setLateFactor(Handle db, Submission submission, double factor) {
    db.execute(
        "update submission set late_factor = ?, score = ? where seq = ?",
        factor,
        submission.rawScore() * factor,
        submission.seq());
  }
}
