package parsemark.internal.exercises.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.exercises.document.Points;

/**
 * The mark of a sheet as staff see it. A student is sent only the scores and what {@link
 * Feedback#at} leaves of the tasks: the grammar may be hidden, and a warning may give an answer.
 *
 * @param score the mean of the tasks' scores, weighted by their points
 * @param grammar null in an exercise on a finite automaton
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Result(
    double score,
    double points,
    double maxPoints,
    @Nullable GrammarView grammar,
    List<Warning> warnings,
    List<TaskResult> tasks) {

  public static Result of(
      @Nullable GrammarView grammar, List<Warning> warnings, List<TaskResult> tasks) {
    double points = Points.sum(tasks, TaskResult::points);
    double most = Points.sum(tasks, TaskResult::maxPoints);
    return new Result(most == 0 ? 0 : points / most, points, most, grammar, warnings, tasks);
  }

  /** The first task whose answer could not be read. Its one finding has the place and the cause. */
  public Optional<TaskResult> unreadable() {
    return tasks.stream().filter(task -> task.has(Mark.Status.UNREADABLE)).findFirst();
  }
}
