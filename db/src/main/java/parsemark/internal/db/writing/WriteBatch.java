package parsemark.internal.db.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import parsemark.internal.db.sql.UnavailableException;

/**
 * The writes that share one sync of an H2 file. One thread commits them. Another tells their
 * callers the outcome, so that they get one even if the first thread never returns.
 */
final class WriteBatch {
  /** One transaction, and the caller who waits for it. */
  static final class Write<T> {
    private final Function<Handle, T> work;
    private final long number;
    private final CompletableFuture<T> outcome = new CompletableFuture<>();
    private volatile @Nullable T result;
    private volatile @Nullable Throwable failure;
    private volatile boolean committing;

    /** Writes are numbered in the order in which they run. */
    Write(Function<Handle, T> work, long number) {
      this.work = work;
      this.number = number;
    }

    CompletableFuture<T> outcome() {
      return outcome;
    }

    /** A failure of the work concerns this write alone. Any failure of H2 is thrown. */
    private void commitTo(H2File file) {
      Handle handle = file.handle().begin();
      try {
        result = work.apply(handle);
      } catch (RuntimeException | Error thrown) {
        if (file.hasFailed()) {
          throw thrown;
        }
        handle.rollback();
        failure = thrown instanceof VirtualMachineError ? reported(thrown) : thrown;
        return;
      }
      committing = true;
      file.commit(number);
    }

    private static UnavailableException reported(Throwable error) {
      LoggerFactory.getLogger(WriteBatch.class).error("A write failed and was undone", error);
      return new UnavailableException(error);
    }

    private void report() {
      Throwable thrown = failure;
      if (thrown == null) {
        outcome.complete(result);
      } else {
        outcome.completeExceptionally(thrown);
      }
    }
  }

  private final Deque<Write<?>> waiting;
  private final List<Write<?>> begun;

  WriteBatch(List<Write<?>> writes) {
    waiting = new ArrayDeque<>(writes);
    begun = new ArrayList<>(writes.size());
  }

  /** Commits each write in a transaction of its own, and syncs. */
  void storeIn(H2File file, Runnable onProgress) {
    for (Write<?> write = next(); write != null; write = next()) {
      write.commitTo(file);
      onProgress.run();
    }
    file.sync();
  }

  private synchronized @Nullable Write<?> next() {
    Write<?> write = waiting.poll();
    if (write != null) {
      begun.add(write);
    }
    return write;
  }

  /** Ends the batch early, and returns the writes that have not begun. */
  synchronized List<Write<?>> takeWaiting() {
    List<Write<?>> rest = List.copyOf(waiting);
    waiting.clear();
    return rest;
  }

  /** Tells the callers their outcomes after {@link #storeIn} has returned. */
  synchronized void reportAll() {
    begun.forEach(Write::report);
  }

  /** Tells the callers their outcomes after a failure, given the last write that the file holds. */
  synchronized void reportUpTo(long lastStored, Throwable cause) {
    for (Write<?> write : begun) {
      if (write.number <= lastStored) {
        write.report();
      } else {
        write.outcome.completeExceptionally(new UnavailableException(cause));
      }
    }
  }

  /** Fails writes when there is no way to learn what the file holds. */
  static void giveUp(Iterable<Write<?>> writes, Throwable cause) {
    for (Write<?> write : writes) {
      write.outcome.completeExceptionally(
          write.committing
              ? UnavailableException.outcomeUnknown(cause)
              : new UnavailableException(cause));
    }
  }
}
