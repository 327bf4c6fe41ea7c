package parsemark.internal.exercises;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.exercises.Sheet.NumberedRule;
import parsemark.internal.exercises.Sheet.Question;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.TaskSpec;

/** Builds the student's view of an exercise. */
final class SheetBuilder {

  private final Conventions conventions;
  private final Optional<Grammar> shown;
  private final Set<Convention> stated;
  private final List<Message> sentences = new ArrayList<>();

  private SheetBuilder(Exercise exercise, ExerciseSubject subject) {
    conventions = subject.conventions();
    shown = subject.grammar().filter(grammar -> exercise.document().showGrammar());
    stated =
        exercise.tasks().stream()
            .flatMap(set -> set.task().conventions().stream())
            .collect(Collectors.toSet());
  }

  static Sheet of(Exercise exercise, ExerciseSubject subject, UnmarkedAnswers unmarked) {
    ExerciseDocument document = exercise.document();
    SheetBuilder sheets = new SheetBuilder(exercise, subject);
    return new Sheet(
        document.title(),
        document.text(),
        document.showGrammar() ? exercise.grammar() : null,
        sheets.shown.map(sheets::numbered).orElse(List.of()),
        subject.automaton().map(FiniteAutomatonReader::write).orElse(null),
        sheets.conventions.empty(),
        sheets.conventions.end(),
        sheets.inWords(subject.grammar().isPresent()),
        exercise.tasks().stream().map(task -> question(task, unmarked)).toList(),
        exercise.maxPoints());
  }

  private static Question question(CompiledTask set, UnmarkedAnswers unmarked) {
    TaskSpec spec = set.spec();
    Message prompt = set.task().prompt();
    if (spec.basedOn() != null) {
      prompt = prompt.and(Message.of("sheet.based-on", spec.basedOn()));
    }
    prompt = spec.scoring().inWords().map(prompt::and).orElse(prompt);
    Map<String, Object> options = new LinkedHashMap<>(spec.writtenOptions());
    options.keySet().retainAll(set.kind().optionNames(Option.Trait.SHOWN));
    return new Question(
        spec.id(),
        spec.kind(),
        set.kind().title(),
        prompt,
        spec.text(),
        set.task().example().orElseGet(set.kind()::example),
        spec.points(),
        spec.basedOn(),
        Collections.unmodifiableMap(options),
        unmarked.form(set));
  }

  private List<NumberedRule> numbered(Grammar grammar) {
    PlainWriter writer = Notation.of(grammar).writer();
    boolean adds = stated.contains(Convention.ADDED_RULE) && !grammar.isAlreadyAugmented();
    return (adds ? grammar.augmentedRules() : grammar.rules())
        .stream()
            .map(
                rule ->
                    new NumberedRule(
                        grammar.number(rule),
                        writer.display(rule),
                        adds && rule.equals(grammar.startRule())))
            .toList();
  }

  private List<Message> inWords(boolean hasGrammar) {
    if (conventions.empty().equals(conventions.end()) && hasGrammar) {
      say("empty-and-end", marker(Symbol.END));
    } else {
      say("empty", marker(Symbol.EMPTY));
      if (hasGrammar) {
        say("end", marker(Symbol.END));
      }
    }
    if (stated.contains(Convention.EMPTY_IN_FIRST)) {
      say(
          conventions.emptyInFirst() ? "empty-in-first" : "no-empty-in-first",
          marker(Symbol.EMPTY));
    }
    if (stated.contains(Convention.ADDED_RULE)) {
      sayBottomUp();
    }
    if (stated.contains(Convention.DEAD_STATE)) {
      say("dead-state");
    }
    return List.copyOf(sentences);
  }

  private void sayBottomUp() {
    String general =
        "S' -> S" + (conventions.augment() == Augment.PLAIN ? "" : " " + conventions.end());
    say(
        shown.filter(Grammar::isAlreadyAugmented).isPresent() ? "own-added-rule" : "added-rule",
        Formula.of(
            Formula.Kind.RULE,
            shown
                .map(grammar -> Notation.of(grammar).writer().display(grammar.startRule()))
                .orElse(general)));
    if (conventions.augment() != Augment.PLAIN) {
      say("augment-" + Options.spelling(conventions.augment()), marker(Symbol.END));
    }
    if (stated.contains(Convention.LR0_ACCEPT)) {
      say("lr0-accept-" + Options.spelling(conventions.lr0Accept()), marker(Symbol.END));
    }
    if (stated.contains(Convention.NFA_FINAL)) {
      say("nfa-final-" + Options.spelling(conventions.nfaFinal()));
    }
  }

  private Formula marker(Symbol symbol) {
    return Formula.of(Formula.Kind.SYMBOL, conventions.name(symbol));
  }

  private void say(String key, Object... arguments) {
    sentences.add(Message.of("sheet." + key, arguments));
  }
}
