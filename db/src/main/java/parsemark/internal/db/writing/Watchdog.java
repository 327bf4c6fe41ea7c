package parsemark.internal.db.writing;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks one at a time on another thread, and stops waiting for one that makes no progress.
 * Java cannot end such a thread, so it is left behind and the next task gets a new one.
 */
final class Watchdog {
  private static final long MILLIS_BETWEEN_CHECKS = 100;

  /** A task makes no progress. The stack trace is that of the task's thread. */
  static final class Stall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Stall(Duration time, @Nullable Thread thread) {
      super("No progress for " + time.toSeconds() + " s.");
      if (thread != null) {
        setStackTrace(thread.getStackTrace());
      }
    }
  }

  private final Duration slow;
  private final Consumer<Stall> whenSlow;
  private ExecutorService executor = newExecutor();
  private volatile @Nullable Thread thread;
  private volatile long progressNanos;

  Watchdog(Duration slow, Consumer<Stall> whenSlow) {
    this.slow = slow;
    this.whenSlow = whenSlow;
  }

  private ExecutorService newExecutor() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread made = new Thread(task, "database-writer");
          made.setDaemon(true);
          thread = made;
          return made;
        });
  }

  boolean isRunningThisThread() {
    return Thread.currentThread().equals(thread);
  }

  /** Lets a task that has several parts start its time again. */
  void noteProgress() {
    progressNanos = System.nanoTime();
  }

  /**
   * Returns the task's result. The exception's cause is what the task threw, or a stall.
   *
   * @param limit the time without progress that is a stall; it is asked again at each check
   */
  <T> T run(Callable<T> task, Supplier<Duration> limit) throws ExecutionException {
    noteProgress();
    Future<T> result = executor.submit(task);
    boolean reported = false;
    while (true) {
      try {
        return result.get(MILLIS_BETWEEN_CHECKS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException | InterruptedException notYet) {
        Duration waited = Duration.ofNanos(System.nanoTime() - progressNanos);
        if (!reported && waited.compareTo(slow) > 0) {
          reported = true;
          whenSlow.accept(new Stall(waited, thread));
        } else if (waited.compareTo(limit.get()) > 0) {
          Stall stall = new Stall(waited, thread);
          executor.shutdown();
          executor = newExecutor();
          throw new ExecutionException(stall);
        }
      }
    }
  }

  void close() {
    executor.shutdown();
  }
}
