package parsemark.internal.db.grading;

import java.util.List;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;

/** How far one student has got with one exercise. */
public record ExerciseProgress(
    StoredExercise exercise, ExerciseStanding standing, boolean overridden, boolean drafted) {

  /** One entry for each exercise that is not archived. An unknown student has begun none. */
  public static List<ExerciseProgress> in(Handle db, long courseId, String student) {
    return db.select(
            "select e.*, g.attempts as used, g.score, g.override_score, d.saved_at, "
                + ExerciseStanding.TERMS
                + """
             from exercise e
            left join student s on s.course_id = e.course_id and s.external_id = ?
            left join grade g on g.exercise_id = e.id and g.student_id = s.id
            left join draft d on d.student_id = s.id and d.exercise_id = e.id
            """
                + ExerciseStanding.joinTerms("e.id", "s.id")
                + " where e.course_id = ? and not e.archived order by e.id",
            student,
            courseId)
        .map(
            (row, context) ->
                new ExerciseProgress(
                    ExerciseStore.ROW.map(row, context),
                    new ExerciseStanding(
                        row.getInt("used"),
                        row.getObject("score", Double.class),
                        ExerciseStanding.termsIn(row)),
                    row.getObject("override_score") != null,
                    row.getObject("saved_at") != null))
        .list();
  }
}
