package parsemark.internal.exercises;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.task.SampleAnswers;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.result.TaskResult;

/**
 * What some typical answers to a task would earn, for the instructor who sets it.
 *
 * @param copy the question copied or, where that is no answer, a blanket one such as every symbol;
 *     a hidden grammar cannot be copied
 * @param slip the solution with one error
 */
public record SampleScores(
    String id, double maxPoints, Sample blank, Optional<Sample> copy, Optional<Sample> slip) {
  /** A slip is found by marking many answers, which a preview cannot wait for if they are long. */
  private static final int MAX_SOLUTION = 20_000;

  /** An answer in plain notation, and its points. */
  public record Sample(String answer, double points) {}

  /** One for each task. */
  public static List<SampleScores> of(Exercise exercise) {
    return exercise.tasks().stream().map(task -> of(exercise, task)).toList();
  }

  private static SampleScores of(Exercise exercise, CompiledTask task) {
    Optional<CompiledTask> small =
        Optional.of(task).filter(set -> set.answer().length() <= MAX_SOLUTION);
    boolean hidden = !exercise.document().showGrammar() && task.kind().givesSubject();
    return new SampleScores(
        task.id(),
        task.spec().points(),
        new Sample(SampleAnswers.BLANK, 0),
        small
            .filter(set -> !hidden)
            .flatMap(set -> SampleAnswers.copy(set.task()))
            .flatMap(text -> marked(exercise, task, text)),
        small
            .flatMap(set -> SampleAnswers.slip(set.task()))
            .flatMap(text -> marked(exercise, task, text)));
  }

  /** Marks it as a submission would be, with the tasks that it is based on answered rightly. */
  private static Optional<Sample> marked(Exercise exercise, CompiledTask task, String answer) {
    Map<String, String> answers = new HashMap<>(Map.of(task.id(), answer));
    for (String id = task.spec().basedOn(); id != null; id = exercise.task(id).spec().basedOn()) {
      answers.put(id, exercise.task(id).answer());
    }
    try {
      return exercise.mark(answers).tasks().stream()
          .filter(result -> result.id().equals(task.id()))
          .findFirst()
          .map(TaskResult::points)
          .map(points -> new Sample(answer, points));
    } catch (ExerciseException tooMuchWork) {
      return Optional.empty();
    }
  }
}
