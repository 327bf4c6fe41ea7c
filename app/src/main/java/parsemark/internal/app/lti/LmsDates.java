package parsemark.internal.app.lti;

import java.time.Instant;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.grading.Penalties;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.lti.LtiLinkStore;
import parsemark.internal.exercises.policy.Policy;

/** The dates that a launch gives for an exercise with the given policy. */
record LmsDates(
    StoredExercise exercise, Policy policy, @Nullable Instant due, @Nullable Instant closes) {

  static LmsDates of(Launch launch, StoredExercise exercise, Policy policy) {
    return new LmsDates(
        exercise,
        policy,
        launch.time("due_at").or(() -> launch.time("canvas_due_at")).orElse(null),
        launch.time("closes_at").orElse(null));
  }

  /** Changes no mark: Canvas gives staff the latest date that any one student has. */
  void setForClass(Handle db) {
    LtiLinkStore.setClassDeadline(db, exercise.id(), due, closes);
  }

  /** A new due date acts as an extension does. The student's row must be locked. */
  void setFor(Handle db, long studentId, Penalties penalties, Instant now) {
    Instant before = LtiLinkStore.due(db, exercise.id(), studentId).orElse(null);
    LtiLinkStore.setDeadline(db, exercise.id(), studentId, due, closes);
    if (due != null && !due.equals(before)) {
      penalties.lowerFor(db, exercise, policy, studentId, new AuditStore.Author("The LMS", now));
    }
  }
}
