package parsemark.internal.db;

import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.db.grading.SubmissionStore.Entry;
import parsemark.internal.db.grading.SubmissionStore.Marked;

/** Rows for the store tests. */
final class Samples {
  static final Instant NOW = Instant.parse("2031-10-26T00:30:00.123456Z");

  private Samples() {}

  static Course course(Handle db, String slug) {
    return CourseStore.create(db, slug, "Compilers", ZoneId.of("Europe/Oslo"), false, NOW)
        .orElseThrow();
  }

  static StoredExercise exercise(Handle db, String courseSlug, boolean keepLast) {
    StoredExercise made = ExerciseStore.lockOrCreate(db, course(db, courseSlug).id(), "sets");
    ExerciseStore.addRevision(db, made, new ExerciseStore.Revision("{}", "Sets", 2, keepLast), NOW);
    return ExerciseStore.get(db, made.id());
  }

  static Submission submit(
      Handle db, StoredExercise exercise, String student, double score, String answers) {
    long studentId = StudentStore.enrol(db, exercise.courseId(), student).studentId();
    int attempt = ExerciseStanding.of(db, exercise, student).attempts() + 1;
    Entry entry = new Entry(UUID.randomUUID().toString(), student, NOW, answers, null);
    Marked marked = new Marked(1, null, score, 2, "[]", "{}");
    Submission added = SubmissionStore.add(db, exercise.id(), studentId, attempt, 1, entry, marked);
    if (attempt == 1) {
      GradeStore.start(db, exercise.id(), studentId, added.seq(), score);
    } else {
      GradeStore.setAttempts(db, exercise.id(), studentId, attempt);
      GradeStore.recount(db, exercise.id(), studentId);
    }
    return added;
  }
}
