package parsemark.internal.db;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import parsemark.internal.db.schema.Schema;

/** Creates and upgrades the tables, from the scripts in {@code parsemark/migrations}. */
public final class Migrations {
  private Migrations() {}

  static void applyAll(Location location) throws IOException {
    apply(location, MigrationVersion.LATEST);
  }

  public static void applyUpTo(Location location, int version) throws IOException {
    apply(location, MigrationVersion.fromVersion(Integer.toString(version)));
  }

  /** The number of the last migration that this version of Parsemark has. */
  public static int latest() {
    return Arrays.stream(flyway(Location.memory(), MigrationVersion.LATEST).info().all())
        .mapToInt(migration -> migration.getVersion().getMajor().intValue())
        .max()
        .orElseThrow();
  }

  private static void apply(Location location, MigrationVersion target) throws IOException {
    try {
      flyway(location, target).migrate();
    } catch (FlywayException failure) {
      throw new IOException(
          isNewer(location)
              ? "A newer Parsemark has upgraded this database. Run that version, or restore a"
                  + " backup from before the upgrade into a new folder or database."
              : "Cannot create or upgrade the tables. " + failure.getMessage(),
          failure);
    }
  }

  private static boolean isNewer(Location location) throws IOException {
    try (Connection db = location.connect()) {
      return Schema.version(db) > latest();
    } catch (SQLException failure) {
      throw Location.cannotOpen(failure);
    }
  }

  private static Flyway flyway(Location location, MigrationVersion target) {
    return Flyway.configure()
        .dataSource(location.url(), null, null)
        .locations("parsemark/migrations")
        .target(target)
        // By default Flyway accepts a database with later migrations than it knows.
        .ignoreMigrationPatterns(new String[0])
        .load();
  }
}
