package parsemark.internal.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;
import parsemark.internal.db.accounts.Maker;
import parsemark.internal.db.accounts.MemberStore;
import parsemark.internal.db.accounts.OneTimeLinkStore;
import parsemark.internal.db.accounts.OneTimeLinkStore.Link;
import parsemark.internal.db.accounts.OneTimeLinkStore.Purpose;
import parsemark.internal.db.accounts.SessionStore;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.RosterStore;
import parsemark.internal.db.courses.StudentStore;
import parsemark.internal.db.erasure.ErasureStore;
import parsemark.internal.db.grading.RegradeStore;
import parsemark.internal.db.testing.Engine;

class AccountStoresTest {
  private static final Instant NOW = Instant.parse("2030-03-01T10:00:00Z");

  @TempDir private Path folder;

  private static Course course(Handle db, String slug) {
    return CourseStore.create(db, slug, slug, ZoneOffset.UTC, false, NOW).orElseThrow();
  }

  private static long seat(Handle db, Course course, Account account) {
    long student = StudentStore.enrol(db, course.id(), "s" + account.id()).studentId();
    MemberStore.putStudent(db, course.id(), account.id(), student);
    return student;
  }

  private static <T> List<T> atOnce(int count, Callable<T> work) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(count);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result : pool.invokeAll(Collections.nCopies(count, work))) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void triesAndLinksAreExactUnderConcurrency(Engine engine) throws Exception {
    try (Database db = engine.open(folder)) {
      Duration period = Duration.ofMinutes(5);
      db.change(
          h ->
              OneTimeLinkStore.add(
                  h, "link", new Link(Purpose.SETUP, null, null, null, null), Maker.OPERATOR, NOW));

      assertThat(
              atOnce(8, () -> db.write(h -> SessionStore.countTry(h, "key", NOW, period).count())))
          .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
      assertThat(atOnce(8, () -> db.write(h -> OneTimeLinkStore.delete(h, "link"))))
          .containsOnlyOnce(true);
      assertThat(
              atOnce(
                  8,
                  () ->
                      db.write(
                          h ->
                              AccountStore.create(h, "ada", "Ada", Account.Standing.ORDINARY, NOW)
                                  .isPresent())))
          .containsOnlyOnce(true);
      db.change(
          h ->
              assertThat(SessionStore.countTry(h, "key", NOW.plus(period), period).count())
                  .isEqualTo(1));
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void onlyTheNewestVisitorsAreKept(Engine engine) throws IOException {
    try (Database database = engine.open(folder)) {
      database.change(
          db -> {
            Course demo = course(db, "demo");
            seat(
                db,
                demo,
                AccountStore.create(db, "ada", "Ada", Account.Standing.ORDINARY, NOW)
                    .orElseThrow());
            for (int n = 0; n < 5; n++) {
              seat(
                  db,
                  demo,
                  AccountStore.create(
                          db, null, "v" + n, Account.Standing.VISITOR, NOW.plusSeconds(n))
                      .orElseThrow());
            }

            ErasureStore.dropVisitors(db, NOW, 3);
            assertThat(RosterStore.seats(db, demo.id())).hasSize(4);
            ErasureStore.dropVisitors(db, NOW.plusSeconds(4), 3);
            assertThat(AccountStore.with(db, Account.Standing.VISITOR))
                .extracting(Account::name)
                .containsExactly("v4");
            assertThat(RosterStore.seats(db, demo.id()))
                .extracting(RosterStore.Seat::username)
                .containsExactly("ada", null);
          });
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void eachStepOfARegradeIsTakenByOneServer(Engine engine) throws Exception {
    try (Database db = engine.open(folder)) {
      long exercise =
          db.write(h -> ExerciseStore.lockOrCreate(h, course(h, "one").id(), "sets").id());
      RegradeStore.Job job =
          new RegradeStore.Job(
              exercise,
              "job",
              2,
              false,
              "Ada",
              50,
              new RegradeStore.Progress(0, 0, 0, 0, false, NOW));
      RegradeStore.Progress next =
          new RegradeStore.Progress(25, 25, 3, 1, false, NOW.plusSeconds(1));
      db.change(h -> RegradeStore.start(h, job));

      assertThat(atOnce(4, () -> db.write(h -> RegradeStore.advance(h, job, next))))
          .containsOnlyOnce(true);
      db.change(
          h -> {
            assertThat(RegradeStore.stalled(h, NOW)).isEmpty();
            assertThat(RegradeStore.stalled(h, next.updatedAt()))
                .extracting(RegradeStore.Job::progress)
                .containsExactly(next);
          });
    }
  }
}
