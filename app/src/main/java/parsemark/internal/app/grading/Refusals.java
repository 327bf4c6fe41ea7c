package parsemark.internal.app.grading;

import parsemark.internal.app.web.Problem;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.TaskResult;

/** The reasons why a submission is not taken. None of them uses an attempt. */
final class Refusals {
  private Refusals() {}

  static Problem of(Policy.Refusal refusal, Policy policy) {
    return switch (refusal) {
      case NOT_OPEN ->
          new Problem(409, "not-open", Message.of("refusals.not-open"))
              .with("opens", policy.opens());
      case CLOSED ->
          new Problem(409, "closed", Message.of("refusals.closed"))
              .with("closes", policy.closing());
      case NO_ATTEMPTS_LEFT ->
          new Problem(409, "no-attempts-left", Message.of("refusals.no-attempts-left"))
              .with("attempts", policy.attempts());
    };
  }

  static Problem unseenGrammar() {
    return new Problem(409, "stale-revision", Message.of("refusals.unseen-grammar"));
  }

  static Problem otherGrammar() {
    return new Problem(409, "stale-revision", Message.of("refusals.other-grammar"));
  }

  static Problem keyReused() {
    return new Problem(422, "idempotency-key-reused", Message.of("refusals.key-reused"));
  }

  static Problem unreadable(TaskResult task) {
    FindingView finding = task.findings().get(0);
    return new Problem(422, "unreadable", finding.message())
        .with("task", task.id())
        .with("line", finding.line())
        .with("column", finding.column());
  }
}
