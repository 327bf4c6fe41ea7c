package parsemark.internal.app.grading;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.layout.Display;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.exercises.policy.Extension;
import parsemark.internal.exercises.policy.Policy;

/** Dates that are allowed, but are probably not the ones that were meant. */
public final class DateWarnings {
  private static final String PAST = "past-date";
  private static final String ORDER = "dates-out-of-order";

  private final ZoneId zone;
  private final Instant now;
  private final List<Warning> found = new ArrayList<>();

  private DateWarnings(ZoneId zone, Instant now) {
    this.zone = zone;
    this.now = now;
  }

  /** About the dates that differ from those before, so that an old exercise is edited in peace. */
  public static List<Warning> ofPolicy(Policy before, Policy after, ZoneId zone, Instant now) {
    DateWarnings warnings = new DateWarnings(zone, now);
    warnings.checkPast("opening time", before.opens(), after.opens());
    warnings.checkPast("due time", before.due(), after.due());
    warnings.checkPast("closing time", before.closes(), after.closes());
    if (isInstant(after) && !isInstant(before)) {
      warnings.warn(ORDER, "It is due at the moment that it opens.");
    }
    return warnings.found;
  }

  private static boolean isInstant(Policy policy) {
    Instant opens = policy.opens();
    return opens != null && (opens.equals(policy.due()) || opens.equals(policy.closes()));
  }

  /** About an extension for a student who would otherwise have the given policy. */
  public static List<Warning> ofExtension(
      Policy usual, Extension extension, ZoneId zone, Instant now) {
    DateWarnings warnings = new DateWarnings(zone, now);
    Instant due = extension.due();
    Instant closes = extension.closes();
    warnings.checkPast("due time", null, due);
    warnings.checkPast("closing time", null, closes);
    warnings.checkLater("due time", due, usual.due() == null ? usual.closing() : usual.due());
    warnings.checkLater("closing time", closes, usual.closing());
    if (due != null && closes != null && closes.isBefore(due)) {
      warnings.warn(ORDER, "The closing time is before the due time, so it has no effect.");
    }
    if (usual.closing() == null && (due != null || closes != null)) {
      warnings.warn("restriction", "The class has no deadline, so only this student has one.");
    }
    return warnings.found;
  }

  private void checkPast(String name, @Nullable Instant before, @Nullable Instant time) {
    if (time != null && !time.equals(before) && time.isBefore(now)) {
      warn(PAST, "The %s, %s, is in the past.".formatted(name, Display.time(time, zone)));
    }
  }

  private void checkLater(String name, @Nullable Instant given, @Nullable Instant usual) {
    if (given != null && usual != null && given.isBefore(usual)) {
      warn(
          ORDER,
          "The %s is before the class's, %s, which holds instead."
              .formatted(name, Display.time(usual, zone)));
    }
  }

  private void warn(String code, String message) {
    found.add(new Warning(code, message));
  }
}
