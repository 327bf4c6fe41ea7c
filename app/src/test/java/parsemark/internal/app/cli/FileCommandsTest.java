package parsemark.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.Main;
import parsemark.internal.exercises.library.Library;

class FileCommandsTest {
  private static final String EXERCISE =
      """
      title: Costs 100% of \\input{x} & more
      grammar: |
        S -> A b
        A -> a | ε
      tasks: [first, {kind: ll1-table, points: 2}]
      """;
  private static final String FIRST = "FIRST(S) = {a, b}\nFIRST(A) = {a, ε}\n";

  private record Outcome(int status, String out, String err) {}

  private Path folder = Path.of("");
  private Path exercise = Path.of("");

  @BeforeEach
  void writeExercise(@TempDir Path temporary) throws IOException {
    folder = temporary;
    exercise = write("exercise.yaml", EXERCISE);
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static Outcome run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  @Test
  void checkShowsTheGrammarAsReadAndGoesOnAfterABadFile() throws IOException {
    Path bad = write("bad.yaml", "grammar: S -> a\ntasks: [frist]");
    Outcome outcome = run("check", bad, folder.resolve("absent"), exercise);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("bad.yaml:2:9: Unknown kind 'frist'", "no such file");
    assertThat(outcome.out()).contains("3  A -> ε", "LL(1) yes", "Task ll1-table (2 points)");
  }

  @Test
  void checkReadsGrammarFilesAndAutomataAsTheyAre() throws IOException {
    Path ebnf = write("sums.ebnf", "sum = n { + n }");
    Path automaton =
        write(
            "one.jff",
            "<structure><type>fa</type><state id='0'><initial/><final/></state></structure>");
    Outcome outcome = run("check", ebnf, automaton);

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .contains("sum = n { + n }", "2  sum_list -> + n sum_list", "LL(1) yes", "final: q0");
  }

  @Test
  void latexShowsEbnfBeforeItsPlainRules() throws IOException {
    Path file = write("ebnf.yaml", "grammar: S = 'go' 'far'*\ntasks: [first]");

    assertThat(run("solve", "--format", "latex", file).out())
        .containsSubsequence("S = ", "In plain rules", "far\\_list");
  }

  @Test
  void checkWarnsOfADateInThePast() throws IOException {
    Path old =
        write("old.yaml", "grammar: S -> a\ntasks: [first]\npolicy: {due: 2001-06-15T12:00:00Z}");
    Outcome outcome = run("check", old);

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains("Warning [past-date]", "Jun 2001");
  }

  @Test
  void aPrintedVariantIsAnExerciseOfItsOwn() throws IOException {
    Path variant = write("ada.yaml", run("check", "--variant", "ada", exercise).out());

    assertThat(run("solve", variant).out()).startsWith("== first ==");
    assertThat(run("solve", variant).out()).isNotEqualTo(run("solve", exercise).out());
  }

  @Test
  void gradeGivesFullMarksToWhateverSolvePrints() throws IOException {
    for (Library.Entry entry : Library.all()) {
      Path file = write(entry.slug() + ".yaml", entry.yaml());
      Path text = write("text.txt", run("solve", "--worked", file).out());
      Path json = write("json", run("solve", "--worked", "--format", "json", file).out());

      assertThat(run("grade", file, text, json).out())
          .as(entry.slug())
          .contains("\ntext,1,", "\njson,1,");
    }
  }

  @Test
  void latexPrintsTablesAndRunsNoUserText() {
    assertThat(run("solve", "--format", "latex", exercise).out())
        .contains("Costs 100\\% of \\textbackslash{}input\\{x\\} \\& more", "\\begin{longtable}")
        .doesNotContain("\\input", "ε");
  }

  @Test
  void aFolderBecomesARowPerStudent() throws IOException {
    write("in/=1+1.txt", "== first ==\n" + FIRST);
    write("in/.DS_Store", "\0");
    write("in/bo.yaml", "first: |\n" + FIRST.indent(2));
    write("in/cy/answer.txt", "Cy\n\n== FIRST ==\nFIRST(S) = {a, c}\n== ll1-table ==\n");
    write("in/di.txt", FIRST);
    Files.writeString(
        folder.resolve("in/ed.txt"),
        ("==first==\n" + FIRST).replace("\n", "\r\n"),
        StandardCharsets.UTF_16);
    Outcome outcome = run("grade", exercise, folder.resolve("in"));

    assertThat(outcome.out())
        .startsWith("student,score,points,maxPoints,first,ll1-table,problem\n")
        .contains(
            "\n'=1+1,0.3333,1,3,1,0,\n",
            "\nbo,0.3333,1,3,1,0,\n",
            "\ncy/answer,0,0,3,0,0,\"Task 'first', line 4, column 16:",
            "\ndi,,,,,,\"Line 1, column 1: No answer was found.",
            "\ned,0.3333,");
    assertThat(outcome.err()).contains("[5/5] ed", "With a problem: 2.");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  void aHeadingOfNoTaskOrOfOneTwiceIsReported() throws IOException {
    Path typo = write("typo.txt", "== frist ==\n" + FIRST);
    Path twice = write("twice.txt", "== first ==\n" + FIRST + "== first ==\n");

    assertThat(run("grade", exercise, typo, twice).out())
        .contains("no task 'frist'", "Line 4, column 1: The task 'first' is answered twice");
  }

  @Test
  void aFileWithoutAnAnswerIsAProblem() throws IOException {
    write("in/a.txt", "");
    write("in/b.txt", "\uFEFF \r\n");
    write("in/c.txt", "== first ==\n\n== ll1-table ==\n");
    write("in/d.json", "{}");
    Outcome outcome = run("grade", exercise, folder.resolve("in"));

    assertThat(outcome.out().lines().skip(1))
        .hasSize(4)
        .allMatch(row -> row.endsWith(",0,0,3,0,0,The file holds no answer."));
    assertThat(outcome.status()).isEqualTo(1);
  }

  /** The shell makes the names, since this JVM may itself run under such a locale. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void namesKeepTheirAccentsUnderAnAsciiLocale() throws IOException {
    write("answer", "== first ==\n" + FIRST);
    Path script =
        write(
            "grade.sh",
            """
            mkdir -p Übung/Lösungen && cd Übung
            cp ../answer 'Lösungen/Zoë + Müller.txt'; cp ../answer Ayşe.txt; cp ../exercise.yaml ä.yaml
            cp ../answer "Lösungen/$(printf 'Jos\\351').txt"
            LC_ALL=C "$@" grade ä.yaml Lösungen Ayşe.txt -o ../Übung/Noten-ß.csv && cat Noten-ß.csv
            LC_ALL=C "$@" backup all.gz --data data
            """);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                "sh",
                script.toString(),
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("\nJosé,0.3333,", "\nZoë + Müller,0.3333,", "\nAyşe,0.3333,")
        .contains("data folder has letters that this locale lacks");
  }

  @Test
  void findingsAreWrittenAsTextOrJson() throws IOException {
    Path answer = write("a.txt", "== first ==\n" + FIRST.replace("a, b", "a"));

    assertThat(run("grade", "--format", "text", exercise, answer).out())
        .contains("first: incorrect, 0.75 of 1", "Line 2: FIRST(S)");
    assertThat(run("grade", "--format", "json", exercise, answer).out())
        .contains("\"student\":\"a\"", "\"element\":\"b\"");
  }

  @Test
  void theOutputMayLieAmongTheAnswersButOverwritesNone() throws IOException {
    Path answer = write("a.txt", "== first ==\n" + FIRST);
    Path marks = folder.resolve("marks.csv");
    run("grade", exercise, folder, "-o", marks);

    assertThat(run("grade", exercise, folder, "-o", marks).status()).isZero();
    assertThat(Files.readAllLines(marks)).hasSize(2);
    assertThat(run("grade", exercise, folder, "-o", answer).err()).contains("would overwrite");
    assertThat(Files.readString(answer)).endsWith(FIRST);
  }
}
