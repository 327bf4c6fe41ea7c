package parsemark.internal.exercises.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.function.Supplier;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.result.WordedJson;
import parsemark.internal.exercises.variants.Variants;

/**
 * This tree's marking, with text going in and the API's JSON coming out. The marking cases and the
 * differential run touch the product only here.
 */
public final class Product {
  private static final ObjectMapper JSON = new ObjectMapper().registerModule(WordedJson.module());

  private final String text;
  private Exercise compiled;

  /** The exercise is YAML or JSON. If it is refused, each call gives that refusal. */
  public Product(String exercise) {
    text = exercise;
  }

  public String text() {
    return text;
  }

  /** As {@code POST /api/v1/grade}. */
  public JsonNode grade(Map<String, String> answers) {
    return reply(() -> exercise().mark(answers));
  }

  /** As {@code POST /api/v1/solve}. */
  public JsonNode solve() {
    return reply(() -> Map.of("answers", exercise().solve()));
  }

  /** As {@code POST /api/v1/analyze}. */
  public JsonNode analyze() {
    return reply(() -> exercise().analyze());
  }

  /** What {@code check --variant} prints, under {@code variant}. */
  public JsonNode variant(String name) {
    return reply(
        () -> Map.of("variant", Variants.make(exercise(), Variants.seed(name)).toYaml().strip()));
  }

  /** An answer as it was read, in plain notation; empty if it is blank or unreadable. */
  public String reading(String task, Map<String, String> answers) {
    return exercise().reading(task, answers).text();
  }

  private Exercise exercise() {
    if (compiled == null) {
      compiled = Exercise.read(text);
    }
    return compiled;
  }

  private static JsonNode reply(Supplier<Object> work) {
    try {
      return JSON.valueToTree(work.get());
    } catch (ExerciseException refused) {
      ObjectNode problem =
          JSON.createObjectNode()
              .put("code", refused.code())
              .put("detail", refused.getMessage())
              .put("task", refused.task())
              .put("line", refused.line())
              .put("column", refused.column());
      return problem.removeNulls();
    }
  }
}
