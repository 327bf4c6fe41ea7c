package parsemark.internal.exercises.policy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What makes one student's policy differ from the exercise's.
 *
 * @param lmsDue the due time that an LMS has sent, which replaces the exercise's
 * @param lmsCloses the same for the closing time
 */
public record Terms(@Nullable Instant lmsDue, @Nullable Instant lmsCloses, Extension extension) {
  public static final Terms NONE = new Terms(null, null, Extension.NONE);

  public Terms with(Extension other) {
    return new Terms(lmsDue, lmsCloses, other);
  }
}
