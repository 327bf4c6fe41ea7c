package parsemark.internal.db.writing;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import parsemark.internal.db.sql.UnavailableException;

/**
 * Writes on the caller's thread: to PostgreSQL, to memory, or to another process's H2 file.
 *
 * @param checkpoints whether a commit must be followed by H2's command to sync
 */
public record TransactionWriter(Jdbi jdbi, boolean checkpoints) implements Writer {
  @Override
  public <T> T write(Function<Handle, T> work) {
    AtomicBoolean committing = new AtomicBoolean();
    try {
      T result =
          jdbi.inTransaction(
              handle -> {
                T returned = work.apply(handle);
                committing.set(true);
                return returned;
              });
      if (checkpoints) {
        jdbi.useHandle(handle -> handle.execute("checkpoint sync"));
      }
      return result;
    } catch (JdbiException failure) {
      throw committing.get() && UnavailableException.explains(failure)
          ? UnavailableException.outcomeUnknown(failure)
          : failure;
    }
  }
}
