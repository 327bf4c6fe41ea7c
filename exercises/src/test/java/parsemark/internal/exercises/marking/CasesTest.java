package parsemark.internal.exercises.marking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import parsemark.internal.checker.testing.Mutations;
import parsemark.internal.exercises.testing.CheatSheet;
import parsemark.internal.exercises.testing.MarkingCase;
import parsemark.internal.exercises.testing.Product;

/**
 * Runs the {@code .cases} files; with {@code -Dcases=TEXT}, the cases whose names hold the text.
 */
class CasesTest {
  private static final Path FOLDER = Path.of("src", "test", "resources", "marking");
  private static final int MUTANTS = 2;
  private static final int MUTANTS_OF_AN_AUTOMATON = 25;

  private final Map<String, Product> products = new HashMap<>();

  private static List<MarkingCase> cases() throws IOException {
    String wanted = System.getProperty("cases", "");
    List<MarkingCase> cases = new ArrayList<>(MarkingCase.in(FOLDER));
    cases.addAll(new CheatSheet(Path.of("..")).cases());
    cases.removeIf(one -> !one.name().contains(wanted));
    assertThat(cases).isNotEmpty();
    return cases;
  }

  private Product product(MarkingCase one) {
    return products.computeIfAbsent(one.exercise(), Product::new);
  }

  @TestFactory
  Stream<DynamicTest> isMarkedAsExpected() throws IOException {
    return cases().stream().map(one -> dynamicTest(one.name(), () -> check(one)));
  }

  @Test
  void theExampleInTheManualHolds() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "testing.md"));
    String example = page.split("```(text\n)?", -1)[1];
    assertThat(MarkingCase.of("testing.md", example)).isNotEmpty().allSatisfy(this::check);
  }

  private void check(MarkingCase one) {
    Product product = product(one);
    Map<String, String> answers = one.answers();
    JsonNode reply = one.task().isEmpty() ? product.analyze() : product.grade(answers);
    if (!reply.has("tasks")) {
      expect(one, Outcome.ofExercise(reply));
      return;
    }
    JsonNode mark = last(reply);
    String reading = product.reading(one.task(), answers);
    expect(one, Outcome.ofTask(reply, mark, reading, one.expected()));

    if (!reading.isEmpty()) {
      answers.put(one.task(), reading);
      assertThat(verdict(last(product.grade(answers))))
          .as("%s, as it was read:%n%s", one, reading)
          .isEqualTo(verdict(mark));
    }
    if (!reply.findValuesAsText("code").contains("no-model-answer")) {
      product.solve().get("answers").forEachEntry((id, text) -> answers.put(id, text.asText()));
      assertThat(verdict(last(product.grade(answers))))
          .as("%s, with the reference answers", one)
          .isEqualTo("correct 1.0");
    }
  }

  private static void expect(MarkingCase one, Outcome outcome) {
    assertThat(String.join("\n", outcome.like(one.expected())))
        .as("%s%n%s%n%s%n", one, one.written().getOrDefault(one.task(), one.exercise()), outcome)
        .isEqualTo(String.join("\n", one.expected()));
  }

  @Test
  void aMangledAnswerGetsAMarkOrALocatedError() throws IOException {
    Random random = new Random(1);
    for (MarkingCase one : cases()) {
      Map<String, String> answers = one.answers();
      String answer = answers.getOrDefault(one.task(), "");
      int mutants = one.task().endsWith("automaton") ? MUTANTS_OF_AN_AUTOMATON : MUTANTS;
      for (int i = 0; i < mutants && !answer.isEmpty(); i++) {
        String mangled = Mutations.of(answer, random);
        answers.put(one.task(), mangled);
        assertThat(product(one).grade(answers).findParents("type"))
            .as("%s%n%s", one, mangled)
            .allMatch(
                found -> found.has("line") || !found.get("type").asText().equals("unreadable"));
      }
    }
  }

  /** A case is about the task that was answered last. */
  private static JsonNode last(JsonNode reply) {
    return reply.get("tasks").get(reply.get("tasks").size() - 1);
  }

  private static String verdict(JsonNode task) {
    return task.get("status").asText() + " " + task.get("score").asDouble();
  }
}
