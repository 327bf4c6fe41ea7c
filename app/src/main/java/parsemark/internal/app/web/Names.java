package parsemark.internal.app.web;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import parsemark.internal.checker.explain.Message;

/** Checks the names that callers pick. Each method returns its argument or throws a 400. */
public final class Names {
  private static final Pattern SLUG = Pattern.compile("[a-z0-9-]{1,64}");
  private static final int MAX_SLUG = 50;
  private static final int MAX_LENGTH = 255;

  private Names() {}

  /** The name of a course or an exercise. The gradebook has a column {@code student} already. */
  public static String slug(String text) {
    if (!SLUG.matcher(text).matches() || text.equals("student")) {
      throw Problem.malformed("A name is 1 to 64 of a-z, 0-9 and -, and is not \"student\".");
    }
    return text;
  }

  /** The title's letters and digits, without their accents, with room left for a suffix. */
  public static String slugOf(String title) {
    String words =
        Normalizer.normalize(title, Normalizer.Form.NFD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\p{M}()]", "")
            .replaceAll("[^a-z0-9]+", " ")
            .strip();
    String slug = words.substring(0, Math.min(words.length(), MAX_SLUG)).strip().replace(' ', '-');
    return slug.isEmpty() || slug.equals("student") ? "exercise" : slug;
  }

  /** A student's opaque id. */
  public static String student(String text) {
    return opaque("A student id", text);
  }

  /** Any text that both databases store and compare exactly. */
  public static String opaque(String what, String text) {
    return checked("requests.text", what, text);
  }

  /** The same for what a student may get wrong, with the messages KEY.length and KEY.characters. */
  public static String opaqueWorded(String key, String text) {
    return checked(key, "", text);
  }

  private static String checked(String key, String what, String text) {
    if (text.isEmpty() || text.codePoints().count() > MAX_LENGTH) {
      throw Problem.malformed(Message.of(key + ".length", MAX_LENGTH, what));
    }
    if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
      throw Problem.malformed(Message.of(key + ".characters", what));
    }
    return text;
  }
}
