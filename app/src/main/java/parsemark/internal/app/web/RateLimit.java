package parsemark.internal.app.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import parsemark.internal.checker.explain.Message;

/** Allows each key a burst of actions, and then one per interval. Each server counts for itself. */
public final class RateLimit {
  private static final int MAX_KEYS = 20_000;

  private final Clock clock;
  private final Duration interval;
  private final Duration burst;

  /** When each key's allowance is whole again. */
  private final Cache<String, Instant> restored =
      Caffeine.newBuilder().maximumSize(MAX_KEYS).executor(Runnable::run).build();

  public RateLimit(Clock clock, int burst, Duration interval) {
    this.clock = clock;
    this.interval = interval;
    this.burst = interval.multipliedBy(burst);
  }

  /** Counts one action, or throws a 429 with the given detail. */
  public void spend(String key, Message detail) {
    spend(key, 1, detail);
  }

  /** Counts so many actions, if the allowance covers them all. */
  boolean trySpend(String key, int actions) {
    try {
      spend(key, actions, Message.verbatim(""));
      return true;
    } catch (Problem usedUp) {
      return false;
    }
  }

  private void spend(String key, int actions, Message detail) {
    Instant now = clock.instant();
    restored
        .asMap()
        .compute(
            key,
            (same, before) -> {
              Instant after =
                  (before == null || before.isBefore(now) ? now : before)
                      .plus(interval.multipliedBy(actions));
              Duration wait = Duration.between(now.plus(burst), after);
              if (wait.compareTo(Duration.ZERO) > 0) {
                throw Problem.rateLimited(detail, wait);
              }
              return after;
            });
  }

  /** Gives a key its whole allowance back. */
  public void reset(String key) {
    restored.invalidate(key);
  }
}
