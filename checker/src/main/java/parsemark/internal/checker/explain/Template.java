package parsemark.internal.checker.explain;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The entry of a bundle, parsed.
 *
 * @param locale that of its words, which decides plural forms and how numbers are written
 */
record Template(Locale locale, List<Part> parts) {
  sealed interface Part {}

  record Words(String text) implements Part {}

  /** <code>{0}</code>: an argument as it is. */
  record Slot(int argument) implements Part {}

  /** <code>{0, number}</code>, or {@code #} in a plural: a number as the language writes it. */
  record Amount(int argument) implements Part {}

  /** What stands between backticks: one formula, with the arguments in it. */
  record Notation(List<Part> parts) implements Part {}

  /**
   * <code>{0, plural, one {…} other {…}}</code>, or the same with {@code select}.
   *
   * @param cases by plural form, by an exact number like {@code =0}, or by the selecting text
   */
  record Choice(int argument, boolean plural, Map<String, List<Part>> cases) implements Part {}
}
