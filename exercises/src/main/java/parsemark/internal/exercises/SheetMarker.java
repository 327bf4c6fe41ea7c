package parsemark.internal.exercises;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.exercises.result.TaskResult;

/** Marks one student's sheet, each task on the work that it builds upon. */
final class SheetMarker {

  private final Exercise exercise;
  private final Map<String, String> answers;
  private final Budget budget = Budget.forRequest("work.marking");
  private final StudentWork work;

  /** The work on each subject of the student's own, by the id of the task that gave it. */
  private final Map<String, StudentWork> ownSubjects = new HashMap<>();

  SheetMarker(Exercise exercise, Map<String, String> answers) {
    this.exercise = exercise;
    this.answers = answers;
    work =
        workOn(
            exercise.document().showGrammar() ? exercise.subject() : exercise.subject().hidden());
  }

  /** The results in the order of the sheet. */
  List<TaskResult> results(List<CompiledTask> markingOrder) {
    Map<String, Mark> marks = new HashMap<>();
    for (CompiledTask task : markingOrder) {
      marks.put(task.id(), CompiledTask.naming(task.id(), () -> mark(task)));
    }
    return exercise.tasks().stream()
        .map(
            task ->
                TaskResult.of(
                    task.spec(),
                    Objects.requireNonNull(marks.get(task.id())),
                    exercise.conventions()))
        .toList();
  }

  private Mark mark(CompiledTask task) {
    String base = task.spec().basedOn();
    if (base == null) {
      return mark(task, work);
    }
    if (Scorecard.isBlank(answer(task))) {
      return Mark.BLANK;
    }
    StudentWork own = ownSubjects.get(base);
    if (own == null) {
      Message why = Message.of("sheet.no-own-grammar", base);
      return zero(why, why);
    }
    try {
      return budget.covering(() -> mark(CompiledTask.on(own.subject(), task.spec()), own));
    } catch (SetupException error) {
      Message why = Message.of("sheet.unfit-own-grammar", base);
      return zero(why, why.and(error.reason()));
    }
  }

  private Mark mark(CompiledTask task, StudentWork earlier) {
    Mark mark = task.task().mark(task.id(), answer(task), earlier.usedBy(task.kind()));
    earlier
        .subjectFrom(task.id())
        .ifPresent(subject -> ownSubjects.put(task.id(), workOn(subject)));
    return mark;
  }

  private StudentWork workOn(Subject subject) {
    return new StudentWork(subject, exercise.policy().followThrough(), budget);
  }

  private String answer(CompiledTask task) {
    return answers.getOrDefault(task.id(), "");
  }

  /** The remark is shown at every feedback level; the detail may give an answer away. */
  private static Mark zero(Message remark, Message detail) {
    Finding finding =
        new Finding(
            Finding.Type.WRONG, null, null, null, false, null, null, Explanation.of(detail));
    return new Mark(Mark.Status.INCORRECT, 0, List.of(finding), 0, List.of(remark));
  }
}
