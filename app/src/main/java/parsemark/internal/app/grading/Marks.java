package parsemark.internal.app.grading;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.layout.Display;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.Submission;

/** Keeps the marks that count up to date, and tells those who pass them on. */
public final class Marks {
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();

  /** Hears that a student's counting mark for an exercise may have changed. */
  @FunctionalInterface
  public interface Listener {
    /** Called inside the transaction that changed it, with the student's row locked. */
    void mayHaveChanged(Handle db, long exerciseId, long studentId);
  }

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** Ends a transaction that locked the student and changed a submission or an override. */
  public void recount(Handle db, long exerciseId, long studentId) {
    GradeStore.recount(db, exerciseId, studentId);
    announce(db, exerciseId, studentId);
  }

  /** Gives a locked student's override the same points, as far as they fit, of a new total. */
  void keepOverriddenPoints(
      Handle db, StoredExercise before, long studentId, double total, AuditStore.Author by) {
    GradeStore.Grade grade = GradeStore.find(db, before.id(), studentId).orElse(null);
    if (grade == null || !grade.overridden() || total == 0) {
      recount(db, before.id(), studentId);
      return;
    }
    double points = Math.min(total, grade.score() * before.maxPoints());
    GradeStore.override(db, before.id(), studentId, points / total, grade.overrideComment());
    recount(db, before.id(), studentId);
    String comment =
        "%s, as the total went from %s to %s"
            .formatted(
                Display.count(points, "point"),
                Display.points(before.maxPoints()),
                Display.points(total));
    AuditStore.overridden(db, before.id(), studentId, grade.score(), comment, by);
  }

  /** Counts a new submission of a student who stood as given before it. */
  void count(Handle db, Submission added, ExerciseStanding before) {
    if (before.score() == null) {
      GradeStore.start(db, added.exerciseId(), added.studentId(), added.seq(), added.score());
      announce(db, added.exerciseId(), added.studentId());
    } else {
      GradeStore.setAttempts(db, added.exerciseId(), added.studentId(), added.attempt());
      recount(db, added.exerciseId(), added.studentId());
    }
  }

  private void announce(Handle db, long exerciseId, long studentId) {
    listeners.forEach(listener -> listener.mayHaveChanged(db, exerciseId, studentId));
  }
}
