package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.h2.engine.Session;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.db.testing.Engine;
import parsemark.internal.db.writing.WriteLimits;

/** Whatever befalls the writer, each caller learns truly whether their write is stored. */
@Timeout(120)
class WriterRecoveryTest {
  private static final Duration BRIEF = Duration.ofSeconds(1);

  @TempDir Path folder;
  private final CompletableFuture<Void> endOfTest = new CompletableFuture<>();

  @AfterEach
  void releaseWhatHangs() {
    WatchedDisk.beforeSync = () -> {};
    endOfTest.complete(null);
  }

  private static List<String> courses(Database db) {
    return db.read(CourseStore::all).stream().map(Course::slug).toList();
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(Thread.currentThread().isInterrupted()).as("timed out while waiting").isFalse();
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** Returns once the write is queued. It gives "stored", "not stored" or "unknown". */
  private static FutureTask<String> queue(Database db, Consumer<Handle> work) {
    FutureTask<String> outcome =
        new FutureTask<>(
            () -> {
              try {
                db.change(work);
                return "stored";
              } catch (UnavailableException failure) {
                return failure.mayBeStored() ? "unknown" : "not stored";
              }
            });
    Thread caller = new Thread(outcome);
    caller.start();
    await(() -> outcome.isDone() || waitsForItsOutcome(caller));
    return outcome;
  }

  private static boolean waitsForItsOutcome(Thread caller) {
    return List.of(caller.getStackTrace()).toString().contains("CompletableFuture.join");
  }

  /** Adds the courses a, b and c in one batch, with a mishap at the end of b's write. */
  private static List<String> outcomesOfABatch(Database db, Consumer<Handle> mishap)
      throws Exception {
    CompletableFuture<Void> begun = new CompletableFuture<>();
    CompletableFuture<Void> queued = new CompletableFuture<>();
    FutureTask<String> earlier =
        queue(
            db,
            handle -> {
              begun.complete(null);
              queued.join();
            });
    begun.join();
    List<FutureTask<String>> writes =
        List.of(
            queue(db, handle -> Samples.course(handle, "a")),
            queue(db, handle -> mishap.accept(withCourse(handle, "b"))),
            queue(db, handle -> Samples.course(handle, "c")));
    queued.complete(null);
    assertThat(earlier.get()).isEqualTo("stored");
    List<String> outcomes = new ArrayList<>();
    for (FutureTask<String> write : writes) {
      outcomes.add(write.get());
    }
    return outcomes;
  }

  private static Handle withCourse(Handle handle, String slug) {
    Samples.course(handle, slug);
    return handle;
  }

  @Test
  void anErrorFailsOnlyItsOwnWrite() throws Exception {
    try (Database db = Database.embedded(folder)) {
      List<String> outcomes =
          outcomesOfABatch(
              db,
              handle -> {
                throw new OutOfMemoryError("imitated");
              });
      assertThat(outcomes).containsExactly("stored", "not stored", "stored");
      assertThat(courses(db)).containsExactly("a", "c");
    }
  }

  @Test
  void whenH2ClosesItselfEachWriteIsJudgedByWhatTheFileHolds() throws Exception {
    try (Database db = Database.embedded(folder.resolve("unsaved"))) {
      assertThat(outcomesOfABatch(db, handle -> handle.execute("shutdown immediately")))
          .containsExactly("not stored", "not stored", "stored");
      assertThat(courses(db)).containsExactly("c");
    }
    try (Database db = Database.embedded(folder.resolve("saved"))) {
      assertThat(outcomesOfABatch(db, handle -> handle.execute("checkpoint; shutdown immediately")))
          .containsExactly("stored", "not stored", "stored");
      assertThat(courses(db)).containsExactly("a", "c");
      assertThat(db.reopenings()).isEqualTo(1);
    }
  }

  @Test
  void aBatchThatReachedTheFileIsStoredThoughItsSyncFailed() throws Exception {
    try (Database db = new Database(WatchedDisk.at(folder))) {
      Runnable failOnce =
          () -> {
            WatchedDisk.beforeSync = () -> {};
            throw new OutOfMemoryError("imitated");
          };
      assertThat(outcomesOfABatch(db, handle -> WatchedDisk.beforeSync = failOnce))
          .containsOnly("stored");
      assertThat(courses(db)).containsExactly("a", "b", "c");
    }
  }

  @Test
  void anOutcomeThatCannotBeLearntIsNotCalledAFailure() throws Exception {
    try (Database db = new Database(WatchedDisk.at(folder))) {
      Runnable fail =
          () -> {
            throw new IllegalStateException("The disk is broken.");
          };
      assertThat(outcomesOfABatch(db, handle -> WatchedDisk.beforeSync = fail))
          .containsOnly("unknown");
      assertThat(db.trouble()).isPresent();
      assertThat(queue(db, handle -> Samples.course(handle, "d")).get()).isEqualTo("not stored");

      WatchedDisk.beforeSync = () -> {};
      await(() -> db.trouble().isEmpty());
      assertThat(courses(db)).containsExactly("a", "b", "c");
    }
  }

  @Test
  void aWriteThatHangsIsGivenUpAndCannotCommitLater() throws Exception {
    WriteLimits limits = new WriteLimits(BRIEF, BRIEF.multipliedBy(2), Duration.ofMinutes(1));
    try (Database db = new Database(Location.folder(folder), limits)) {
      CompletableFuture<Void> wake = new CompletableFuture<>();
      FutureTask<String> hanging =
          queue(
              db,
              handle -> {
                Samples.course(handle, "hangs");
                wake.join();
              });
      assertThat(hanging.get()).isEqualTo("not stored");

      wake.complete(null);
      db.change(handle -> Samples.course(handle, "later"));
      assertThat(db.trouble()).isEmpty();
      assertThat(courses(db)).containsExactly("later");
    }
  }

  @Test
  void theStateThatAFailedRollbackLeavesIsNoticedAndHoldsNoThread() throws Exception {
    try (Database db = Database.embedded(folder)) {
      MVStore store = db.read(WriterRecoveryTest::storeOf);
      // H2 may save meanwhile and so leave the miscounted version behind; then the next is tried.
      while (!store.isClosed()) {
        MVStore.TxCounter version = store.registerVersionUsage();
        // With assertions on, each thread that would spin adds one to the count and fails instead.
        for (int i = 0; i < 1000; i++) {
          store.deregisterVersionUsage(version);
        }
        await(() -> store.isClosed() || store.getCurrentVersion() > version.version);
      }

      await(() -> db.reopenings() == 1);
      assertThat(store.registerVersionUsage()).isNotNull();
      db.change(handle -> Samples.course(handle, "later"));
      assertThat(courses(db)).containsExactly("later");
    }
  }

  private static MVStore storeOf(Handle handle) {
    try {
      Session session = handle.getConnection().unwrap(JdbcConnection.class).getSession();
      return ((SessionLocal) session).getDatabase().getStore().getMvStore();
    } catch (SQLException failure) {
      throw new AssertionError(failure);
    }
  }

  @Test
  void aFileThatCannotBeTakenFromAHangingThreadIsFatalButStillCloses() throws Exception {
    try (Database db = new Database(WatchedDisk.at(folder), new WriteLimits(BRIEF, BRIEF, BRIEF))) {
      WatchedDisk.beforeSync = endOfTest::join;
      assertThat(queue(db, handle -> Samples.course(handle, "a")).get()).isEqualTo("unknown");
      db.awaitFatalFailure();
      assertThat(db.trouble()).isPresent();
      assertThatThrownBy(() -> db.change(handle -> {})).isInstanceOf(UnavailableException.class);
    }
  }

  @Test
  void aConnectionToPostgresThatBreaksAtTheCommitLeavesTheOutcomeUnknown() throws Exception {
    try (Database db = Engine.POSTGRESQL.open(folder)) {
      Consumer<Handle> cutOff =
          handle -> {
            int process = handle.select("select pg_backend_pid()").mapTo(int.class).one();
            try (Handle other = Jdbi.open(Engine.newPostgresUrl())) {
              other.execute("select pg_terminate_backend(?, 5000)", process);
            }
          };
      assertThat(queue(db, cutOff).get()).isEqualTo("unknown");
    }
  }
}
