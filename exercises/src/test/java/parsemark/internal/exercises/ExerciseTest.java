package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.ExerciseException.Reason;
import parsemark.internal.exercises.document.Scoring;
import parsemark.internal.exercises.document.Styles;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.result.Feedback;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.Result;
import parsemark.internal.exercises.result.StoredResults;
import parsemark.internal.exercises.result.TaskResult;
import parsemark.internal.exercises.result.WordedJson;

class ExerciseTest {
  private static final ObjectMapper JSON = new ObjectMapper().registerModule(WordedJson.module());
  private static final String SETS =
      """
      grammar: |
        S -> A B walrus
        A -> a | ε
        B -> b | yak
      tasks: [{kind: follow, points: 3}, first]
      """;

  /** FIRST(B) lacks yak, and the other sets are worked out from that. */
  private static final Map<String, String> ONE_SLIP =
      Map.of(
          "first", "FIRST(S) = {a, b}\nFIRST(A) = {a, ε}\nFIRST(B) = {b}",
          "follow", "FOLLOW(S) = {$}\nFOLLOW(A) = {b}\nFOLLOW(B) = {walrus}");

  private static ExerciseException refusal(Runnable work) {
    return assertThrows(ExerciseException.class, work::run);
  }

  @Test
  void carriesFromEachOfSeveralTasksOfOneKind() {
    Exercise exercise =
        Exercise.read(
            """
            grammar: S -> A B; A -> x; B -> y | z
            tasks: [{kind: first, id: one, for: B}, {kind: first, id: two, for: A}, follow]
            """);
    Map<String, String> answers =
        Map.of("one", "B: y", "two", "A: x", "follow", "S: $\nA: y\nB: $");

    assertThat(exercise.mark(answers).tasks().get(2).status()).isEqualTo("carried");
  }

  @Test
  void warnsOfAGrammarThatIsWronglyCalledAugmented() {
    assertThat(
            Exercise.read("grammar: L -> x L | y\nconventions: {augmented: true}\ntasks: [first]")
                .warnings())
        .extracting(warning -> warning.code())
        .containsExactly("not-augmented");
  }

  @Test
  void tasksAreMarkedInStagesAndReportedInTheOrderOfTheSheet() {
    Result result = Exercise.read(SETS).mark(ONE_SLIP);

    assertThat(result.tasks())
        .extracting(TaskResult::status)
        .containsExactly("carried", "incorrect");
    assertThat(result.tasks().get(0).findings().get(0).carriedFrom()).isEqualTo("first");
    assertThat(result.points()).isEqualTo(3 + 5 / 6.0);
    assertThat(result.score()).isEqualTo(result.points() / 4);
  }

  @Test
  void followThroughCanBeTurnedOff() {
    Result result = Exercise.read(SETS + "policy: {followThrough: false}").mark(ONE_SLIP);

    assertThat(result.tasks().get(0).status()).isEqualTo("incorrect");
  }

  @Test
  void aResultSurvivesStorage() {
    Result result = Exercise.read(SETS).mark(ONE_SLIP);
    String stored = StoredResults.write(result.tasks());

    assertThat(StoredResults.read(stored)).isEqualTo(result.tasks());
    assertThat(stored).contains("\"witness\":{\"derivation\":[[\"B\"],[\"yak\"]]}");
  }

  @Test
  void onlyTheExplainLevelNamesWhatIsMissing() throws JsonProcessingException {
    List<TaskResult> full = Exercise.read(SETS).mark(ONE_SLIP).tasks();
    for (FeedbackLevel level : FeedbackLevel.values()) {
      List<TaskResult> shown = Feedback.at(level, full);

      assertThat(JSON.writeValueAsString(shown).contains("yak"))
          .isEqualTo(level == FeedbackLevel.EXPLAIN);
      assertThat(shown.get(1).score()).isEqualTo(full.get(1).score());
      assertThat(shown.get(1).findings().isEmpty()).isEqualTo(level == FeedbackLevel.SCORE);
    }
  }

  @Test
  void aHintNamesTheMisconceptionOnceForItsRow() {
    String stopped = "FIRST(S) = {a}\nFIRST(A) = {a, ε}\nFIRST(B) = {b, yak}";
    List<TaskResult> full = Exercise.read(SETS).mark(Map.of("first", stopped)).tasks();

    assertThat(full.get(1).findings()).hasSize(2);
    assertThat(Feedback.at(FeedbackLevel.HINT, full).get(1).findings())
        .extracting(FindingView::misconception)
        .containsExactly("first-stops-at-nullable");
    assertThat(Feedback.at(FeedbackLevel.LOCATE, full).get(1).findings())
        .extracting(finding -> finding.row() + " " + finding.misconception())
        .containsExactly("S null");
  }

  @Test
  void anUnreadableAnswerKeepsItsPlaceAndCauseAtEveryLevel() {
    Result result = Exercise.read(SETS).mark(Map.of("first", "\nFIRST(B) = { yakk }"));

    assertThat(result.unreadable()).contains(result.tasks().get(1));
    assertThat(result.tasks().get(1).findings().get(0).line()).isEqualTo(2);
    assertThat(Feedback.at(FeedbackLevel.SCORE, result.tasks())).isEqualTo(result.tasks());
  }

