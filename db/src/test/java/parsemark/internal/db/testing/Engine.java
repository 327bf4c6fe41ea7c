package parsemark.internal.db.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import parsemark.internal.db.Database;
import parsemark.internal.db.Location;

/**
 * The two databases. A store test takes one as its {@code @EnumSource} parameter. Each is migrated
 * once in a JVM, and tests get copies.
 */
public enum Engine {
  H2,
  POSTGRESQL;

  private static final String H2_FILE = "parsemark.mv.db";

  private static EmbeddedPostgres postgres;
  private static int databases;
  private static String migratedPostgres;
  private static byte[] migratedH2;

  /** A new, migrated database, which the test closes. Only H2 uses the folder. */
  public Database open(Path folder) throws IOException {
    return new Database(migrated(folder));
  }

  /** Where such a database is. A folder that holds one already keeps it. */
  public Location migrated(Path folder) throws IOException {
    if (this == POSTGRESQL) {
      return Location.postgres(url(create(postgresTemplate())));
    }
    if (!Files.exists(folder.resolve(H2_FILE))) {
      Files.write(Files.createDirectories(folder).resolve(H2_FILE), h2Template());
    }
    return Location.folder(folder);
  }

  /** The JDBC URL of an empty database on a PostgreSQL that lives as long as this JVM. */
  public static String newPostgresUrl() {
    return url(create("template0"));
  }

  private static synchronized byte[] h2Template() throws IOException {
    if (migratedH2 == null) {
      Path folder = Files.createTempDirectory("parsemark-template");
      Database.embedded(folder).close();
      migratedH2 = Files.readAllBytes(folder.resolve(H2_FILE));
      Files.delete(folder.resolve(H2_FILE));
      Files.delete(folder);
    }
    return migratedH2;
  }

  private static synchronized String postgresTemplate() throws IOException {
    if (migratedPostgres == null) {
      String name = create("template0");
      Database.postgres(url(name)).close();
      migratedPostgres = name;
    }
    return migratedPostgres;
  }

  private static synchronized String create(String template) {
    String name = "test" + ++databases;
    try {
      if (postgres == null) {
        postgres = EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start();
      }
      try (Connection connection = postgres.getPostgresDatabase().getConnection();
          Statement statement = connection.createStatement()) {
        statement.execute("create database " + name + " encoding 'UTF8' template " + template);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
    return name;
  }

  private static synchronized String url(String name) {
    return postgres.getJdbcUrl("postgres", name);
  }
}
