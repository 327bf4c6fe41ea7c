package parsemark.internal.exercises.marking;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A reply of the product, written as the lines that a {@code .cases} file expects. */
final class Outcome {
  private static final String READ = "! read";
  private static final String INDENT = "  ";
  private static final Set<String> PARTLY_QUOTED = Set.of("says", "remarks");

  private final List<Line> lines = new ArrayList<>();

  /** A verdict or a finding, and what else a case may ask about it. */
  private record Line(String text, Map<String, String> details) {}

  private Outcome() {}

  /** A refusal, or a grammar as it was read. */
  static Outcome ofExercise(JsonNode reply) {
    Outcome outcome = new Outcome();
    if (reply.has("code")) {
      outcome.add("! " + reply.get("code").asText(), reply);
      return outcome;
    }
    JsonNode grammar = reply.get("grammar");
    Map<String, String> details = outcome.add(READ, grammar);
    details.put("rules", joined(grammar.get("rules"), " ; ", Outcome::rule));
    details.put("numbers", joined(grammar.get("rules"), " ", rule -> rule.get("number").asText()));
    details.put("terminals", joined(grammar.get("terminals"), " ", JsonNode::asText));
    details.put("warnings", warnings(reply));
    return outcome;
  }

  /** A task's mark and its findings, or only that it was read if the case asks for no more. */
  static Outcome ofTask(JsonNode reply, JsonNode task, String reading, List<String> expected) {
    Outcome outcome = new Outcome();
    String status = task.get("status").asText();
    if (status.equals("unreadable")) {
      outcome.add("! unreadable", task.get("findings").get(0));
      return outcome;
    }
    boolean onlyRead = expected.get(0).equals(READ);
    Map<String, String> details = outcome.add(onlyRead ? READ : verdict(status, task), task);
    details.put("reads", reading);
    details.put("remarks", joined(task.get("remarks"), " ", JsonNode::asText));
    details.put("warnings", warnings(reply));
    if (!onlyRead) {
      task.get("findings").forEach(finding -> outcome.add(summary(finding), finding));
    }
    return outcome;
  }

  /** Its lines with the details that the expected lines ask for. They are equal if all is well. */
  List<String> like(List<String> expected) {
    List<List<String>> asked = new ArrayList<>();
    for (String line : expected) {
      if (line.startsWith(INDENT)) {
        asked.get(asked.size() - 1).add(line);
      } else {
        asked.add(new ArrayList<>());
      }
    }
    List<String> actual = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      actual.add(lines.get(i).text());
      actual.addAll(details(lines.get(i), i < asked.size() ? asked.get(i) : List.of()));
    }
    return actual;
  }

  private static List<String> details(Line line, List<String> asked) {
    List<String> details = new ArrayList<>();
    String previous = "";
    for (String detail : asked) {
      String[] parts = detail.strip().split(": ?", 2);
      String key = parts[0];
      String value = line.details().getOrDefault(key, "(no such detail)");
      if (PARTLY_QUOTED.contains(key) && value.contains(parts[1])) {
        details.add(detail);
      } else if (!key.equals(previous) || PARTLY_QUOTED.contains(key)) {
        Stream.of(value.split("\n", -1))
            .forEach(text -> details.add((INDENT + key + ": " + text).stripTrailing()));
      }
      previous = key;
    }
    return details;
  }

  /** All its lines with their sentences, for the message of a failure. */
  @Override
  public String toString() {
    return lines.stream()
        .map(line -> line.text() + INDENT + line.details().getOrDefault("says", ""))
        .collect(Collectors.joining("\n"));
  }

  private Map<String, String> add(String text, JsonNode fields) {
    Map<String, String> details = new LinkedHashMap<>();
    fields.forEachEntry(
        (name, value) -> details.put(name, value.isTextual() ? value.asText() : value.toString()));
    details.put("says", fields.path("message").asText(fields.path("detail").asText()));
    details.put("at", fields.path("line") + ":" + fields.path("column"));
    lines.add(new Line(text, details));
    return details;
  }

  /** The score is left out where it goes without saying. */
  private static String verdict(String status, JsonNode task) {
    BigDecimal score = task.get("score").decimalValue().setScale(4, RoundingMode.HALF_UP);
    String verdict = "! " + status + " " + score.stripTrailingZeros().toPlainString();
    return Set.of("! correct 1", "! blank 0").contains(verdict) ? "! " + status : verdict;
  }

  private static String summary(JsonNode finding) {
    String parts =
        Stream.of("type", "row", "element", "misconception", "carriedFrom")
            .filter(finding::hasNonNull)
            .map(
                field -> (field.equals("carriedFrom") ? "from " : "") + finding.get(field).asText())
            .collect(Collectors.joining(" ; "));
    return (finding.get("carried").asBoolean() ? "~ " : "- ") + parts;
  }

  private static String rule(JsonNode rule) {
    String right = joined(rule.get("right"), " ", JsonNode::asText);
    return rule.get("left").asText() + " -> " + (right.isEmpty() ? "ε" : right);
  }

  private static String warnings(JsonNode reply) {
    return joined(reply.get("warnings"), " ", warning -> warning.get("code").asText());
  }

  private static String joined(JsonNode list, String between, Function<JsonNode, String> text) {
    return list.valueStream().map(text).collect(Collectors.joining(between));
  }
}
