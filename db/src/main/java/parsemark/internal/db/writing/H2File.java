package parsemark.internal.db.writing;

import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import parsemark.internal.db.sql.DirectSql;

/**
 * The writer's connection to an H2 file, from one opening of the file until it is closed or fails.
 * Syncing, compacting and aborting use H2's internal classes, since SQL cannot do them.
 */
public final class H2File {
  private static final int SYNCS_PER_COMPACTION = 16;
  private static final int LEAST_PERCENT_LIVE = 60;
  private static final int BYTES_PER_COMPACTION = 1 << 20;

  /** This table is in a schema of its own, where migrations and backups do not see it. */
  private static final String MAKE_LAST_WRITE =
      """
      create schema if not exists writer;
      create table if not exists writer.last_write (id integer primary key, number bigint not null);
      insert into writer.last_write values (1, 0) on conflict do nothing
      """;

  private final Handle handle;
  private final org.h2.engine.Database engine;
  private final MVStore store;
  private final long lastWriteAtOpening;
  private long syncs;

  private H2File(Handle handle) throws SQLException {
    this.handle = handle;
    engine =
        ((SessionLocal) handle.getConnection().unwrap(JdbcConnection.class).getSession())
            .getDatabase();
    store = engine.getStore().getMvStore();
    handle.setStatementBuilder(new DirectSql.StatementCache());
    try {
      handle.execute(MAKE_LAST_WRITE);
      lastWriteAtOpening =
          handle.select("select number from writer.last_write").mapTo(long.class).one();
      sync();
    } catch (RuntimeException | Error failure) {
      abort();
      throw failure;
    }
  }

  /** Connects, and syncs all that the file holds. */
  public static H2File open(Jdbi unpooled) {
    try {
      return new H2File(unpooled.open());
    } catch (SQLException failure) {
      throw new ConnectionException(failure);
    }
  }

  Handle handle() {
    return handle;
  }

  /** The number of the last write that the file held when it was opened. */
  long lastWriteAtOpening() {
    return lastWriteAtOpening;
  }

  /** Commits the handle's transaction, and with it the number of the write. */
  void commit(long number) {
    DirectSql.execute(handle, "update writer.last_write set number = ? where id = 1", number);
    handle.commit();
  }

  /**
   * Puts all commits on disk. CHECKPOINT SYNC is not enough, for two reasons. It does not wait for
   * a save that H2 has begun on another thread. And once free space is being reused, the file's
   * header may not lead to the newest chunk, which H2 would then not find after a power cut.
   */
  void sync() {
    if (++syncs % SYNCS_PER_COMPACTION == 0) {
      store.compact(LEAST_PERCENT_LIVE, BYTES_PER_COMPACTION);
    }
    store.commit();
    store.executeFilestoreOperation(
        () -> {
          H2Internals.writeHeader(store);
          store.sync();
        });
  }

  /**
   * H2 is of no more use after a failed write or rollback, or a statement that ran out of memory.
   */
  boolean hasFailed() {
    return engine.isClosing() || store.getPanicException() != null || H2Internals.spins(store);
  }

  /**
   * Closes the file without saving, as a crash would. The next connection opens it again. The
   * handle is left to H2 to clean up, since a thread that hangs may hold its lock.
   */
  void abort() {
    // H2's own background thread may spin while it holds the lock that closing needs.
    if (H2Internals.spins(store)) {
      H2Internals.endSpinning(store);
    }
    engine.shutdownImmediately();
    H2Internals.endSpinning(store);
  }

  void close() {
    if (hasFailed()) {
      abort();
    } else {
      handle.close();
    }
  }
}
