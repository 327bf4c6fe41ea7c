package parsemark.internal.exercises;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Redraw;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.ExerciseException.Reason;
import parsemark.internal.exercises.document.TaskSpec;

/** A task as it was written, and as it was set on its subject. */
public record CompiledTask(TaskSpec spec, Kind kind, Subject subject, Task<?> task) {
  /** Sets the task, or throws {@link SetupException} with the cause. */
  public static CompiledTask on(Subject subject, TaskSpec spec) {
    Kind kind = spec.description();
    return new CompiledTask(spec, kind, subject, kind.set(subject, new Options(spec.options())));
  }

  /** Does work for a task, and names the task when the work is refused. */
  public static <T> T naming(String id, Supplier<T> work) {
    try {
      return work.get();
    } catch (SetupException error) {
      throw ExerciseException.inTask(Reason.BAD_EXERCISE, id, error.reason());
    } catch (TooLargeException error) {
      throw ExerciseException.inTask(Reason.TOO_MUCH_WORK, id, error.reason());
    }
  }

  public String id() {
    return spec.id();
  }

  /** How the task carries over to a variant; nothing if it does so unchanged. */
  public Optional<Redraw> redraw() {
    return kind.redraw(subject, new Options(spec.options()));
  }

  /** Reads an answer as the subject of the tasks that are based on this one. */
  Subject subjectOf(String answer) {
    return subjectOf(task, answer);
  }

  private static <A> Subject subjectOf(Task<A> task, String answer) {
    return task.subjectOf(task.read(answer));
  }

  /** The reference answer in plain notation. */
  public String answer() {
    return answer(task);
  }

  private static <A> String answer(Task<A> task) {
    return task.write(task.solution());
  }

  Solution solution(boolean worked) {
    AnswerAsRead answer = reference(task);
    return new Solution(
        id(),
        kind.name(),
        kind.title(),
        task.prompt(),
        answer.text(),
        answer.table(),
        answer.diagram(),
        worked ? task.working() : List.of());
  }

  private static <A> AnswerAsRead reference(Task<A> task) {
    return AnswerAsRead.of(task, task.solution());
  }
}
