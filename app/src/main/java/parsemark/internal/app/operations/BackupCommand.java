package parsemark.internal.app.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import parsemark.internal.app.cli.StorageFlags;
import parsemark.internal.db.Location;
import parsemark.internal.db.backup.Backup;
import parsemark.internal.db.backup.DurableFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a backup. The file appears only once it is whole and on disk. */
@Command(name = "backup", description = "Copy all data to one file. The server may be running.")
public final class BackupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A new file, such as marks.jsonl.gz.")
  private Path file = Path.of("");

  @Mixin private StorageFlags storage = new StorageFlags();

  @Override
  public Integer call() throws IOException, SQLException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.exists(file)) {
      throw new IOException(file + " exists already. Name a new file.");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("There is no folder " + folder + ".");
    }
    Location source = storage.location().besideAnyServer();
    Path partial = Files.createTempFile(folder, "backup", ".partial");
    partial.toFile().deleteOnExit(); // A signal ends the command without running "finally".
    try {
      long rows = Backup.write(source, Files.newOutputStream(partial));
      DurableFiles.moveIntoPlace(partial, file);
      System.out.println("Wrote " + rows + " rows to " + file + ".");
      return 0;
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
