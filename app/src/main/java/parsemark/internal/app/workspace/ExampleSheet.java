package parsemark.internal.app.workspace;

import java.util.List;
import java.util.Map;
import parsemark.internal.exercises.CompiledTask;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.AnswerFile;
import parsemark.internal.exercises.library.Bundled;

/** A sheet with one fault in it, which shows a visitor what marking looks like. */
final class ExampleSheet {
  private ExampleSheet() {}

  /** Marks the sheet as any other is marked. */
  static MarkedSheet marked() {
    Exercise exercise = Exercise.read(Bundled.text("example/exercise.yaml"));
    List<String> ids = exercise.tasks().stream().map(CompiledTask::id).toList();
    Map<String, String> answers =
        AnswerFile.read(Bundled.text("example/answers.yaml"), ids, true).answers();
    return MarkedSheet.of(exercise, answers, exercise.mark(answers).tasks());
  }
}
