package parsemark.internal.exercises.document;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.text.Place;

/** A YAML or JSON value whose scalars stay text, since {@code no} and {@code 010} are terminals. */
sealed interface Node {
  /** No exercise nests deeper than a list in a task in the list of tasks. */
  int MAX_DEPTH = 8;

  int MAX_VALUES = 50_000;

  @Nullable Place place();

  /**
   * A single value.
   *
   * @param nullish whether it is written as YAML writes nothing, which only some fields honour
   * @param lines the lines of the file that YAML has joined into it, for {@link Folding}
   */
  record Scalar(String text, boolean nullish, List<String> lines, @Nullable Place place)
      implements Node {
    Scalar(String text, boolean nullish, @Nullable Place place) {
      this(text, nullish, List.of(), place);
    }
  }

  record Sequence(List<Node> items, @Nullable Place place) implements Node {}

  record Mapping(Map<String, Entry> entries, @Nullable Place place) implements Node {}

  /** A mapping's value, with the place of its key. */
  record Entry(Node value, @Nullable Place place) {}

  /** Text in braces is JSON or else YAML's flow style; when it is neither, JSON was meant. */
  static Node parse(String file) {
    String text = unfenced(file.startsWith("\uFEFF") ? file.substring(1) : file);
    if (!JsonText.withoutLeadingComments(text).startsWith("{")) {
      return YamlText.read(text);
    }
    try {
      return JsonText.read(text);
    } catch (ExerciseException asJson) {
      if (asJson.reason() != ExerciseException.Reason.MALFORMED
          || text.stripLeading().startsWith("/")) {
        throw asJson;
      }
      try {
        return YamlText.read(text);
      } catch (ExerciseException asYaml) {
        throw asYaml.reason() == asJson.reason() ? asJson : asYaml;
      }
    }
  }

  /** Text copied from a page of Markdown without its fences, on the same lines as before. */
  private static String unfenced(String text) {
    String fence = "```";
    if (!text.stripLeading().startsWith(fence) || !text.stripTrailing().endsWith(fence)) {
      return text;
    }
    int open = text.indexOf(fence);
    int body = text.indexOf('\n', open);
    int close = text.lastIndexOf(fence);
    return body < 0 || close < body ? text : text.substring(0, open) + text.substring(body, close);
  }

  /** Adds an entry to a mapping that is being read. */
  static void put(Map<String, Entry> entries, String key, Entry entry) {
    if (entries.put(key, entry) != null) {
      throw ExerciseException.bad(
          "The field %s is given twice. Keep one of them.".formatted(Fields.quoted(key)),
          entry.place());
    }
  }

  /** Refuses a value that lies too deep, or is one too many. */
  static void checkSize(int depth, long values, @Nullable Place place) {
    if (depth > MAX_DEPTH) {
      throw ExerciseException.bad(
          "Lists and mappings are nested more than %d deep.".formatted(MAX_DEPTH), place);
    }
    if (values > MAX_VALUES) {
      throw ExerciseException.bad(
          "The file holds more than %d values, counting what its aliases stand for."
              .formatted(MAX_VALUES),
          place);
    }
  }
}
