package parsemark.internal.app.authoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.registry.Kinds;

/** The editor's fields as they were typed, whether or not they make an exercise. */
public final class ExerciseForm {
  static final String YAML = "yaml";

  private static final int MAX_OF_A_KIND = 60;

  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** The fields of one task that can be ticked: the {@code index}th of its kind. */
  public record Slot(Kind kind, int index) {
    public String prefix() {
      return "task." + kind.name() + "." + index + ".";
    }
  }

  /** Browsers send each line break as CR LF. */
  static ExerciseForm posted(Map<String, List<String>> fields) {
    ExerciseForm form = new ExerciseForm();
    fields.forEach(
        (name, texts) -> form.set(name, texts.stream().map(t -> t.replace("\r\n", "\n")).toList()));
    return form;
  }

  public List<String> values(String name) {
    return values.getOrDefault(name, List.of());
  }

  public String value(String name) {
    return values(name).stream().findFirst().orElse("");
  }

  public boolean has(String name) {
    return !value(name).isBlank();
  }

  /** Whether any field whose name starts so is filled in. */
  public boolean hasAny(String prefix) {
    return values.keySet().stream().anyMatch(name -> name.startsWith(prefix) && has(name));
  }

  ExerciseForm set(String name, List<String> texts) {
    values.put(name, texts);
    return this;
  }

  ExerciseForm set(String name, String text) {
    return set(name, List.of(text));
  }

  /** Takes over the other form's fields whose names start so. */
  void copy(String prefix, ExerciseForm other) {
    other.values.keySet().stream()
        .filter(name -> name.startsWith(prefix))
        .forEach(name -> set(name, other.values(name)));
  }

  /** Whether nothing of an exercise has been written yet. */
  boolean isBlank() {
    return Stream.of(
            YAML,
            "title",
            "text",
            "grammar",
            "automaton",
            "terminals",
            "start",
            "variants",
            "hideGrammar",
            "task.",
            "policy.",
            "conventions.")
        .noneMatch(this::hasAny);
  }

  /** Whether the exercise is being edited as a file. */
  public boolean isYaml() {
    return values.containsKey(YAML);
  }

  /** The slots under their headings, in the order of a syllabus. */
  public Map<String, List<Slot>> topics() {
    return allSlots().stream()
        .collect(
            Collectors.groupingBy(
                slot -> slot.kind().topic().title(), LinkedHashMap::new, Collectors.toList()));
  }

  /** The ticked tasks in the order of the page. */
  List<Slot> ticked() {
    return allSlots().stream().filter(this::isTicked).toList();
  }

  /** A slot for each kind, and more for a kind that is asked several times. */
  private List<Slot> allSlots() {
    List<Slot> slots = new ArrayList<>();
    for (Kind kind : Kinds.byTopic()) {
      int count = slotsOf(kind);
      for (int index = 0; index < count; index++) {
        slots.add(new Slot(kind, index));
      }
    }
    return slots;
  }

  private int slotsOf(Kind kind) {
    int count = 1;
    while (count < MAX_OF_A_KIND && values.containsKey(new Slot(kind, count).prefix() + "id")) {
      count++;
    }
    return count;
  }

  /** Ticks one more task of the kind. */
  Slot addSlot(Kind kind) {
    Slot slot = new Slot(kind, slotsOf(kind));
    set(slot.prefix() + "on", "on")
        .set(slot.prefix() + "id", kind.name() + "-" + (slot.index() + 1));
    return slot;
  }

  public boolean isTicked(Slot slot) {
    return has(slot.prefix() + "on");
  }
}
