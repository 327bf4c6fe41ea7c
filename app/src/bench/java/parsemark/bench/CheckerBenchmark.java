package parsemark.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.GrammarOverview;
import parsemark.internal.exercises.result.Result;

/** The checker alone, with no HTTP and no database. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
public class CheckerBenchmark {
  /** A large grammar: that of a file, if one is named. */
  @State(Scope.Benchmark)
  public static class Language {
    @Param("")
    public String file;

    Map<String, Object> exercise;

    @Setup
    public void read() throws IOException {
      exercise =
          Samples.exercise(file.isEmpty() ? Samples.language() : Files.readString(Path.of(file)));
      System.out.println("States: " + Samples.compile(exercise).analyze().states());
    }
  }

  /** An everyday submission. */
  @State(Scope.Benchmark)
  public static class SlrSheet {
    final Exercise exercise = Samples.compile(Samples.SLR_SHEET);
    final Map<String, String> answers = Samples.answersWithSlip();
  }

  /** Right answers of two sizes. */
  @State(Scope.Benchmark)
  public static class LongSheet {
    @Param({"20", "200"})
    public int brackets;

    Exercise exercise;
    Map<String, String> answers;

    @Setup
    public void solve() {
      String grammar = Samples.brackets(brackets);
      exercise = Samples.compile(Samples.exercise(grammar, "first", "follow", "lr0-automaton"));
      answers = exercise.solve();
      if (exercise.mark(answers).score() < 1) {
        throw new IllegalStateException("The reference answers do not get full marks.");
      }
      System.out.println("Characters: " + String.join("", answers.values()).length());
    }
  }

  @Benchmark
  public GrammarOverview analyze(Language language) {
    return Samples.compile(language.exercise).analyze();
  }

  @Benchmark
  public Result markSlrSheet(SlrSheet sheet) {
    return sheet.exercise.mark(sheet.answers);
  }

  @Benchmark
  public Result markLongSheet(LongSheet sheet) {
    return sheet.exercise.mark(sheet.answers);
  }
}
