package parsemark.internal.db.backup;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import parsemark.internal.db.Location;
import parsemark.internal.db.UnfinishedRestore;
import parsemark.internal.db.sql.StepSize;

/**
 * Where a backup is loaded. From {@link #begin} until the last row is stored, it carries the mark
 * of an {@link UnfinishedRestore}. Another restore may replace one that is unfinished.
 */
sealed interface RestoreTarget permits FolderRestore, PostgresRestore {
  static RestoreTarget of(Location location) {
    return location.isFile() ? new FolderRestore(location) : new PostgresRestore(location);
  }

  /** Makes the tables of a schema version, and returns a connection with an open transaction. */
  Connection begin(int version) throws IOException, SQLException;

  /** Is called each time that a {@link StepSize} of rows has been inserted. */
  default void endStep(Connection db) throws SQLException {}

  /** Is called once the connection has committed and is closed. */
  default void finish(long rows) throws IOException, SQLException {}

  static IOException notEmpty() {
    return new IOException("The database is not empty. Restore into a new folder or database.");
  }
}
