package parsemark.internal.db.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import parsemark.internal.db.Location;
import parsemark.internal.db.Migrations;
import parsemark.internal.db.UnfinishedRestore;
import parsemark.internal.db.schema.Schema;

/**
 * Restores into a data folder. The rows go into a file of another name, in many small transactions,
 * and that file is renamed when it is whole. While it exists, the restore is unfinished.
 */
final class FolderRestore implements RestoreTarget {

  private final Location location;

  /** Differs between runs, so that of two at once neither can rename the other's file. */
  private final String name = UnfinishedRestore.FILE_PREFIX + UUID.randomUUID();

  FolderRestore(Location location) {
    this.location = location;
  }

  @Override
  public Connection begin(int version) throws IOException, SQLException {
    location.prepare();
    if (Files.exists(location.file())) {
      requireEmpty();
    }
    List<Path> earlier = UnfinishedRestore.filesIn(location);
    Files.createFile(file());
    for (Path file : earlier) {
      Files.delete(file);
    }
    Files.deleteIfExists(location.file());
    Migrations.applyUpTo(location.sibling(name), version);
    Connection db = location.sibling(name).connect();
    db.setAutoCommit(false);
    return db;
  }

  private void requireEmpty() throws IOException, SQLException {
    try (Connection db = location.connect()) {
      if (Schema.rows(db) > 0) {
        throw RestoreTarget.notEmpty();
      }
    } catch (SQLException failure) {
      if (Location.isInUse(failure)) {
        throw new IOException("A server is using this data folder. Restore into a new one.");
      }
      throw failure;
    }
  }

  @Override
  public void endStep(Connection db) throws SQLException {
    db.commit();
  }

  /** H2 saves its last rows when it closes, and hides a failure to, so they are counted again. */
  @Override
  public void finish(long rows) throws IOException, SQLException {
    try (Connection db = location.sibling(name).connect()) {
      if (Schema.rows(db) != rows) {
        throw new IOException("Not all rows reached the disk. Is it full?");
      }
    }
    DurableFiles.moveIntoPlace(file(), location.file());
  }

  private Path file() {
    return location.dataFolder().resolve(name + Location.ENDING);
  }
}
