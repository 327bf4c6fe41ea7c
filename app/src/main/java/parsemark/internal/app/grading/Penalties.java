package parsemark.internal.app.grading;

import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.AuditStore.Author;
import parsemark.internal.db.grading.ExtensionStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.exercises.policy.Policy;

/** Lowers late penalties to what the present terms give. None is ever raised. */
public final class Penalties {
  private static final int STUDENTS_AT_ONCE = 50;

  private final Database db;
  private final Marks marks;

  /** A submission whose penalty is higher than its student's terms give, and the right factor. */
  public record Excess(Submission submission, double factor) {
    public double after() {
      return submission.rawScore() * factor;
    }
  }

  Penalties(Database db, Marks marks) {
    this.db = db;
    this.marks = marks;
  }

  /** The penalties that the policy would no longer take in full. */
  public List<Excess> inExcess(StoredExercise exercise, Policy policy) {
    return among(db.read(handle -> ExtensionStore.late(handle, exercise.id())), policy);
  }

  private static List<Excess> among(List<ExtensionStore.Late> late, Policy policy) {
    return late.stream()
        .map(
            one ->
                new Excess(
                    one.submission(),
                    policy.under(one.terms()).lateFactor(one.submission().submittedAt())))
        .filter(excess -> excess.factor() > excess.submission().lateFactor())
        .toList();
  }

  /** Lowers those of the whole class, a few students at a time, and returns them. */
  public List<Excess> lower(StoredExercise exercise, Policy policy, Author by) {
    List<Long> students =
        inExcess(exercise, policy).stream()
            .map(excess -> excess.submission().studentId())
            .distinct()
            .toList();
    List<Excess> lowered = new ArrayList<>();
    for (int from = 0; from < students.size(); from += STUDENTS_AT_ONCE) {
      List<Long> some = students.subList(from, Math.min(students.size(), from + STUDENTS_AT_ONCE));
      lowered.addAll(db.write(handle -> lower(handle, exercise, policy, some, by)));
    }
    return lowered;
  }

  private List<Excess> lower(
      Handle handle, StoredExercise exercise, Policy policy, List<Long> students, Author by) {
    List<Excess> lowered = new ArrayList<>();
    for (long student : students) {
      if (StudentStore.lock(handle, student)) {
        lowered.addAll(lowerFor(handle, exercise, policy, student, by));
      }
    }
    return lowered;
  }

  /** Lowers those of one student, whose row must be locked. */
  public List<Excess> lowerFor(
      Handle handle, StoredExercise exercise, Policy policy, long studentId, Author by) {
    List<Excess> found = among(ExtensionStore.lateOf(handle, exercise.id(), studentId), policy);
    for (Excess excess : found) {
      Submission late = excess.submission();
      AuditStore.submissionChanges(
          handle, AuditStore.Cause.EXTENSION, late, late.revision(), excess.after(), by);
      ExtensionStore.setLateFactor(handle, late, excess.factor());
    }
    if (!found.isEmpty()) {
      marks.recount(handle, exercise.id(), studentId);
    }
    return found;
  }
}
