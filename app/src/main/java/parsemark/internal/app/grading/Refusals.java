package parsemark.internal.app.grading;

import parsemark.internal.app.web.Problem;
import parsemark.internal.exercises.policy.Policy;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.TaskResult;

/** The reasons why a submission is not taken. None of them uses an attempt. */
final class Refusals {
  private Refusals() {}

  static Problem of(Policy.Refusal refusal, Policy policy) {
    return switch (refusal) {
      case NOT_OPEN ->
          new Problem(409, "not-open", "This exercise has not opened yet.")
              .with("opens", policy.opens());
      case CLOSED ->
          new Problem(409, "closed", "This exercise has closed.").with("closes", policy.closing());
      case NO_ATTEMPTS_LEFT ->
          new Problem(409, "no-attempts-left", "All attempts at this exercise have been used.")
              .with("attempts", policy.attempts());
    };
  }

  static Problem unseenGrammar() {
    return new Problem(
        409,
        "stale-revision",
        "This exercise has a grammar for each student, and this student has not seen theirs."
            + " Open the sheet again.");
  }

  static Problem otherGrammar() {
    return new Problem(
        409,
        "stale-revision",
        "This student has been given another grammar. Open the sheet again.");
  }

  static Problem keyReused() {
    return new Problem(
        422, "idempotency-key-reused", "This key was already used for other answers.");
  }

  static Problem unreadable(TaskResult task) {
    FindingView finding = task.findings().get(0);
    return new Problem(422, "unreadable", finding.message().text())
        .with("task", task.id())
        .with("line", finding.line())
        .with("column", finding.column());
  }
}
