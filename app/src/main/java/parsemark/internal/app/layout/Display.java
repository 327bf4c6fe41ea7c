package parsemark.internal.app.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import parsemark.internal.app.web.Templates;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;

/** Numbers and times as pages show them, in the language of the page that is being rendered. */
public final class Display {
  private Display() {}

  /** At most two decimals and no trailing zeros, the same in every language, as a field needs. */
  public static String points(double points) {
    return rounded(points).toPlainString();
  }

  /** Points as the argument of a message. */
  public static BigDecimal rounded(double points) {
    return BigDecimal.valueOf(points).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  /**
   * The same for points that were earned. A mark that is not full is never rounded up to look it.
   */
  public static BigDecimal earned(double points, double most) {
    boolean looksFull = most - points > 1e-9 && rounded(points).compareTo(rounded(most)) == 0;
    return rounded(looksFull ? Math.max(0, most - 0.01) : points);
  }

  /** Such as "2.5 of 3". */
  public static String outOf(double points, double most) {
    return Words.say("page.out-of", earned(points, most), rounded(most));
  }

  /** A share from 0 to 1 in whole percent; 100% only when it is full. */
  public static String percent(double share) {
    return Words.say(
        "page.percent", Math.min(Math.round(share * 100), share > 1 - 1e-9 ? 100 : 99));
  }

  /** Such as "1 point" or "3 points". It is English, and so only for the staff's pages. */
  public static String count(double number, String noun) {
    return points(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String time(Instant time, ZoneId zone) {
    Language language = Templates.language();
    String pattern = language.text(Message.of("page.time"));
    return DateTimeFormatter.ofPattern(pattern, language.locale()).format(time.atZone(zone));
  }

  /** Such as "in 3 days", rounded down. */
  public static String until(Instant time, Instant now) {
    Duration left = Duration.between(now, time);
    if (left.isNegative()) {
      return Words.say("page.passed");
    } else if (left.toHours() >= 48) {
      return Words.say("page.in-days", left.toDays());
    }
    return left.toHours() >= 2
        ? Words.say("page.in-hours", left.toHours())
        : Words.say("page.in-minutes", left.toMinutes());
  }
}
