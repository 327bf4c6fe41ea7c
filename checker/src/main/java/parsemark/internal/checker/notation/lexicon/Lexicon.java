package parsemark.internal.checker.notation.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Loads the files in {@code parsemark/lexicon}, whose lines are a key and its spellings. */
public final class Lexicon {
  private static final Map<String, Set<String>> TERMS =
      load("signs", "en", "de", "es", "fr", "it", "pt", "ru", "uk", "zh", "other");

  private Lexicon() {}

  static Set<String> spellings(String term) {
    return Collections.unmodifiableSet(Objects.requireNonNull(TERMS.get(term), term));
  }

  /** The names of the terms that the files list. */
  static Set<String> terms() {
    return TERMS.keySet();
  }

  /** What each spelling in a file of replacements is read as. */
  public static Map<String, String> replacements(String file) {
    Map<String, String> replacements = new HashMap<>();
    load(file).forEach((plain, forms) -> forms.forEach(form -> replacements.put(form, plain)));
    return Map.copyOf(replacements);
  }

  private static Map<String, Set<String>> load(String... files) {
    Map<String, Set<String>> entries = new HashMap<>();
    for (String file : files) {
      for (String line : lines(file)) {
        List<String> words = Stream.of(line.split(" ", -1)).map(Lexicon::unescaped).toList();
        entries
            .computeIfAbsent(words.get(0), any -> new LinkedHashSet<>())
            .addAll(words.subList(1, words.size()));
      }
    }
    return entries;
  }

  private static List<String> lines(String file) {
    try (InputStream in =
        Lexicon.class.getResourceAsStream("/parsemark/lexicon/" + file + ".txt")) {
      String text = new String(Objects.requireNonNull(in, file).readAllBytes(), UTF_8);
      return text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String unescaped(String word) {
    return word.startsWith("U+")
        ? Character.toString(Integer.parseInt(word.substring(2), 16))
        : word.replace('␣', ' ').replace("␀", "");
  }
}
