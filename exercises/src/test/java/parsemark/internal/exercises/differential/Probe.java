package parsemark.internal.exercises.differential;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One question that is put to both the release and this tree.
 *
 * @param source where it comes from, and what was done to it
 * @param answers by task id; for a variant, its name under {@link #NAME}
 */
record Probe(String source, Call call, JsonNode exercise, Map<String, String> answers) {
  static final String NAME = "name";

  enum Call {
    GRADE,
    SOLVE,
    ANALYZE,
    VARIANT
  }

  static Probe grade(String source, JsonNode exercise, Map<String, String> answers) {
    return new Probe(source, Call.GRADE, exercise, answers);
  }

  static Probe of(String source, Call call, JsonNode exercise) {
    return new Probe(source, call, exercise, Map.of());
  }

  /** What it can be selected by: the kinds that it answers, or what else it is about. */
  List<String> topics() {
    return switch (call) {
      case GRADE -> answers.keySet().stream().map(this::kind).distinct().toList();
      case SOLVE -> List.of(exercise.has("automaton") ? "automaton-input" : "solution");
      case ANALYZE -> List.of("grammar-input");
      case VARIANT -> List.of("variant");
    };
  }

  /** The kind of the task with this id. */
  String kind(String id) {
    for (JsonNode task : exercise.path("tasks")) {
      String kind = task.isTextual() ? task.asText() : task.path("kind").asText();
      if (task.path("id").asText(kind).equals(id)) {
        return kind;
      }
    }
    return id;
  }

  int size() {
    return exercise.toString().length() + answers.values().stream().mapToInt(String::length).sum();
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>(List.of("from " + source, exercise.toString()));
    answers.forEach((id, text) -> lines.add("== " + id + " ==\n" + text.replace("\r", "␍")));
    return String.join("\n", lines);
  }
}
