package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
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
  private final boolean letters;

  /** A walk meets the same candidates again and again. */
  private final Map<Set<Rule>, Boolean> judged = new HashMap<>();

  GrammarWalk(Exercise exercise, Analysis analysis) {
    this.exercise = exercise;
    original = analysis.grammar();
    traits = new GrammarTraits(analysis);
    workload = new Workload(exercise);
    letters = TerminalNames.areLetters(original);
  }

  @Override
  public Grammar original() {
    return original;
  }

  @Override
  public int distance() {
    return (letters ? 3 : 2) + original.rules().size() / 4;
  }

  @Override
  public Grammar change(Grammar from, Dice dice) {
    return letters ? Mutation.of(from, dice) : Rephrasing.of(original, from, dice);
  }

  @Override
  public boolean isAlike(Grammar candidate) {
    return judged.computeIfAbsent(Set.copyOf(candidate.rules()), rules -> judge(candidate));
  }

  private boolean judge(Grammar candidate) {
    boolean sameSize =
        isNear(candidate, grammar -> grammar.rules().size())
            && isNear(candidate, grammar -> grammar.terminals().size())
            && isNear(candidate, g -> g.rules().stream().mapToInt(r -> r.right().size()).sum())
            && (!letters || isTidy(candidate));
    if (!sameSize) {
      return false;
    }
    Analysis analysis = new Analysis(candidate);
    return traits.areOf(analysis) && workload.isMetBy(Subject.of(analysis));
  }

  /** Random changes must not leave long rules, crowded nonterminals or stammering behind. */
  private boolean isTidy(Grammar candidate) {
    return isNear(candidate, g -> most(g, rule -> rule.right().size()))
        && isNear(candidate, g -> most(g, rule -> g.rulesOf(rule.left()).size()))
        && most(candidate, GrammarWalk::repeats) <= most(original, GrammarWalk::repeats);
  }

  private static int most(Grammar grammar, ToIntFunction<Rule> measure) {
    return grammar.rules().stream().mapToInt(measure).max().orElse(0);
  }

  private static int repeats(Rule rule) {
    return rule.right().size() - Set.copyOf(rule.right()).size();
  }

  private boolean isNear(Grammar candidate, ToIntFunction<Grammar> size) {
    int wanted = size.applyAsInt(original);
    return Math.abs(size.applyAsInt(candidate) - wanted) <= Math.max(letters ? 1 : 2, wanted / 4);
  }

  @Override
  public boolean hasOriginalShape(Grammar candidate) {
    return GrammarShape.of(candidate).equals(GrammarShape.of(original));
  }

  @Override
  public Grammar renamed(Grammar grammar, Dice dice) {
    Grammar shuffled = Mutation.inOrder(grammar, dice.shuffled(grammar.rules()));
    return letters ? TerminalNames.letters(shuffled, dice) : TerminalNames.words(shuffled, dice);
  }

  @Override
  public String text(Grammar grammar) {
    return grammar.toString();
  }

  @Override
  public Optional<ExerciseDocument> exerciseOn(Grammar named, Dice dice) {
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
