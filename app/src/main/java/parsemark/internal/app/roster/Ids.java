package parsemark.internal.app.roster;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Notices and undoes what a spreadsheet does to ids that it takes for numbers. */
final class Ids {
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern ROUNDED =
      Pattern.compile("[0-9]([.,][0-9]{1,20})?[eE]\\+[0-9]{1,3}");
  private static final Pattern FORMATTED =
      Pattern.compile(
          "([0-9]+|[1-9][0-9]{0,2}([.,'’ ])([0-9]{2}\\2)*[0-9]{3}(\\2[0-9]{3})*)([.,]0{1,2})?");

  /** Shorter numbers are likely to have been counted up from 1, and never to have had zeros. */
  private static final int LEAST_FIXED_LENGTH = 4;

  private Ids() {}

  static boolean isRounded(String id) {
    return ROUNDED.matcher(id).matches();
  }

  /** The id without thousands separators and a decimal part of zeros. */
  static String unformatted(String id) {
    Matcher number = FORMATTED.matcher(id);
    return number.matches() ? number.group(1).replaceAll("[^0-9]", "") : id;
  }

  /** Equal for ids that differ only in case, formatting or leading zeros. */
  static String key(String id) {
    String plain = unformatted(id);
    return DIGITS.matcher(plain).matches()
        ? plain.replaceFirst("^0+(?=.)", "")
        : plain.toLowerCase(Locale.ROOT);
  }

  /** Proposes the id without formatting, and with zeros up to the given number of digits. */
  static void restore(Entry entry, int digits) {
    String written = entry.person().id();
    String plain = unformatted(written);
    if (!plain.equals(written)) {
      entry.warn("The id is written “" + written + "”, as a spreadsheet formats a number.");
    }
    entry.propose(padded(plain, digits));
  }

  private static String padded(String id, int digits) {
    return DIGITS.matcher(id).matches() ? "0".repeat(Math.max(0, digits - id.length())) + id : id;
  }

  /**
   * The greatest length that a tenth of the numbers have, or 0 where they seem to have no set one.
   */
  static int usualLength(List<String> ids) {
    Map<Integer, Long> counts =
        ids.stream()
            .filter(DIGITS.asMatchPredicate())
            .collect(Collectors.groupingBy(String::length, Collectors.counting()));
    return counts.entrySet().stream()
        .filter(
            count -> count.getKey() >= LEAST_FIXED_LENGTH && 10 * count.getValue() >= ids.size())
        .mapToInt(Map.Entry::getKey)
        .max()
        .orElse(0);
  }

  /** Warns of a number that is shorter than the others, and says whether it did. */
  static boolean doubtIfShort(Entry entry, int usualLength) {
    String id = entry.person().id();
    String padded = padded(id, usualLength);
    if (padded.equals(id) || id.startsWith("0")) {
      return false;
    }
    entry.warn("The id is shorter than the others. It may be " + padded + " without its zeros.");
    entry.offer(padded);
    return true;
  }
}
