package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.accounts.SessionStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.grading.AuditStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.sql.ExpiredRows;
import parsemark.internal.db.testing.Engine;

/** One request does a bounded amount of work, however much has piled up. */
class BoundedWorkTest {
  @ParameterizedTest
  @EnumSource
  void expiredRowsAndLongHistoriesAreTakenInPart(Engine engine, @TempDir Path folder)
      throws IOException {
    try (Database db = engine.open(folder)) {
      db.change(BoundedWorkTest::expiredTriesGoAFewAtATimeAndNeverCount);
      db.change(BoundedWorkTest::onlyTheNewestChangesComeWithFeedback);
    }
  }

  private static void expiredTriesGoAFewAtATimeAndNeverCount(Handle db) {
    Duration period = Duration.ofMinutes(5);
    int keys = 3 * ExpiredRows.AT_ONCE;
    for (int n = 1; n <= keys; n++) {
      SessionStore.countTry(db, "key" + n, Samples.NOW.plusSeconds(n), period);
    }
    Instant later = Samples.NOW.plus(Duration.ofDays(1));
    assertThat(SessionStore.countTry(db, "key" + keys, later, period).count()).isEqualTo(1);
    assertThat(db.select("select count(*) from sign_in_try").mapTo(int.class).one())
        .isEqualTo(keys - ExpiredRows.AT_ONCE);
  }

  private static void onlyTheNewestChangesComeWithFeedback(Handle db) {
    StoredExercise exercise = Samples.exercise(db, "c", false);
    Submission submission = Samples.submit(db, exercise, "ada", 1, "{}");
    AuditStore.Author author = new AuditStore.Author("Ines", Samples.NOW);
    for (int n = 0; n <= AuditStore.CHANGES_WITH_FEEDBACK; n++) {
      AuditStore.submissionChanges(db, AuditStore.Cause.REGRADE, submission, n, 1, author);
    }
    List<AuditStore.Change> history = AuditStore.of(db, exercise.id(), submission.studentId());
    assertThat(history).hasSize(AuditStore.CHANGES_WITH_FEEDBACK + 1);
    assertThat(history)
        .filteredOn(change -> change.feedbackBefore() == null)
        .extracting(AuditStore.Change::revisionAfter)
        .containsExactly(0);
  }
}
