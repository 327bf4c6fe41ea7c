package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.result.Feedback;
import parsemark.internal.exercises.result.TaskResult;

/** What a student gets without using an attempt tells nothing of an answer. */
class LeaksTest {
  private static final String GRAMMAR = "Outer -> alpha Inner\nInner -> alpha Inner | omega";

  /** The same symbols, and nowhere near the language. */
  private static final String WRONG =
      "Outer -> alpha Inner\nInner -> alpha Inner | omega | omega omega omega Outer alpha\n"
          + "Inner -> omega alpha alpha Inner Inner | omega omega alpha omega | omega Outer Outer";

  private static final Map<String, String> REQUIRED =
      Map.of(
          "input", "alpha omega",
          "prefix", "alpha",
          "items", "[\"Outer' -> . Outer\"]",
          "symbol", "alpha");

  /** Near the name of a symbol that no option shows, or near none, in all the usual places. */
  private static final List<String> GARBLED =
      Stream.of("omegq", "Innex", "zzz")
          .flatMap(
              word ->
                  Stream.of(
                          "%s",
                          "{ %s }",
                          "Outer -> %s",
                          "Outer => %s",
                          "[Outer -> . %s]",
                          "I0: Outer -> . %s",
                          "FIRST(%s) = { alpha }",
                          "FOLLOW(Outer) = { %s }",
                          "SELECT(1) = { %s }",
                          "Terminals = { %s }",
                          "M[Outer, %s] = 1",
                          "ACTION[0, %s] = s1",
                          "f(s, %s, Outer) = (s, ε)",
                          "$ Outer | %s $ | error")
                      .map(line -> line.formatted(word)))
          .toList();

  private static final Pattern VERDICT =
      Pattern.compile("\\b(not|but|is|no|isn't)[ -](an? )?(ll|slr|lalr|lr)|ambigu|conflict|easy");

  static List<String> kinds() {
    return Kinds.ALL.stream()
        .filter(kind -> kind.subjects().contains(Subject.GRAMMAR))
        .map(Kind::name)
        .toList();
  }

  private static Exercise sheet(boolean shown, String before, String kind, String more) {
    StringBuilder task = new StringBuilder("{id: t, kind: " + kind + more);
    Kinds.named(kind).orElseThrow().optionNames().stream()
        .filter(option -> REQUIRED.containsKey(option) && !kind.endsWith("automaton"))
        .forEach(option -> task.append(", " + option + ": " + REQUIRED.get(option)));
    return Exercise.read(
        "grammar: \"%s\"\nshowGrammar: %s\ntasks: [%s%s}]"
            .formatted(GRAMMAR.replace("\n", "\\n"), shown, before, task));
  }

  /** The refusal of a submission, and that of "Show how it was read"; empty if there is none. */
  private static String refusals(Exercise exercise, Map<String, String> answers) {
    TaskResult last = exercise.mark(answers).tasks().get(exercise.tasks().size() - 1);
    AnswerAsRead reading = exercise.reading("t", answers);
    return (last.has(Mark.Status.UNREADABLE) ? last.findings().get(0).message().text() : "")
        + (reading.problem() == null ? "" : reading.problem().message().text());
  }

