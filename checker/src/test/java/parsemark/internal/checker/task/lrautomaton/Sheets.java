package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;

/** Sets and marks this package's tasks. */
final class Sheets {
  static final List<LrMethod> METHODS = List.of(LrMethod.LR0, LrMethod.LR1, LrMethod.LALR1);

  private Sheets() {}

  /** The options are names and values in turn. */
  static Task<?> task(Analysis analysis, String kind, String... options) {
    Map<String, List<String>> values = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      values.computeIfAbsent(options[i], unused -> new ArrayList<>()).add(options[i + 1]);
    }
    return Kinds.named(kind).orElseThrow().set(Subject.of(analysis), new Options(values));
  }

  static Task<?> automaton(Analysis analysis, LrMethod method, String... options) {
    return task(analysis, Options.spelling(method) + "-automaton", options);
  }

  static StudentWork sheet() {
    return new StudentWork(Subject.NONE, true, Budget.forRequest("Marking"));
  }

  static Mark mark(Task<?> task, String text) {
    return task.mark("task", text, sheet());
  }

  static <A> String solution(Task<A> task) {
    return task.write(task.solution());
  }

  static <A> String asRead(Task<A> task, String text) {
    return task.write(task.read(text));
  }

  static List<Finding> causes(Mark mark) {
    return mark.findings().stream().filter(finding -> !finding.carried()).toList();
  }

  /** A grammar, an answer and its findings, for a failure's message. Wording them must not fail. */
  static String describe(Analysis analysis, String text, Mark mark) {
    return mark.findings().stream()
        .map(finding -> finding.carried() + " " + finding.explanation().message().text())
        .collect(Collectors.joining("\n", analysis.grammar() + "\n" + text + "\n", ""));
  }

  /** A reduced grammar with a modest automaton, under any way of augmenting it. */
  static Analysis grammar(Random random) {
    List<Augment> augments = List.of(Augment.values());
    Augment augment = augments.get(random.nextInt(augments.size()));
    return Grammars.reduced(
        random,
        Conventions.DEFAULT.withAugment(augment),
        all -> all.stateCount(LrMethod.LR1) <= 40);
  }
}
