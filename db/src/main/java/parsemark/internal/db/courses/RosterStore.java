package parsemark.internal.db.courses;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Lists and describes the students of a course. */
public final class RosterStore {
  /**
   * A student, with their account if they have one.
   *
   * @param username null also for an account that an LMS made
   */
  public record Seat(Student student, boolean hasAccount, @Nullable String username) {}

  private RosterStore() {}

  /** All students, in order of enrolment. */
  public static List<Seat> seats(Handle db, long courseId) {
    return db.select(
            """
            select s.*, m.account_id, a.username from student s
            left join member m on m.student_id = s.id
            left join account a on a.id = m.account_id
            where s.course_id = ? order by s.id
            """,
            courseId)
        .map(
            (row, context) ->
                new Seat(
                    StudentStore.ROW.map(row, context),
                    row.getObject("account_id") != null,
                    row.getString("username")))
        .list();
  }

  /** Students in order of enrolment, starting after the given one. */
  public static List<Student> page(Handle db, long courseId, long afterId, int limit) {
    return db.select(
            "select * from student where course_id = ? and id > ? order by id limit ?",
            courseId,
            afterId,
            limit)
        .map(StudentStore.ROW)
        .list();
  }

  /** Locks all students of a course, in the order that a regrade does, so that no mark changes. */
  public static void lockAll(Handle db, long courseId) {
    db.select("select id from student where course_id = ? order by id for update", courseId)
        .mapTo(long.class)
        .list();
  }

  /** Sets a student's details. Null keeps one as it is, and an empty text clears it. */
  public static void describe(
      Handle db,
      long studentId,
      @Nullable String name,
      @Nullable String email,
      @Nullable String lmsId) {
    db.createUpdate(
            "update student set name = nullif(coalesce(?, name), ''),"
                + " email = nullif(coalesce(?, email), ''),"
                + " lms_id = nullif(coalesce(?, lms_id), '') where id = ?")
        .bind(0, name)
        .bind(1, email)
        .bind(2, lmsId)
        .bind(3, studentId)
        .execute();
  }

  /** Deletes a student who has neither a mark nor a draft. Their account stays. */
  public static void deleteIfIdle(Handle db, long studentId) {
    StudentStore.lock(db, studentId);
    db.execute(
        """
        delete from student where id = ?
          and not exists (select 1 from grade where student_id = ?)
          and not exists (select 1 from draft where student_id = ?)
        """,
        studentId,
        studentId,
        studentId);
  }
}
