package parsemark.internal.db.catalog;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import parsemark.internal.db.sql.DirectSql;

/** Stores exercises and their revisions. */
public final class ExerciseStore {
  /** Maps {@code exercise.*}. */
  public static final RowMapper<StoredExercise> ROW = (row, context) -> read(row);

  private static final String BY_SLUG = "select * from exercise where course_id = ? and slug = ?";

  /** An exercise's document, with the parts of it that lists and grades need. */
  public record Revision(String document, String title, double maxPoints, boolean keepLast) {}

  private ExerciseStore() {}

  /** Finds an exercise, archived or not. */
  public static Optional<StoredExercise> find(Handle db, long courseId, String slug) {
    return DirectSql.first(db, BY_SLUG, ExerciseStore::read, courseId, slug);
  }

  public static StoredExercise get(Handle db, long id) {
    return db.select("select * from exercise where id = ?", id).map(ROW).one();
  }

  /** A course's exercises, archived ones too, in the order they were first published. */
  public static List<StoredExercise> all(Handle db, long courseId) {
    return db.select("select * from exercise where course_id = ? order by id", courseId)
        .map(ROW)
        .list();
  }

  /** The exercises that are not archived, of all courses but those open to visitors. */
  public static List<StoredExercise> inRealCourses(Handle db) {
    return db.select(
            "select e.* from exercise e join course c on c.id = e.course_id"
                + " where not c.practice and not e.archived")
        .map(ROW)
        .list();
  }

  public static Optional<String> document(Handle db, long exerciseId, int revision) {
    return db.select(
            "select document from revision where exercise_id = ? and revision = ?",
            exerciseId,
            revision)
        .mapTo(String.class)
        .findOne();
  }

  /** Locks the exercise for publishing. One that did not exist is made, at revision 0. */
  public static StoredExercise lockOrCreate(Handle db, long courseId, String slug) {
    db.execute(
        "insert into exercise (course_id, slug, revision, title, max_points, keep_last, archived)"
            + " values (?, ?, 0, '', 0, false, false) on conflict do nothing",
        courseId,
        slug);
    // An update locks the row, but unlike "for update" does not block inserts that refer to it.
    db.execute(
        "update exercise set archived = archived where course_id = ? and slug = ?", courseId, slug);
    return find(db, courseId, slug).orElseThrow();
  }

  /** Makes a revision the newest of an exercise that this transaction has locked. */
  public static void addRevision(Handle db, StoredExercise exercise, Revision next, Instant now) {
    int number = exercise.revision() + 1;
    db.execute(
        "insert into revision (exercise_id, revision, document, created_at) values (?, ?, ?, ?)",
        exercise.id(),
        number,
        next.document(),
        now);
    db.execute(
        "update exercise set revision = ?, title = ?, max_points = ?, keep_last = ? where id = ?",
        number,
        next.title(),
        next.maxPoints(),
        next.keepLast(),
        exercise.id());
  }

  public static void setArchived(Handle db, long id, boolean archived) {
    db.execute("update exercise set archived = ? where id = ?", archived, id);
  }

  private static StoredExercise read(ResultSet row) throws SQLException {
    return new StoredExercise(
        row.getLong("id"),
        row.getLong("course_id"),
        row.getString("slug"),
        row.getInt("revision"),
        row.getString("title"),
        row.getDouble("max_points"),
        row.getBoolean("keep_last"),
        row.getBoolean("archived"));
  }
}