  private static void assertNamesNoOtherSymbol(Exercise exercise, String answer) {
    String said = refusals(exercise, Map.of("t", answer));
    assertThat(said).as(answer).doesNotContain("Inner").doesNotContainPattern("omega\\b");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aRefusalIsTheSameWhetherOrNotTheGrammarBeforeItIsRight(String kind) {
    Exercise exercise = sheet(false, "{id: g, kind: grammar}, ", kind, ", basedOn: g");
    assertThat(exercise.mark(Map.of("g", WRONG)).score()).isZero();
    List<String> refused = new ArrayList<>();
    for (String answer :
        List.of("{ zzz", "zzz -> (", "Outer => zzz", exercise.task("t").answer())) {
      TaskResult onRight = exercise.mark(Map.of("g", GRAMMAR, "t", answer)).tasks().get(1);
      TaskResult onWrong = exercise.mark(Map.of("g", WRONG, "t", answer)).tasks().get(1);
      boolean unreadable = exercise.reading("t", Map.of("g", WRONG, "t", answer)).problem() != null;

      assertThat(onWrong.has(Mark.Status.UNREADABLE)).as(answer).isEqualTo(unreadable);
      assertThat(onWrong.score()).isZero();
      if (answer.contains("zzz")) {
        assertThat(onRight.has(Mark.Status.UNREADABLE)).as(answer).isEqualTo(unreadable);
      }
      if (unreadable) {
        refused.add(answer);
      }
    }
    assertThat(refused).isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void nothingListsTheSymbolsThatAreAskedFor(String kind) {
    Exercise exercise = sheet(true, "symbols, ", kind, "");

    GARBLED.forEach(answer -> assertNamesNoOtherSymbol(exercise, answer));
    for (Sheet.Question question : exercise.sheet().tasks()) {
      // Rows may be whole rules, which the sheet shows anyway.
      assertThat(question.form().toString().replaceAll("\\w+ -> [\\w ]+", ""))
          .doesNotContain("Outer", "Inner", "alpha", "omega");
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void nothingListsThePartsOfAHiddenGrammar(String kind) {
    Exercise exercise = sheet(false, "", kind, "");

    for (String answer : GARBLED) {
      assertThat(refusals(exercise, Map.of("t", answer)))
          .as(answer)
          .doesNotContain("Inner", "symbols are");
    }
    assertThat(exercise.sheet().tasks().get(0).form().toString()).doesNotContain("Inner", "omega");
    for (String byNumber : List.of("M[Outer, alpha] = 1", "ACTION[0, $] = r2", "SELECT(3) = { }")) {
      assertThat(exercise.reading("t", Map.of("t", byNumber)).text()).doesNotContain("Inner");
    }
  }

  @Test
  void aHiddenGrammarsTerminalIsSuggestedOnlyIfTheQuestionShowsIt() {
    Map<String, String> typo = Map.of("t", "K -> alpha omegq");

    assertThat(refusals(sheet(false, "", "grammar", ""), typo))
        .isNotEmpty()
        .doesNotContain("omega");
    assertThat(refusals(sheet(false, "", "grammar", ", accepts: [alpha omega]"), typo))
        .contains("Did you mean omega?");
  }

  @Test
  void aSubsetDfaWithNamesShowsNoSetBelowExplain() {
    Exercise exercise = Exercise.of(Library.find("subset-construction").orElseThrow().document());
    Map<String, String> answers =
        Map.of("subset-dfa", "start: A\nA --a--> B\nA --b--> B\nfinal: B");
    List<TaskResult> marks = exercise.mark(answers).tasks();

    assertThat(marks.get(0).findings().toString()).contains("q0");
    assertThat(Feedback.at(FeedbackLevel.HINT, marks).toString()).doesNotContain("q0", "q1");
    assertThat(exercise.reading("subset-dfa", answers).toString()).doesNotContain("q0", "q1");
  }

  @Test
  void aNearMissIsNotSpelledOutBelowExplain() {
    Exercise exercise = sheet(false, "", "grammar", "");
    List<TaskResult> marks = exercise.mark(Map.of("t", "K -> alpha K | omega")).tasks();
    TaskResult hint = Feedback.at(FeedbackLevel.HINT, marks).get(0);

    assertThat(hint.score()).isEqualTo(0.75);
    assertThat(hint.toString()).doesNotContain("alpha", "omega", "small change");
  }

  @Test
  void noLibraryExerciseGivesAVerdictAway() {
    for (Library.Entry entry : Library.all()) {
      ExerciseDocument document = entry.document();
      if (document.tasks().stream().anyMatch(task -> task.description().rows() == Rows.VERDICTS)) {
        List<String> shown = new ArrayList<>(List.of(entry.slug(), document.title()));
        shown.add(String.valueOf(document.text()));
        document.tasks().forEach(task -> shown.add(task.id() + " " + task.text()));
        shown.removeIf(text -> text.endsWith("Is this one?"));

        assertThat(String.join("\n", shown).toLowerCase(Locale.ROOT))
            .doesNotContainPattern(VERDICT);
      }
    }
  }

  @Test
  void inTheLibraryARefusalDoesNotDependOnAnEarlierMark() {
    Random random = new Random(1);
    for (Library.Entry entry : Library.all()) {
      Exercise exercise = Exercise.of(entry.document());
      Map<String, String> solved = exercise.solve();
      Map<String, String> answers = new HashMap<>();
      solved.forEach(
          (id, text) -> answers.put(id, random.nextBoolean() ? text : text + "\n{ zzz -> ("));
      for (TaskResult mark : exercise.mark(answers).tasks()) {
        String base = exercise.task(mark.id()).spec().basedOn();
        if (base == null || exercise.reading(base, answers).problem() == null) {
          assertThat(mark.has(Mark.Status.UNREADABLE))
              .as("%s %s", entry.slug(), mark.id())
              .isEqualTo(exercise.reading(mark.id(), answers).problem() != null);
        }
      }
    }
  }
}
