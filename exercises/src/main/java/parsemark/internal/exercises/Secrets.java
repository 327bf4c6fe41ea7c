package parsemark.internal.exercises;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Suggestions;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Subject;

/**
 * What a form, a reading or a refusal must keep to itself, since students get those for nothing:
 * the parts of a hidden grammar and, on a sheet that asks for a grammar's symbols, those.
 */
final class Secrets {
  private final Exercise exercise;

  Secrets(Exercise exercise) {
    this.exercise = exercise;
  }

  /** Whether the task is set on the exercise's grammar, and students do not see that. */
  boolean hidesSubjectOf(CompiledTask set) {
    return set.spec().basedOn() == null && !exercise.document().showGrammar();
  }

  /** Whether reading an answer back would fill in a hidden grammar, as a rule for its number. */
  boolean hidesReadingOf(CompiledTask set) {
    return hidesSubjectOf(set)
        && !set.kind().is(Kind.Trait.DESIGN)
        && set.kind().subjects().contains(Subject.GRAMMAR);
  }

  /** The form of a task, as it was set on the exercise's subject or the student's own. */
  Form form(CompiledTask on) {
    Form form = on.task().form();
    if (hidesSubjectOf(on)) {
      return form.withoutSubject();
    }
    Set<String> names =
        on.subject().find(Subject.GRAMMAR).stream()
            .flatMap(analysis -> analysis.grammar().nonterminals().stream())
            .map(Symbol::name)
            .collect(Collectors.toSet());
    return exercise.asksForSymbols() && on.kind().subjects().contains(Subject.GRAMMAR)
        ? form.withoutSymbols(names)
        : form;
  }

  /** The refusal without a list of symbols, or a suggested one, that must be kept. */
  UnreadableException refusal(CompiledTask set, UnreadableException error) {
    if (!exercise.asksForSymbols() && !hidesSubjectOf(set)) {
      return error;
    }
    Predicate<String> open =
        name ->
            name.equals(exercise.conventions().empty())
                || (!exercise.asksForSymbols() && isInQuestion(name, set));
    Message reason = Suggestions.onlyOf(open, error.reason());
    return new UnreadableException(error.place(), reason);
  }

  private boolean isInQuestion(String name, CompiledTask set) {
    Pattern word =
        Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])");
    Stream<String> options =
        set.kind().optionNames(Option.Trait.SHOWN).stream()
            .flatMap(option -> set.spec().options().getOrDefault(option, List.of()).stream());
    return Stream.concat(Stream.of(exercise.document().text(), set.spec().text()), options)
        .anyMatch(text -> text != null && word.matcher(text).find());
  }
}
