package parsemark.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.testing.EnglishBundles;

/** Messages are worded late, so a fault in one would otherwise show only when it is needed. */
class BundlesTest {
  private static final String[] MODULES = {"checker", "exercises", "app"};
  private static final Pattern KEY_IN_SOURCE =
      Pattern.compile(
          "(?:Message\\.of|(?:call|Words)\\.say|Explanation\\.of|ormulas(?:\\(\\))?\\.(?:say|explain)|forRequest|new Budget)"
              + "\\(\\s*\"([^\"]+)\"\\s*[,)]");

  private static final Pattern KEY_IN_TEMPLATE =
      Pattern.compile("(?:\\bsay\\(|around\\(key = |Message\\.of\\()\"([^\"]+)\"[,)]");

  @Test
  void everyEntryCanBeWorded() throws IOException {
    List<Argument> numbers = Collections.nCopies(10, new Argument.Numeral(2));
    assertThat(EnglishBundles.of(MODULES).keySet())
        .hasSizeGreaterThan(500)
        .allSatisfy(
            key ->
                assertThat(new Message(key, numbers).text())
                    .as("%s, where a quote may have swallowed an argument", key)
                    .isNotEmpty()
                    .doesNotContainPattern("\\{\\d[,}]"));
  }

  @Test
  void everyKeyThatTheSourceSpellsOutHasAnEntry() throws IOException {
    List<String> keys = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
        for (Path file : files.filter(f -> f.toString().matches(".*\\.(java|jte)")).toList()) {
          (file.toString().endsWith(".jte") ? KEY_IN_TEMPLATE : KEY_IN_SOURCE)
              .matcher(Files.readString(file))
              .results()
              .forEach(k -> keys.add(k.group(1)));
        }
      }
    }
    assertThat(keys)
        .hasSizeGreaterThan(100)
        .filteredOn(key -> !Language.ENGLISH.has(key))
        .isEmpty();
  }

  @Test
  void scriptsUseExactlyTheTextsOfTheirBundle() throws IOException {
    StringBuilder source = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/resources/assets/js"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        source.append(Files.readString(file));
      }
    }
    Set<String> used = new TreeSet<>(List.of("verdicts.yes", "verdicts.no"));
    found("\\b(?:say|parts)\\('([^']+)'", source).forEach(used::add);
    for (String sort : found("sort: '([^']+)'", source)) {
      found("aboutRow\\('([^']+)'", source).forEach(text -> used.add("rows." + sort + "." + text));
    }
    assertThat(Language.namesIn("scripts")).containsExactlyInAnyOrderElementsOf(used);
  }

  private static List<String> found(String pattern, CharSequence source) {
    return Pattern.compile(pattern).matcher(source).results().map(each -> each.group(1)).toList();
  }

  @Test
  void thePartOfIcuThatTheJarTakesKnowsThePluralsOfEveryLanguage(@TempDir Path part)
      throws Exception {
    copyWhatThePomIncludes(part);
    String entry = "{0, plural, zero {z} one {o} two {t} few {f} many {m} other {x}}";
    Function<String, String> entries = Map.of("test.it", entry)::get;
    URL[] path = {part.toUri().toURL(), locationOf(Language.class)};
    try (URLClassLoader jar = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> language = jar.loadClass(Language.class.getName());
      Object message =
          jar.loadClass(Message.class.getName())
              .getMethod("of", String.class, Object[].class)
              .invoke(null, "test.it", new Object[] {2});
      for (Locale locale : Locale.getAvailableLocales()) {
        Object text =
            language
                .getMethod("text", jar.loadClass(Argument.class.getName()))
                .invoke(
                    language
                        .getMethod("of", Locale.class, Function.class)
                        .invoke(null, locale, entries),
                    message);
        assertThat(text).isEqualTo(Language.of(locale, entries).text(Message.of("test.it", 2)));
      }
    }
  }

  private static void copyWhatThePomIncludes(Path folder) throws Exception {
    try (FileSystem icu =
            FileSystems.newFileSystem(Path.of(locationOf(PluralRules.class).toURI()));
        Stream<Path> files = Files.walk(icu.getPath("com"))) {
      List<PathMatcher> included =
          Pattern.compile("<include>(com/ibm/.*)</include>")
              .matcher(Files.readString(Path.of("pom.xml")))
              .results()
              .map(found -> icu.getPathMatcher("glob:" + found.group(1)))
              .toList();
      for (Path file :
          files.filter(f -> included.stream().anyMatch(glob -> glob.matches(f))).toList()) {
        Path copy = folder.resolve(file.toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private static URL locationOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
