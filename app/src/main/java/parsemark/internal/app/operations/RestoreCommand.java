package parsemark.internal.app.operations;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import parsemark.internal.app.cli.StorageFlags;
import parsemark.internal.db.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Restores a backup, on either database. */
@Command(name = "restore", description = "Load a backup into a new data folder or database.")
public final class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A file written by backup.")
  private Path file = Path.of("");

  @Mixin private StorageFlags storage = new StorageFlags();

  @Override
  public Integer call() throws IOException, SQLException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no file " + file + ".");
    }
    try (InputStream backup = Files.newInputStream(file)) {
      System.out.println("Restored " + Restore.into(storage.location(), backup) + " rows.");
    }
    return 0;
  }
}
