package parsemark.internal.app.authoring;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;

/** Fills the editor with an exercise, and never loses a part of it in doing so. */
final class FormWriter {
  private final ExerciseForm form = new ExerciseForm();
  private final ZoneId zone;

  private FormWriter(ZoneId zone) {
    this.zone = zone;
  }

  /** The fields, if they read back as the same exercise, and otherwise the exercise as YAML. */
  static ExerciseForm write(ExerciseDocument document, ZoneId zone) {
    ExerciseForm form = new FormWriter(zone).exercise(document);
    try {
      return FormReader.read(form, zone).toJson().equals(document.toJson())
          ? form
          : asYaml(document, zone);
    } catch (ExerciseException misfit) {
      return asYaml(document, zone);
    }
  }

  static ExerciseForm asYaml(ExerciseDocument document, ZoneId zone) {
    return new ExerciseForm().set(ExerciseForm.YAML, document.toYaml(zone));
  }

  private ExerciseForm exercise(ExerciseDocument document) {
    JsonNode tree = document.toTree();
    List.of("title", "text", "grammar", "automaton")
        .forEach(key -> form.set(key, tree.path(key).asText()));
    fill("", Fields.SYMBOLS, tree);
    fill("conventions.", Fields.CONVENTIONS, tree.path("conventions"));
    fill("policy.", Fields.POLICY, tree.path("policy"));
    form.set("hideGrammar", document.showGrammar() ? "" : "on");
    form.set("variants", document.variants() ? "on" : "");
    List<ExerciseForm.Slot> slots = new ArrayList<>();
    tree.path("tasks").forEach(task -> slots.add(task(task)));
    if (!slots.equals(form.ticked())) {
      for (int i = 0; i < slots.size(); i++) {
        form.set(slots.get(i).prefix() + Fields.POSITION.key(), Integer.toString(i + 1));
      }
    }
    return form;
  }

  private ExerciseForm.Slot task(JsonNode task) {
    Kind kind = Kinds.named(task.path("kind").asText()).orElseThrow();
    ExerciseForm.Slot first = new ExerciseForm.Slot(kind, 0);
    ExerciseForm.Slot slot = form.isTicked(first) ? form.addSlot(kind) : first;
    form.set(slot.prefix() + "on", "on").set(slot.prefix() + "text", task.path("text").asText());
    fill(slot.prefix(), List.of(Fields.POINTS), task);
    fill(slot.prefix(), Fields.TASK, task);
    fill(slot.prefix(), Fields.optionsOf(kind), task);
    return slot;
  }

  private void fill(String prefix, List<Field> fields, JsonNode source) {
    for (Field field : fields) {
      JsonNode node = source.path(field.key());
      List<String> values = new ArrayList<>();
      if (node.isValueNode()) {
        values.add(inFormTerms(field, node.asText()));
      }
      node.forEach(item -> values.add(item.asText()));
      form.set(prefix + field.key(), field.write(values));
    }
  }

  private String inFormTerms(Field field, String text) {
    if (field.type() == Field.Type.TIME) {
      return Instant.parse(text).atZone(zone).toLocalDateTime().toString();
    }
    return field.key().equals("latePenalty")
        ? new BigDecimal(text).movePointRight(2).toPlainString()
        : text;
  }
}
