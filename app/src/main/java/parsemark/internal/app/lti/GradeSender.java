package parsemark.internal.app.lti;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.db.Database;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.lti.LtiPlatform;
import parsemark.internal.db.lti.LtiPlatformStore;
import parsemark.internal.db.sql.UnavailableException;

/** Empties the outbox into the platforms' gradebooks, one request at a time. */
final class GradeSender {
  /** The reason for which an instructor's request to send again also gets a new column. */
  static final String COLUMN_GONE =
      "The column has been deleted in the LMS. Add the activity again, or send the mark again to get a new column.";

  private static final Logger LOG = LoggerFactory.getLogger(GradeSender.class);
  private static final int BATCH = 50;
  private static final Duration IDLE = Duration.ofMillis(500);

  /**
   * Longer than the requests of one step can take together, so a hold ends only with its server.
   */
  private static final Duration HOLD = Duration.ofSeconds(60);

  /** Moodle cuts timestamps to whole seconds. */
  private static final Duration BETWEEN_SCORES = Duration.ofMillis(1100);

  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(2);
  private static final long LONGEST_WAIT_SECONDS = 900;

  private final Database db;
  private final Clock clock;
  private final LmsGradebook gradebook;
  private final LmsColumns columns;
  private final ColumnWatch watch;
  private final Map<Long, Instant> pausedUntil = new HashMap<>();
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread = new Thread(this::run, "lti-sender");

  GradeSender(Database db, Clock clock, PlatformServices services) {
    this.db = db;
    this.clock = clock;
    gradebook = new LmsGradebook(services);
    columns = new LmsColumns(services);
    watch = new ColumnWatch(db, columns);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  /**
   * Lets the request under way end. The thread is never interrupted, which would close H2's file.
   */
  void stop() {
    stopping.countDown();
    try {
      thread.join(HOLD.toMillis());
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try {
      boolean busy = false;
      while (!stopping.await(busy ? 0 : IDLE.toMillis(), TimeUnit.MILLISECONDS)) {
        busy = deliverSome();
      }
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whether there was anything to do. */
  private boolean deliverSome() {
    try {
      pausedUntil.values().removeIf(until -> !until.isAfter(clock.instant()));
      List<LtiOutbox.Due> due =
          db.read(handle -> LtiOutbox.due(handle, clock.instant(), pausedUntil.keySet(), BATCH));
      for (LtiOutbox.Due row : due) {
        if (stopping.getCount() > 0 && !pausedUntil.containsKey(row.platformId())) {
          deliver(row);
        }
      }
      if (due.isEmpty()) {
        watch.look(clock.instant(), pausedUntil.keySet());
      }
      return !due.isEmpty();
    } catch (UnavailableException noDatabase) {
      return false;
    } catch (RuntimeException failure) {
      LOG.error("Sending marks to an LMS failed", failure);
      return false;
    }
  }

  private void deliver(LtiOutbox.Due row) {
    Instant began = clock.instant();
    LtiOutbox.Delivery delivery =
        db.write(handle -> LtiOutbox.hold(handle, row, began, began.plus(HOLD))).orElse(null);
    LtiPlatform platform =
        db.read(handle -> LtiPlatformStore.find(handle, row.platformId())).orElse(null);
    if (delivery != null && platform != null) {
      LtiOutbox.Outcome outcome = attempt(platform, delivery, began);
      db.change(handle -> LtiOutbox.release(handle, delivery, outcome));
    }
  }

  /** A score is stamped with the time when it was read, so a newer one always has a later stamp. */
  private LtiOutbox.Outcome attempt(
      LtiPlatform platform, LtiOutbox.Delivery delivery, Instant began) {
    try {
      if (delivery.columnUrl() == null) {
        String column =
            find(platform, delivery).orElseGet(() -> columns.create(platform, delivery));
        return move(delivery, column, began);
      }
      ObjectNode score = LmsGradebook.score(delivery);
      String content = Secrets.hash(score.toString());
      if (!content.equals(delivery.accepted())
          && !gradebook.post(platform, delivery.columnUrl(), score, began)) {
        return move(delivery, successor(platform, delivery), began);
      }
      return new LtiOutbox.Outcome(content, null, null, clock.instant().plus(BETWEEN_SCORES));
    } catch (PlatformException failure) {
      Instant now = clock.instant();
      if (failure.outlook() == PlatformException.Outlook.OUTAGE) {
        // A platform that hangs must not take most of the time from the others.
        Duration pause =
            Collections.max(
                List.of(
                    SHORTEST_PAUSE,
                    failure.askedWait(),
                    Duration.between(began, now).multipliedBy(2)));
        pausedUntil.put(platform.id(), now.plus(pause));
      }
      boolean refused = failure.outlook() == PlatformException.Outlook.REFUSED;
      Instant again =
          now.plus(Collections.max(List.of(backOff(delivery.failures()), failure.askedWait())));
      return new LtiOutbox.Outcome(
          null, failure.reason(), refused ? null : again, now.plus(BETWEEN_SCORES));
    }
  }

  private Optional<String> find(LtiPlatform platform, LtiOutbox.Delivery delivery) {
    return columns.find(
        platform,
        delivery,
        db.read(handle -> LtiLinkStore.toOtherExercises(handle, delivery.linkId())));
  }

  /** None is created unasked, since the deleted column may have been meant to go. */
  private String successor(LtiPlatform platform, LtiOutbox.Delivery delivery) {
    String column =
        find(platform, delivery).orElseThrow(() -> PlatformException.refused(COLUMN_GONE));
    if (column.equals(delivery.columnUrl())) {
      throw PlatformException.refused(
          "The LMS lists the column, but answered the score with status 404.");
    }
    return column;
  }

  /** Sends all marks of the delivery's link to another column. */
  private LtiOutbox.Outcome move(LtiOutbox.Delivery delivery, String column, Instant now) {
    db.change(
        handle ->
            new Activities(handle, delivery.courseId(), now)
                .move(delivery.linkId(), delivery.columnUrl(), column));
    return new LtiOutbox.Outcome(null, null, now, now);
  }

  /** Doubles at first and then grows slowly, so a mark follows soon after even a long outage. */
  private static Duration backOff(int failures) {
    long doubling = 2L << Math.min(failures, 10);
    return Duration.ofSeconds(
        Math.min(LONGEST_WAIT_SECONDS, Math.min(doubling, 5L * (failures + 1))));
  }
}
