package parsemark.internal.db.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.sql.ExpiredRows;
import parsemark.internal.db.sql.SqlTypes;

/** Stores the links that work once, by the hashes of their tokens. */
public final class OneTimeLinkStore {
  /** What a link does. Stored by name. */
  public enum Purpose {
    /** Creates the first administrator. */
    SETUP,
    /** Sets an account's password. */
    RESET,
    /** Brings an account into a course. */
    INVITATION
  }

  /**
   * What a link is about. A reset that a course's staff gave out has that course, and the role that
   * the account had there.
   */
  public record Link(
      Purpose purpose,
      @Nullable Long accountId,
      @Nullable Long courseId,
      @Nullable Long studentId,
      @Nullable Role role) {}

  /**
   * A link that still works, in a list.
   *
   * @param id names the link, and does not open it
   * @param forName the name of the account whose password it sets
   */
  public record Open(
      String id,
      Link link,
      @Nullable String forName,
      Maker maker,
      @Nullable String makerName,
      Instant expires) {}

  private static final String WORKS =
      "g.expires_at > ? and not exists (select 1 from course where id = g.course_id and deleted) and "
          + MakerRights.LINK_STANDS;

  private OneTimeLinkStore() {}

  public static void add(Handle db, String hash, Link link, Maker maker, Instant expires) {
    db.createUpdate(
            "insert into one_time_link"
                + " (token_hash, purpose, account_id, course_id, student_id, role, expires_at,"
                + " maker_id, maker_known) values (:hash, :purpose, :accountId, :courseId,"
                + " :studentId, :role, :expires, :maker.accountId, :maker.known)")
        .bindMethods(link)
        .bindMethods("maker", maker)
        .bind("hash", hash)
        .bind("expires", expires)
        .execute();
  }

  public static Optional<Link> find(Handle db, Purpose purpose, String hash, Instant now) {
    return db.select(
            "select * from one_time_link g where token_hash = ? and purpose = ? and " + WORKS,
            hash,
            purpose.name(),
            now)
        .map((row, context) -> read(row))
        .findOne();
  }

  /** A course's links but for its students' invitations, of which there may be thousands. */
  public static List<Open> ofCourse(Handle db, long courseId, Instant now) {
    return open(db, "g.course_id = ? and g.student_id is null", courseId, now);
  }

  /** A student's invitations, and the password links that the course gave out for them. */
  public static List<Open> ofStudent(Handle db, long studentId, Instant now) {
    return open(
        db,
        "g.student_id = ? or exists (select 1 from member seat where seat.student_id = ?"
            + " and seat.account_id = g.account_id and seat.course_id = g.course_id)",
        studentId,
        studentId,
        now);
  }

  /** The password links of an account, whoever made them. */
  public static List<Open> ofAccount(Handle db, long accountId, Instant now) {
    return open(db, "g.account_id = ?", accountId, now);
  }

  /** The password links that no course gave out. */
  public static List<Open> ofServer(Handle db, Instant now) {
    return open(db, "g.purpose = 'RESET' and g.course_id is null", now);
  }

  private static List<Open> open(Handle db, String which, Object... valuesThenNow) {
    return db.select(
            "select g.*, owner.name as for_name, maker.name as maker_name from one_time_link g"
                + " left join account owner on owner.id = g.account_id"
                + " left join account maker on maker.id = g.maker_id"
                + " where (%s) and %s order by g.expires_at, g.token_hash".formatted(which, WORKS),
            valuesThenNow)
        .map(
            (row, context) ->
                new Open(
                    row.getString("token_hash"),
                    read(row),
                    row.getString("for_name"),
                    Maker.read(row),
                    row.getString("maker_name"),
                    SqlTypes.instant(row, "expires_at")))
        .list();
  }

  private static Link read(ResultSet row) throws SQLException {
    return new Link(
        Purpose.valueOf(row.getString("purpose")),
        row.getObject("account_id", Long.class),
        row.getObject("course_id", Long.class),
        row.getObject("student_id", Long.class),
        Optional.ofNullable(row.getString("role")).map(Role::valueOf).orElse(null));
  }

  public static int countStudentInvitations(Handle db, long courseId, Instant now) {
    return db.select(
            "select count(*) from one_time_link g"
                + " where course_id = ? and student_id is not null and "
                + WORKS,
            courseId,
            now)
        .mapTo(int.class)
        .one();
  }

  /** Uses a link up or withdraws it; false when another transaction was first. */
  public static boolean delete(Handle db, String hash) {
    return db.execute("delete from one_time_link where token_hash = ?", hash) > 0;
  }

  /** Uses up all the links to set the server up; false when another transaction was first. */
  public static boolean deleteSetups(Handle db) {
    return db.execute("delete from one_time_link where purpose = 'SETUP'") > 0;
  }

  public static void deleteStudentInvitations(Handle db, long courseId) {
    db.execute(
        "delete from one_time_link where course_id = ? and student_id is not null", courseId);
  }

  public static void deleteExpired(Handle db, Instant now) {
    ExpiredRows.deleteSome(db, "one_time_link", "token_hash", now);
  }
}
