package parsemark.internal.db.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.sql.ExpiredRows;
import parsemark.internal.db.sql.SqlTypes;

/** Stores sessions by the hashes of their tokens, and counts the tries to start one. */
public final class SessionStore {
  /**
   * A session that has not expired.
   *
   * @param courseId the only course that it reaches, if it is so limited
   */
  public record Session(Account account, @Nullable Long courseId) {}

  /** The number of tries to sign in, and when the count starts again. */
  public record Tries(int count, Instant until) {}

  private SessionStore() {}

  public static void add(
      Handle db, String hash, long accountId, @Nullable Long courseId, Instant expires) {
    db.createUpdate(
            "insert into account_session (token_hash, account_id, course_id, expires_at)"
                + " values (?, ?, ?, ?)")
        .bind(0, hash)
        .bind(1, accountId)
        .bind(2, courseId)
        .bind(3, expires)
        .execute();
  }

  public static Optional<Session> find(Handle db, String hash, Instant now) {
    return db.select(
            "select a.*, s.course_id from account_session s join account a on a.id = s.account_id"
                + " where s.token_hash = ? and s.expires_at > ?",
            hash,
            now)
        .map(
            (row, context) ->
                new Session(
                    AccountStore.ROW.map(row, context), row.getObject("course_id", Long.class)))
        .findOne();
  }

  public static void delete(Handle db, String hash) {
    db.execute("delete from account_session where token_hash = ?", hash);
  }

  public static void deleteExpired(Handle db, Instant now) {
    ExpiredRows.deleteSome(db, "account_session", "token_hash", now);
  }

  /**
   * Counts a try. The count starts again one period after its first try, and is exact under
   * concurrency.
   */
  public static Tries countTry(Handle db, String keyHash, Instant now, Duration period) {
    ExpiredRows.deleteSome(db, "sign_in_try", "key_hash", now);
    db.execute("delete from sign_in_try where key_hash = ? and expires_at <= ?", keyHash, now);
    db.execute(
        "insert into sign_in_try (key_hash, tries, expires_at) values (?, 0, ?)"
            + " on conflict do nothing",
        keyHash,
        now.plus(period));
    db.execute("update sign_in_try set tries = tries + 1 where key_hash = ?", keyHash);
    return db.select("select * from sign_in_try where key_hash = ?", keyHash)
        .map((row, context) -> new Tries(row.getInt("tries"), SqlTypes.instant(row, "expires_at")))
        .findOne()
        .orElse(new Tries(1, now.plus(period)));
  }

  public static void forgetTries(Handle db, String keyHash) {
    db.execute("delete from sign_in_try where key_hash = ?", keyHash);
  }
}
