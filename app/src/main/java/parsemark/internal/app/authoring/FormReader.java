package parsemark.internal.app.authoring;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import parsemark.internal.app.web.Json;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;

/** Turns the editor's fields into an exercise, which is checked as a file would be. */
final class FormReader {
  private static final Pattern NUMBER = Pattern.compile("\\d{0,9}\\.?\\d{1,20}");

  private final ExerciseForm form;
  private final ZoneId zone;

  private FormReader(ExerciseForm form, ZoneId zone) {
    this.form = form;
    this.zone = zone;
  }

  /** The exercise, with times taken to be in the zone; or an {@link ExerciseException}. */
  static ExerciseDocument read(ExerciseForm form, ZoneId zone) {
    return form.isYaml()
        ? ExerciseDocument.read(form.value(ExerciseForm.YAML), zone)
        : ExerciseDocument.read(new FormReader(form, zone).exercise());
  }

  private ObjectNode exercise() {
    ObjectNode exercise = Json.object();
    List.of("title", "text", "grammar", "automaton").forEach(key -> copy("", key, exercise));
    put("", Fields.SYMBOLS, exercise);
    put("conventions.", Fields.CONVENTIONS, exercise.putObject("conventions"));
    put("policy.", Fields.POLICY, exercise.putObject("policy"));
    exercise.put("showGrammar", !form.has("hideGrammar")).put("variants", form.has("variants"));
    ArrayNode tasks = exercise.putArray("tasks");
    form.ticked().stream()
        .sorted(Comparator.comparingDouble(this::position))
        .forEach(slot -> task(slot, tasks.addObject()));
    return exercise;
  }

  private double position(ExerciseForm.Slot slot) {
    String name = slot.prefix() + Fields.POSITION.key();
    return form.has(name)
        ? number(Fields.POSITION, form.value(name)).doubleValue()
        : Double.MAX_VALUE;
  }

  private void task(ExerciseForm.Slot slot, ObjectNode task) {
    task.put("kind", slot.kind().name());
    copy(slot.prefix(), "text", task);
    put(slot.prefix(), List.of(Fields.POINTS), task);
    put(slot.prefix(), Fields.TASK, task);
    put(slot.prefix(), Fields.optionsOf(slot.kind()), task);
  }

  private void copy(String prefix, String key, ObjectNode target) {
    if (form.has(prefix + key)) {
      target.put(key, form.value(prefix + key));
    }
  }

  private void put(String prefix, List<Field> fields, ObjectNode target) {
    for (Field field : fields) {
      List<String> values = field.read(form.values(prefix + field.key()));
      if (values.size() == 1) {
        target.put(field.key(), inFileTerms(field, values.get(0)));
      } else if (!values.isEmpty()) {
        values.forEach(target.putArray(field.key())::add);
      }
    }
  }

  private String inFileTerms(Field field, String text) {
    if (field.type() == Field.Type.TIME) {
      try {
        return LocalDateTime.parse(text.replace(' ', 'T')).atZone(zone).toInstant().toString();
      } catch (DateTimeException notATime) {
        throw ExerciseException.bad(
            "“"
                + field.label()
                + "” takes a date and a time, such as 2030-05-17 23:59. Complete it or clear it.");
      }
    } else if (field.key().equals("latePenalty")) {
      BigDecimal share = number(field, text).movePointLeft(2);
      if (share.compareTo(BigDecimal.ONE) > 0) {
        throw ExerciseException.bad("The late penalty is at most 100%.");
      }
      return share.toPlainString();
    }
    return text;
  }

  private static BigDecimal number(Field field, String text) {
    if (!NUMBER.matcher(text.strip()).matches()) {
      throw ExerciseException.bad("“" + field.label() + "” takes a number from 0 up.");
    }
    return new BigDecimal(text.strip());
  }
}
