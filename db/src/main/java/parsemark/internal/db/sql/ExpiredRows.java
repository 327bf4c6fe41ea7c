package parsemark.internal.db.sql;

import java.time.Instant;
import java.util.List;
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

  /** Returns whether it found any. */
  public static boolean deleteSome(Handle db, String table, String key, Instant now) {
    String some = "select %s from %s where expires_at <= ? limit ? for update skip locked";
    List<String> ids =
        db.select(some.formatted(key, table), now, AT_ONCE).mapTo(String.class).list();
    ids.forEach(id -> db.execute("delete from " + table + " where " + key + " = ?", id));
    return !ids.isEmpty();
  }
}
