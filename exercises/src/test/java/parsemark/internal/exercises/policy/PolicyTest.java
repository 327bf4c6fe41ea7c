package parsemark.internal.exercises.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.Policy.Refusal;

class PolicyTest {
  private static final Instant DUE = Instant.parse("2030-01-10T12:00:00Z");

  private static Policy policy(String fields) {
    return ExerciseDocument.read("grammar: S -> a\npolicy: {" + fields + "}").policy();
  }

  private static Instant hours(long afterDue) {
    return DUE.plus(Duration.ofHours(afterDue));
  }

  @Test
  void bothEndsOfTheWindowAreInside() {
    Policy policy = policy("opens: " + hours(-5) + ", due: " + DUE + ", attempts: 2");

    assertThat(policy.refusal(hours(-5).minusNanos(1), 0)).contains(Refusal.NOT_OPEN);
    assertThat(policy.refusal(hours(-5), 0)).isEmpty();
    assertThat(policy.refusal(DUE, 1)).isEmpty();
    assertThat(policy.refusal(DUE, 2)).contains(Refusal.NO_ATTEMPTS_LEFT);
    assertThat(policy.refusal(DUE.plusNanos(1), 0)).contains(Refusal.CLOSED);
    assertThat(policy.attemptsLeft(3)).isZero();
  }

  @Test
  void eachDayBegunCostsThePenalty() {
    Policy policy = policy("due: " + DUE + ", closes: " + hours(999) + ", latePenalty: 0.3");

    assertThat(policy.lateFactor(DUE)).isEqualTo(1);
    assertThat(policy.lateFactor(DUE.plusNanos(1))).isEqualTo(0.7);
    assertThat(policy.lateFactor(hours(24))).isEqualTo(0.7);
    assertThat(policy.lateFactor(hours(49))).isEqualTo(0.1);
    assertThat(policy.lateFactor(hours(73))).isZero();
  }

  @Test
  void closingIsNeverBeforeTheStudentsOwnDueTime() {
    Policy policy = policy("due: " + DUE + ", closes: " + hours(24) + ", attempts: 1");
    Policy extended = extended(policy, hours(48), null, 5);

    assertThat(extended.closing()).isEqualTo(hours(48));
    assertThat(extended.daysLate(hours(48))).isZero();
    assertThat(extended.attemptsLeft(1)).isEqualTo(4);
    assertThat(policy.under(Terms.NONE)).isEqualTo(policy);
  }

  private static Policy extended(Policy policy, Instant due, Instant closes, Integer attempts) {
    return policy.under(Terms.NONE.with(new Extension(due, closes, attempts)));
  }

  @Test
  void noExtensionBringsADeadlineForward() {
    List<Instant> times = Arrays.asList(null, hours(-30), DUE, hours(30), hours(90));
    for (String dates : List.of("due: %s", "closes: %s", "due: %s, closes: " + hours(60))) {
      Policy usual = policy(dates.formatted(DUE) + ", latePenalty: 0.1");
      for (Instant due : times) {
        for (Instant closes : times) {
          Policy own = extended(usual, due, closes, null);
          assertThat(own.closing()).isAfterOrEqualTo(usual.closing());
          assertThat(own.lateFactor(usual.closing()))
              .isGreaterThanOrEqualTo(usual.lateFactor(usual.closing()));
        }
      }
    }
  }

  @Test
  void anLmsReplacesTheDatesAndAnExtensionOnlyAddsToThem() {
    Policy policy = policy("due: " + DUE);
    Extension extension = new Extension(hours(-5), null, null);

    assertThat(policy.under(new Terms(hours(-9), null, Extension.NONE)).due()).isEqualTo(hours(-9));
    assertThat(policy.under(new Terms(hours(-9), null, extension)).due()).isEqualTo(hours(-5));
    assertThat(policy.under(new Terms(hours(9), null, extension)).due()).isEqualTo(hours(9));
  }

  @Test
  void homeworkGivesHintsUntilItCloses() {
    Policy homework = policy("due: " + DUE);

    assertThat(homework.feedbackAt(DUE, () -> false)).isEqualTo(FeedbackLevel.HINT);
    assertThat(homework.showsSolutions(DUE)).isFalse();
    assertThat(homework.feedbackAt(hours(1), () -> false)).isEqualTo(FeedbackLevel.EXPLAIN);
    assertThat(homework.feedbackAt(hours(1), () -> true)).isEqualTo(FeedbackLevel.HINT);
    assertThat(homework.showsSolutions(hours(1))).isTrue();
    assertThat(policy("attempts: 9").feedbackAt(DUE, () -> false)).isEqualTo(FeedbackLevel.HINT);
    assertThat(policy("closes: " + DUE).showsSolutions(DUE)).isFalse();
  }

  @Test
  void practiceExplainsUnlessItIsToldNotTo() {
    assertThat(policy("")).isEqualTo(Policy.PRACTICE);
    assertThat(Policy.PRACTICE.feedbackAt(DUE, () -> false)).isEqualTo(FeedbackLevel.EXPLAIN);
    assertThat(Policy.PRACTICE.showsSolutions(DUE)).isTrue();
    assertThat(policy("feedback: locate").showsSolutions(DUE)).isFalse();
    assertThat(policy("opens: " + hours(1)).showsSolutions(DUE)).isFalse();
  }
}
