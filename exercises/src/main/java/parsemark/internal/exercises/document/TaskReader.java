package parsemark.internal.exercises.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.registry.Kinds;

/** Reads the list of tasks. */
final class TaskReader {
  private static final int MAX_TASKS = 60;
  private static final int MAX_POINTS = 10_000;
  private static final List<String> COMMON =
      List.of("kind", "id", "points", "scoring", "deduction", "basedOn", "text");
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,63}");

  private final List<TaskSpec> tasks = new ArrayList<>();

  private TaskReader() {}

  static List<TaskSpec> read(Fields exercise) {
    List<Node> items = exercise.items("tasks");
    if (items.size() > MAX_TASKS) {
      throw exercise.errorAt(
          "tasks", "There are %d tasks; the limit is %d.".formatted(items.size(), MAX_TASKS));
    }
    TaskReader reader = new TaskReader();
    items.forEach(item -> reader.add(Fields.of(spelledOut(item), "A task")));
    if (!items.isEmpty() && reader.tasks.stream().allMatch(task -> task.points() == 0)) {
      throw exercise.errorAt("tasks", "At least one task must be worth more than 0 points.");
    }
    return reader.tasks;
  }

  /** A bare {@code follow} is short for {@code kind: follow}. */
  private static Node spelledOut(Node item) {
    Place place = item.place();
    return item instanceof Node.Scalar
        ? new Node.Mapping(Map.of("kind", new Node.Entry(item, place)), place)
        : item;
  }

  private void add(Fields unnamed) {
    Kind kind = kind(unnamed);
    String id = id(unnamed, kind);
    Fields fields = unnamed.ofTask(id);
    fields.allowOnly(
        Stream.concat(COMMON.stream(), kind.optionNames().stream()).toList(),
        "a task of the kind '" + kind.name() + "'");
    Map<String, List<String>> options = new LinkedHashMap<>();
    kind.optionNames().stream()
        .filter(fields.names()::contains)
        .forEach(option -> options.put(option, fields.literals(option)));
    tasks.add(
        new TaskSpec(
            id,
            kind.name(),
            fields.number("points", 0, MAX_POINTS).orElse(1.0),
            Scoring.read(fields, MAX_POINTS),
            basedOn(fields),
            DocumentReader.introduction(fields),
            options));
  }

  private static Kind kind(Fields fields) {
    String name =
        fields.text("kind").orElseThrow(() -> fields.errorAt("kind", "A task needs a 'kind'."));
    return Kinds.named(name.strip().toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                fields.errorAt(
                    "kind",
                    "Unknown kind %s. The kinds are: %s."
                        .formatted(
                            Fields.quoted(name),
                            Kinds.ALL.stream().map(Kind::name).collect(Collectors.joining(", ")))));
  }

  private String id(Fields fields, Kind kind) {
    String id = fields.text("id").orElse(kind.name());
    if (!ID.matcher(id).matches()) {
      throw fields.invalid(
          "id", "a letter or digit, then up to 63 letters, digits, '-', '_' and '.'");
    }
    if (tasks.stream().anyMatch(task -> task.id().equals(id))) {
      throw fields
          .ofTask(id)
          .errorAt("id", "An earlier task has the same id. Give each its own 'id'.");
    }
    return id;
  }

  private @Nullable String basedOn(Fields fields) {
    String base = fields.text("basedOn").orElse(null);
    if (base != null
        && tasks.stream().noneMatch(t -> t.id().equals(base) && t.description().givesSubject())) {
      throw fields.invalid(
          "basedOn", "the id of an earlier task of the kind " + Kinds.givingSubjects());
    }
    return base;
  }
}
