package parsemark.internal.db.grading;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.sql.DirectSql;
import parsemark.internal.db.sql.SqlTypes;
import parsemark.internal.exercises.policy.Extension;
import parsemark.internal.exercises.policy.Terms;

/**
 * Where a student stands in one exercise.
 *
 * @param score the mark that counts, if there is one
 */
public record ExerciseStanding(int attempts, @Nullable Double score, Terms terms) {
  public static final ExerciseStanding FRESH = new ExerciseStanding(0, null, Terms.NONE);

  /** A student's extension, and the dates that an LMS has sent for them or else for the class. */
  static final String TERMS =
      "x.due, x.closes, x.attempts as allowed,"
          + " coalesce(xs.due, xc.due) as lms_due, coalesce(xs.closes, xc.closes) as lms_closes";

  private static final String LATEST =
      """
      select x.due, x.closes, x.allowed, xc.due as class_due, xc.closes as class_closes,
        coalesce(xs.due, xc.due) as lms_due, coalesce(xs.closes, xc.closes) as lms_closes
      from (select max(due) as due, max(closes) as closes, max(attempts) as allowed
          from extension where exercise_id = ?) x,
        (select max(due) as due, max(closes) as closes from lti_deadline where exercise_id = ?) xs,
        (select max(due) as due, max(closes) as closes
          from lti_class_deadline where exercise_id = ?) xc
      """;

  private static final String OF_STUDENT =
      "select g.attempts as used, g.score, "
          + TERMS
          + " from exercise e"
          + " left join student s on s.course_id = e.course_id and s.external_id = ?"
          + " left join grade g on g.exercise_id = e.id and g.student_id = s.id"
          + joinTerms("e.id", "s.id")
          + " where e.id = ?";

  /** The joins that {@link #TERMS} needs, given the columns that hold the two ids. */
  static String joinTerms(String exercise, String student) {
    return " left join extension x on x.exercise_id = "
        + exercise
        + " and x.student_id = "
        + student
        + " left join lti_deadline xs on xs.exercise_id = "
        + exercise
        + " and xs.student_id = "
        + student
        + " left join lti_class_deadline xc on xc.exercise_id = "
        + exercise;
  }

  public static ExerciseStanding of(Handle db, StoredExercise exercise, String student) {
    return DirectSql.first(
            db,
            OF_STUDENT,
            row ->
                new ExerciseStanding(
                    row.getInt("used"), row.getObject("score", Double.class), termsIn(row)),
            student,
            exercise.id())
        .orElse(FRESH);
  }

  /**
   * Terms that between them last as long as any student's: the latest extension, on the LMS's dates
   * for the class and on the latest that it has sent for a student.
   */
  public static List<Terms> latestTerms(Handle db, long exerciseId) {
    return DirectSql.first(
            db,
            LATEST,
            row ->
                List.of(
                    new Terms(
                        SqlTypes.instantOrNull(row, "class_due"),
                        SqlTypes.instantOrNull(row, "class_closes"),
                        extensionIn(row)),
                    termsIn(row)),
            exerciseId,
            exerciseId,
            exerciseId)
        .orElseThrow();
  }

  static Terms termsIn(ResultSet row) throws SQLException {
    return new Terms(
        SqlTypes.instantOrNull(row, "lms_due"),
        SqlTypes.instantOrNull(row, "lms_closes"),
        extensionIn(row));
  }

  static Extension extensionIn(ResultSet row) throws SQLException {
    return new Extension(
        SqlTypes.instantOrNull(row, "due"),
        SqlTypes.instantOrNull(row, "closes"),
        row.getObject("allowed", Integer.class));
  }
}
