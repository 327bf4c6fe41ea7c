package parsemark.internal.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;
import java.util.UUID;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.writing.H2File;

/** Where a database is: in a folder or in memory (H2), or at a JDBC URL (PostgreSQL). */
public final class Location {
  /** H2 adds this to a database's name to get its file's. */
  public static final String ENDING = ".mv.db";

  private static final String NAME = "parsemark";

  /**
   * {@link H2File} saves, syncs and compacts, so WRITE_DELAY turns H2's background saving off, and
   * RETENTION_TIME lets it reuse replaced pages sooner than after its usual 45 seconds.
   */
  private static final String H2_SETTINGS =
      ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;DB_CLOSE_ON_EXIT=FALSE"
          + ";QUERY_CACHE_SIZE=64;OPTIMIZE_REUSE_RESULTS=FALSE;TRACE_LEVEL_FILE=0"
          + ";WRITE_DELAY=2000000000;RETENTION_TIME=250";

  static {
    // H2 reads this once, when it is first used. It keeps the CommandPort off the network.
    System.setProperty("h2.bindAddress", "127.0.0.1");
  }

  private final String url;
  private final @Nullable Path folder;

  private Location(String url, @Nullable Path folder) {
    this.url = url;
    this.folder = folder;
  }

  public static Location folder(Path folder) {
    // Without "retry", an interrupted reader would close the file for everyone.
    return folder(folder, "retry");
  }

  static Location folder(Path folder, String fileSystem) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (absolute.toString().contains(";")) {
      throw new IllegalArgumentException("The path of the data folder cannot contain \";\".");
    }
    if (!survivesAsText(absolute)) {
      throw new IllegalArgumentException(
          "The path of the data folder has letters that this locale lacks. Set LC_ALL=C.UTF-8, or choose a path in ASCII.");
    }
    String file = fileSystem + ":" + absolute.resolve(NAME);
    return new Location("jdbc:h2:" + file + H2_SETTINGS, absolute);
  }

  /** H2 takes the path as text, which Java turns into bytes by the locale. */
  private static boolean survivesAsText(Path path) {
    try {
      return path.getFileSystem().getPath(path.toString()).equals(path);
    } catch (InvalidPathException beyondTheLocale) {
      return false;
    }
  }

  /** A new database that keeps nothing once it is closed. */
  public static Location memory() {
    return new Location("jdbc:h2:mem:" + UUID.randomUUID() + H2_SETTINGS, null);
  }

  public static Location postgres(String url) {
    if (!url.startsWith("jdbc:postgresql:")) {
      throw new IllegalArgumentException(
          "The database URL must look like jdbc:postgresql://HOST/NAME?user=USER&password=SECRET.");
    }
    return new Location(url, null);
  }

  /**
   * This database as an operator's command reaches it: through the server that has the file open,
   * if there is one. The database must exist.
   */
  public Location besideAnyServer() throws IOException {
    if (folder == null) {
      return this;
    }
    UnfinishedRestore.requireNone(this);
    if (!Files.exists(file())) {
      throw new IOException("There is no database in " + folder + ".");
    }
    try {
      connect().close();
      return this;
    } catch (SQLException failure) {
      if (!isInUse(failure)) {
        throw new IOException(failure.getMessage(), failure);
      }
      return new Location(CommandPort.url(folder), null);
    }
  }

  public static boolean isInUse(@Nullable Throwable failure) {
    return failure instanceof SQLException sql
        && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
  }

  static IOException cannotOpen(Exception failure) {
    return new IOException(
        isInUse(failure.getCause())
            ? "Another process is using the data folder. Several servers need PostgreSQL."
            : "Cannot open the database. " + failure.getMessage(),
        failure);
  }

  public boolean isH2() {
    return url.startsWith("jdbc:h2:");
  }

  public boolean isFile() {
    return folder != null;
  }

  boolean isCommandPort() {
    return url.startsWith("jdbc:h2:tcp:");
  }

  /** The data folder, if {@link #isFile}. */
  public Path dataFolder() {
    return Objects.requireNonNull(folder);
  }

  /** The file in which the server keeps its data. */
  public Path file() {
    return dataFolder().resolve(NAME + ENDING);
  }

  /** Another H2 database in the same folder. */
  public Location sibling(String name) {
    return new Location(url.replace(NAME + H2_SETTINGS, name + H2_SETTINGS), null);
  }

  String url() {
    return url;
  }

  /** Creates the data folder if it is missing, readable by its owner only. */
  public void prepare() throws IOException {
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      CommandPort.keepPrivate(folder);
    }
  }

  /** Lets commands in while this process has the file open. PostgreSQL needs nothing. */
  Runnable openCommandPort() throws IOException {
    if (folder == null) {
      return () -> {};
    }
    return new CommandPort(folder, url.substring("jdbc:h2:".length(), url.indexOf(';')))::close;
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url);
  }
}
