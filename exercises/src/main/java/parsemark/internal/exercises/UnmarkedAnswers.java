package parsemark.internal.exercises;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.ShortestStrings;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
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
  private static final int MAX_STAND_IN = 200;

  private final Exercise exercise;
  private final Map<String, String> answers;
  private final Budget budget = Budget.forRequest("Reading this answer");
  private final Map<String, Optional<Analysis>> ownGrammars = new HashMap<>();

  UnmarkedAnswers(Exercise exercise, Map<String, String> answers) {
    this.exercise = exercise;
    this.answers = answers;
  }

  AnswerAsRead reading(CompiledTask set) {
    String text = answers.getOrDefault(set.id(), "");
    if (Scorecard.isBlank(text)) {
      return AnswerAsRead.BLANK;
    }
    Message why = Message.of("sheet.no-grammar-to-read-by", String.valueOf(set.spec().basedOn()));
    return reader(set)
        .map(on -> reading(on.task(), text))
        .orElseGet(
            () ->
                AnswerAsRead.unreadable(FindingView.of(Finding.Type.UNREADABLE, Place.START, why)));
  }

  private static <A> AnswerAsRead reading(Task<A> task, String text) {
    try {
      return AnswerAsRead.of(task, task.read(text));
    } catch (UnreadableException error) {
      return AnswerAsRead.unreadable(FindingView.of(error));
    }
  }

  /** Free text where the form would be made of a grammar that the student does not see. */
  Form form(CompiledTask set) {
    boolean hidden = set.spec().basedOn() == null && !exercise.document().showGrammar();
    return reader(set).filter(on -> !hidden).map(on -> on.task().form()).orElseGet(Form.Text::new);
  }

  Optional<Grammar> grammarSeenIn(CompiledTask set) {
    String base = set.spec().basedOn();
    Optional<Analysis> shown = exercise.analysis().filter(a -> exercise.document().showGrammar());
    return (base == null ? shown : ownGrammar(base)).map(Analysis::grammar);
  }

  private Optional<CompiledTask> reader(CompiledTask set) {
    String base = set.spec().basedOn();
    if (base == null) {
      return Optional.of(set);
    }
    return ownGrammar(base).flatMap(own -> on(own, set.spec()).or(() -> standIn(own, set.spec())));
  }

  private Optional<Analysis> ownGrammar(String base) {
    if (!ownGrammars.containsKey(base)) {
      ownGrammars.put(base, readGrammar(exercise.task(base)));
    }
    return ownGrammars.getOrDefault(base, Optional.empty());
  }

  /**
   * The task with another input. That the grammar rejects the real one, or runs into a conflict on
   * it, is for the mark to say.
   */
  private Optional<CompiledTask> standIn(Analysis own, TaskSpec spec) {
    if (!spec.options().containsKey("input")) {
      return on(own, spec.only(option -> !option.equals("for")));
    }
    Grammar grammar = own.grammar();
    List<Symbol> shortest =
        new ShortestStrings(LanguageComparison.languageRules(grammar))
            .of(List.of(grammar.start()), MAX_STAND_IN)
            .orElse(List.of());
    String input = Notation.of(grammar).writer().spaced(shortest);
    return on(own, spec.with("input", List.of(input)))
        .or(() -> on(own, spec.with("input", List.of(""))));
  }

  private Optional<Analysis> readGrammar(CompiledTask base) {
    String text = answers.getOrDefault(base.id(), "");
    if (Scorecard.isBlank(text) || text.length() > Exercise.MAX_ANSWER_BYTES) {
      return Optional.empty();
    }
    try {
      return reader(base).map(on -> new Analysis(on.readGrammar(text)));
    } catch (UnreadableException | TooLargeException unusable) {
      return Optional.empty();
    }
  }

  private Optional<CompiledTask> on(Analysis own, TaskSpec spec) {
    try {
      return Optional.of(budget.covering(() -> CompiledTask.on(Subject.of(own), spec)));
    } catch (SetupException | TooLargeException unfit) {
      return Optional.empty();
    }
  }
}
