package parsemark.internal.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.gradebook.Cells;
import parsemark.internal.app.grading.DateWarnings;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.GrammarOverview;
import parsemark.internal.exercises.Sheet;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.variants.Variants;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Validates exercise files. */
@Command(name = "check", description = "Validates exercise files and shows how each was read.")
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Exercises in YAML or JSON, or grammar files such as .y, .g4 or .jff.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "Print instead the variant for this name, as an exercise file of its own.")
  private @Nullable String variant;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    int status = 0;
    for (Path file : files) {
      try {
        Exercise exercise =
            variant == null ? InputFile.exerciseOrSubject(file) : InputFile.exercise(file);
        out.println(
            variant == null
                ? Terminal.safe(report(file, exercise))
                : Variants.make(exercise, Variants.seed(variant)).toYaml());
      } catch (ExerciseException error) {
        spec.commandLine().getErr().println(InputFile.problem(file, error));
        status = 1;
      }
    }
    return status;
  }

  private static String report(Path file, Exercise exercise) {
    Variants.check(exercise);
    Sheet sheet = exercise.sheet();
    List<String> lines = new ArrayList<>(List.of(NativeText.of(file) + ": " + sheet.title()));
    Optional.ofNullable(exercise.grammar()).ifPresent(view -> lines.addAll(view.original()));
    exercise.analysis().ifPresent(analysis -> lines.addAll(grammar(analysis.grammar())));
    exercise.analysis().ifPresent(analysis -> lines.add(classes(exercise.analyze())));
    if (sheet.automaton() != null) {
      sheet.automaton().lines().forEach(lines::add);
    }
    lines.addAll(Language.ENGLISH.texts(sheet.conventions()));
    for (Sheet.Question task : sheet.tasks()) {
      String points = Cells.number(task.points()) + (task.points() == 1 ? " point" : " points");
      lines.add("Task %s (%s): %s".formatted(task.id(), points, task.prompt()));
    }
    List<Warning> ofDates =
        DateWarnings.ofPolicy(
            Policy.PRACTICE, exercise.policy(), ZoneId.systemDefault(), Instant.now());
    Stream.concat(exercise.warnings().stream(), ofDates.stream())
        .forEach(w -> lines.add("Warning [" + w.code() + "]: " + w.message()));
    return String.join("\n  ", lines);
  }

  private static List<String> grammar(Grammar grammar) {
    PlainWriter writer = Notation.of(grammar).writer();
    List<String> lines = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      lines.add("%4s  %s".formatted(grammar.number(rule), writer.rule(rule)));
    }
    lines.add("Start: " + writer.symbol(grammar.start()));
    lines.add("Nonterminals: " + writer.spaced(grammar.nonterminals()));
    lines.add("Terminals: " + writer.spaced(grammar.terminals()));
    return lines;
  }

  private static String classes(GrammarOverview overview) {
    List<String> verdicts = new ArrayList<>();
    overview.conflicts().forEach((name, cells) -> verdicts.add(name + " " + verdict(cells)));
    return "Classes: " + String.join(", ", verdicts);
  }

  private static String verdict(@Nullable Integer conflicts) {
    if (conflicts == null) {
      return "too large to tell";
    }
    return conflicts == 0 ? "yes" : "no (%d in conflict)".formatted(conflicts);
  }
}
