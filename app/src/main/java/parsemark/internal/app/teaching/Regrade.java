package parsemark.internal.app.teaching;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import parsemark.internal.app.grading.UnsavedMark;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.AuditStore.Author;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.exercises.document.ExerciseException;

/**
 * Marks an exercise's submissions again, against one revision, a batch at a time. Marking happens
 * outside any transaction, and applying a batch twice changes nothing more.
 */
public final class Regrade {
  private static final int BATCH = 25;

  private final Services services;
  private final StoredExercise exercise;
  private final boolean zeroUnreadable;

  /**
   * Prepares a regrade against the revision that the exercise names.
   *
   * @param zeroUnreadable whether an answer that the revision cannot read scores 0, instead of its
   *     submission keeping the old mark
   */
  public Regrade(Services services, StoredExercise exercise, boolean zeroUnreadable) {
    this.services = services;
    this.exercise = services.grading().catalog().compile(exercise).stored();
    this.zeroUnreadable = zeroUnreadable;
  }

  /** Marks the next few submissions after the given one. Stores nothing; empty at the end. */
  List<RegradeOutcome> batch(long afterSeq) {
    return batch(afterSeq, BATCH);
  }

  /** A batch of no more than so many submissions. */
  public List<RegradeOutcome> batch(long afterSeq, int most) {
    int size = Math.min(most, BATCH);
    long exerciseId = exercise.id();
    return services.db().read(db -> SubmissionStore.page(db, exerciseId, afterSeq, size)).stream()
        .map(this::remark)
        .toList();
  }

  /** Hands each batch on, for as long as the receiver asks for more. True when it got them all. */
  boolean forEachBatch(Predicate<List<RegradeOutcome>> receiver) {
    for (List<RegradeOutcome> batch = batch(0); !batch.isEmpty(); batch = batch(lastSeq(batch))) {
      if (!receiver.test(batch)) {
        return false;
      }
    }
    return true;
  }

  public static long lastSeq(List<RegradeOutcome> batch) {
    return batch.get(batch.size() - 1).submission().seq();
  }

  private RegradeOutcome remark(Submission submission) {
    if (submission.revision() > exercise.revision()) {
      return new RegradeOutcome(submission, null, "It was marked against a newer revision.");
    }
    try {
      UnsavedMark marking =
          services.grading().submissions().remark(submission, exercise.revision());
      Optional<String> misfit = services.grading().submissions().misfit(submission, marking);
      boolean kept = misfit.isPresent() && !zeroUnreadable;
      return new RegradeOutcome(submission, kept ? null : marking.marked(), misfit.orElse(""));
    } catch (ExerciseException unfit) {
      return new RegradeOutcome(submission, null, "It cannot be marked. " + unfit.getMessage());
    } catch (Problem problem) {
      if (problem.status() != 404) {
        throw problem;
      }
      return new RegradeOutcome(submission, null, "The student has been erased.");
    }
  }

  /** Stores a batch, with its audit trail. Students are locked in one order, against deadlock. */
  public void apply(Handle db, List<RegradeOutcome> batch, Author by) {
    Map<Long, List<RegradeOutcome>> byStudent =
        batch.stream()
            .collect(
                Collectors.groupingBy(
                    remark -> remark.submission().studentId(), TreeMap::new, Collectors.toList()));
    byStudent.forEach(
        (studentId, remarks) -> {
          if (StudentStore.lock(db, studentId)) {
            boolean stored = false;
            for (RegradeOutcome remark : remarks) {
              stored |= store(db, remark, by);
            }
            if (stored) {
              services.marks().recount(db, exercise.id(), studentId);
            }
          }
        });
  }

  private static boolean store(Handle db, RegradeOutcome remark, Author by) {
    SubmissionStore.Marked marked = remark.marked();
    Submission current = SubmissionStore.find(db, remark.submission().id()).orElseThrow();
    if (marked == null || !supersedes(db, marked, current)) {
      return false;
    }
    double score = marked.rawScore() * current.lateFactor();
    AuditStore.submissionChanges(
        db, AuditStore.Cause.REGRADE, current, marked.revision(), score, by);
    SubmissionStore.remark(db, current.seq(), marked);
    return true;
  }

  /** The same revision can give another mark after an upgrade of the checker. */
  private static boolean supersedes(Handle db, SubmissionStore.Marked marked, Submission current) {
    if (marked.revision() != current.revision()) {
      return marked.revision() > current.revision();
    }
    return !SubmissionStore.feedback(db, current.seq())
        .orElseThrow()
        .json()
        .equals(marked.feedback());
  }
}
