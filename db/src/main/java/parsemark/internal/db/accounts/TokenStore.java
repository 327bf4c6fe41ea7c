package parsemark.internal.db.accounts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.sql.DirectSql;
import parsemark.internal.db.sql.SqlTypes;

/** Stores the API tokens of courses, by their hashes. */
public final class TokenStore {
  private static final String VALID =
      "select * from course_token g where token_hash = ?"
          + " and (expires_at is null or expires_at > ?) and "
          + MakerRights.TOKEN_STANDS;

  /** All that is known of a token but its secret. */
  public record Token(
      String id,
      long courseId,
      String name,
      Role role,
      Instant createdAt,
      @Nullable Instant expiresAt,
      Maker maker) {}

  /**
   * A token in a list.
   *
   * @param stands whether its maker still has the right to it
   */
  public record Listed(Token token, @Nullable String makerName, boolean stands) {}

  private TokenStore() {}

  public static void add(Handle db, Token token, String hash) {
    db.createUpdate(
            "insert into course_token (id, course_id, name, role, created_at, expires_at,"
                + " token_hash, maker_id, maker_known) values (:id, :courseId, :name, :role,"
                + " :createdAt, :expiresAt, :hash, :maker.accountId, :maker.known)")
        .bindMethods(token)
        .bind("hash", hash)
        .execute();
  }

  public static Optional<Token> findValid(Handle db, String hash, Instant now) {
    return DirectSql.first(db, VALID, TokenStore::read, hash, now);
  }

  public static List<Listed> all(Handle db, long courseId) {
    return db.select(
            "select g.*, maker.name as maker_name, "
                + MakerRights.TOKEN_STANDS
                + " as stands from course_token g left join account maker on maker.id = g.maker_id"
                + " where g.course_id = ? order by g.created_at, g.id",
            courseId)
        .map(
            (row, context) ->
                new Listed(read(row), row.getString("maker_name"), row.getBoolean("stands")))
        .list();
  }

  /** Gives a maker to a token that has no known one; false when the course has no such token. */
  public static boolean adopt(Handle db, long courseId, String id, Account maker) {
    return db.execute(
            "update course_token set maker_id = ?, maker_known = true"
                + " where course_id = ? and id = ? and (not maker_known or maker_id = ?)",
            maker.id(),
            courseId,
            id,
            maker.id())
        > 0;
  }

  /** Revokes a token; false when the course has none with that id. */
  public static boolean delete(Handle db, long courseId, String id) {
    return db.execute("delete from course_token where course_id = ? and id = ?", courseId, id) > 0;
  }

  private static Token read(ResultSet row) throws SQLException {
    return new Token(
        row.getString("id"),
        row.getLong("course_id"),
        row.getString("name"),
        Role.valueOf(row.getString("role")),
        SqlTypes.instant(row, "created_at"),
        SqlTypes.instantOrNull(row, "expires_at"),
        Maker.read(row));
  }
}
