package parsemark.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.registry.Kinds;

/** No kind's name stands in code outside the folder of its family. */
class KindNamesTest {
  private static final Pattern CODE = Pattern.compile(".*/src/main/.*\\.(java|jte|js|css)");
  private static final Pattern LITERAL = Pattern.compile("[\"']([a-z0-9-]+)[\"']");

  /** A name that is also a plain word, such as "first", counts only in a statement about kinds. */
  private static final Pattern ABOUT_KINDS = Pattern.compile("(?i)\\bkinds?\\b|TaskSpec");

  /** Part of a name is no better than all of it. */
  private static final Pattern NAME_TAKEN_APART =
      Pattern.compile(
          "kind(\\(\\))?(\\.name\\(\\))?\\s*\\.(startsWith|endsWith|contains|includes|matches)\\(");

  @Test
  void onlyAFamilyNamesItsKinds() throws IOException {
    List<String> named = new ArrayList<>();
    for (Path file : sources()) {
      List<String> own = kindsOfTheFamilyIn(file.getParent());
      namesIn(Files.readString(file))
          .filter(name -> !own.contains(name))
          .forEach(name -> named.add(file + ": " + name));
    }
    assertThat(named).isEmpty();
  }

  @Test
  void theSearchFindsTheWaysOfNamingOne() {
    assertThat(namesIn("Set.of(\"ll1-table\", \"first\");")).containsExactly("ll1-table");
    assertThat(namesIn("if (kind === 'goto') {")).containsExactly("goto");
    assertThat(namesIn("task.kind()\n.equals(\"follow\");")).containsExactly("follow");
    assertThat(namesIn("task.kind().endsWith(\"-dfa\");")).hasSize(1);
    assertThat(namesIn("form.has(\"grammar\");")).isEmpty();
  }

  private static Stream<String> namesIn(String code) {
    Stream<String> whole =
        Pattern.compile("[;{}]")
            .splitAsStream(code.replaceAll("(?s)/\\*\\*.*?\\*/", ""))
            .flatMap(
                statement ->
                    LITERAL
                        .matcher(statement)
                        .results()
                        .map(found -> found.group(1))
                        .filter(name -> Kinds.named(name).isPresent())
                        .filter(
                            name -> name.contains("-") || ABOUT_KINDS.matcher(statement).find()));
    return Stream.concat(
        whole, NAME_TAKEN_APART.matcher(code).results().map(found -> found.group()));
  }

  /** The names in the list {@code ALL} of the folder's class that ends in "Kinds". */
  private static List<String> kindsOfTheFamilyIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(Path::toString)
          .filter(name -> name.matches(".*/checker/task/\\w+/\\w+Kinds\\.java"))
          .flatMap(KindNamesTest::listedIn)
          .toList();
    }
  }

  private static Stream<String> listedIn(String file) {
    String name = file.replaceAll(".*/java/|\\.java$", "").replace('/', '.');
    try {
      return ((List<?>) Class.forName(name).getField("ALL").get(null))
          .stream().map(kind -> ((Kind) kind).name());
    } catch (ReflectiveOperationException noList) {
      throw new LinkageError(name, noList);
    }
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("checker", "exercises", "db", "app")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
        files.filter(file -> CODE.matcher(file.toString()).matches()).forEach(sources::add);
      }
    }
    assertThat(sources).isNotEmpty();
    return sources;
  }
}
