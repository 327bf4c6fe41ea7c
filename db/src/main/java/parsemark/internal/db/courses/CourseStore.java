package parsemark.internal.db.courses;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import parsemark.internal.db.sql.DirectSql;

/** Stores courses. */
public final class CourseStore {
  /** Maps {@code course.*}. */
  public static final RowMapper<Course> ROW = (row, context) -> read(row);

  private CourseStore() {}

  public static Optional<Course> find(Handle db, String slug) {
    return DirectSql.first(
        db, "select * from course where slug = ? and not deleted", CourseStore::read, slug);
  }

  public static Course get(Handle db, long id) {
    return db.select("select * from course where id = ?", id).map(ROW).one();
  }

  public static List<Course> all(Handle db) {
    return db.select("select * from course where not deleted order by slug").map(ROW).list();
  }

  /** The new course, or nothing when the slug is taken. */
  public static Optional<Course> create(
      Handle db, String slug, String title, ZoneId timeZone, boolean practice, Instant now) {
    int created =
        db.execute(
            "insert into course (slug, title, time_zone, practice, created_at)"
                + " values (?, ?, ?, ?, ?) on conflict do nothing",
            slug,
            title,
            timeZone.getId(),
            practice,
            now);
    return created == 0 ? Optional.empty() : find(db, slug);
  }

  public static void update(Handle db, long id, String title, ZoneId timeZone) {
    db.execute(
        "update course set title = ?, time_zone = ? where id = ?", title, timeZone.getId(), id);
  }

  private static Course read(ResultSet row) throws SQLException {
    return new Course(
        row.getLong("id"),
        row.getString("slug"),
        row.getString("title"),
        ZoneId.of(row.getString("time_zone")),
        row.getBoolean("practice"));
  }
}
