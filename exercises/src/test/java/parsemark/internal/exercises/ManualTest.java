package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.document.AnswerFile;
import parsemark.internal.exercises.document.Styles;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.result.TaskResult;
import parsemark.internal.exercises.variants.Variants;

/** Runs the manual's examples: each block of YAML, with the block of answers that follows it. */
class ManualTest {
  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", "docs", name));
  }

  private static List<String> blocks(String page, String language) {
    return List.of(page.split("```" + language + "\n", -1)).stream()
        .skip(1)
        .map(rest -> rest.substring(0, rest.indexOf("```")))
        .toList();
  }

  private static List<TaskResult> mark(Exercise exercise, String answers) {
    List<String> ids = exercise.tasks().stream().map(CompiledTask::id).toList();
    return exercise.mark(AnswerFile.read(answers, ids, false).answers()).tasks();
  }

  @Test
  void everyKindHasAnExampleThatEarnsFullMarks() throws IOException {
    String page = page("tasks.md");
    List<String> exercises = blocks(page, "yaml");
    List<TaskResult> results = new ArrayList<>();
    for (int i = 0; i < exercises.size(); i++) {
      results.addAll(mark(Exercise.read(exercises.get(i)), blocks(page, "text").get(i)));
    }

    assertThat(results).allMatch(task -> task.status().equals("correct"));
    for (Kind kind : Kinds.ALL) {
      assertThat(results).extracting(TaskResult::kind).contains(kind.name());
    }
  }

  @Test
  void theTableOfKindsIsCurrent() throws IOException {
    String current = KindsTable.putInto(page("tasks.md"));
    if (Boolean.getBoolean("update")) {
      Files.writeString(Path.of("..", "docs", "tasks.md"), current);
    }
    assertThat(page("tasks.md"))
        .as("docs/tasks.md; -Dupdate=true rewrites its table")
        .isEqualTo(current);
  }

  @Test
  void theExerciseFileAndItsAnswersWork() throws IOException {
    String page = page("exercises.md");
    Exercise exercise = Exercise.read(blocks(page, "yaml").get(0));
    Variants.check(exercise);

    assertThat(mark(exercise, blocks(page, "text").get(0)))
        .extracting(TaskResult::status)
        .containsExactly("correct", "correct", "blank");
    assertThat(page).contains(Library.all().size() + " bundled exercises");
    Styles.PRESETS.keySet().forEach(style -> assertThat(page).contains("| `" + style + "` |"));
  }
}
