package parsemark.internal.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.db.schema.Schema;

/**
 * The mark that a restore leaves until its last row is stored, so that nothing opens half of it.
 */
public final class UnfinishedRestore {
  /** In a data folder, the mark is a file whose name starts with this. */
  public static final String FILE_PREFIX = "unfinished-restore-";

  /** In PostgreSQL, it is a table of this name. */
  public static final String TABLE = "unfinished_restore";

  private UnfinishedRestore() {}

  /** Throws if a restore has begun here and has not finished. */
  public static void requireNone(Location location) throws IOException {
    if (location.isFile() && !filesIn(location).isEmpty()) {
      throw refusal(location.dataFolder().toString());
    }
    // Any other H2 database is in memory, or a running server has already checked it.
    if (!location.isH2() && hasTable(location)) {
      throw refusal("this database");
    }
  }

  public static List<Path> filesIn(Location location) throws IOException {
    if (!Files.isDirectory(location.dataFolder())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(location.dataFolder())) {
      return files.filter(file -> file.getFileName().toString().startsWith(FILE_PREFIX)).toList();
    }
  }

  private static boolean hasTable(Location location) throws IOException {
    try (Connection db = location.connect()) {
      return Schema.names(db).contains(TABLE);
    } catch (SQLException failure) {
      throw Location.cannotOpen(failure);
    }
  }

  private static IOException refusal(String place) {
    return new IOException(
        "A restore into " + place + " has not finished. If it has stopped, run restore again.");
  }
}
