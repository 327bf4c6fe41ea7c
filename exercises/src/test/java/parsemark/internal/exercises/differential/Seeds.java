package parsemark.internal.exercises.differential;

import static parsemark.internal.exercises.differential.Differential.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.exercises.document.AnswerFile;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.testing.CheatSheet;
import parsemark.internal.exercises.testing.MarkingCase;

/** The exercises and answers that are kept in files. One without answers is to be solved. */
final class Seeds {
  private static final Path LIBRARY = Path.of("exercises/src/main/resources/parsemark/library");
  private static final Path CASES = Path.of("exercises/src/test/resources/marking");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?s)```yaml\n(.*?)```.*?```text\n(.*?)```");

  private Seeds() {}

  static List<Probe> ofTheProject() throws IOException {
    List<Probe> seeds = new ArrayList<>(in(LIBRARY));
    seeds.addAll(in(CASES));
    seeds.addAll(examples(Path.of("docs/tasks.md")));
    seeds.addAll(examples(Path.of("docs/exercises.md")));
    new CheatSheet(Path.of("")).cases().forEach(one -> seeds.add(of(one)));
    return seeds;
  }

  /**
   * The seeds in a folder: marking cases, exercise files in YAML, and JSON lists of {@code {id,
   * exercise, answers}} or {@code {id, grammar}}. An answer may be a list of lines.
   */
  static List<Probe> in(Path folder) throws IOException {
    List<Probe> seeds = new ArrayList<>();
    MarkingCase.in(folder).forEach(one -> seeds.add(of(one)));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.endsWith(".yaml")) {
          seeds.add(Probe.grade(name, exercise(Files.readString(file)), Map.of()));
        } else if (name.endsWith(".json")) {
          JSON.readTree(file.toFile()).forEach(one -> seeds.add(listed(name, one)));
        }
      }
    }
    return seeds;
  }

  private static Probe of(MarkingCase one) {
    return Probe.grade(one.name(), exercise(one.exercise()), one.answers());
  }

  private static Probe listed(String file, JsonNode one) {
    Map<String, String> answers = new LinkedHashMap<>();
    one.path("answers").forEachEntry((id, answer) -> answers.put(id, text(answer)));
    JsonNode exercise =
        one.has("exercise")
            ? one.get("exercise")
            : JSON.createObjectNode().set("grammar", one.get("grammar"));
    return Probe.grade(file + " " + one.path("id").asText(), exercise, answers);
  }

  private static String text(JsonNode answer) {
    return answer.isArray()
        ? answer.valueStream().map(JsonNode::asText).collect(Collectors.joining("\n"))
        : answer.asText();
  }

  private static JsonNode exercise(String yaml) {
    return ExerciseDocument.read(yaml).toTree();
  }

  /** Each block of YAML with the block of answers that follows it. */
  private static List<Probe> examples(Path page) throws IOException {
    List<Probe> seeds = new ArrayList<>();
    for (MatchResult example : EXAMPLE.matcher(Files.readString(page)).results().toList()) {
      JsonNode exercise = exercise(example.group(1));
      List<String> ids =
          exercise
              .path("tasks")
              .valueStream()
              .map(task -> task.path("id").asText(task.path("kind").asText(task.asText())))
              .toList();
      Map<String, String> answers = AnswerFile.read(example.group(2), ids, false).answers();
      seeds.add(Probe.grade(page.toString(), exercise, answers));
    }
    return seeds;
  }
}
