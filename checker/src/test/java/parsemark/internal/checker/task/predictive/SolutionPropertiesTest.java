package parsemark.internal.checker.task.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.sets.SetKinds;
import parsemark.internal.checker.task.sets.TopDownWording;
import parsemark.internal.checker.task.symbols.SymbolKinds;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class SolutionPropertiesTest {
  static Stream<String> tasks() {
    return Stream.concat(
        Stream.of(SymbolKinds.ALL, SetKinds.ALL, PredictiveKinds.ALL)
            .flatMap(List::stream)
            .map(Kind::name),
        Stream.of("pda construction=classic"));
  }

  /** Sets one of {@link #tasks}. */
  private static Task<?> task(Analysis analysis, String kind) {
    String[] words = kind.split("[ =]", -1);
    return Sheet.on(analysis).task(words[0], Arrays.copyOfRange(words, 1, words.length));
  }

  private static Conventions conventions(Random random) {
    Conventions usual = Conventions.DEFAULT;
    return new Conventions(
        random.nextInt(3) == 0 ? "$" : "ε",
        "$",
        random.nextBoolean(),
        usual.augment(),
        usual.lr0Accept(),
        usual.nfaFinal(),
        false);
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void theSolutionEarnsFullMarksOnAnyGrammar(String kind) {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      Analysis analysis = new Analysis(Grammars.random(random, conventions(random)));
      if (!analysis.ll1Table().cells().isEmpty()) {
        Task<?> task = task(analysis, kind);
        String solution = Sheet.solutionOf(task);
        Mark mark = Sheet.on(analysis).mark(task, solution);
        assertThat(mark.status())
            .as("%s%n%s%n%s", analysis.grammar(), solution, mark)
            .isEqualTo(Mark.Status.CORRECT);
        assertThat(task.working()).isNotEmpty();
        assertThat(task.prompt().text()).doesNotContain("{0}");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void anySingleChangeEarnsLessAndIsExplained(String kind) {
    Random random = new Random(2);
    for (int round = 0; round < 15; round++) {
      Analysis analysis = Grammars.reduced(random, conventions(random), any -> true);
      Task<?> task = task(analysis, kind);
      String solution = Sheet.solutionOf(task);
      boolean terminalsCount = !kind.equals("generating") && !kind.equals("reachable");
      for (String changed : changes(solution, analysis.grammar(), terminalsCount, random)) {
        Mark mark = Sheet.on(analysis).mark(task, changed);
        boolean read =
            mark.status() != Mark.Status.UNREADABLE && mark.status() != Mark.Status.BLANK;
        if (read && !Sheet.asRead(task, changed).equals(solution)) {
          assertThat(mark.score()).as("%s%n%s", analysis.grammar(), changed).isLessThan(1);
          assertThat(Sheet.causes(mark)).isNotEmpty();
          mark.findings().forEach(f -> assertThat(f.explanation().message().text()).endsWith("."));
          assertThat(Sheet.on(analysis).mark(task, Sheet.asRead(task, changed)).score())
              .as(changed)
              .isEqualTo(mark.score());
        }
      }
    }
  }

  /** The answer without each line, and with a symbol put in or put for another. */
  private static List<String> changes(
      String solution, Grammar grammar, boolean terminalsCount, Random random) {
    List<String> lines = solution.lines().toList();
    List<String> symbols =
        Stream.of(
                terminalsCount ? grammar.lookaheads() : List.of(Symbol.END),
                grammar.nonterminals(),
                List.of(Symbol.EMPTY))
            .flatMap(List::stream)
            .map(new TopDownWording(grammar)::of)
            .toList();
    List<String> changes = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      String symbol = symbols.get(random.nextInt(symbols.size()));
      String other = symbols.get(random.nextInt(symbols.size()));
      for (String instead :
          List.of(
              "",
              line.replace("{ ", "{ " + symbol + ", "),
              line.replace(" " + other, " " + symbol))) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(at, instead);
        changes.add(String.join("\n", changed));
      }
    }
    return changes;
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void mangledTextGivesAMarkOrALocatedError(String kind) {
    Random random = new Random(3);
    String noise = "(){}[],;:=|'\"-> \n\t∪⊆εSAaf1";
    for (int round = 0; round < 15; round++) {
      Analysis analysis = Grammars.reduced(random);
      Task<?> task = task(analysis, kind);
      for (int attempt = 0; attempt < 30; attempt++) {
        StringBuilder text = new StringBuilder(Sheet.solutionOf(task));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
          int at = random.nextInt(text.length() + 1);
          text.replace(
              at, at + random.nextInt(5), "" + noise.charAt(random.nextInt(noise.length())));
        }
        Mark mark =
            task.mark(
                kind,
                text.toString(),
                new StudentWork(Subject.NONE, true, Budget.forRequest("Marking")));
        assertThat(mark.score()).isBetween(0.0, 1.0);
        for (Finding finding : mark.findings()) {
          assertThat(finding.explanation().message().text()).isNotBlank();
          assertThat(finding.type() != Finding.Type.UNREADABLE || finding.place() != null).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void aLongChainOfRulesIsSolvedAndMarked(String kind) {
    Stream<String> chain = IntStream.range(0, 2998).mapToObj(i -> "N" + i + " -> N" + (i + 1));
    Analysis analysis =
        new Analysis(
            Grammars.of(Stream.concat(chain, Stream.of("N2998 -> a | ε")).toArray(String[]::new)));
    Task<?> task = task(analysis, kind);
    String solution = Sheet.solutionOf(task);
    assertThat(Sheet.on(analysis).mark(task, solution).score()).isEqualTo(1);
    assertThat(task.working()).isNotEmpty();
    String wrong =
        solution.substring(solution.indexOf('\n') + 1).replace(", N5,", ",").replace("{ a, ", "{ ");
    assertThat(Sheet.on(analysis).mark(task, wrong).status()).isEqualTo(Mark.Status.INCORRECT);
  }
}
