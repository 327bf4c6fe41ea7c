package parsemark.internal.app.authoring;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.notation.TextFiles;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.variants.Generator;

/** The editor's buttons that fill it in. None of them stores anything. */
final class EditorButtons {
  private static final List<String> EXERCISE_FILES = List.of(".yaml", ".yml", ".json");

  private EditorButtons() {}

  /** An exercise file replaces the whole form, and any other file the grammar or the automaton. */
  static ExerciseForm upload(ExerciseForm form, @Nullable UploadedFile file, ZoneId zone)
      throws IOException {
    if (file == null || file.filename().isEmpty()) {
      throw Problem.malformed("Choose a file first.");
    }
    String text;
    try (InputStream content = file.content()) {
      text = TextFiles.decode(content.readAllBytes()).replace("\r\n", "\n");
    }
    if (EXERCISE_FILES.stream().noneMatch(file.filename().toLowerCase(Locale.ROOT)::endsWith)) {
      ExerciseDocument read = ExerciseDocument.ofFile(file.filename(), text);
      return read.grammar() == null
          ? form.set("automaton", text)
          : form.set("grammar", text)
              .set("notation", read.toTree().path("notation").asText())
              .set("reader", "");
    }
    try {
      return FormWriter.write(ExerciseDocument.read(text, zone), zone);
    } catch (ExerciseException faulty) {
      // The preview shows the place, where it can be mended.
      return new ExerciseForm().set(ExerciseForm.YAML, text);
    }
  }

  /** A new grammar of the chosen class. A form with no tasks yet gets tasks that suit it. */
  static ExerciseForm generate(ExerciseForm form, ZoneId zone) {
    Generator generator =
        Arrays.stream(Generator.values())
            .filter(each -> each.name().equals(form.value("class")))
            .findFirst()
            .orElseThrow(() -> Problem.malformed("Choose a class of grammars."));
    ExerciseForm made =
        FormWriter.write(generator.generate(ThreadLocalRandom.current().nextLong()), zone);
    List.of("grammar", "terminals", "start", "notation", "reader")
        .forEach(name -> form.set(name, made.values(name)));
    if (form.ticked().isEmpty()) {
      made.ticked().forEach(slot -> form.copy(slot.prefix(), made));
    }
    return form.has("title") ? form : form.set("title", made.values("title"));
  }
}
