package parsemark.internal.app.api;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.grading.Penalties;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.teaching.Adjustments;
import parsemark.internal.app.teaching.Regrade;
import parsemark.internal.app.teaching.RegradeBacklog;
import parsemark.internal.app.teaching.RegradeOutcome;
import parsemark.internal.app.web.Body;
import parsemark.internal.app.web.Call;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.policy.Policy;

/** Regrades while the caller waits: all submissions, or as many as {@code ?limit=} says. */
record RegradeApi(Services services) {
  private record Change(String submission, String student, double before, double after) {
    static Change of(Submission submission, double after) {
      return new Change(submission.id(), submission.student(), submission.score(), after);
    }
  }

  private record Kept(String submission, String student, String reason) {}

  private record View(
      int revision,
      List<Change> changes,
      List<Kept> kept,
      List<Warning> warnings,
      @Nullable String next) {}

  private record Lowered(List<Change> changes) {}

  void regrade(Call call) {
    Body body = call.body("apply", "revision");
    StoredExercise exercise = exercise(call, body);
    boolean apply = body.flag("apply");
    List<Warning> warnings = RegradeBacklog.of(services, exercise).warning().stream().toList();
    Paging paging = Paging.of(call);
    int left = call.query("limit").orElse("").isEmpty() ? Integer.MAX_VALUE : paging.limit();
    long after = paging.after();

    Regrade regrade = new Regrade(services, exercise, false);
    AuditStore.Author author = Adjustments.author(call);
    List<Change> changes = new ArrayList<>();
    List<Kept> kept = new ArrayList<>();
    while (left > 0) {
      List<RegradeOutcome> batch = regrade.batch(after, left);
      if (batch.isEmpty()) {
        break;
      }
      if (apply) {
        services.db().change(handle -> regrade.apply(handle, batch, author));
      }
      batch.forEach(remark -> report(remark, changes, kept));
      after = Regrade.lastSeq(batch);
      left -= batch.size();
    }
    call.json(
        new View(
            exercise.revision(), changes, kept, warnings, left > 0 ? null : Long.toString(after)));
  }

  /** Lowers late penalties to what the present terms give, which a regrade does not. */
  void lowerPenalties(Call call) {
    Body body = call.body("apply", "revision");
    StoredExercise exercise = exercise(call, body);
    Policy policy = services.grading().catalog().document(exercise).policy();
    Penalties penalties = services.grading().penalties();
    List<Penalties.Excess> found =
        body.flag("apply")
            ? penalties.lower(exercise, policy, Adjustments.author(call))
            : penalties.inExcess(exercise, policy);
    call.json(
        new Lowered(found.stream().map(one -> Change.of(one.submission(), one.after())).toList()));
  }

  private StoredExercise exercise(Call call, Body body) {
    StoredExercise exercise =
        services.grading().catalog().stored(call.course(), call.path("exercise"));
    Catalog.requireNewest(exercise, body.optionalInt("revision").orElse(null));
    return exercise;
  }

  private static void report(RegradeOutcome remark, List<Change> changes, List<Kept> kept) {
    Submission of = remark.submission();
    if (remark.isKept()) {
      kept.add(new Kept(of.id(), of.student(), remark.reason()));
    } else if (remark.changesScore()) {
      changes.add(Change.of(of, remark.after()));
    }
  }
}
