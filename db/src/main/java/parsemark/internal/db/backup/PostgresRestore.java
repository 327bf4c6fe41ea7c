package parsemark.internal.db.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import parsemark.internal.db.Location;
import parsemark.internal.db.Migrations;
import parsemark.internal.db.UnfinishedRestore;
import parsemark.internal.db.schema.Schema;

/**
 * Restores into PostgreSQL, in one transaction. A table marks the restore as unfinished, and the
 * same transaction drops it.
 */
record PostgresRestore(Location location) implements RestoreTarget {

  @Override
  public Connection begin(int version) throws IOException, SQLException {
    Connection db = location.connect();
    try {
      if (Schema.version(db) > version || Schema.rows(db) > 0) {
        throw RestoreTarget.notEmpty();
      }
      Migrations.applyUpTo(location, version);
      Schema.execute(db, "create table if not exists " + UnfinishedRestore.TABLE + " ()");
      db.setAutoCommit(false);
      // Others see the table until the commit, and a second restore waits here and then fails.
      Schema.execute(db, "drop table " + UnfinishedRestore.TABLE);
      return db;
    } catch (IOException | SQLException failure) {
      db.close();
      throw failure;
    }
  }
}
