package parsemark.internal.db;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * Restores into PostgreSQL, in one transaction. A table marks the restore as unfinished, and the
 * same transaction drops it.
 */
record PostgresRestore(Location location) implements RestoreTarget {
  private static final String MARK = "unfinished_restore";

  @Override
  public void requireFinished() throws IOException {
    if (location.isH2()) {
      return; // A database in memory, or one that a running server has already checked.
    }
    try (Connection db = location.connect()) {
      if (Schema.names(db).contains(MARK)) {
        throw RestoreTarget.unfinished("this database");
      }
    } catch (SQLException failure) {
      throw Location.cannotOpen(failure);
    }
  }

  @Override
  public Connection begin(int version) throws IOException, SQLException {
    Connection db = location.connect();
    try {
      if (Schema.version(db) > version || Schema.rows(db) > 0) {
        throw RestoreTarget.notEmpty();
      }
      Migrations.applyUpTo(location, version);
      Schema.execute(db, "create table if not exists " + MARK + " ()");
      db.setAutoCommit(false);
      // Others see the table until the commit, and a second restore waits here and then fails.
      Schema.execute(db, "drop table " + MARK);
      return db;
    } catch (IOException | SQLException failure) {
      db.close();
      throw failure;
    }
  }
}
