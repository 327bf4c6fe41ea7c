package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.CompiledTask;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.TaskCompiler;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.GrammarNotation;
import parsemark.internal.exercises.document.TaskSpec;

/** The walk from an exercise's grammar to a variant's. */
final class GrammarWalk implements Walk<Grammar> {
  private final Exercise exercise;
  private final Grammar original;
  private final GrammarTraits traits;
  private final Workload workload;

  GrammarWalk(Exercise exercise, Analysis analysis) {
    this.exercise = exercise;
    original = analysis.grammar();
    traits = new GrammarTraits(analysis);
    workload = new Workload(exercise);
  }

  @Override
  public Grammar original() {
    return original;
  }

  @Override
  public int distance() {
    return 3 + original.rules().size() / 4;
  }

  @Override
  public Grammar change(Grammar from, Dice dice) {
    return Mutation.of(from, dice);
  }

  @Override
  public boolean isAlike(Grammar candidate) {
    boolean sameSize =
        isNear(candidate, grammar -> grammar.rules().size())
            && isNear(candidate, grammar -> grammar.terminals().size())
            && isNear(candidate, g -> g.rules().stream().mapToInt(r -> r.right().size()).sum())
            && isNear(
                candidate, g -> g.rules().stream().mapToInt(r -> r.right().size()).max().orElse(0));
    if (!sameSize) {
      return false;
    }
    Analysis analysis = new Analysis(candidate);
    return traits.areOf(analysis) && workload.isMetBy(Subject.of(analysis));
  }

  private boolean isNear(Grammar candidate, ToIntFunction<Grammar> size) {
    int wanted = size.applyAsInt(original);
    return Math.abs(size.applyAsInt(candidate) - wanted) <= Math.max(1, wanted / 4);
  }

  @Override
  public Optional<ExerciseDocument> exerciseOn(Grammar candidate, Dice dice) {
    if (GrammarShape.of(candidate).equals(GrammarShape.of(original))) {
      return Optional.empty();
    }
    Grammar named = TerminalNames.like(original, candidate, dice);
    try {
      Analysis read = read(on(exercise.document(), named, List.of()));
      return read.grammar().rules().equals(named.rules())
          ? tasksOn(read, dice).map(tasks -> on(exercise.document(), named, tasks))
          : Optional.empty();
    } catch (ExerciseException | SetupException unfit) {
      return Optional.empty();
    }
  }

  /** The tasks, unless one cannot be fitted or has a doubt that its original has not. */
  private Optional<List<TaskSpec>> tasksOn(Analysis analysis, Dice dice) {
    TaskCompiler compiler = new TaskCompiler(Subject.of(analysis));
    List<TaskSpec> tasks = new ArrayList<>();
    for (CompiledTask old : exercise.tasks()) {
      Optional<TaskSpec> fitted =
          OptionFitting.fit(
                  old.spec(), compiler.subjectOf(old.spec()), workload, Workload.TOLERANCE, dice)
              .filter(spec -> doubts(old).containsAll(doubts(compiler.set(spec))));
      if (fitted.isEmpty()) {
        return Optional.empty();
      }
      tasks.add(fitted.get());
    }
    return Optional.of(tasks);
  }

  static ExerciseDocument on(ExerciseDocument document, Grammar grammar, List<TaskSpec> tasks) {
    return document.on(
        GrammarWriter.write(grammar),
        grammar.terminals().stream().map(Symbol::name).toList(),
        grammar.rules().get(0).left().equals(grammar.start()) ? null : grammar.start().name(),
        GrammarNotation.USUAL,
        tasks);
  }

  /** A document's grammar, without the cost of setting its tasks. */
  static Analysis read(ExerciseDocument document) {
    return Exercise.of(document.onGrammarOf(document, List.of())).analysis().orElseThrow();
  }

  private static List<String> doubts(CompiledTask set) {
    return set.task().warnings().stream().map(Warning::code).toList();
  }
}
