package parsemark.internal.app.grading;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;

/** Lets a few pieces of work run at once, and the others wait their turn for a while. */
final class WorkQueue {
  private static final Duration SHORT_WAIT = Duration.ofSeconds(3);
  private static final Duration LONG_WAIT = Duration.ofSeconds(40);

  private final Semaphore running;
  private final Semaphore waitingLong;

  /** A queue in which only {@code maxWaiting} callers may wait for longer than a moment. */
  WorkQueue(int width, int maxWaiting) {
    running = new Semaphore(width, true);
    waitingLong = new Semaphore(maxWaiting);
  }

  <T> T run(Supplier<T> work) {
    if (!enter(SHORT_WAIT) && !enterAfterLongWait()) {
      throw Problem.unavailable(Message.of("requests.busy"));
    }
    try {
      return work.get();
    } finally {
      running.release();
    }
  }

  private boolean enterAfterLongWait() {
    if (!waitingLong.tryAcquire()) {
      return false;
    }
    try {
      return enter(LONG_WAIT);
    } finally {
      waitingLong.release();
    }
  }

  private boolean enter(Duration wait) {
    try {
      return running.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
