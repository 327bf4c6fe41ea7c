package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.exercises.result.TaskResult;
import parsemark.internal.exercises.variants.Variants;

class ScoringTest {
  private static final String RIGHT =
      "FIRST(S) = { a, b, c, d }\nFIRST(A) = { a, ε }\nFIRST(B) = { b, d, ε }";

  private static Exercise exercise(String tasks) {
    return Exercise.read(
        "grammar: \"S -> A B c\\nA -> a | ε\\nB -> b | d | ε\"\ntasks: [" + tasks + "]");
  }

  private static Exercise first(String scoring) {
    return exercise("{kind: first, points: 4, " + scoring + "}");
  }

  private static TaskResult mark(Exercise exercise, String answer) {
    return exercise.mark(Map.of("first", answer)).tasks().get(0);
  }

  @ParameterizedTest
  @CsvSource({"scoring: all-or-nothing, 0, 0", "deduction: 0.5, 3.5, 3", "deduction: 3, 1, 0"})
  void causesCostWhatTheInstructorSays(String scoring, double one, double two) {
    Exercise exercise = first(scoring);
    String withoutD = RIGHT.replace(", d", "");

    assertThat(mark(exercise, RIGHT).points()).isEqualTo(4);
    assertThat(mark(exercise, RIGHT).remarks()).isEmpty();
    assertThat(mark(exercise, withoutD).points()).isEqualTo(one);
    assertThat(mark(exercise, withoutD.replace(", c", "")).points()).isEqualTo(two);
    assertThat(mark(exercise, "").points()).isZero();
    assertThat(mark(exercise, "FIRST(S) = { zz").points()).isZero();
  }

  @Test
  void aSmallDeductionDoesNotRewardAnAnswerWithoutWork() {
    assertThat(mark(first("deduction: 0.01"), "FIRST(S) = { c }").score()).isLessThan(0.3);
  }

  @Test
  void aCarriedErrorCostsNothingUnderAnyRule() {
    Exercise exercise = exercise("first, {kind: follow, scoring: all-or-nothing}");
    String follow = "FOLLOW(S) = { $ }\nFOLLOW(A) = { b, c }\nFOLLOW(B) = { c }";

    TaskResult result =
        exercise.mark(Map.of("first", RIGHT.replace(", d", ""), "follow", follow)).tasks().get(1);
    assertThat(result.status()).isEqualTo("carried");
    assertThat(result.score()).isEqualTo(1);
  }

  @Test
  void studentsAreToldBeforeAndAfter() {
    Exercise exercise = first("deduction: 0.25");

    assertThat(exercise.sheet().tasks().get(0).prompt().text()).contains("costs 0.25 points");
    assertThat(mark(exercise, RIGHT.replace(", d", "")).remarks())
        .anyMatch(remark -> remark.text().contains("costs 0.25 points"));
  }

  @Test
  void theRuleSurvivesWritingAndVariants() {
    Exercise exercise = first("deduction: 0.25");

    assertThat(Exercise.read(exercise.document().toYaml()).document().tasks())
        .isEqualTo(exercise.document().tasks())
        .isEqualTo(Variants.make(exercise, 1).tasks());
    assertThat(first("scoring: share").document().toJson()).doesNotContain("scoring");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scoring: deduction | a number above 0",
        "deduction: 0 | a number above 0",
        "deduction: -1 | a number from 0",
        "scoring: all-or-nothing, deduction: 1 | Remove one of the two",
        "scoring: strict | share, all-or-nothing, deduction"
      })
  void aRuleThatMakesNoSenseIsRefused(String scoring, String message) {
    assertThatThrownBy(() -> first(scoring)).hasMessageContaining(message);
  }

  @Test
  void typicalAnswersAreScoredByTheTasksRule() {
    List<SampleScores> scores =
        SampleScores.of(
            exercise(
                "{kind: first, points: 4, deduction: 0.5}, grammar,"
                    + " {kind: follow, basedOn: grammar, points: 2, deduction: 0.5}"));

    assertThat(scores.get(0).slip().orElseThrow().points()).isEqualTo(3.5);
    assertThat(scores.get(0).blank().points()).isZero();
    assertThat(SampleScores.of(exercise("{kind: nullable, points: 4, deduction: 0.5}")))
        .allMatch(task -> task.copy().orElseThrow().points() < 1);
    assertThat(scores.get(2).slip().orElseThrow().points()).isEqualTo(1.5);
  }
}
