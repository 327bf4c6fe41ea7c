package parsemark.internal.exercises;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.UsefulRules;
import parsemark.internal.checker.explain.Argument.Series;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.Policy;

/** What is allowed in an exercise, but is probably not what its author meant. */
final class Warnings {
  private static final int MAX_NAMED = 20;

  private final List<Warning> found = new ArrayList<>();

  private Warnings() {}

  static List<Warning> of(
      ExerciseDocument document, ExerciseSubject subject, List<CompiledTask> tasks) {
    Warnings warnings = new Warnings();
    warnings.found.addAll(subject.warnings());
    subject.analysis().ifPresent(warnings::checkUseless);
    subject.analysis().map(Analysis::grammar).ifPresent(warnings::checkAugmented);
    for (CompiledTask task : tasks) {
      warnings.found.addAll(task.task().warnings());
      warnings.checkSubjectOf(task, tasks, document);
    }
    if (document.variants() && !document.showGrammar()) {
      warnings.warn("hidden-variants");
    }
    warnings.checkPenalty(document.policy());
    return warnings.found.stream().distinct().toList();
  }

  private void checkAugmented(Grammar grammar) {
    if (grammar.conventions().augmented() && !grammar.isAlreadyAugmented()) {
      warn("not-augmented", grammar.start());
    }
  }

  private void checkUseless(Analysis analysis) {
    Grammar grammar = analysis.grammar();
    if (!analysis.generating().symbols().contains(grammar.start())) {
      warn("empty-language");
    }
    if (!analysis.isReduced()) {
      Set<Symbol> useful =
          UsefulRules.reduced(grammar).stream().map(Rule::left).collect(Collectors.toSet());
      List<Symbol> useless =
          grammar.nonterminals().stream().filter(symbol -> !useful.contains(symbol)).toList();
      warn("useless-symbols", Series.of(useless, MAX_NAMED));
    }
  }

  private void checkSubjectOf(
      CompiledTask task, List<CompiledTask> all, ExerciseDocument document) {
    String basedOn = task.spec().basedOn();
    if (basedOn == null) {
      boolean needsGrammar =
          task.kind().subjects().contains(Subject.GRAMMAR) && !task.kind().is(Kind.Trait.DESIGN);
      if (needsGrammar && !document.showGrammar()) {
        warn("hidden-grammar", task.id());
      }
      return;
    }
    task.kind().optionNames(Option.Trait.NAMES_NONTERMINALS).stream()
        .filter(task.spec().options()::containsKey)
        .forEach(option -> warn("based-on-names", task.id(), option));
    if (all.stream()
        .anyMatch(base -> base.id().equals(basedOn) && !base.task().isHeldToSubject())) {
      warn("based-on-uncompared", task.id(), basedOn);
    }
  }

  private void checkPenalty(Policy policy) {
    Instant due = policy.due();
    if (policy.latePenalty() > 0 && (due == null || Objects.equals(due, policy.closing()))) {
      warn("idle-penalty");
    }
  }

  private void warn(String code, Object... arguments) {
    found.add(new Warning(code, Message.of("sheet." + code, arguments)));
  }
}
