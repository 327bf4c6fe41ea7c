package parsemark.internal.exercises.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Compares this tree's marks with a release's. It is run from the project's root. */
public final class Differential {
  static final ObjectMapper JSON = new ObjectMapper();

  private static final String USAGE =
      """
      --release JAR    The jar to record the corpus from, if that does not exist yet
      --corpus FILE    The recording; by default target/differential/JAR.gz
      --cases FOLDER   More cases to record, with variations of each; may be repeated
      --as-is FOLDER   The same without variations
      --rounds N       How many random exercises of each kind to record (40)
      --kinds REGEX    Compare only these kinds, or grammar-input, automaton-input, solution, variant
      --source REGEX   Compare only probes whose source holds this
      --sample N       Compare about one probe in N
      --gravity REGEX  Report only crash, mark, readable, findings, reading or wording
      --examples N     How many examples to show of each kind and gravity (1)
      """;

  private final Map<String, List<String>> flags = new HashMap<>();

  private Differential(String[] arguments) {
    for (int i = 0; i < arguments.length; i += 2) {
      if (i + 1 == arguments.length || !("\n" + USAGE).contains("\n" + arguments[i] + " ")) {
        throw new IllegalArgumentException("Cannot use " + arguments[i] + ".");
      }
      flags.computeIfAbsent(arguments[i], any -> new ArrayList<>()).add(arguments[i + 1]);
    }
  }

  /** Exits with 1 if anything differs, and with 2 for wrong arguments. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try {
      Differential run = new Differential(arguments);
      Report report = run.compare(run.corpus());
      report.print(new PrintStream(System.out, true, UTF_8));
      System.exit(report.isClean() ? 0 : 1);
    } catch (IllegalArgumentException misuse) {
      System.err.print(misuse.getMessage() + "\n" + USAGE);
      System.exit(2);
    }
  }

  private Path corpus() throws IOException, InterruptedException {
    Path jar = Path.of(flag("--release", ""));
    Path file = Path.of(flag("--corpus", "target/differential/" + jar.getFileName() + ".gz"));
    if (Files.exists(file)) {
      return file;
    } else if (!Files.isRegularFile(jar)) {
      throw new IllegalArgumentException("Name a release's jar, or a corpus that exists.");
    }
    try (Release release = new Release(jar);
        Corpus corpus = new Corpus(file)) {
      Recording recording = new Recording(release, corpus);
      for (Path folder : folders("--as-is")) {
        Seeds.in(folder).forEach(recording::asItIs);
      }
      for (Path folder : folders("--cases")) {
        Seeds.in(folder).forEach(recording::withVariations);
      }
      Seeds.ofTheProject().forEach(recording::withVariations);
      recording.randomExercises(Integer.parseInt(flag("--rounds", "40")));
      recording.variants();
      corpus.finish();
    }
    return file;
  }

  private Report compare(Path corpus) throws IOException {
    Predicate<String> kinds = Pattern.compile(flag("--kinds", ".*")).asMatchPredicate();
    Predicate<String> source = Pattern.compile(flag("--source", "")).asPredicate();
    Predicate<String> gravity =
        Pattern.compile(flag("--gravity", ".*"), Pattern.CASE_INSENSITIVE).asMatchPredicate();
    int sample = Integer.parseInt(flag("--sample", "1"));
    Random random = new Random(1);
    Report report = new Report(Integer.parseInt(flag("--examples", "1")));
    ThisTree tree = new ThisTree();
    Corpus.read(
        corpus,
        topics -> topics.stream().anyMatch(kinds) && random.nextInt(sample) == 0,
        entry -> {
          Probe probe = entry.probe();
          if (source.test(probe.source())) {
            JsonNode readings =
                entry.readings().isEmpty() ? entry.readings() : tree.readings(probe);
            report.add(
                Difference.of(entry, tree.ask(probe), readings).stream()
                    .filter(difference -> gravity.test(difference.gravity().name()))
                    .toList());
          }
        });
    return report;
  }

  private String flag(String name, String otherwise) {
    List<String> given = flags.getOrDefault(name, List.of(otherwise));
    return given.get(given.size() - 1);
  }

  private List<Path> folders(String name) {
    return flags.getOrDefault(name, List.of()).stream().map(Path::of).toList();
  }
}
