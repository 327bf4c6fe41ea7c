package parsemark.internal.exercises;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.grammars.Edition;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.ExerciseException.Reason;
import parsemark.internal.exercises.document.Styles;
import parsemark.internal.exercises.result.GrammarView;

/** The grammar and the automaton of an exercise, as they were read. */
final class ExerciseSubject {
  private final Conventions written;
  private final @Nullable Analysis analysis;
  private final @Nullable FiniteAutomaton automaton;
  private final List<String> original;
  private final List<Warning> warnings;

  private ExerciseSubject(ExerciseDocument document) {
    written = Styles.resolve(document.conventions());
    GrammarReader.Reading read = readGrammar(document, written);
    analysis = read == null ? null : new Analysis(read.grammar());
    original = read == null ? List.of() : read.original();
    warnings = new ArrayList<>(read == null ? List.of() : read.warnings());
    if (document.notation().editionInForce() != Edition.CURRENT) {
      warnings.add(
          new Warning(
              "earlier-reader", Message.of("warnings.earlier-reader", Edition.CURRENT.number())));
    }
    automaton =
        document.automaton() == null ? null : FiniteAutomatonReader.read(document.automaton());
  }

  private static GrammarReader.@Nullable Reading readGrammar(
      ExerciseDocument document, Conventions conventions) {
    if (document.grammar() == null) {
      return null;
    }
    GrammarReader reader = new GrammarReader(conventions).terminals(document.terminals());
    return reader
        .operators(document.notation().operators())
        .edition(document.notation().editionInForce())
        .start(document.start())
        .read(document.grammar());
  }

  static ExerciseSubject of(ExerciseDocument document) {
    try {
      return new ExerciseSubject(document);
    } catch (UnreadableException error) {
      throw new ExerciseException(Reason.UNREADABLE_GRAMMAR, error.reason(), null, error.place());
    } catch (TooLargeException error) {
      throw new ExerciseException(Reason.TOO_MUCH_WORK, error.reason(), null, null);
    }
  }

  Subject subject() {
    Subject subject = analysis == null ? Subject.NONE : Subject.of(analysis);
    return automaton == null ? subject : subject.with(Subject.AUTOMATON, automaton);
  }

  Optional<Analysis> analysis() {
    return Optional.ofNullable(analysis);
  }

  Optional<Grammar> grammar() {
    return analysis().map(Analysis::grammar);
  }

  Optional<GrammarView> view() {
    return grammar().map(grammar -> GrammarView.of(grammar, original));
  }

  Optional<FiniteAutomaton> automaton() {
    return Optional.ofNullable(automaton);
  }

  /** The conventions in force: a grammar's own start rule wins over {@code augment}. */
  Conventions conventions() {
    return grammar().map(Grammar::conventions).orElse(written);
  }

  /** The guesses made while reading. */
  List<Warning> warnings() {
    return warnings;
  }

  Set<String> fingerprints() {
    Stream<Stream<String>> lines =
        Stream.concat(
            grammar().map(GrammarView::of).stream()
                .map(view -> view.rules().stream().map(rule -> rule.left() + rule.right())),
            automaton().map(FiniteAutomatonReader::write).map(String::lines).stream());
    return lines
        .map(each -> each.sorted().collect(Collectors.joining("\n")))
        .collect(Collectors.toUnmodifiableSet());
  }

  boolean isSameAs(ExerciseSubject other) {
    return Objects.equals(automaton, other.automaton)
        && grammar().map(GrammarView::of).equals(other.grammar().map(GrammarView::of));
  }
}
