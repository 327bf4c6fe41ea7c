package parsemark.internal.db.catalog;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** Stores the grammars that students were given. A retired one stays with the work done on it. */
public final class VariantStore {
  private static final RowMapper<Variant> ROW =
      (row, context) ->
          new Variant(row.getLong("id"), row.getInt("revision"), row.getString("document"));

  /** A whole exercise on a student's own grammar, and the revision that it was made from. */
  public record Variant(long id, int revision, String document) {}

  private VariantStore() {}

  public static Variant get(Handle db, long id) {
    return db.select("select * from variant where id = ?", id).map(ROW).one();
  }

  /** The variant as it was last stored, up to a revision. */
  public static Variant asOf(Handle db, long id, int revision) {
    return db.select(
            "select variant_id as id, revision, document from carried_variant"
                + " where variant_id = ? and revision <= ? order by revision desc limit 1",
            id,
            revision)
        .map(ROW)
        .findOne()
        .orElseGet(() -> get(db, id));
  }

  /**
   * Stores a variant under a later revision, unless that has been done, and returns what is stored.
   */
  public static String carry(Handle db, long id, int revision, String document) {
    db.execute(
        "insert into carried_variant (variant_id, revision, student_id, document)"
            + " select id, cast(? as integer), student_id, cast(? as varchar) from variant"
            + " where id = ? on conflict do nothing",
        revision,
        document,
        id);
    return asOf(db, id, revision).document();
  }

  public static Optional<Variant> current(Handle db, StoredExercise exercise, String student) {
    return db.select(
            """
            select v.* from student s join variant v on v.student_id = s.id
            where s.course_id = ? and s.external_id = ? and v.exercise_id = ? and not v.retired
            """,
            exercise.courseId(),
            student,
            exercise.id())
        .map(ROW)
        .findOne();
  }

  /** Gives a variant of the newest revision to a locked student who has none. */
  public static void add(Handle db, StoredExercise exercise, long studentId, String document) {
    db.execute(
        "insert into variant (exercise_id, student_id, revision, document, retired)"
            + " values (?, ?, ?, ?, false)",
        exercise.id(),
        studentId,
        exercise.revision(),
        document);
  }

  public static void retire(Handle db, long id) {
    db.execute("update variant set retired = true where id = ?", id);
  }

  /** Retires the variants made from earlier revisions, and says how many there were. */
  public static int retireOlder(Handle db, StoredExercise exercise) {
    return db.execute(
        "update variant set retired = true where exercise_id = ? and revision < ? and not retired",
        exercise.id(),
        exercise.revision());
  }
}
