package parsemark.internal.app.services;

import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.SentFormStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Student;
import parsemark.internal.db.erasure.ErasureStore;
import parsemark.internal.db.sql.UnavailableException;

/**
 * Erases students and deletes courses. They are gone for all users at once. One thread then deletes
 * their rows, and also those that a crash or another server has left. It also deletes the expired
 * replies to forms, which may hold an erased student's text.
 */
public final class Eraser {
  private static final Logger LOG = LoggerFactory.getLogger(Eraser.class);
  private static final int SECONDS_BETWEEN_SWEEPS = 30;
  private static final int SECONDS_OF_WAITING = 10;

  private final Database db;
  private final Clock clock;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "eraser"));

  public Eraser(Database db, Clock clock) {
    this.db = db;
    this.clock = clock;
  }

  /** Returns whether an account of theirs stays, since it has another use. */
  public boolean erase(Student student) {
    boolean accountStays = db.write(handle -> ErasureStore.eraseStudent(handle, student.id()));
    awaitSweep();
    return accountStays;
  }

  public void delete(Course course) {
    db.change(handle -> ErasureStore.deleteCourse(handle, course.id()));
    awaitSweep();
  }

  /**
   * Waits a little, so that in all but the largest cases no row is left when the caller is told.
   */
  private void awaitSweep() {
    try {
      worker.submit(this::sweep).get(SECONDS_OF_WAITING, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | RejectedExecutionException notYet) {
      LOG.debug("Deleting goes on in the background", notYet);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }

  private void sweep() {
    try {
      ErasureStore.deleteRemains(db, this::requireRunning);
      deleteExpiredReplies();
    } catch (UnavailableException | CancellationException later) {
      LOG.debug("Deleting has paused", later);
    } catch (RuntimeException | VirtualMachineError failure) {
      LOG.warn("Deleting erased data has failed and will be tried again", failure);
    }
  }

  /** Reads first, so that an idle server does not write. */
  private void deleteExpiredReplies() {
    Instant now = clock.instant();
    boolean more = db.read(handle -> SentFormStore.hasExpired(handle, now));
    while (more) {
      requireRunning();
      more = db.write(handle -> SentFormStore.deleteSomeExpired(handle, now));
    }
  }

  private void requireRunning() {
    if (worker.isShutdown()) {
      throw new CancellationException("The server is stopping.");
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep handles its own failures.
  public void start() {
    worker.scheduleWithFixedDelay(this::sweep, 0, SECONDS_BETWEEN_SWEEPS, TimeUnit.SECONDS);
  }

  /** Ends after the step under way. The next start goes on from there. */
  public void stop() {
    worker.shutdown();
    try {
      if (!worker.awaitTermination(SECONDS_OF_WAITING, TimeUnit.SECONDS)) {
        LOG.warn("Deleting erased data is cut short and will go on at the next start");
      }
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
  }
}