  @Test
  void answersToNoTaskAndHugeAnswersAreRefused() {
    Exercise exercise = Exercise.read(SETS);

    assertThat(refusal(() -> exercise.mark(Map.of("frist", ""))).reason())
        .isEqualTo(Reason.UNKNOWN_TASK);
    assertThat(refusal(() -> exercise.mark(Map.of("first", "ε".repeat(600_000)))).reason())
        .isEqualTo(Reason.ANSWER_TOO_LARGE);
  }

  @Test
  void aReadingShowsAWrongAnswerAsItStands() {
    Exercise exercise = Exercise.read(SETS);

    assertThat(exercise.reading("first", Map.of("first", "First(B)={walrus}")).text())
        .isEqualToIgnoringNewLines("FIRST(B) = { walrus }");
    assertThat(exercise.reading("first", Map.of("first", "FIRST(Q) = {a}")).problem()).isNotNull();
    assertThat(exercise.reading("first", Map.of())).isEqualTo(AnswerAsRead.BLANK);
  }

  @Test
  void analysisNeedsNoTasks() {
    Exercise exercise = Exercise.read("grammar: S -> S a | a");
    GrammarOverview overview = exercise.analyze();

    assertThat(overview.classes()).containsEntry("LL(1)", false).containsEntry("LR(0)", true);
    assertThat(overview.conflicts()).containsEntry("LL(1)", 1);
    assertThat(overview.states()).containsEntry("lr0", 4);
    assertThat(refusal(exercise::solve).getMessage()).contains("needs 'tasks'");
  }

  @Test
  void whatCannotBeSetIsRefusedWithItsTaskAndCause() {
    ExerciseException outside =
        refusal(() -> Exercise.read("grammar: S -> a b\ntasks: [{kind: derivation, input: b}]"));
    ExerciseException unreadable = refusal(() -> Exercise.read("grammar: |\n  S -> a\n  A B -> b"));

    assertThat(outside.task()).isEqualTo("derivation");
    assertThat(unreadable.reason()).isEqualTo(Reason.UNREADABLE_GRAMMAR);
    assertThat(unreadable.line()).isEqualTo(2);
  }

  @Test
  void theWorkOfAllTasksTogetherIsBounded() {
    String grammar =
        IntStream.range(0, 100)
            .mapToObj(i -> "S -> A t%d\nA -> t%d".formatted(i, i))
            .collect(Collectors.joining("\n"));
    List<TaskSpec> tasks =
        IntStream.range(0, 1000)
            .mapToObj(i -> new TaskSpec("t" + i, "pda", 1, Scoring.SHARE, null, null, Map.of()))
            .toList();
    ExerciseException error = refusal(() -> Exercise.of(ExerciseDocument.of("t", grammar, tasks)));

    assertThat(error.reason()).isEqualTo(Reason.TOO_MUCH_WORK);
    assertThat(error.task()).isNotEqualTo("t0");
  }

  @Test
  void theSheetNumbersTheRulesAndStatesTheConventions() throws JsonProcessingException {
    Sheet sheet =
        Exercise.read(
                """
                grammar: S -> a S | ε
                conventions: {style: appel, end: eof}
                tasks: [first, {kind: lr-trace, input: a a}]
                """)
            .sheet();

    assertThat(sheet.rules())
        .extracting(rule -> rule.number() + " " + rule.text())
        .containsExactly("0 S' -> S eof", "1 S -> a S", "2 S -> ε");
    assertThat(String.join(" ", Language.ENGLISH.texts(sheet.conventions())))
        .contains("FIRST never holds ε", "No state follows eof");
    assertThat(JSON.readTree(JSON.writeValueAsString(sheet)).at("/tasks/1/input").asText())
        .isEqualTo("a a");
  }

  @Test
  void everyPresetSolvesAndMarks() {
    for (String style : Styles.PRESETS.keySet()) {
      Exercise exercise =
          Exercise.read(
              """
              grammar: S -> a S b | ε
              tasks: [first, follow, ll1-table, item-nfa, lr1-automaton, lr0-table, classify]
              style:\s"""
                  + style);

      assertThat(exercise.mark(exercise.solve()).score()).as(style).isEqualTo(1);
    }
  }

  @Test
  void doubtfulExercisesAreSetWithWarnings() {
    Exercise exercise =
        Exercise.read(
            """
            grammar: |
              S -> a | B
              B -> b B
            showGrammar: false
            tasks: [first, {kind: grammar, accepts: a, compare: false}, {kind: follow, basedOn: grammar}]
            policy: {latePenalty: 0.5}
            """);

    assertThat(exercise.warnings().stream().map(Warning::code).collect(Collectors.toSet()))
        .contains("useless-symbols", "hidden-grammar", "based-on-uncompared", "idle-penalty");
  }

  @Test
  void theSameRulesAreTheSameGrammarHoweverTheyAreTyped() {
    Exercise exercise = Exercise.read("grammar: S -> a S | b");

    assertThat(exercise.hasSameGrammarAs(Exercise.read("grammar: S → aS | b"))).isTrue();
    assertThat(exercise.hasSameGrammarAs(Exercise.read("grammar: S -> S a | b"))).isFalse();
  }
}
