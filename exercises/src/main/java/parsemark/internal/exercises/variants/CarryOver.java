package parsemark.internal.exercises.variants;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.CompiledTask;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.TaskCompiler;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.Styles;
import parsemark.internal.exercises.document.TaskSpec;

/** Sets a newer revision of an exercise on the grammar that a student has already seen. */
final class CarryOver {
  private final ExerciseDocument variant;
  private final ExerciseDocument madeFrom;
  private final Exercise revision;

  CarryOver(ExerciseDocument variant, ExerciseDocument madeFrom, Exercise revision) {
    this.variant = variant;
    this.madeFrom = madeFrom;
    this.revision = revision;
  }

  ExerciseDocument document() {
    String grammar = variant.grammar();
    if ((grammar == null) != (revision.document().grammar() == null)) {
      throw ExerciseException.bad(
          "One revision is on a grammar and the other on an automaton, so no work carries over.");
    }
    ExerciseDocument carried =
        grammar == null
            ? revision.document().onAutomaton(String.valueOf(variant.automaton()))
            : onGrammar();
    return Exercise.of(carried).document();
  }

  /** The grammar's text is kept as it is, unless it has to be respelled in new conventions. */
  private ExerciseDocument onGrammar() {
    ExerciseDocument newer = revision.document();
    Grammar seen = GrammarWalk.read(variant).grammar();
    boolean respelled = !newer.conventions().equals(variant.conventions());
    Grammar grammar =
        respelled
            ? new Grammar(seen.rules(), seen.start(), Styles.resolve(newer.conventions()))
            : seen;
    TaskCompiler compiler = new TaskCompiler(Subject.of(new Analysis(grammar)));
    List<TaskSpec> tasks =
        newer.tasks().stream()
            .map(spec -> CompiledTask.naming(spec.id(), () -> carry(spec, compiler)))
            .toList();
    return respelled ? GrammarWalk.on(newer, grammar, tasks) : newer.onGrammarOf(variant, tasks);
  }

  /** The task with the inputs that the student saw, if the instructor has left them alone. */
  private Optional<TaskSpec> kept(TaskSpec spec) {
    Map<String, List<String>> inputs = inputsOf(spec);
    return same(spec, madeFrom)
        .filter(before -> inputsOf(before).equals(inputs))
        .flatMap(before -> same(spec, variant))
        .map(seen -> spec.only(name -> !inputs.containsKey(name)).with(inputsOf(seen)));
  }

  /** The task's options that are drawn anew for each variant. */
  static Map<String, List<String>> inputsOf(TaskSpec spec) {
    return spec.only(spec.description().optionNames(Option.Trait.REDRAWN)::contains).options();
  }

  static Optional<TaskSpec> same(TaskSpec spec, ExerciseDocument in) {
    return in.tasks().stream()
        .filter(other -> other.id().equals(spec.id()) && other.kind().equals(spec.kind()))
        .findFirst();
  }

  private TaskSpec carry(TaskSpec spec, TaskCompiler compiler) {
    TaskSpec carried =
        spec.description().optionNames(Option.Trait.REDRAWN).isEmpty()
            ? spec
            : kept(spec).orElseGet(() -> fit(spec, compiler));
    return compiler.set(carried).spec();
  }

  private TaskSpec fit(TaskSpec spec, TaskCompiler compiler) {
    Dice dice = new Dice(Variants.seed(String.valueOf(variant.grammar()), spec.id()));
    return OptionFitting.fit(
            spec, compiler.subjectOf(spec), new Workload(revision), Double.MAX_VALUE, dice)
        .orElseThrow(() -> new SetupException("No input fits the student's grammar."));
  }
}
