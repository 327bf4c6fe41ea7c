package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.accounts.SentFormStore;
import parsemark.internal.db.backup.Backup;
import parsemark.internal.db.backup.Restore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.grading.Submission;
import parsemark.internal.db.grading.SubmissionStore;
import parsemark.internal.db.schema.Schema;
import parsemark.internal.db.sql.StepSize;
import parsemark.internal.db.testing.Engine;

class BackupTest {
  private static final String ANSWERS = "{\"first\":\"ε → 𝒜\\u0000\\n'\"}";

  @TempDir Path folder;

  private Location empty(Engine engine, String name) {
    return engine == Engine.H2
        ? Location.folder(folder.resolve(name))
        : Location.postgres(Engine.newPostgresUrl());
  }

  private static byte[] backup(Location source) throws IOException, SQLException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Backup.write(source, out);
    return out.toByteArray();
  }

  private static long restore(Location target, byte[] backup) throws IOException, SQLException {
    return Restore.into(target, new ByteArrayInputStream(backup));
  }

  private static List<String> sortedLines(byte[] backup) throws IOException {
    byte[] text = new GZIPInputStream(new ByteArrayInputStream(backup)).readAllBytes();
    return new String(text, StandardCharsets.UTF_8).lines().sorted().toList();
  }

  private static StoredExercise fill(Database db) {
    return db.write(
        handle -> {
          StoredExercise exercise = Samples.exercise(handle, "compilers", false);
          Samples.submit(handle, exercise, "Zoë", 1.0 / 3, ANSWERS);
          return exercise;
        });
  }

  @Test
  void dataTravelsFromH2ToPostgresAndBackUnchanged() throws IOException, SQLException {
    Location source = empty(Engine.H2, "first");
    StoredExercise exercise;
    try (Database db = new Database(source)) {
      exercise = fill(db);
    }
    for (Engine engine : List.of(Engine.POSTGRESQL, Engine.H2)) {
      byte[] backup = backup(source);
      source = empty(engine, "copy");
      restore(source, backup);
      assertThat(sortedLines(backup(source))).isEqualTo(sortedLines(backup));
      try (Database db = new Database(source)) {
        db.change(
            handle -> {
              Submission first = SubmissionStore.page(handle, exercise.id(), 0, 1).get(0);
              assertThat(first.submittedAt()).isEqualTo(Samples.NOW);
              assertThat(first.score()).isEqualTo(1.0 / 3);
              assertThat(SubmissionStore.answers(handle, first.seq())).hasValue(ANSWERS);
              assertThat(Samples.submit(handle, exercise, engine.name(), 1, "{}").seq())
                  .isGreaterThan(first.seq());
            });
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBackupTakenDuringWritesShowsOneMoment(Engine engine) throws IOException, SQLException {
    Location live = empty(engine, "live");
    Location copy = empty(engine, "copy");
    try (Database db = new Database(live)) {
      StoredExercise exercise = fill(db);
      AtomicBoolean writing = new AtomicBoolean(true);
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () -> {
                for (int i = 0; writing.get(); i++) {
                  String student = "s" + i;
                  db.change(handle -> Samples.submit(handle, exercise, student, 1, "{}"));
                }
              });
      byte[] backup = backup(live);
      writing.set(false);
      writer.join();
      restore(copy, backup);
    }
    try (Connection db = copy.connect()) {
      assertThat(Schema.number(db, "select count(*) from submission"))
          .isPositive()
          .isEqualTo(Schema.number(db, "select count(*) from student"))
          .isEqualTo(Schema.number(db, "select count(*) from grade"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedBackupOrAUsedDatabaseChangesNothing(Engine engine) throws IOException, SQLException {
    Location source = empty(Engine.H2, "source");
    try (Database db = new Database(source)) {
      fill(db);
    }
    byte[] whole = backup(source);
    Location target = empty(engine, "target");
    for (int length : new int[] {0, whole.length / 2, whole.length - 4}) {
      assertThatThrownBy(() -> restore(target, Arrays.copyOf(whole, length)))
          .hasMessageContaining("not a whole Parsemark backup");
    }
    assertThat(restore(target, whole)).isEqualTo(6);
    assertThatThrownBy(() -> restore(target, whole)).hasMessageContaining("not empty");
  }

  @ParameterizedTest
  @EnumSource
  void anUnfinishedRestoreIsRefusedUntilItIsRunAgain(Engine engine) throws Exception {
    Location source = empty(Engine.H2, "source");
    try (Database db = new Database(source)) {
      StoredExercise exercise = fill(db);
      db.change(
          handle ->
              IntStream.range(0, 2 * StepSize.MAX_ROWS)
                  .forEach(n -> Samples.submit(handle, exercise, "s" + n, 1, "{}")));
    }
    byte[] whole = backup(source);
    Location target = empty(engine, "target");
    InputStream stoppedAtItsEnd =
        new SequenceInputStream(
            new ByteArrayInputStream(whole, 0, whole.length - 8),
            new InputStream() {
              @Override
              public int read() {
                assertUnfinished(target);
                throw new IllegalStateException("stopped");
              }

              @Override
              public int read(byte[] into, int from, int length) {
                return read();
              }
            });

    assertThatThrownBy(() -> Restore.into(target, stoppedAtItsEnd)).hasMessage("stopped");
    assertUnfinished(target);

    restore(target, whole);
    new Database(target).close();
    assertThat(sortedLines(backup(target))).isEqualTo(sortedLines(whole));
  }

  private static void assertUnfinished(Location target) {
    assertThatThrownBy(() -> new Database(target)).hasMessageContaining("has not finished");
    assertThatThrownBy(() -> backup(target.besideAnyServer()))
        .hasMessageContaining("has not finished");
  }

  @ParameterizedTest
  @EnumSource
  void whatANewerVersionHasMigratedIsRefused(Engine engine) throws IOException, SQLException {
    Location newer = empty(engine, "newer");
    try (Database db = new Database(newer)) {
      db.change(
          handle ->
              handle.execute(
                  """
                  insert into flyway_schema_history (installed_rank, version, description, type,
                    script, checksum, installed_by, execution_time, success)
                  values (999, ?, 'later', 'SQL', 'later.sql', 1, '', 1, true)
                  """,
                  "" + (Migrations.latest() + 1)));
    }
    assertThatThrownBy(() -> new Database(newer))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("A newer Parsemark has upgraded");
    assertThatThrownBy(() -> restore(empty(Engine.H2, "target"), backup(newer)))
        .hasMessageContaining("A newer Parsemark made this backup");
    assertThat(folder.resolve("target")).doesNotExist();
  }

  @Test
  void repliesToFormsStayOutOfABackup() throws IOException, SQLException {
    Location source = empty(Engine.H2, "source");
    try (Database db = new Database(source)) {
      db.change(handle -> SentFormStore.claim(handle, "a form", Samples.NOW, Samples.NOW));
    }
    assertThat(sortedLines(backup(source))).noneMatch(line -> line.contains("a form"));
  }

  @Test
  void aBackupOfAnOlderSchemaRestoresAndMigrates() throws IOException, SQLException {
    Location old = empty(Engine.H2, "old");
    old.prepare();
    Migrations.applyUpTo(old, 1);
    Jdbi.create(old.url())
        .useHandle(
            db -> db.execute("insert into course values (1, 'old', '', 'UTC', false, now())"));
    Location target = empty(Engine.H2, "new");
    restore(target, backup(old));
    try (Database db = new Database(target)) {
      assertThat(db.read(CourseStore::all)).extracting(Course::slug).containsExactly("old");
    }
  }
}
