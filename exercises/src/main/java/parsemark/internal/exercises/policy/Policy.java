package parsemark.internal.exercises.policy;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When and how often an exercise may be answered, and what a student is told. Null is "no limit".
 *
 * @param closes as written; {@link #closing} is the time that holds
 * @param latePenalty the share of the score lost for each day begun after {@code due}
 * @param feedback as written; {@link #feedbackAt} is the level that holds
 */
public record Policy(
    @Nullable Instant opens,
    @Nullable Instant due,
    @Nullable Instant closes,
    double latePenalty,
    @Nullable Integer attempts,
    Keep keep,
    @Nullable FeedbackLevel feedback,
    boolean followThrough) {

  public static final Policy PRACTICE =
      new Policy(null, null, null, 0, null, Keep.BEST, null, true);

  /** Which of a student's attempts counts. */
  public enum Keep {
    BEST,
    LAST
  }

  /** Why a submission is not taken. */
  public enum Refusal {
    NOT_OPEN,
    CLOSED,
    NO_ATTEMPTS_LEFT
  }

  /**
   * The policy that holds for a student. An extension's times never bring a deadline forward, so
   * one that the class's deadline has passed does no harm. Its attempts hold as they are given.
   */
  public Policy under(Terms terms) {
    return withTimes(
            opens,
            terms.lmsDue() == null ? due : terms.lmsDue(),
            terms.lmsCloses() == null ? closes : terms.lmsCloses())
        .extended(terms.extension());
  }

  private Policy extended(Extension extension) {
    Instant given = extension.due();
    // Without a due time, work is on time until the closing.
    Instant onTimeUntil = due == null ? closes : due;
    boolean overtaken = given == null || (onTimeUntil != null && given.isBefore(onTimeUntil));
    Instant givenClosing = extension.closes();
    Instant closing = closing();
    return new Policy(
        opens,
        overtaken ? due : given,
        givenClosing == null || (closing != null && givenClosing.isBefore(closing))
            ? closes
            : givenClosing,
        latePenalty,
        extension.attempts() == null ? attempts : extension.attempts(),
        keep,
        feedback,
        followThrough);
  }

  public Policy withTimes(
      @Nullable Instant newOpens, @Nullable Instant newDue, @Nullable Instant newCloses) {
    return new Policy(
        newOpens, newDue, newCloses, latePenalty, attempts, keep, feedback, followThrough);
  }

  /** The last moment at which a submission is taken, which is never before {@code due}. */
  public @Nullable Instant closing() {
    return closes == null || (due != null && closes.isBefore(due)) ? due : closes;
  }

  public boolean hasOpened(Instant now) {
    return opens == null || !now.isBefore(opens);
  }

  public boolean hasClosed(Instant now) {
    Instant closing = closing();
    return closing != null && now.isAfter(closing);
  }

  /** Whether there is neither a deadline nor a limit on attempts. */
  public boolean isPractice() {
    return closing() == null && attempts == null;
  }

  /** Whether it is homework that can still be handed in, now or once it opens. */
  public boolean isPending(Instant now) {
    return !isPractice() && !hasClosed(now);
  }

  public @Nullable Integer attemptsLeft(int used) {
    return attempts == null ? null : Math.max(0, attempts - used);
  }

  /** Why a submission that arrives after {@code used} others is refused, if it is. */
  public Optional<Refusal> refusal(Instant arrived, int used) {
    if (!hasOpened(arrived)) {
      return Optional.of(Refusal.NOT_OPEN);
    }
    if (hasClosed(arrived)) {
      return Optional.of(Refusal.CLOSED);
    }
    boolean spent = attempts != null && used >= attempts;
    return spent ? Optional.of(Refusal.NO_ATTEMPTS_LEFT) : Optional.empty();
  }

  /** The periods of 24 hours begun since {@code due}. */
  public long daysLate(Instant arrived) {
    if (due == null || !arrived.isAfter(due)) {
      return 0;
    }
    return Duration.between(due, arrived).minusNanos(1).toDays() + 1;
  }

  /** What the raw score is multiplied by, from 0 to 1. */
  public double lateFactor(Instant arrived) {
    BigDecimal lost =
        BigDecimal.valueOf(latePenalty).multiply(BigDecimal.valueOf(daysLate(arrived)));
    return Math.max(0, BigDecimal.ONE.subtract(lost).doubleValue());
  }

  /**
   * The level as written; otherwise hints while this student or any other can still hand it in as
   * homework, and else everything.
   *
   * @param pendingForOthers is asked only when it decides
   */
  public FeedbackLevel feedbackAt(Instant now, BooleanSupplier pendingForOthers) {
    if (feedback != null) {
      return feedback;
    }
    return isPending(now) || pendingForOthers.getAsBoolean()
        ? FeedbackLevel.HINT
        : FeedbackLevel.EXPLAIN;
  }

  /** Whether solutions may be shown: after closing, or in practice that withholds nothing. */
  public boolean showsSolutions(Instant now) {
    return hasClosed(now)
        || (hasOpened(now)
            && isPractice()
            && (feedback == null || feedback == FeedbackLevel.EXPLAIN));
  }
}
