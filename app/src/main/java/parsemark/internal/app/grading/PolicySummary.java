package parsemark.internal.app.grading;

import java.time.Instant;
import java.time.ZoneId;
import parsemark.internal.app.layout.Display;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.policy.FeedbackLevel;
import parsemark.internal.exercises.policy.Policy;

/** Says in one sentence what students get of an exercise. */
final class PolicySummary {
  private final ExerciseDocument document;
  private final Policy policy;
  private final ZoneId zone;
  private final Instant now;

  private PolicySummary(ExerciseDocument document, ZoneId zone, Instant now) {
    this.document = document;
    this.policy = document.policy();
    this.zone = zone;
    this.now = now;
  }

  static String inWords(ExerciseDocument document, ZoneId zone, Instant now) {
    PolicySummary offer = new PolicySummary(document, zone, now);
    return "Students " + offer.terms() + ", and see " + offer.feedback() + ".";
  }

  private String terms() {
    Instant opens = policy.opens();
    Instant closing = policy.closing();
    if (closing != null && policy.hasClosed(now)) {
      return "cannot hand it in, as it closed on " + time(closing);
    }
    String start =
        "get it " + (opens == null || policy.hasOpened(now) ? "now" : "on " + time(opens));
    if (policy.isPractice()) {
      return start + " as practice, with no deadline and no limit on attempts";
    }
    return start
        + ", "
        + (closing == null ? "with no deadline" : deadline(closing))
        + ", have "
        + attempts();
  }

  private String deadline(Instant closing) {
    Instant due = policy.due();
    if (due == null || due.equals(closing)) {
      return "due " + time(closing);
    }
    String penalty =
        policy.latePenalty() == 0
            ? "no penalty"
            : Display.points(policy.latePenalty() * 100) + "% off a day";
    return "due %s (late work until %s, %s)".formatted(time(due), time(closing), penalty);
  }

  private String attempts() {
    Integer attempts = policy.attempts();
    if (attempts != null && attempts == 1) {
      return "1 attempt";
    }
    return "%s attempts (the %s counts)"
        .formatted(
            attempts == null ? "unlimited" : attempts,
            policy.keep() == Policy.Keep.LAST ? "last" : "best");
  }

  private String feedback() {
    FeedbackLevel written = policy.feedback();
    FeedbackLevel atFirst = policy.feedbackAt(now, () -> false);
    if (policy.closing() == null) {
      boolean solution =
          policy.isPractice() && atFirst == FeedbackLevel.EXPLAIN && document.showGrammar();
      return words(atFirst) + (solution ? " and the worked solution" : " but no solution");
    }
    if (policy.hasClosed(now)) {
      return words(atFirst) + " and the worked solution, unless an extension still runs";
    }
    String atLast =
        written == null ? "full explanations and the worked solution" : "the worked solution";
    return "%s, then %s once it has closed for everyone".formatted(words(atFirst), atLast);
  }

  private static String words(FeedbackLevel level) {
    return switch (level) {
      case SCORE -> "their scores";
      case LOCATE -> "the rows with errors";
      case HINT -> "hints";
      case EXPLAIN -> "full explanations";
    };
  }

  private String time(Instant time) {
    return Display.time(time, zone);
  }
}
