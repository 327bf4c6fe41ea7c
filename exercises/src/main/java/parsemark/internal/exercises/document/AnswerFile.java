package parsemark.internal.exercises.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Scorecard;

/**
 * One student's answers in a file: each under a line {@code == id ==}, or as JSON or YAML. A file
 * for an exercise of one task needs no heading.
 *
 * @param answers by task id; under headings, each is padded so that its lines count as the file's
 * @param preamble the text above the first heading, which belongs to no answer
 */
public record AnswerFile(Map<String, String> answers, String preamble) {
  /** Starts the heading of a section that is not marked. No task's id holds a colon. */
  public static final String WORKING = "working:";

  private static final String FENCE = "==";

  /** The line that starts a section. */
  public static String heading(String name) {
    return FENCE + " " + name + " " + FENCE;
  }

  /**
   * Reads the answers to the tasks with these ids.
   *
   * @param structured whether the file's name says that it is JSON or YAML
   */
  public static AnswerFile read(String text, List<String> ids, boolean structured) {
    List<String> lines = text.lines().toList();
    if (structured || isJson(text)) {
      return new AnswerFile(fields(text, ids), "");
    }
    if (lines.stream().anyMatch(line -> name(line).isPresent())) {
      return sections(lines, ids);
    }
    if (ids.size() == 1 || Scorecard.isBlank(text)) {
      return new AnswerFile(Map.of(ids.get(0), text), "");
    }
    throw ExerciseException.bad(
        "No answer was found. Start each with a line such as '%s'.".formatted(heading(ids.get(0))),
        Place.START);
  }

  /** What {@code solve} writes is known whatever the file is called. */
  private static boolean isJson(String text) {
    String body = JsonText.withoutLeadingComments(text);
    return body.startsWith("{")
        && JsonText.withoutLeadingComments(body.substring(1)).startsWith("\"answers\"");
  }

  private static Map<String, String> fields(String text, List<String> ids) {
    Fields fields = Fields.of(Node.parse(text), "A file of answers");
    if (fields.names().contains("answers") && !ids.contains("answers")) {
      fields.allowOnly(List.of("answers", "working", "student", "revision"), "a file of answers");
      fields = fields.fields("answers");
    }
    fields.allowOnly(ids, "the answers");
    Map<String, String> answers = new LinkedHashMap<>();
    for (String id : fields.names()) {
      answers.put(id, fields.text(id, Folding::asLines).orElse(""));
    }
    return answers;
  }

  private static AnswerFile sections(List<String> lines, List<String> ids) {
    Map<String, StringBuilder> sections = new LinkedHashMap<>();
    StringBuilder preamble = new StringBuilder();
    StringBuilder current = preamble;
    for (int i = 0; i < lines.size(); i++) {
      String name = name(lines.get(i)).orElse(null);
      if (name == null) {
        current.append(lines.get(i)).append('\n');
      } else if (name.startsWith(WORKING)) {
        current = new StringBuilder();
      } else {
        Place place = new Place(i + 1, 1);
        current = new StringBuilder("\n".repeat(i + 1));
        if (sections.put(id(name, ids, place), current) != null) {
          throw ExerciseException.bad(
              "The task '%s' is answered twice. Keep one answer.".formatted(name), place);
        }
      }
    }
    Map<String, String> answers = new LinkedHashMap<>();
    sections.forEach((id, section) -> answers.put(id, section.toString()));
    return new AnswerFile(answers, preamble.toString().strip());
  }

  private static String id(String name, List<String> ids, Place place) {
    return ids.stream()
        .filter(id -> ids.contains(name) ? id.equals(name) : id.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                ExerciseException.bad(
                    "The exercise has no task %s. Its tasks are: %s."
                        .formatted(Fields.quoted(name), String.join(", ", ids)),
                    place));
  }

  /** What stands between the equals signs of a heading. */
  private static Optional<String> name(String line) {
    String text = line.replace('\u00A0', ' ').strip();
    if (!text.startsWith(FENCE) || !text.endsWith(FENCE)) {
      return Optional.empty();
    }
    return Optional.of(text.replace('=', ' ').strip()).filter(name -> !name.isEmpty());
  }
}
