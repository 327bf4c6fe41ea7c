package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.db.grading.SubmissionStore.Entry;
import parsemark.internal.db.grading.SubmissionStore.Marked;
import parsemark.internal.db.sql.DirectSql;
import parsemark.internal.db.testing.Engine;

class DirectSqlTest {
  private static final String ANSWERS = "{\"follow\": \"private\"}";

  @ParameterizedTest
  @EnumSource
  void aKeptStatementOutlivesAFailureThatQuotesNoAnswer(Engine engine, @TempDir Path folder)
      throws IOException {
    try (Database db = engine.open(folder)) {
      StoredExercise exercise = db.write(handle -> Samples.exercise(handle, "c", false));
      db.read(
          handle -> {
            handle.setStatementBuilder(new DirectSql.StatementCache());
            add(handle, exercise, "first", 1);
            assertThatThrownBy(() -> add(handle, exercise, "clash", 1))
                .isInstanceOf(JdbiException.class)
                .hasMessageNotContaining("private")
                .rootCause()
                .hasMessageNotContaining("private");
            return add(handle, exercise, "second", 2);
          });
      assertThat(db.read(handle -> SubmissionStore.page(handle, exercise.id(), 0, 10)).stream())
          .extracting(Submission::id)
          .containsExactly("first", "second");
    }
  }

  private static Submission add(Handle handle, StoredExercise exercise, String id, int attempt) {
    Entry entry = new Entry(id, "ada", Samples.NOW, ANSWERS, null);
    Marked marked = new Marked(1, null, 1, 2, "[]", "{}");
    return handle.inTransaction(
        db -> {
          long student = StudentStore.enrol(db, exercise.courseId(), "ada").studentId();
          return SubmissionStore.add(db, exercise.id(), student, attempt, 1, entry, marked);
        });
  }
}
