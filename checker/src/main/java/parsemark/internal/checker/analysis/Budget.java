package parsemark.internal.checker.analysis;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;

/**
 * Bounds work by counting steps rather than time, so that the same input always gives the same
 * result. A step is about one hash lookup's worth of work. Not thread-safe.
 */
public final class Budget {
  /** About two seconds of one core. */
  public static final long REQUEST_STEPS = 60_000_000;

  /** Holds the facts that one budget pays for to a few tens of megabytes. */
  private static final long STEPS_PER_FACT = 150;

  private static final ThreadLocal<Budget> COVERING = new ThreadLocal<>();

  private final Message work;
  private final @Nullable Budget outer;
  private long left;

  /** A budget for the work that a key names, such as {@code work.marking}. */
  public Budget(String work, long steps) {
    this(Message.of(work), steps, null);
  }

  private Budget(Message work, long steps, @Nullable Budget outer) {
    this.work = work;
    this.outer = outer;
    this.left = steps;
  }

  /** As much as one request may spend, on the work that this key and its arguments name. */
  public static Budget forRequest(String work, Object... arguments) {
    return new Budget(Message.of(work, arguments), REQUEST_STEPS, COVERING.get());
  }

  /**
   * Does work in which every {@link #forRequest} budget draws on this one too, which bounds the sum
   * of many analyses. An analysis remembers running out, so the work must use none that is shared.
   */
  public <T> T covering(Supplier<T> covered) {
    Budget before = COVERING.get();
    COVERING.set(this);
    try {
      return covered.get();
    } finally {
      COVERING.set(before);
    }
  }

  /** Spends steps on work that must be finished. */
  public void spend(long steps) {
    if (!trySpend(steps)) {
      Message spent = left >= 0 && outer != null ? outer.work : work;
      throw new TooLargeException(Message.of("work.too-much", spent));
    }
  }

  /** Pays for facts that stay in memory, such as items or table entries. */
  public void spendOnFacts(long facts) {
    spend(facts * STEPS_PER_FACT);
  }

  /** Spends steps on a search that may give up; false once the budget is gone. */
  public boolean trySpend(long steps) {
    left -= steps;
    return (outer == null || outer.trySpend(steps)) && left >= 0;
  }
}
