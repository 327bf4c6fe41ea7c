package parsemark.internal.db.accounts;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/** Stores accounts and their hashed passwords. */
public final class AccountStore {
  private static final String UNIQUE_VIOLATION = "23505";

  static final RowMapper<Account> ROW =
      (row, context) ->
          new Account(
              row.getLong("id"),
              row.getString("username"),
              row.getString("name"),
              Account.Standing.valueOf(row.getString("standing")));

  /** An account with the hashes of its password and of its last browser's cookie. */
  public record Credentials(
      Account account, @Nullable String passwordHash, @Nullable String browserHash) {}

  private AccountStore() {}

  /** The new account, which has no password yet, or nothing when the username is taken. */
  public static Optional<Account> create(
      Handle db, @Nullable String username, String name, Account.Standing standing, Instant now) {
    return db.createUpdate(
            "insert into account (username, name, standing, created_at) values (?, ?, ?, ?)"
                + " on conflict do nothing")
        .bind(0, username)
        .bind(1, name)
        .bind(2, standing.name())
        .bind(3, now)
        .executeAndReturnGeneratedKeys("id")
        .map((row, context) -> new Account(row.getLong(1), username, name, standing))
        .findOne();
  }

  public static Optional<Account> find(Handle db, long id) {
    return db.select("select * from account where id = ?", id).map(ROW).findOne();
  }

  public static Optional<Credentials> credentials(Handle db, String username) {
    return db.select("select * from account where username = ?", username)
        .map(
            (row, context) ->
                new Credentials(
                    ROW.map(row, context),
                    row.getString("password_hash"),
                    row.getString("browser_hash")))
        .findOne();
  }

  public static List<Account> with(Handle db, Account.Standing standing) {
    return db.select("select * from account where standing = ? order by username", standing.name())
        .map(ROW)
        .list();
  }

  /** Sets the password, and ends the account's sessions and its links to reset it. */
  public static void setPassword(Handle db, long id, String hash) {
    db.execute("update account set password_hash = ? where id = ?", hash, id);
    db.execute("delete from account_session where account_id = ?", id);
    db.execute("delete from one_time_link where account_id = ?", id);
  }

  public static void setBrowser(Handle db, long id, String hash) {
    db.execute("update account set browser_hash = ? where id = ?", hash, id);
  }

  public static void setName(Handle db, long id, String name) {
    db.execute("update account set name = ? where id = ?", name, id);
  }

  /**
   * Sets the username and the name. A student who joined by a course's link has the account's name
   * there, and gets the new one unless the staff have changed it.
   *
   * @return false when the username is taken, and the transaction must then be given up
   */
  public static boolean rename(Handle db, Account account, String username, String name) {
    try {
      db.execute(
          "update account set username = ?, name = ? where id = ?", username, name, account.id());
    } catch (UnableToExecuteStatementException failure) {
      if (failure.getCause() instanceof SQLException cause
          && UNIQUE_VIOLATION.equals(cause.getSQLState())) {
        return false;
      }
      throw failure;
    }
    db.execute(
        "update student set name = ? where name = ? and external_id like 'account:%'"
            + " and id in (select student_id from member where account_id = ?)",
        name, account.name(), account.id());
    return true;
  }

  public static void setStanding(Handle db, long id, Account.Standing standing) {
    db.execute("update account set standing = ? where id = ?", standing.name(), id);
  }
}
