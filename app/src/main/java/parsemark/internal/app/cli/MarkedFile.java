package parsemark.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.exercises.CompiledTask;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.AnswerFile;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.Result;
import parsemark.internal.exercises.result.TaskResult;

/**
 * What became of one file of answers.
 *
 * @param result null when the file could not be marked at all
 * @param problems what a person should look at: text that was not read, and why
 */
record MarkedFile(String student, @Nullable Result result, List<String> problems) {
  static MarkedFile of(StudentFile paper, Exercise exercise) {
    List<String> ids = exercise.tasks().stream().map(CompiledTask::id).toList();
    try {
      AnswerFile file = AnswerFile.read(InputFile.text(paper.file()), ids, paper.isStructured());
      Result result = exercise.mark(file.answers());
      return new MarkedFile(paper.student(), result, problems(file, result));
    } catch (ExerciseException error) {
      return new MarkedFile(paper.student(), null, List.of(error.describe()));
    }
  }

  /** A name or a title above the answers is usual, so it matters only beside a missing answer. */
  private static List<String> problems(AnswerFile file, Result result) {
    List<String> problems = new ArrayList<>();
    boolean blank = result.tasks().stream().allMatch(task -> task.has(Mark.Status.BLANK));
    if (blank) {
      problems.add("The file holds no answer.");
    }
    if (!file.preamble().isEmpty() && (blank || file.answers().size() < result.tasks().size())) {
      problems.add("The text above the first heading was not marked.");
    }
    for (TaskResult task : result.tasks()) {
      if (task.has(Mark.Status.UNREADABLE)) {
        FindingView why = task.findings().get(0);
        problems.add(
            "Task '%s', line %d, column %d: %s"
                .formatted(task.id(), why.line(), why.column(), why.message()));
      }
    }
    return problems;
  }
}
