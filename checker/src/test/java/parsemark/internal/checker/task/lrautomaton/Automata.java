package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import java.util.Random;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Conventions.Augment;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

/** Grammars and tasks for the tests of LR automata. */
final class Automata {
  static final List<LrMethod> METHODS = List.of(LrMethod.LR0, LrMethod.LR1, LrMethod.LALR1);

  private Automata() {}

  static Task<?> task(Analysis analysis, LrMethod method, String... options) {
    return Sheet.on(analysis).task(Options.spelling(method) + "-automaton", options);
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

  /** A grammar, an answer and its mark, for a failure's message. */
  static String describe(Analysis analysis, String text, Mark mark) {
    return analysis.grammar() + "\n" + text + "\n" + Sheet.report(mark);
  }
}
