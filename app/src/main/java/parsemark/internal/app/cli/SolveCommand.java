package parsemark.internal.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.Solution;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.result.WordedJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the reference answers of an exercise file. */
@Command(name = "solve", description = "Prints the reference answers of an exercise file.")
public final class SolveCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    LATEX
  }

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The exercise, in YAML or JSON.")
  private Path file = Path.of("");

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or latex.")
  private Format format = Format.TEXT;

  @Option(names = "--worked", description = "Add the steps by which each answer is found.")
  private boolean worked;

  @Override
  public Integer call() {
    try {
      Exercise exercise = InputFile.exercise(file);
      List<Solution> solutions = exercise.solutions(worked);
      String text =
          switch (format) {
            case TEXT -> Terminal.safe(TextSolutions.of(solutions));
            case JSON -> json(solutions);
            case LATEX -> LatexSolutions.of(exercise.sheet(), solutions);
          };
      spec.commandLine().getOut().println(text);
      return 0;
    } catch (ExerciseException error) {
      spec.commandLine().getErr().println(InputFile.problem(file, error));
      return 1;
    }
  }

  private String json(List<Solution> solutions) {
    ObjectMapper json = new ObjectMapper().registerModule(WordedJson.module());
    ObjectNode root = json.createObjectNode();
    for (Solution solution : solutions) {
      root.withObjectProperty("answers").put(solution.id(), solution.text());
      if (worked) {
        root.withObjectProperty("working").set(solution.id(), json.valueToTree(solution.working()));
      }
    }
    return root.toPrettyString();
  }
}
