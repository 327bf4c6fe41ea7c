package parsemark.internal.checker.notation.verdicts;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The words and signs for yes and no, in the languages that courses are taught in. */
public final class YesNo {
  private static final Set<String> YES =
      Set.of("yes", "true", "ja", "sí", "si", "sì", "oui", "sim", "да", "так", "是", "✓", "✔", "✅");
  private static final Set<String> NO =
      Set.of("no", "false", "nein", "non", "não", "нет", "ні", "否", "不是", "✗", "✘", "✖", "×", "❌");

  private YesNo() {}

  /** What the word says, in any case; nothing when it is neither. */
  public static Optional<Boolean> of(CharSequence word) {
    String lower = word.toString().toLowerCase(Locale.ROOT);
    return YES.contains(lower) || NO.contains(lower)
        ? Optional.of(YES.contains(lower))
        : Optional.empty();
  }
}
