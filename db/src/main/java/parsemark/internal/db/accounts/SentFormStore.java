package parsemark.internal.db.accounts;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.sql.ExpiredRows;

/** Keeps, for a short time, which forms have been sent and how each was answered. */
public final class SentFormStore {
  private SentFormStore() {}

  /**
   * Takes the right to act on a form. Of several requests that ask at once, one gets it.
   *
   * @param until when another request may take it, should this one never finish
   */
  public static boolean claim(Handle db, String id, Instant now, Instant until) {
    deleteSomeExpired(db, now);
    db.execute("delete from sent_form where id = ? and repeat_until <= ?", id, now);
    return db.execute(
            "insert into sent_form (id, shown, repeat_until, expires_at) values (?, false, ?, ?)"
                + " on conflict do nothing",
            id,
            until,
            until)
        == 1;
  }

  /**
   * Stores the reply to a claimed form.
   *
   * @param repeatUntil when the same form may be claimed again
   */
  public static void finish(
      Handle db, String id, String reply, Instant repeatUntil, Instant expires) {
    db.execute(
        "update sent_form set reply = ?, repeat_until = ?, expires_at = ? where id = ?",
        reply,
        repeatUntil,
        expires,
        id);
  }

  /** The reply, unless it has expired or is not there yet. */
  public static Optional<String> reply(Handle db, String id, Instant now) {
    return db.select(
            "select reply from sent_form where id = ? and expires_at > ? and reply is not null",
            id,
            now)
        .mapTo(String.class)
        .findOne();
  }

  /** Notes whether the reply has been shown, and tells whether that is a change. */
  public static boolean setShown(Handle db, String id, boolean shown) {
    return db.execute(
            "update sent_form set shown = ? where id = ? and shown <> ?", shown, id, shown)
        == 1;
  }

  public static boolean hasExpired(Handle db, Instant now) {
    return db.select("select id from sent_form where expires_at <= ? limit 1", now)
        .mapTo(String.class)
        .findOne()
        .isPresent();
  }

  /** Returns whether it found any. */
  public static boolean deleteSomeExpired(Handle db, Instant now) {
    return ExpiredRows.deleteSome(db, "sent_form", "id", now);
  }
}
