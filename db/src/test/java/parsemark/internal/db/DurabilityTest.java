package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.schema.Schema;
import parsemark.internal.db.sql.UnavailableException;
import parsemark.internal.db.testing.Engine;

class DurabilityTest {
  @TempDir Path folder;

  @AfterEach
  void mendTheDisk() {
    WatchedDisk.full = false;
    WatchedDisk.keepsSynced = false;
  }

  private static List<String> courses(Database db) {
    return db.read(CourseStore::all).stream().map(Course::slug).toList();
  }

  @Test
  void aWriteIsSyncedBeforeItIsAcknowledged() throws IOException, SQLException {
    WatchedDisk.keepsSynced = true;
    try (Database db = new Database(WatchedDisk.at(folder.resolve("live")))) {
      for (int count = 1; count <= 100; count++) {
        String slug = "c" + count;
        db.change(handle -> Samples.course(handle, slug));
        WatchedDisk.cutPowerInto(folder.resolve(slug));
        try (Connection survivor = Location.folder(folder.resolve(slug)).connect()) {
          assertThat(Schema.number(survivor, "select count(*) from course")).isEqualTo(count);
        }
      }
    }
  }

  @Test
  void aFullDiskRefusesWritesUntilThereIsRoomAgain() throws IOException {
    try (Database db = new Database(WatchedDisk.at(folder))) {
      db.change(handle -> Samples.course(handle, "before"));
      WatchedDisk.full = true;
      for (int i = 0; i < 2; i++) {
        assertThatThrownBy(() -> db.change(handle -> Samples.course(handle, "refused")))
            .isInstanceOf(UnavailableException.class);
      }
      WatchedDisk.full = false;
      db.change(handle -> Samples.course(handle, "later"));
      assertThat(courses(db)).containsExactly("before", "later");
    }
    try (Database db = Database.embedded(folder)) {
      assertThat(courses(db)).containsExactly("before", "later");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFailingWriteIsUndoneAndSparesTheOthers(Engine engine) throws IOException {
    ExecutorService threads = Executors.newFixedThreadPool(12);
    try (Database db = engine.open(folder)) {
      List<CompletableFuture<Boolean>> writes =
          IntStream.range(0, 60)
              .mapToObj(i -> CompletableFuture.runAsync(() -> writeUnlessOdd(db, i), threads))
              .map(write -> write.handle((done, failure) -> failure == null))
              .toList();
      for (int i = 0; i < writes.size(); i++) {
        assertThat(writes.get(i).join()).isEqualTo(i % 2 == 0);
      }
      assertThat(courses(db)).hasSize(30).allMatch(slug -> Integer.parseInt(slug) % 2 == 0);
    } finally {
      threads.shutdown();
    }
  }

  private static void writeUnlessOdd(Database db, int number) {
    db.change(
        handle -> {
          Samples.course(handle, "" + number);
          if (number % 2 == 1) {
            handle.execute("insert into course (slug) values ('incomplete')");
          }
        });
  }

  @Test
  void anInterruptedReaderDoesNotCloseTheFile() throws IOException {
    try (Database db = Database.embedded(folder)) {
      db.read(
          handle -> {
            Samples.course(handle, "a");
            Thread.currentThread().interrupt();
            handle.execute("checkpoint sync");
            return Thread.interrupted();
          });
      db.change(handle -> Samples.course(handle, "b"));
      assertThat(courses(db)).containsExactly("a", "b");
    }
  }

  @Test
  void theFileStaysInProportionToItsData() throws IOException {
    int count = 1500;
    String answers = "x".repeat(8000);
    try (Database db = Database.embedded(folder)) {
      StoredExercise exercise = db.write(handle -> Samples.exercise(handle, "c", false));
      for (int i = 0; i < count; i++) {
        String student = "s" + i;
        db.change(handle -> Samples.submit(handle, exercise, student, 1, answers));
      }
      assertThat(Files.size(folder.resolve("parsemark.mv.db")))
          .isLessThan(4L * count * answers.length());
    }
  }
}
