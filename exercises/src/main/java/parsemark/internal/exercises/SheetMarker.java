package parsemark.internal.exercises;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.exercises.result.TaskResult;

/** Marks one student's sheet, stage by stage, so that each task sees the work it builds upon. */
final class SheetMarker {
  /** A student's grammar that has passed its task, and their work on it. */
  private record OwnGrammar(Subject subject, StudentWork work) {}

  private final Exercise exercise;
  private final Map<String, String> answers;
  private final Budget budget = Budget.forRequest("Marking this sheet");
  private final Map<String, OwnGrammar> ownGrammars = new HashMap<>();
  private final StudentWork work;

  SheetMarker(Exercise exercise, Map<String, String> answers) {
    this.exercise = exercise;
    this.answers = answers;
    work = new StudentWork(exercise.policy().followThrough(), budget);
  }

  /** The results in the order of the sheet. */
  List<TaskResult> results() {
    Map<String, Mark> marks = new HashMap<>();
    for (CompiledTask task : inStages()) {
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

  private List<CompiledTask> inStages() {
    return exercise.tasks().stream()
        .sorted(Comparator.comparing(task -> task.kind().stage()))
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
    OwnGrammar own = ownGrammars.get(base);
    if (own == null) {
      Message why = Message.of("sheet.no-own-grammar", base);
      return zero(why, why);
    }
    try {
      return budget.covering(() -> mark(CompiledTask.on(own.subject(), task.spec()), own.work()));
    } catch (SetupException error) {
      Message why = Message.of("sheet.unfit-own-grammar", base);
      return zero(why, why.and(error.reason()));
    }
  }

  private Mark mark(CompiledTask task, StudentWork earlier) {
    Mark mark = task.task().mark(task.id(), answer(task), earlier);
    earlier
        .written(Work.GRAMMAR)
        .filter(passed -> passed.taskId().equals(task.id()))
        .ifPresent(passed -> adopt(task.id(), passed.work()));
    return mark;
  }

  private void adopt(String taskId, Grammar grammar) {
    StudentWork fresh = new StudentWork(exercise.policy().followThrough(), budget);
    ownGrammars.put(taskId, new OwnGrammar(Subject.of(new Analysis(grammar)), fresh));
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
