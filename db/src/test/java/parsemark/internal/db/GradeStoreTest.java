package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.ExerciseStanding;
import parsemark.internal.db.grading.GradeStore;
import parsemark.internal.db.grading.GradeStore.Grade;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.db.testing.Engine;

class GradeStoreTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void theBestOrLastAttemptCountsUnlessOverridden(Engine engine) throws IOException {
    try (Database db = engine.open(folder)) {
      db.change(
          handle -> {
            assertThat(afterThreeAttempts(handle, "last", true).score()).isEqualTo(0.5);
            assertThat(afterThreeAttempts(handle, "best", false).score()).isEqualTo(0.75);
            checkOverrides(handle);
          });
    }
  }

  private static Grade afterThreeAttempts(Handle db, String course, boolean keepLast) {
    StoredExercise exercise = Samples.exercise(db, course, keepLast);
    List.of(0.25, 0.75, 0.5).forEach(score -> Samples.submit(db, exercise, "ada", score, "{}"));
    List<Grade> grades = GradeStore.page(db, exercise.id(), 0, 10);
    assertThat(grades).extracting(Grade::attempts).containsExactly(3);
    return grades.get(0);
  }

  private static void checkOverrides(Handle db) {
    StoredExercise exercise = Samples.exercise(db, "overrides", false);
    long ada = StudentStore.enrol(db, exercise.courseId(), "ada").studentId();
    assertThat(override(db, exercise, ada, 0.1)).isEqualTo(0.1);
    assertThat(override(db, exercise, ada, null)).isNull();

    Submission submission = Samples.submit(db, exercise, "ada", 0.5, "{}");
    assertThat(override(db, exercise, ada, 0.1)).isEqualTo(0.1);
    SubmissionStore.remark(
        db, submission.seq(), new SubmissionStore.Marked(2, null, 1.0 / 3, 2, "[]", "{}"));
    GradeStore.recount(db, exercise.id(), ada);
    assertThat(ExerciseStanding.of(db, exercise, "ada").score()).isEqualTo(0.1);
    assertThat(override(db, exercise, ada, null)).isEqualTo(1.0 / 3);
  }

  private static Double override(Handle db, StoredExercise exercise, long student, Double score) {
    GradeStore.override(db, exercise.id(), student, score, null);
    GradeStore.recount(db, exercise.id(), student);
    return ExerciseStanding.of(db, exercise, "ada").score();
  }

  @ParameterizedTest
  @EnumSource
  void aTextWithNulIsStoredAlikeOnBoth(Engine engine) throws IOException {
    try (Database db = engine.open(folder)) {
      Course course = db.write(handle -> Samples.course(handle, "a\0b"));
      assertThat(course.slug()).isEqualTo("a\uFFFDb");
    }
  }
}
