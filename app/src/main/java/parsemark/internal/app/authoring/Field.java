package parsemark.internal.app.authoring;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A field of the editor. Left blank, it has the exercise file's default.
 *
 * @param key its name in the exercise file
 * @param choices the labels by value; the empty value stands for the default
 */
public record Field(String key, String label, Type type, String hint, Map<String, String> choices) {
  /** How a field writes the empty text, which a blank one cannot. */
  private static final String NOTHING = "\"\"";

  private static final Pattern WHOLE_MINUTE =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d)?");

  public enum Type {
    TEXT,
    /** A list, separated by spaces. */
    WORDS,
    /** A list, an entry a line. */
    LINES,
    /** One text of several lines, kept as it is. */
    BLOCK,
    NUMBER,
    TIME,
    ONE_OF,
    SOME_OF
  }

  static Field of(String key, String label, Type type, String hint) {
    return new Field(key, label, type, hint, Map.of());
  }

  /** A choice among values and their labels, given in turn. */
  static Field choice(String key, String label, Type type, String... valuesAndLabels) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (int i = 0; i < valuesAndLabels.length; i += 2) {
      choices.put(valuesAndLabels[i], valuesAndLabels[i + 1]);
    }
    return new Field(key, label, type, "", choices);
  }

  /** The choices, with any that a file spelled otherwise. Ticked ones keep their order. */
  public Map<String, String> offered(List<String> chosen) {
    Map<String, String> offered = new LinkedHashMap<>(type == Type.ONE_OF ? choices : Map.of());
    chosen.stream()
        .filter(value -> !value.isBlank())
        .forEach(value -> offered.put(value, choices.getOrDefault(value, value)));
    offered.putAll(choices);
    return offered;
  }

  /** Whether a browser's date picker can show the value. It blanks one that it cannot. */
  public boolean fitsPicker(String value) {
    if (type != Type.TIME || !WHOLE_MINUTE.matcher(value).matches()) {
      return false;
    }
    try {
      return value.isEmpty() || LocalDateTime.parse(value).getYear() > 0;
    } catch (DateTimeException noSuchDay) {
      return false;
    }
  }

  /** The values for the exercise, from those that the browser posted. */
  List<String> read(List<String> posted) {
    if (type == Type.BLOCK) {
      return posted.stream().filter(text -> !text.isBlank()).toList();
    }
    List<String> values = new ArrayList<>();
    for (String text : posted) {
      switch (type) {
        case WORDS -> values.addAll(List.of(text.split("\\s+", -1)));
        case LINES -> values.addAll(text.lines().toList());
        default -> values.add(text);
      }
    }
    return values.stream()
        .map(String::strip)
        .filter(value -> !value.isEmpty())
        .map(value -> value.equals(NOTHING) ? "" : value)
        .toList();
  }

  /** The inverse of {@link #read}. */
  List<String> write(List<String> values) {
    List<String> shown = values.stream().map(value -> value.isEmpty() ? NOTHING : value).toList();
    return type == Type.SOME_OF
        ? shown
        : List.of(String.join(type == Type.LINES ? "\n" : " ", shown));
  }
}
