package parsemark.internal.exercises.document;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Options;
import parsemark.internal.exercises.document.ExerciseException.Reason;

/** The fields of one mapping, each read as the type that it should have. */
final class Fields {
  private static final int MAX_QUOTED = 60;
  private static final Set<String> TRUE = Set.of("true", "yes", "on");
  private static final Set<String> FALSE = Set.of("false", "no", "off");

  private final Node.Mapping mapping;
  private final @Nullable String task;

  private Fields(Node.Mapping mapping, @Nullable String task) {
    this.mapping = mapping;
    this.task = task;
  }

  /** The fields of a node, which {@code what} names in case it has none. */
  static Fields of(Node node, String what) {
    if (node instanceof Node.Mapping mapping) {
      return new Fields(mapping, null);
    }
    throw ExerciseException.bad(what + " must consist of fields, as 'name: value'.", node.place());
  }

  /** The same fields, whose errors name the task. */
  Fields ofTask(String id) {
    return new Fields(mapping, id);
  }

  /** A user's text within a message, cut short where it is long. */
  static String quoted(String text) {
    if (text.codePointCount(0, text.length()) <= MAX_QUOTED) {
      return "'" + text + "'";
    }
    return "'" + text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED)) + "…'";
  }

  Set<String> names() {
    return mapping.entries().keySet();
  }

  void allowOnly(Collection<String> known, String what) {
    for (Map.Entry<String, Node.Entry> entry : mapping.entries().entrySet()) {
      if (!known.contains(entry.getKey())) {
        throw error(
            "Unknown field %s. The fields of %s are: %s."
                .formatted(quoted(entry.getKey()), what, String.join(", ", known)),
            entry.getValue().place());
      }
    }
  }

  private Optional<Node> node(String name) {
    return Optional.ofNullable(mapping.entries().get(name)).map(Node.Entry::value);
  }

  /** The field's value, unless it is absent or written as nothing. */
  private Optional<Node> given(String name) {
    return node(name).filter(node -> !(node instanceof Node.Scalar scalar && scalar.nullish()));
  }

  /** The index in the file at which the field's value starts, or of a character just before. */
  int offset(String name, String file) {
    Place place = node(name).map(Node::place).orElse(Place.START);
    int lineStart = 0;
    for (int line = 1; line < place.line(); line++) {
      lineStart = file.indexOf('\n', lineStart) + 1;
    }
    return lineStart + place.column() - 1;
  }

  Fields fields(String name) {
    Node none = new Node.Mapping(Map.of(), mapping.place());
    return of(given(name).orElse(none), quoted(name));
  }

  Optional<String> text(String name) {
    return text(name, Node.Scalar::text);
  }

  /** A text that is read in one of the ways of {@link Folding}. */
  Optional<String> text(String name, Function<Node.Scalar, String> reading) {
    return given(name).map(node -> reading.apply(scalar(name, node)));
  }

  private Node.Scalar scalar(String name, Node node) {
    if (!(node instanceof Node.Scalar scalar)) {
      throw error(
          "%s takes text here. Put quotes around text that holds a bracket, a brace or a colon."
              .formatted(quoted(name)),
          node.place());
    }
    if (scalar.text().codePoints().anyMatch(Fields::isNoCharacter)) {
      throw error(quoted(name) + " holds a NUL or half of a surrogate pair.", node.place());
    }
    return scalar;
  }

  private static boolean isNoCharacter(int codePoint) {
    return codePoint == 0 || Character.getType(codePoint) == Character.SURROGATE;
  }

  /** A list, or one value that stands for a list of one. */
  List<Node> items(String name) {
    return given(name).map(Fields::items).orElse(List.of());
  }

  private static List<Node> items(Node node) {
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  /** Values made of grammar symbols, where {@code null}, {@code ~} and nothing mean themselves. */
  List<String> literals(String name) {
    return node(name).map(Fields::items).orElse(List.of()).stream()
        .map(item -> Folding.asRules(scalar(name, item)))
        .toList();
  }

  Optional<Boolean> flag(String name) {
    return text(name)
        .map(text -> text.strip().toLowerCase(Locale.ROOT))
        .map(
            text -> {
              if (!TRUE.contains(text) && !FALSE.contains(text)) {
                throw invalid(name, "true or false");
              }
              return TRUE.contains(text);
            });
  }

  Optional<Double> number(String name, int least, int most) {
    String expected = "a number from %d to %d".formatted(least, most);
    return text(name)
        .map(
            text -> {
              double number = parse(text.strip());
              if (!(number >= least && number <= most)) {
                throw invalid(name, expected);
              }
              return number;
            });
  }

  private static double parse(String text) {
    try {
      return text.length() > MAX_QUOTED ? Double.NaN : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    List<String> allowed = Arrays.stream(type.getEnumConstants()).map(Options::spelling).toList();
    return oneOf(name, allowed).map(text -> type.getEnumConstants()[allowed.indexOf(text)]);
  }

  Optional<String> oneOf(String name, Collection<String> allowed) {
    Optional<String> chosen = text(name).map(text -> text.strip().toLowerCase(Locale.ROOT));
    if (chosen.isPresent() && !allowed.contains(chosen.get())) {
      throw invalid(name, "one of: " + String.join(", ", allowed));
    }
    return chosen;
  }

  /** The error for a field whose value is not what {@code expected} describes. */
  ExerciseException invalid(String name, String expected) {
    String value = String.join(", ", literals(name));
    return errorAt(
        name, "%s cannot be %s. It must be %s.".formatted(quoted(name), quoted(value), expected));
  }

  /** An error at the field's value or, when it is absent, at the mapping. */
  ExerciseException errorAt(String name, String message) {
    return error(message, node(name).orElse(mapping).place());
  }

  private ExerciseException error(String message, @Nullable Place place) {
    String named = task == null ? message : "Task '%s': %s".formatted(task, message);
    return new ExerciseException(Reason.BAD_EXERCISE, named, task, place);
  }
}
