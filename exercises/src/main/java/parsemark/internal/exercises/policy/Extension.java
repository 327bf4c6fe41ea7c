package parsemark.internal.exercises.policy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What staff have given one student. {@link Policy#under} says how it holds. */
public record Extension(
    @Nullable Instant due, @Nullable Instant closes, @Nullable Integer attempts) {
  public static final Extension NONE = new Extension(null, null, null);

  /** This one, with the earlier one's parts in place of those that it leaves out. */
  public Extension over(Extension earlier) {
    return new Extension(
        due == null ? earlier.due : due,
        closes == null ? earlier.closes : closes,
        attempts == null ? earlier.attempts : attempts);
  }
}
