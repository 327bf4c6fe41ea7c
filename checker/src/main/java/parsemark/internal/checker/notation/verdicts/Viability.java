package parsemark.internal.checker.notation.verdicts;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.graphs.StateWords;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.text.Span;

/** A student's word on whether a prefix is viable, such as "no" or "It is not a viable prefix." */
public record Viability(boolean viable, Span text) {
  private static final Set<String> YES =
      Set.of("yes", "true", "ja", "sí", "si", "sì", "oui", "sim", "да", "так", "是");
  private static final Set<String> NO =
      Set.of("no", "false", "none", "nein", "non", "não", "нет", "ні", "否", "不是");

  /** Finds the verdict among an answer's lines, and leaves in the list only what else they say. */
  public static Optional<Viability> takeFrom(List<Span> lines, ItemReader items) {
    Viability found = null;
    for (int i = 0; i < lines.size(); i++) {
      Span line = lines.get(i);
      boolean hasItems = items.startsWithItem(line) || line.contains("->");
      Span first = StateWords.firstWord(line);
      boolean opens = ",.:;".indexOf(line.charAt(first.length())) >= 0;
      Viability said = hasItems ? (opens ? of(first) : null) : of(line);
      if (said == null) {
        continue;
      }
      if (found != null && found.viable != said.viable) {
        throw line.error("states.two-verdicts");
      }
      found = said;
      // After "no", the rest of the line is the reason for it.
      lines.set(i, hasItems && said.viable ? line.after(first.length() + 1) : line.before(0));
    }
    lines.removeIf(Span::isEmpty);
    return Optional.ofNullable(found);
  }

  private static @Nullable Viability of(Span line) {
    List<String> words =
        Arrays.stream(line.toString().toLowerCase(Locale.ROOT).split("[^\\p{L}']", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    if (words.isEmpty()) {
      return null;
    }
    for (String word : List.of(words.get(0), words.get(words.size() - 1))) {
      if (YES.contains(word) || NO.contains(word)) {
        return new Viability(YES.contains(word), line);
      }
    }
    boolean denied = words.stream().anyMatch(Set.of("not", "isn't", "no", "non")::contains);
    boolean stated = words.contains("viable") && line.last() != '?' && line.last() != ':';
    return stated && (denied || words.contains("is") || words.size() == 1)
        ? new Viability(!denied, line)
        : null;
  }
}
