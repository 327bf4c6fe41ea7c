package parsemark.internal.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.UUID;
import org.h2.tools.Server;

/**
 * A loopback port through which commands such as backup reach a running server's H2 database, whose
 * file only one process can have open. They need a random key, which is kept in the data folder.
 */
final class CommandPort {
  private static final String KEY_FILE = "operator.key";

  private final Server server;

  CommandPort(Path folder, String database) throws IOException {
    String key = UUID.randomUUID().toString();
    try {
      server = Server.createTcpServer("-tcpPort", "0", "-tcpDaemon", "-key", key, database).start();
    } catch (SQLException failure) {
      throw new IOException("Cannot listen on loopback for the operator's commands.", failure);
    }
    Path file = folder.resolve(KEY_FILE);
    Files.writeString(file, "");
    keepPrivate(file);
    Files.writeString(file, server.getPort() + "/" + key);
  }

  static String url(Path folder) throws IOException {
    return "jdbc:h2:tcp://127.0.0.1:" + Files.readString(folder.resolve(KEY_FILE));
  }

  static void keepPrivate(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (posix != null) {
      String permissions = Files.isDirectory(path) ? "rwx------" : "rw-------";
      posix.setPermissions(PosixFilePermissions.fromString(permissions));
    }
  }

  void close() {
    server.stop();
  }
}
