package parsemark.internal.exercises;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;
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

  private final UnmarkedAnswers unmarked;
  private final Secrets secrets;

  /** The work on each subject of the student's own, by the id of the task that gave it. */
  private final Map<String, StudentWork> ownSubjects = new HashMap<>();

  /** The tasks whose answers are good enough for others to earn marks on them. */
  private final Set<String> accepted = new HashSet<>();

  SheetMarker(Exercise exercise, Map<String, String> answers) {
    this.exercise = exercise;
    this.answers = answers;
    unmarked = new UnmarkedAnswers(exercise, answers);
    secrets = new Secrets(exercise);
    work =
        workOn(
            exercise.document().showGrammar() ? exercise.subject() : exercise.subject().hidden());
  }

  /** The results in the order of the sheet. */
  List<TaskResult> results(List<CompiledTask> markingOrder) {
    Map<String, Mark> marks = new HashMap<>();
    for (CompiledTask task : markingOrder) {
      marks.put(task.id(), CompiledTask.naming(task.id(), () -> discreet(task, mark(task))));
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

  private Mark discreet(CompiledTask task, Mark mark) {
    if (mark.status() != Mark.Status.UNREADABLE) {
      return mark;
    }
    Finding why = mark.findings().get(0);
    Place place = Objects.requireNonNull(why.place());
    return Mark.unreadable(
        secrets.refusal(task, new UnreadableException(place, why.explanation().message())));
  }

  /**
   * A task that is based on another is read and marked whether or not that answer is right, and
   * only then loses its mark. A refusal costs no attempt, so it must not tell the two apart.
   */
  private Mark mark(CompiledTask task) {
    String base = task.spec().basedOn();
    if (base == null) {
      return mark(task, work);
    }
    if (Scorecard.isBlank(answer(task))) {
      return Mark.BLANK;
    }
    Optional<UnreadableException> refusal = unmarked.refusal(task);
    if (refusal.isPresent()) {
      return Mark.unreadable(refusal.get());
    }
    Optional<Mark> mark =
        unmarked
            .ownSubject(base)
            .map(asRead -> ownSubjects.computeIfAbsent(base, unused -> workOn(asRead)))
            .map(own -> markOnOwn(task, base, own));
    if (mark.isPresent() && accepted.contains(base)) {
      return mark.get();
    }
    accepted.remove(task.id());
    Message why = Message.of("sheet.no-own-grammar", base);
    return zero(why, why);
  }

  private Mark markOnOwn(CompiledTask task, String base, StudentWork own) {
    Message why = Message.of("sheet.unfit-own-grammar", base);
    try {
      Mark mark = budget.covering(() -> mark(CompiledTask.on(own.subject(), task.spec()), own));
      return mark.status() == Mark.Status.UNREADABLE
          ? zero(why, why.and(mark.findings().get(0).explanation().message()))
          : mark;
    } catch (SetupException error) {
      return zero(why, why.and(error.reason()));
    }
  }

  private Mark mark(CompiledTask task, StudentWork earlier) {
    Mark mark = task.task().mark(task.id(), answer(task), earlier.usedBy(task.kind()));
    earlier
        .subjectFrom(task.id())
        .ifPresent(
            subject -> {
              ownSubjects.put(task.id(), workOn(subject));
              accepted.add(task.id());
            });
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
