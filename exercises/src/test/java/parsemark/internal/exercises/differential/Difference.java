package parsemark.internal.exercises.differential;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** How this tree's reply to a probe differs from the release's, in one task or as a whole. */
record Difference(Gravity gravity, String topic, Probe probe, String before, String after) {
  private static final double ROUNDING = 1e-9;
  private static final Set<String> SENTENCES =
      Set.of("message", "detail", "remarks", "line", "column");

  /** The gravest comes first. A difference counts under the gravest that applies. */
  enum Gravity {
    /** This tree throws. */
    CRASH,
    /** Another status or score, or another grammar, solution or variant. */
    MARK,
    /** One of the two accepts what the other refuses, or they refuse it under different codes. */
    READABLE,
    /** The same mark for other facts, causes, misconceptions or witnesses. */
    FINDINGS,
    /** The same findings, but the answer is read back as other text. */
    READING,
    /** Only sentences, places or the order of findings. */
    WORDING
  }

  static List<Difference> of(Corpus.Entry entry, JsonNode reply, JsonNode readings) {
    JsonNode old = entry.reply();
    Probe probe = entry.probe();
    if (!old.has("tasks") || !reply.has("tasks")) {
      return ofWhole(probe, old, reply).stream().toList();
    }
    List<Difference> found = new ArrayList<>();
    for (int i = 0; i < old.get("tasks").size(); i++) {
      JsonNode was = old.get("tasks").get(i);
      JsonNode is = reply.get("tasks").path(i);
      String id = was.get("id").asText();
      String read = entry.readings().path(id).asText();
      String reads = readings.path(id).asText();
      gravity(was, is, read.equals(reads))
          .map(
              gravity ->
                  new Difference(
                      gravity,
                      was.get("kind").asText(),
                      probe,
                      describe(was, is, read, reads),
                      describe(is, was, reads, read)))
          .ifPresent(found::add);
    }
    for (String field : List.of("grammar", "warnings", "score", "points", "maxPoints")) {
      if (found.isEmpty()) {
        ofWhole(probe, only(field, old), only(field, reply)).ifPresent(found::add);
      }
    }
    return found;
  }

  private static JsonNode only(String field, JsonNode reply) {
    return Differential.JSON.createObjectNode().set(field, reply.get(field));
  }

  private static Optional<Difference> ofWhole(Probe probe, JsonNode old, JsonNode reply) {
    Gravity gravity;
    if (keeps(old, reply, Set.of())) {
      return Optional.empty();
    } else if (reply.has(ThisTree.CRASH)) {
      gravity = Gravity.CRASH;
    } else if (old.has("detail") != reply.has("detail")
        || !old.path("code").equals(reply.path("code"))) {
      gravity = Gravity.READABLE;
    } else if (keeps(old, reply, SENTENCES)) {
      gravity = Gravity.WORDING;
    } else {
      gravity = keeps(old, reply, Set.of("warnings")) ? Gravity.FINDINGS : Gravity.MARK;
    }
    String topic = probe.topics().size() == 1 ? probe.topics().get(0) : "sheet";
    return Optional.of(new Difference(gravity, topic, probe, old.toString(), reply.toString()));
  }

  private static Optional<Gravity> gravity(JsonNode was, JsonNode is, boolean readAlike) {
    if (keeps(was, is, Set.of())) {
      return readAlike ? Optional.empty() : Optional.of(Gravity.READING);
    } else if (isUnreadable(was) != isUnreadable(is)) {
      return Optional.of(Gravity.READABLE);
    } else if (!keeps(was, is, Set.of("findings", "omitted", "remarks"))) {
      return Optional.of(Gravity.MARK);
    } else if (!facts(was).equals(facts(is))) {
      return Optional.of(Gravity.FINDINGS);
    }
    return Optional.of(readAlike ? Gravity.WORDING : Gravity.READING);
  }

  private static boolean isUnreadable(JsonNode task) {
    return task.path("status").asText().equals("unreadable");
  }

  /** Whether the new reply has all that the old one had, as replies may gain fields. */
  private static boolean keeps(JsonNode old, JsonNode now, Set<String> ignored) {
    if (old.isObject()) {
      for (Map.Entry<String, JsonNode> field : old.properties()) {
        String name = field.getKey();
        if (!ignored.contains(name) && !keeps(field.getValue(), now.path(name), ignored)) {
          return false;
        }
      }
      return !old.has("carried") || fact(old).equals(fact(now));
    } else if (old.isArray()) {
      boolean same = now.isArray() && old.size() == now.size();
      for (int i = 0; same && i < old.size(); i++) {
        same = keeps(old.get(i), now.get(i), ignored);
      }
      return same;
    }
    return (old.isNumber() && now.isNumber())
        ? Math.abs(old.asDouble() - now.asDouble()) < ROUNDING
        : old.equals(now);
  }

  /** A task's findings, each with its cause, in an order of their own. */
  private static List<String> facts(JsonNode task) {
    JsonNode findings = task.path("findings");
    Function<JsonNode, String> cause =
        finding -> fact(findings.path(finding.path("causedBy").asInt(-1)));
    List<String> facts = new ArrayList<>(List.of(task.path("omitted").asText()));
    findings.forEach(finding -> facts.add(fact(finding) + cause.apply(finding)));
    return facts.stream().sorted().toList();
  }

  private static String fact(JsonNode finding) {
    return List.of(
            "type", "row", "element", "state", "carried", "carriedFrom", "misconception", "witness")
        .stream()
        .map(field -> Objects.toString(finding.get(field)))
        .toList()
        .toString();
  }

  /** A task's mark, and what it has that the other lacks. */
  private static String describe(JsonNode task, JsonNode other, String read, String otherRead) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s %s, %d findings"
            .formatted(
                task.path("id").asText(),
                task.path("status").asText(),
                task.path("score"),
                task.path("findings").size()));
    for (String list : List.of("findings", "remarks")) {
      List<JsonNode> shared = other.path(list).valueStream().toList();
      task.path(list)
          .valueStream()
          .filter(one -> !shared.contains(one))
          .forEach(one -> lines.add(one.toString()));
    }
    if (!read.equals(otherRead) && !read.isEmpty()) {
      lines.add("read as: " + read.replace("\n", " ¶ "));
    }
    return String.join("\n", lines);
  }
}
