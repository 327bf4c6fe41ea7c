package parsemark.internal.db.courses;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import parsemark.internal.db.sql.DirectSql;
import parsemark.internal.db.sql.UnavailableException;

/** Finds, enrols and locks students. */
public final class StudentStore {
  /** Maps {@code student.*}. */
  public static final RowMapper<Student> ROW =
      (row, context) ->
          new Student(
              row.getLong("id"),
              row.getLong("course_id"),
              row.getString("external_id"),
              row.getString("name"),
              row.getString("email"),
              row.getString("lms_id"));

  private static final String BY_EXTERNAL_ID =
      "select * from student where course_id = ? and external_id = ?";

  /** A student whose row this transaction has locked, and whether it has just enrolled them. */
  public record Enrolment(long studentId, boolean isNew) {}

  private StudentStore() {}

  public static Optional<Student> find(Handle db, long courseId, String externalId) {
    return db.select(BY_EXTERNAL_ID, courseId, externalId).map(ROW).findOne();
  }

  public static Student get(Handle db, long id) {
    return db.select("select * from student where id = ?", id).map(ROW).one();
  }

  /** Enrols the student if need be, and locks their row until the transaction ends. */
  public static Enrolment enrol(Handle db, long courseId, String externalId) {
    return lock(db, courseId, externalId)
        .or(() -> insert(db, courseId, externalId))
        .or(() -> lock(db, courseId, externalId))
        .orElseThrow(() -> new UnavailableException("The student is being erased."));
  }

  /** Locks the student's row until the transaction ends; false when they have been erased. */
  public static boolean lock(Handle db, long id) {
    return db.select("select id from student where id = ? and course_id is not null for update", id)
        .mapTo(long.class)
        .findOne()
        .isPresent();
  }

  private static Optional<Enrolment> lock(Handle db, long courseId, String externalId) {
    return DirectSql.first(
        db,
        "select id from student where course_id = ? and external_id = ? for update",
        row -> new Enrolment(row.getLong(1), false),
        courseId,
        externalId);
  }

  private static Optional<Enrolment> insert(Handle db, long courseId, String externalId) {
    return DirectSql.insert(
            db,
            "insert into student (course_id, external_id) values (?, ?) on conflict do nothing",
            "id",
            courseId,
            externalId)
        .map(id -> new Enrolment(id, true));
  }
}
