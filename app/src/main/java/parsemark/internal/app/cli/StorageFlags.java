package parsemark.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.Database;
import parsemark.internal.db.Location;
import picocli.CommandLine.Option;

/** The flags that say where the data is, for every command that needs it. */
public final class StorageFlags {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "${env:PARSEMARK_DATA:-data}",
      description = "Folder of the embedded database (default: data).")
  private Path folder = Path.of("data");

  @Option(
      names = "--db-url",
      paramLabel = "JDBC",
      defaultValue = "${env:PARSEMARK_DB_URL}",
      description = "Use PostgreSQL: jdbc:postgresql://HOST/NAME?user=USER&password=SECRET.")
  private @Nullable String url;

  /** Opens the database for an operator's command, whether or not a server is running on it. */
  public Database open() throws IOException {
    return new Database(location().besideAnyServer());
  }

  public Location location() {
    return url == null || url.isBlank() ? Location.folder(folder) : Location.postgres(url);
  }
}
