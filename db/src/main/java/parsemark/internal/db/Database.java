package parsemark.internal.db;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import parsemark.internal.db.schema.Table;
import parsemark.internal.db.sql.SqlTypes;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.db.writing.H2File;
import parsemark.internal.db.writing.SyncingWriter;
import parsemark.internal.db.writing.TransactionWriter;
import parsemark.internal.db.writing.WriteLimits;
import parsemark.internal.db.writing.Writer;

/**
 * The database, H2 or PostgreSQL. Work is a function of a handle, which it passes to the stores.
 * Any method throws {@link UnavailableException} while the database cannot be used.
 */
public final class Database implements AutoCloseable {
  private final Location location;
  private final HikariDataSource pool;
  private final Jdbi jdbi;
  private final Writer writer;
  private volatile @Nullable Map<String, Table> tables;
  private Runnable closeCommandPort = () -> {};

  /**
   * Opens a database, creating it or bringing its tables up to date as needed. Refuses one whose
   * restore is unfinished, and one that a newer version has migrated.
   */
  public Database(Location location) throws IOException {
    this(location, WriteLimits.USUAL);
  }

  public Database(Location location, WriteLimits limits) throws IOException {
    this.location = location;
    location.prepare();
    UnfinishedRestore.requireNone(location);
    pool = ConnectionPools.open(location);
    CompletableFuture<Jdbi> loading = CompletableFuture.supplyAsync(() -> loadJdbi(pool));
    try {
      Migrations.applyAll(location);
      jdbi = loading.join();
      writer =
          location.isFile()
              ? syncingWriter(location, pool, limits)
              : new TransactionWriter(jdbi, location.isCommandPort());
    } catch (IOException | RuntimeException failure) {
      pool.close();
      throw failure;
    }
  }

  private static Writer syncingWriter(Location file, HikariDataSource readers, WriteLimits limits) {
    Jdbi unpooled = SqlTypes.install(Jdbi.create(file::connect));
    return new SyncingWriter(
        () -> H2File.open(unpooled), readers.getHikariPoolMXBean()::softEvictConnections, limits);
  }

  /** Jdbi's first query takes about as long as the migrations, so it runs beside them. */
  private static Jdbi loadJdbi(DataSource source) {
    Jdbi loaded = SqlTypes.install(Jdbi.create(source));
    loaded.useHandle(
        handle -> handle.select("select cast(? as integer)", 1).mapTo(int.class).one());
    return loaded;
  }

  public static Database embedded(Path folder) throws IOException {
    return new Database(Location.folder(folder));
  }

  public static Database postgres(String url) throws IOException {
    return new Database(Location.postgres(url));
  }

  /** Lets other processes reach this database by {@link Location#besideAnyServer}. */
  public void admitCommands() throws IOException {
    closeCommandPort = location.openCommandPort();
  }

  /** Runs queries that change nothing. */
  public <T> T read(Function<Handle, T> work) {
    return translating(() -> jdbi.withHandle(work::apply));
  }

  /**
   * Runs one transaction and returns once it is on disk. An exception rolls it back and reaches the
   * caller. On H2 all writes share one thread, so the work must be short and must not wait.
   */
  public <T> T write(Function<Handle, T> work) {
    return translating(() -> writer.write(work));
  }

  /** A {@link #write} with no result. */
  public void change(Consumer<Handle> work) {
    write(
        handle -> {
          work.accept(handle);
          return true;
        });
  }

  /** The tables by name. They are read at first use, to keep the start quick. */
  public Map<String, Table> tables() {
    Map<String, Table> known = tables;
    if (known == null) {
      known = read(Database::readTables);
      tables = known;
    }
    return known;
  }

  public Table table(String name) {
    return Objects.requireNonNull(tables().get(name), name);
  }

  private static Map<String, Table> readTables(Handle handle) {
    try {
      return Table.all(handle.getConnection());
    } catch (SQLException failure) {
      throw new UnavailableException(failure);
    }
  }

  /** What is wrong, in a sentence, while a write to H2 hangs or its file has to be opened again. */
  public Optional<String> trouble() {
    return writer.trouble();
  }

  /** How often H2's file has been opened again after a failure. */
  public long reopenings() {
    return writer.reopenings();
  }

  /** Blocks until H2 hangs so badly that only a new process can open its file. */
  public void awaitFatalFailure() {
    writer.beyondRecovery().join();
  }

  private static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (JdbiException failure) {
      if (!UnavailableException.explains(failure)) {
        throw failure;
      }
      throw new UnavailableException(failure);
    }
  }

  @Override
  public void close() {
    closeCommandPort.run();
    writer.close();
    pool.close();
  }
}
