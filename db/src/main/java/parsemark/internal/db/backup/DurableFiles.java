package parsemark.internal.db.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes a file appear under its name only when it is whole, even across a power cut. */
public final class DurableFiles {
  private DurableFiles() {}

  /** Syncs a file, and gives it a name in the same folder that must be free. */
  public static void moveIntoPlace(Path written, Path target) throws IOException {
    try (FileChannel file = FileChannel.open(written, StandardOpenOption.WRITE)) {
      file.force(true);
    }
    Files.move(written, target);
    // Windows cannot open a folder, and needs no sync of one.
    if (target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel folder = FileChannel.open(target.toAbsolutePath().resolveSibling("."))) {
        folder.force(true);
      }
    }
  }
}
