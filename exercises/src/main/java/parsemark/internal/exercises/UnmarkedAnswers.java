package parsemark.internal.exercises;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.result.FindingView;

/**
 * Answers that are read but not marked. A task that is based on the student's own grammar is read
 * with that grammar whether or not it is right, so that nothing tells the two apart.
 */
final class UnmarkedAnswers {

  private final Exercise exercise;
  private final Map<String, String> answers;
  private final Secrets secrets;
  private final Budget budget = Budget.forRequest("work.reading");
  private final Map<String, Optional<Subject>> ownSubjects = new HashMap<>();

  UnmarkedAnswers(Exercise exercise, Map<String, String> answers) {
    this.exercise = exercise;
    this.answers = answers;
    secrets = new Secrets(exercise);
  }

  AnswerAsRead reading(CompiledTask set) {
    String text = answers.getOrDefault(set.id(), "");
    if (Scorecard.isBlank(text)) {
      return AnswerAsRead.BLANK;
    }
    Message why = Message.of("sheet.no-grammar-to-read-by", String.valueOf(set.spec().basedOn()));
    return reader(set)
        .map(on -> reading(on, text))
        .orElseGet(
            () ->
                AnswerAsRead.unreadable(FindingView.of(Finding.Type.UNREADABLE, Place.START, why)));
  }

  private AnswerAsRead reading(CompiledTask on, String text) {
    try {
      AnswerAsRead reading = readBack(on.task(), text);
      return secrets.hidesReadingOf(on) ? new AnswerAsRead(text, null, null, null) : reading;
    } catch (UnreadableException error) {
      return AnswerAsRead.unreadable(FindingView.of(secrets.refusal(on, error)));
    }
  }

  private static <A> AnswerAsRead readBack(Task<A> task, String text) {
    return AnswerAsRead.of(task, task.read(text));
  }

  /** Why an answer cannot be read, if there is a grammar to read it by and it cannot. */
  Optional<UnreadableException> refusal(CompiledTask set) {
    try {
      reader(set).ifPresent(on -> on.task().read(answers.getOrDefault(set.id(), "")));
      return Optional.empty();
    } catch (UnreadableException error) {
      return Optional.of(error);
    }
  }

  /** Free text where the form would be made of a grammar that the student does not see. */
  Form form(CompiledTask set) {
    return reader(set).map(secrets::form).orElseGet(() -> set.task().form().withoutSubject());
  }

  Optional<Grammar> grammarSeenIn(CompiledTask set) {
    String base = set.spec().basedOn();
    Optional<Analysis> shown = exercise.analysis().filter(a -> exercise.document().showGrammar());
    return (base == null ? shown : ownSubject(base).flatMap(own -> own.find(Subject.GRAMMAR)))
        .map(Analysis::grammar);
  }

  private Optional<CompiledTask> reader(CompiledTask set) {
    String base = set.spec().basedOn();
    if (base == null) {
      return Optional.of(set);
    }
    return ownSubject(base).flatMap(own -> on(own, set.spec()).or(() -> standIn(own, set)));
  }

  /** The answer to a task as the subject of others, whether or not it is right. */
  Optional<Subject> ownSubject(String base) {
    if (!ownSubjects.containsKey(base)) {
      ownSubjects.put(base, readSubject(exercise.task(base)));
    }
    return ownSubjects.getOrDefault(base, Optional.empty());
  }

  /** The task with options that fit the student's subject, where its own do not. */
  private Optional<CompiledTask> standIn(Subject own, CompiledTask set) {
    return set.kind().standIns(own, new Options(set.spec().options())).stream()
        .flatMap(options -> on(own, set.spec().with(options)).stream())
        .findFirst();
  }

  private Optional<Subject> readSubject(CompiledTask base) {
    String text = answers.getOrDefault(base.id(), "");
    if (Scorecard.isBlank(text) || text.length() > Exercise.MAX_ANSWER_BYTES) {
      return Optional.empty();
    }
    try {
      return reader(base).map(on -> on.subjectOf(text));
    } catch (UnreadableException | TooLargeException unusable) {
      return Optional.empty();
    }
  }

  private Optional<CompiledTask> on(Subject own, TaskSpec spec) {
    try {
      return Optional.of(budget.covering(() -> CompiledTask.on(own, spec)));
    } catch (SetupException | TooLargeException unfit) {
      return Optional.empty();
    }
  }
}
