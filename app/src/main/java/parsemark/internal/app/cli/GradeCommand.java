package parsemark.internal.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Marks files of answers with no server. */
@Command(name = "grade", description = "Marks files of answers, or folders of them, to a CSV.")
public final class GradeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(index = "0", paramLabel = "FILE", description = "The exercise, in YAML or JSON.")
  private Path file = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ANSWERS",
      description = "A file per student, with each answer under a line '== TASK =='.")
  private List<Path> answers = new ArrayList<>();

  @Option(names = "--format", paramLabel = "FORMAT", description = "csv (default), json or text.")
  private Report format = Report.CSV;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the marks here, not to standard output.")
  private @Nullable Path output;

  @Override
  public Integer call() {
    try {
      Exercise exercise = InputFile.exercise(file);
      List<StudentFile> papers = papers();
      if (exercise.document().variants()) {
        progress().println("Note: every file is marked on this grammar, not on a variant of it.");
      }
      if (output == null) {
        return mark(exercise, papers, spec.commandLine().getOut());
      }
      try (Writer out = Files.newBufferedWriter(output, StandardCharsets.UTF_8)) {
        return mark(exercise, papers, out);
      }
    } catch (ExerciseException error) {
      progress().println(InputFile.problem(file, error));
    } catch (IOException error) {
      progress().println(Terminal.safe(error.getMessage() + ": " + InputFile.cause(error)));
    }
    return 1;
  }

  private PrintWriter progress() {
    return spec.commandLine().getErr();
  }

  /** The files to mark. Where two would have one student's name, each goes by its whole path. */
  private List<StudentFile> papers() throws IOException {
    List<StudentFile> papers = new ArrayList<>();
    for (Path given : answers) {
      papers.addAll(StudentFile.in(given));
    }
    boolean overwrites = papers.stream().anyMatch(p -> isOutput(p.file()) && !isOldReport(p));
    if (overwrites || isOutput(file)) {
      throw ExerciseException.bad("The output would overwrite one of the files to be read.");
    }
    papers.removeIf(paper -> isSame(paper.file(), file) || isOutput(paper.file()));
    if (papers.isEmpty()) {
      throw ExerciseException.bad("No file of answers was found.");
    }
    Map<String, Long> uses =
        papers.stream().collect(Collectors.groupingBy(StudentFile::student, Collectors.counting()));
    return papers.stream()
        .map(
            p ->
                uses.getOrDefault(p.student(), 0L) > 1
                    ? new StudentFile(NativeText.of(p.file()), p.file())
                    : p)
        .toList();
  }

  private boolean isOutput(Path path) {
    return output != null && isSame(path, output);
  }

  private static boolean isOldReport(StudentFile paper) {
    return InputFile.text(paper.file()).startsWith("student,score,");
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private int mark(Exercise exercise, List<StudentFile> papers, Writer out) throws IOException {
    int done = 0;
    int troubled = 0;
    format.begin(exercise, out);
    for (StudentFile paper : papers) {
      MarkedFile marked = MarkedFile.of(paper, exercise);
      format.write(marked, exercise, out);
      out.flush();
      String problems = String.join(" ", marked.problems());
      String line = "[%d/%d] %s %s".formatted(++done, papers.size(), paper.student(), problems);
      progress().println(Terminal.safe(line.strip()));
      troubled += problems.isEmpty() ? 0 : 1;
    }
    progress().println("Files: %d. With a problem: %d.".formatted(done, troubled));
    return troubled == 0 ? 0 : 1;
  }
}
