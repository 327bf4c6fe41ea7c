package parsemark.internal.db.sql;

import java.time.Instant;
import org.jdbi.v3.core.Handle;

/**
 * Clears out a table that has an {@code expires_at} column, a few rows at a time. Whatever adds a
 * row calls this, so the table stays small, and no request pays for thousands that expired
 * together.
 */
public final class ExpiredRows {
  /** Few, since some rows hold a whole page. */
  public static final int AT_ONCE = 8;

  private ExpiredRows() {}

  public static void deleteSome(Handle db, String table, String key, Instant now) {
    String some = "select %s from %s where expires_at <= ? limit ? for update skip locked";
    for (String id :
        db.select(some.formatted(key, table), now, AT_ONCE).mapTo(String.class).list()) {
      db.execute("delete from " + table + " where " + key + " = ?", id);
    }
  }
}
