package parsemark.internal.db;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * An H2 file system that can fill up, fail or hang, and that knows what a power cut would leave of
 * its file.
 */
public final class WatchedDisk extends FilePathWrapper {
  static volatile boolean full;
  static volatile boolean keepsSynced;
  static volatile Runnable beforeSync = () -> {};
  private static volatile byte[] synced = new byte[0];

  static Location at(Path folder) {
    FilePath.register(new WatchedDisk());
    return Location.folder(folder, "watched");
  }

  /** Writes the file into a folder as it was at its last sync. */
  static void cutPowerInto(Path folder) throws IOException {
    Files.write(Files.createDirectories(folder).resolve("parsemark.mv.db"), synced);
  }

  @Override
  public String getScheme() {
    return "watched";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = getBase().open(mode);
    return new FileBaseDefault() {
      @Override
      public synchronized int read(ByteBuffer into, long position) throws IOException {
        return file.read(into, position);
      }

      @Override
      public synchronized int write(ByteBuffer from, long position) throws IOException {
        if (full) {
          throw new IOException("No space left on device");
        }
        return file.write(from, position);
      }

      @Override
      public synchronized void force(boolean metadata) throws IOException {
        beforeSync.run();
        if (keepsSynced) {
          ByteBuffer content = ByteBuffer.allocate((int) file.size());
          file.read(content, 0);
          synced = content.array();
        }
      }

      @Override
      public long size() throws IOException {
        return file.size();
      }

      @Override
      protected void implTruncate(long size) throws IOException {
        file.truncate(size);
      }

      @Override
      public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return file.tryLock(position, size, shared);
      }

      @Override
      protected void implCloseChannel() throws IOException {
        file.close();
      }
    };
  }
}
