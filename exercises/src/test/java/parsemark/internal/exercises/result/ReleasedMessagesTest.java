package parsemark.internal.exercises.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.testing.EnglishBundles;
import parsemark.internal.exercises.differential.Specimens;

/**
 * Stored findings name their messages by key, so a released key must stay and keep its arguments.
 * {@code released-messages.txt} has a line for each: the key and the type of each argument, or
 * {@code ?} where the specimens do not show it. For a release, {@code -Dmessages=release} adds the
 * keys that are new.
 */
class ReleasedMessagesTest {
  private static final Path FILE = Path.of("src/test/resources/released-messages.txt");
  private static final Pattern NEVER_STORED =
      Pattern.compile(
          "^(warnings|kinds|variants)\\.|\\.(title|example)$|\\.(prompt|working|column-)");
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)[,}]");
  private static final String UNKNOWN = "?";

  @Test
  void releasedMessagesKeepTheirKeysAndArguments() throws IOException {
    Map<String, List<Set<String>>> now = current();
    Map<String, List<Set<String>>> released = read();
    if ("release".equals(System.getProperty("messages"))) {
      now.forEach(released::putIfAbsent);
      write(released);
    }
    assertThat(released).isNotEmpty();
    assertThat(breaks(released, now)).as("keep these as they were, and add a new key").isEmpty();
  }

  @Test
  void aLostKeyAndAChangedArgumentAreNoticed() {
    List<Set<String>> itemAndSymbol = List.of(Set.of("item"), Set.of("symbol"));
    Map<String, List<Set<String>>> released = Map.of("a.key", itemAndSymbol);
    assertThat(breaks(released, Map.of("a.key", List.of(Set.of("item", "rule"), Set.of()))))
        .isEmpty();
    assertThat(breaks(released, Map.of())).hasSize(1);
    assertThat(breaks(released, Map.of("a.key", List.of(Set.of("symbol"), Set.of("item")))))
        .hasSize(2);
    assertThat(breaks(released, Map.of("a.key", Collections.nCopies(3, Set.of())))).hasSize(1);
  }

  private static List<String> breaks(
      Map<String, List<Set<String>>> released, Map<String, List<Set<String>>> now) {
    List<String> breaks = new ArrayList<>();
    released.forEach(
        (key, before) -> {
          List<Set<String>> after = now.get(key);
          if (after == null || after.size() > before.size()) {
            breaks.add(key + (after == null ? " is gone" : " has more arguments"));
            return;
          }
          for (int i = 0; i < after.size(); i++) {
            boolean known = !before.get(i).isEmpty() && !after.get(i).isEmpty();
            if (known && Collections.disjoint(before.get(i), after.get(i))) {
              breaks.add("%s {%d} was %s and is %s".formatted(key, i, before.get(i), after.get(i)));
            }
          }
        });
    return breaks;
  }

  /** For each key that can be stored, the types seen in each argument that its entry uses. */
  private static Map<String, List<Set<String>>> current() throws IOException {
    Map<String, List<Set<String>>> types = new TreeMap<>();
    EnglishBundles.of("checker", "exercises")
        .forEach(
            (key, entry) -> {
              if (!NEVER_STORED.matcher(key).find()) {
                types.put(
                    key, Stream.<Set<String>>generate(TreeSet::new).limit(arity(entry)).toList());
              }
            });
    Specimens.ALL.stream()
        .flatMap(specimen -> specimen.attempts().stream())
        .flatMap(attempt -> Said.in(attempt.marks()).stream())
        .flatMap(Said::within)
        .filter(Message.class::isInstance)
        .map(Message.class::cast)
        .forEach(
            message -> {
              assertThat(message.key()).as("a stored key").doesNotContainPattern(NEVER_STORED);
              List<Set<String>> seen = types.get(message.key());
              for (int i = 0; i < seen.size(); i++) {
                seen.get(i).add(type(message.arguments().get(i)));
              }
            });
    return types;
  }

  private static int arity(String entry) {
    return ARGUMENT
        .matcher(entry)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)) + 1)
        .max()
        .orElse(0);
  }

  private static String type(Argument argument) {
    String name =
        argument instanceof Formula formula
            ? formula.kind().name()
            : argument.getClass().getSimpleName();
    return name.toLowerCase(Locale.ROOT);
  }

  private static Map<String, List<Set<String>>> read() throws IOException {
    Map<String, List<Set<String>>> released = new TreeMap<>();
    for (String line : Files.readAllLines(FILE)) {
      List<String> words = List.of(line.split(" ", -1));
      released.put(
          words.get(0),
          words.stream()
              .skip(1)
              .map(
                  word ->
                      word.equals(UNKNOWN)
                          ? Set.<String>of()
                          : new TreeSet<>(List.of(word.split("\\|", -1))))
              .toList());
    }
    return released;
  }

  private static void write(Map<String, List<Set<String>>> released) throws IOException {
    List<String> lines = new ArrayList<>();
    released.forEach(
        (key, arguments) ->
            lines.add(
                arguments.stream()
                    .map(types -> " " + (types.isEmpty() ? UNKNOWN : String.join("|", types)))
                    .collect(Collectors.joining("", key, ""))));
    Files.write(FILE, lines);
  }
}
