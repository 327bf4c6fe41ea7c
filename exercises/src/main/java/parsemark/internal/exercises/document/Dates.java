package parsemark.internal.exercises.document;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import parsemark.internal.exercises.policy.Policy;

/** Moves the dates of an exercise to another term. */
public final class Dates {
  private Dates() {}

  /**
   * The exercise with every time some days later. Each shows the same time of day in the new zone
   * as it did in the old one. Throws {@link ExerciseException} if a file could not have those
   * times.
   */
  public static ExerciseDocument shift(
      ExerciseDocument document, int days, ZoneId from, ZoneId to) {
    Policy old = document.policy();
    Policy moved =
        old.withTimes(
            shift(old.opens(), days, from, to),
            shift(old.due(), days, from, to),
            shift(old.closes(), days, from, to));
    return ExerciseDocument.read(document.withPolicy(moved).toTree());
  }

  private static @Nullable Instant shift(@Nullable Instant time, int days, ZoneId from, ZoneId to) {
    return time == null
        ? null
        : LocalDateTime.ofInstant(time, from).plusDays(days).atZone(to).toInstant();
  }
}
