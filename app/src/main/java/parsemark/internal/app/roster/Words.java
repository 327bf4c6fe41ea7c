package parsemark.internal.app.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that rosters use, and how words are compared: without case, accents or punctuation. */
final class Words {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Map<String, List<String>> LISTS = load();

  private Words() {}

  /** The keys of the words in a list of {@code roster-words.properties}. */
  static List<String> list(String name) {
    return Objects.requireNonNull(LISTS.get(name));
  }

  static List<String> in(String text) {
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replace('ı', 'i');
    return BETWEEN.splitAsStream(plain).filter(word -> !word.isEmpty()).toList();
  }

  static String key(String text) {
    return String.join("", in(text));
  }

  private static Map<String, List<String>> load() {
    Properties lists = new Properties();
    try (Reader file =
        new InputStreamReader(
            Objects.requireNonNull(
                Words.class.getResourceAsStream("/parsemark/roster-words.properties")),
            UTF_8)) {
      lists.load(file);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return lists.stringPropertyNames().stream()
        .collect(
            Collectors.toMap(
                name -> name,
                name ->
                    Stream.of(lists.getProperty(name).split(",", -1)).map(Words::key).toList()));
  }
}
