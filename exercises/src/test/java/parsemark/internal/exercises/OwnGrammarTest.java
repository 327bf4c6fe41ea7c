package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.task.Form;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.result.Feedback;
import parsemark.internal.exercises.result.TaskResult;
import parsemark.internal.exercises.result.WordedJson;

class OwnGrammarTest {
  private static final Exercise DESIGN =
      Exercise.read(
          """
          grammar: |
            Secret -> a Hidden
            Hidden -> a Hidden | b
          showGrammar: false
          tasks:
            - kind: grammar
              id: g
              accepts: [a b, a a b]
              solution: Secret -> a Hidden; Hidden -> b | a Hidden
            - {kind: follow, basedOn: g}
            - {kind: ll1-trace, basedOn: g, input: a b}
            - {kind: derivation, basedOn: g, input: a a b}
          """);
  private static final String OWN = "P -> a L b\nL -> a L | ε";
  private static final String OWN_FOLLOW = "FOLLOW(P) = {$}\nFOLLOW(L) = {b}";

  @Test
  void laterTasksAreMarkedOnTheStudentsGrammar() {
    List<TaskResult> tasks = DESIGN.mark(Map.of("g", OWN, "follow", OWN_FOLLOW)).tasks();

    assertThat(tasks)
        .extracting(TaskResult::status)
        .containsExactly("correct", "correct", "blank", "blank");
  }

  @Test
  void theReferenceAnswersAreThoseOfTheModelGrammar() {
    Exercise transformation =
        Exercise.read(
            """
            grammar: L -> L + x | x
            tasks:
              - {kind: grammar, require: ll1}
              - {kind: ll1-table, basedOn: grammar}
              - {kind: ll1-trace, basedOn: grammar, input: x + x}
            """);

    assertThat(transformation.mark(transformation.solve()).score()).isEqualTo(1);
  }

  @Test
  void theyScoreNothingUntilItIsNearlyRightAndSayWhyAtEveryLevel() {
    List<TaskResult> tasks =
        DESIGN.mark(Map.of("g", "P -> L\nL -> b", "follow", OWN_FOLLOW)).tasks();
    TaskResult follow = Feedback.at(FeedbackLevel.SCORE, tasks).get(1);

    assertThat(follow.score()).isZero();
    assertThat(follow.status()).isEqualTo("incorrect");
    assertThat(follow.remarks().get(0).text()).contains("your own grammar", "'g'");
  }

  @Test
  void anOptionThatNamesTheModelsSymbolsIsWarnedOf() {
    Exercise named =
        Exercise.read("grammar: L -> x\ntasks: [grammar, {kind: first, basedOn: grammar, for: L}]");

    assertThat(named.warnings()).extracting(Warning::code).containsExactly("based-on-names");
  }

  @Test
  void aTaskThatCannotBeSetOnItScoresNothing() {
    TaskResult trace =
        DESIGN
            .mark(Map.of("g", "P -> a P | a b", "ll1-trace", "$ P | a b $ | P -> a b"))
            .tasks()
            .get(2);

    assertThat(trace.score()).isZero();
    assertThat(trace.remarks().get(0).text()).contains("cannot be set on your grammar");
    assertThat(trace.findings().get(0).message().text()).contains("conflict");
  }

  @Test
  void aReadingDoesNotTellAWrongGrammarFromARightOne() {
    for (String grammar : List.of("P -> a P | a b", "P -> a b", "P -> a P | b b")) {
      Map<String, String> answers =
          Map.of("g", grammar, "derivation", "P ⇒ ab", "ll1-trace", "$ P | a b $ | error");

      assertThat(DESIGN.reading("derivation", answers).text()).contains("P", "=> a b");
      assertThat(DESIGN.reading("ll1-trace", answers).problem()).isNull();
    }
    assertThat(DESIGN.reading("follow", Map.of("follow", OWN_FOLLOW)).problem()).isNotNull();
  }

  @Test
  void nothingOfTheHiddenGrammarIsOnTheSheet() throws JsonProcessingException {
    Sheet sheet = DESIGN.sheet();

    assertThat(
            new ObjectMapper().registerModule(WordedJson.module()).writeValueAsString(sheet)
                + sheet)
        .doesNotContain("Secret", "Hidden");
    assertThat(DESIGN.grammarSeenIn("g", Map.of("g", OWN))).isEmpty();
    assertThat(DESIGN.showsSolutions(Policy.PRACTICE, Instant.EPOCH)).isFalse();
  }

  @Test
  void formsFollowTheStudentsDraft() {
    Form form = DESIGN.sheet(Map.of("g", OWN)).tasks().get(1).form();

    assertThat(((Form.Sets) form).rows()).extracting(Form.Row::name).containsExactly("P", "L");
    assertThat(DESIGN.grammarSeenIn("follow", Map.of("g", OWN)).orElseThrow().rules()).hasSize(3);
  }
}
