package parsemark.internal.db.writing;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.Database;

/** Runs transactions so that each is on disk when it returns. */
public interface Writer {
  <T> T write(Function<Handle, T> work);

  /** See {@link Database#trouble}. */
  default Optional<String> trouble() {
    return Optional.empty();
  }

  /** See {@link Database#reopenings}. */
  default long reopenings() {
    return 0;
  }

  /** Completes if this process can never write again. */
  default CompletableFuture<Void> beyondRecovery() {
    return new CompletableFuture<>();
  }

  /** Finishes the writes that were accepted. */
  default void close() {}
}
