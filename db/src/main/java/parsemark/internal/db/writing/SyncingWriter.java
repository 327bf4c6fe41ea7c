package parsemark.internal.db.writing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.db.writing.WriteBatch.Write;

/**
 * Writes to H2, which does not sync on commit. Whatever is queued is committed and synced as one
 * batch, and only then do the callers go on.
 *
 * <p>All calls to H2 run under a {@link Watchdog}. If one fails or hangs, the file is closed as in
 * a crash and opened again, and each caller is told whether the file holds their write.
 */
public final class SyncingWriter implements Writer {
  private static final Logger LOG = LoggerFactory.getLogger(SyncingWriter.class);
  private static final int MAX_QUEUED = 1024;
  private static final long MILLIS_BETWEEN_CHECKS = 500;

  /** A sync costs as much as several writes, so under load a batch is given this long to fill. */
  private static final long LEAST_NANOS_PER_BATCH = 10_000_000;

  /** Once H2 has failed, a write is awaited only in case it is about to throw the cause. */
  private static final Duration TIME_TO_FAIL = Duration.ofSeconds(2);

  private static final String SLOW = "A write to the database does not finish.";
  private static final String CLOSED = "The database file has failed and is not open again yet.";

  private final Supplier<H2File> opener;
  private final Runnable dropReaders;
  private final WriteLimits limits;
  private final Watchdog watchdog;
  private final BlockingQueue<Write<?>> queue = new ArrayBlockingQueue<>(MAX_QUEUED);
  private final Thread supervisor = new Thread(this::supervise, "database-supervisor");
  private final CompletableFuture<Void> beyondRecovery = new CompletableFuture<>();
  private final AtomicLong reopenings = new AtomicLong();
  private H2File file;
  private boolean mustReopen;
  private volatile boolean closed;
  private volatile @Nullable String trouble;
  private long lastNumber;

  /** Opens the file. {@code dropReaders} ends all other connections to it. */
  public SyncingWriter(Supplier<H2File> opener, Runnable dropReaders, WriteLimits limits) {
    this.opener = opener;
    this.dropReaders = dropReaders;
    this.limits = limits;
    watchdog = new Watchdog(limits.slow(), this::reportSlow);
    file = opener.get();
    lastNumber = file.lastWriteAtOpening();
    supervisor.setDaemon(true);
    supervisor.start();
  }

  @Override
  public <T> T write(Function<Handle, T> work) {
    if (watchdog.isRunningThisThread()) {
      throw new IllegalStateException("A write cannot start inside another; pass its handle on.");
    }
    try {
      return enqueue(work).outcome().join();
    } catch (CompletionException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
    }
  }

  private synchronized <T> Write<T> enqueue(Function<Handle, T> work) {
    if (closed || SLOW.equals(trouble)) {
      throw new UnavailableException(closed ? "It is closing." : SLOW);
    }
    Write<T> write = new Write<>(work, ++lastNumber);
    if (!queue.offer(write)) {
      throw new UnavailableException("Too many writes are waiting.");
    }
    return write;
  }

  private void supervise() {
    List<Write<?>> writes = new ArrayList<>(MAX_QUEUED);
    while (!closed || !queue.isEmpty()) {
      try {
        awaitWrites(writes);
        long began = System.nanoTime();
        store(writes);
        if (writes.size() > 1 || !queue.isEmpty()) {
          LockSupport.parkNanos(began + LEAST_NANOS_PER_BATCH - System.nanoTime());
        }
      } catch (Exception | Error failure) {
        giveUp(writes, failure);
      }
      writes.clear();
    }
    watchdog.close();
    if (!mustReopen) {
      file.close();
    }
  }

  /** Waits only briefly, so that a file which failed under a reader is soon opened again. */
  private void awaitWrites(List<Write<?>> writes) throws InterruptedException {
    Optional.ofNullable(queue.poll(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS))
        .ifPresent(writes::add);
    queue.drainTo(writes);
  }

  /** An exception means that the file could not be opened again. */
  private void store(List<Write<?>> writes) throws ExecutionException {
    if (mustReopen) {
      reopen();
    } else if (file.hasFailed()) {
      LOG.error("H2 has failed. The database file will be opened again");
      reopen();
    }
    List<Write<?>> rest = writes;
    while (!rest.isEmpty()) {
      rest = storeOrRecover(new WriteBatch(rest));
    }
  }

  /** Returns the writes that a failure kept from beginning. */
  private List<Write<?>> storeOrRecover(WriteBatch batch) throws ExecutionException {
    H2File current = file;
    try {
      watchdog.run(
          () -> {
            batch.storeIn(current, watchdog::noteProgress);
            return true;
          },
          () -> current.hasFailed() ? TIME_TO_FAIL : limits.stuck());
    } catch (ExecutionException failure) {
      List<Write<?>> rest = batch.takeWaiting();
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      LOG.error("Writing failed. The database file will be opened again", cause);
      reopen();
      batch.reportUpTo(file.lastWriteAtOpening(), cause);
      return rest;
    }
    endTrouble();
    batch.reportAll();
    return List.of();
  }

  private void reopen() throws ExecutionException {
    boolean firstTry = !mustReopen;
    mustReopen = true;
    trouble = CLOSED;
    H2File failed = file;
    try {
      file =
          watchdog.run(
              () -> {
                failed.abort();
                dropReaders.run();
                return opener.get();
              },
              limits::reopening);
    } catch (ExecutionException failure) {
      if (firstTry) {
        LOG.error("{} Trying again until it is", CLOSED, failure.getCause());
      }
      throw failure;
    }
    mustReopen = false;
    reopenings.incrementAndGet();
    endTrouble();
  }

  private void reportSlow(Watchdog.Stall stall) {
    trouble = SLOW;
    LOG.error("{} New writes are refused until it does", SLOW, stall);
  }

  private void endTrouble() {
    if (trouble != null) {
      trouble = null;
      LOG.info("The database takes writes again");
    }
  }

  /** Must not throw, even with no heap left, since nothing would replace this thread. */
  private void giveUp(List<Write<?>> writes, Throwable failure) {
    while (true) {
      try {
        WriteBatch.giveUp(writes, failure);
        if (failure.getCause() instanceof Watchdog.Stall stall) {
          LOG.error("The database file cannot be opened again in this process", stall);
          refuseForGood(failure);
        }
        return;
      } catch (OutOfMemoryError stillFull) {
        LockSupport.parkNanos(LEAST_NANOS_PER_BATCH);
      }
    }
  }

  private synchronized void refuseForGood(Throwable failure) {
    closed = true;
    WriteBatch.giveUp(queue, failure);
    queue.clear();
    beyondRecovery.complete(null);
  }

  @Override
  public Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  @Override
  public long reopenings() {
    return reopenings.get();
  }

  @Override
  public CompletableFuture<Void> beyondRecovery() {
    return beyondRecovery;
  }

  /** Does not wait for a write that hangs: its caller has been promised nothing. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      queue.offer(new Write<>(handle -> true, ++lastNumber)); // Wakes the supervisor.
    }
    try {
      supervisor.join(limits.slow().toMillis());
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
  }
}
