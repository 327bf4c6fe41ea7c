package parsemark.internal.app.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.db.lti.LtiOutbox;
import parsemark.internal.db.testing.Engine;

class DeliveryTest {
  private static final String CELL = "9-L/5";

  @TempDir Path folder;
  private Campus campus;
  private FakeServices lms;
  private Homework homework;

  private void start(Engine engine, FakeLms.Product product) throws IOException {
    campus = Campus.registered(engine, product, folder);
    lms = campus.lms.services;
    homework = campus.course("9", Map.of("keep", "last"));
  }

  private void studentLaunches() {
    campus.open(campus.server.browser(), Campus.student("5", "9", Campus.HOMEWORK));
  }

  private void untilTheGradeIs(Double grade) throws InterruptedException {
    campus.until(() -> Objects.equals(lms.grades.get(CELL), grade));
  }

  private Client teacher() {
    Client browser = campus.server.browser();
    campus.open(browser, Campus.teacher("9", "L", Campus.HOMEWORK));
    return browser;
  }

  @AfterEach
  void stop() {
    campus.close();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aMarkFollowsSubmissionsOverridesAndRegrades(Engine engine) throws Exception {
    start(engine, engine == Engine.H2 ? FakeLms.Product.MOODLE : FakeLms.Product.CANVAS);
    homework.submit("5", Homework.WRONG).expect(201);
    studentLaunches();
    untilTheGradeIs(0.8);
    assertThat(lms.accepted.get(0).get("scoreMaximum").asDouble()).isEqualTo(2);

    homework
        .client()
        .put(
            homework.path() + "/overrides",
            Map.of("student", "5", "score", 0.5, "comment", "Late on paper"))
        .expect(200);
    untilTheGradeIs(0.5);
    assertThat(lms.accepted.get(1).get("comment").asText()).isEqualTo("Late on paper");
    homework.client().delete(homework.path() + "/overrides?student=5");
    untilTheGradeIs(0.8);

    Map<String, Object> lenient = new HashMap<>(Homework.exercise(Map.of()));
    lenient.put("tasks", List.of(Map.of("kind", "follow", "for", List.of("List", "Item"))));
    homework.client().put(homework.path(), lenient).expect(200);
    homework.client().post(homework.path() + "/regrade", Map.of("apply", true)).expect(200);
    untilTheGradeIs(1.0);
    Client teacher = teacher();
    campus.until(
        () -> teacher.get(Campus.lmsPage(homework)).text().contains("Delivered</dt><dd>1"));
  }

  @Test
  void anOverrideWithoutASubmissionIsTakenBack() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    homework
        .client()
        .put(
            homework.path() + "/overrides",
            Map.of("student", "5", "score", 1, "comment", "Mistaken"))
        .expect(200);
    untilTheGradeIs(1.0);
    homework.client().delete(homework.path() + "/overrides?student=5");
    untilTheGradeIs(null);
  }

  @Test
  void deliverySurvivesOutagesRestartsExpiredTokensAndStaleStamps() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    lms.clockAhead = Duration.ofSeconds(20);
    lms.fault = new FakeServices.Fault(503, "<html>Maintenance</html>", "");
    homework.submit("5", Homework.RIGHT).expect(201);
    campus.until(() -> lms.faultsServed.get() >= 2);
    assertThat(teacher().get(Campus.lmsPage(homework)).text()).contains("Pending", "status 503");
    homework.submit("5", Homework.WRONG).expect(201);
    campus.server.restart();
    lms.fault = null;
    untilTheGradeIs(0.8);
    assertThat(lms.accepted).as("the score that was overtaken is never sent").hasSize(1);

    lms.tokens.clear();
    homework.submit("5", Homework.RIGHT).expect(201);
    untilTheGradeIs(1.0);
    assertThat(lms.staleStamps).hasPositiveValue();
  }

  @Test
  void aMarkThatChangesWhileItIsSentEndsAsTheNewerOne() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    lms.whileTakingScore =
        () -> {
          lms.whileTakingScore = () -> {};
          homework.submit("5", Homework.WRONG).expect(201);
        };
    homework.submit("5", Homework.RIGHT).expect(201);
    untilTheGradeIs(0.8);
    assertThat(lms.accepted)
        .extracting(score -> score.get("scoreGiven").asDouble())
        .containsExactly(2.0, 1.6);
  }

  @Test
  void aRateLimitIsWaitedOutAndARefusalWaitsForStaff() throws Exception {
    start(Engine.H2, FakeLms.Product.CANVAS);
    studentLaunches();
    Client teacher = teacher();
    String page = Campus.lmsPage(homework);
    lms.fault = new FakeServices.Fault(403, "403 Forbidden (Rate Limit Exceeded)", "30");
    Instant asked = campus.server.clock().instant();
    homework.submit("5", Homework.WRONG).expect(201);
    Campus.await(() -> lms.faultsServed.get() == 1);
    lms.fault = null;
    untilTheGradeIs(0.8);
    assertThat(Instant.parse(lms.accepted.get(0).get("timestamp").asText()))
        .isAfterOrEqualTo(asked.plusSeconds(30));

    lms.fault =
        new FakeServices.Fault(
            422, "{\"errors\":{\"message\":\"This assignment is still unpublished\"}}", "");
    homework.submit("5", Homework.RIGHT).expect(201);
    campus.until(() -> teacher.get(page).text().contains("Refused</dt><dd>1"));
    assertThat(teacher.get(page).text()).contains("still unpublished");
    lms.fault = null;
    Campus.post(teacher, page, page + "/resend", Map.of("which", "failed")).expect(303);
    untilTheGradeIs(1.0);

    lms.grades.clear();
    Campus.post(teacher, page, page + "/resend", Map.of("which", "all")).expect(303);
    untilTheGradeIs(1.0);
  }

  @Test
  void aWebPageOrARedirectIsNeitherADeliveryNorARefusal() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    lms.fault = new FakeServices.Fault(200, "\n<!DOCTYPE html><p>Back soon", "");
    homework.submit("5", Homework.RIGHT).expect(201);
    campus.until(() -> lms.faultsServed.get() >= 2);

    for (int status : List.of(302, 404)) {
      lms.fault = new FakeServices.Fault(status, status == 302 ? "" : "<html>No such site", "");
      int served = lms.faultsServed.get();
      campus.until(() -> lms.faultsServed.get() >= served + 2);
    }
    lms.fault = null;
    untilTheGradeIs(1.0);
  }

  @Test
  void moodlesWordlessRefusalIsExplained() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    lms.fault = new FakeServices.Fault(400, "[]", "");
    homework.submit("5", Homework.RIGHT).expect(201);

    Client teacher = teacher();
    String page = Campus.lmsPage(homework);
    campus.until(() -> teacher.get(page).text().contains("Refused</dt><dd>1"));
    assertThat(teacher.get(page).text()).contains("not a graded student");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aMarkIsSentAgainAfterAServerDiedWhileSendingAnother(Engine engine) throws Exception {
    start(engine, FakeLms.Product.MOODLE);
    studentLaunches();
    homework.submit("5", Homework.WRONG).expect(201);
    Client teacher = teacher();
    campus.until(
        () -> teacher.get(Campus.lmsPage(homework)).text().contains("Delivered</dt><dd>1"));

    Instant later = campus.server.clock().instant().plusSeconds(10);
    campus
        .server
        .services()
        .db()
        .change(
            db -> {
              db.execute("update lti_score set try_at = ?", later);
              LtiOutbox.hold(db, LtiOutbox.due(db, later, List.of(), 1).get(0), later, later);
            });
    lms.grades.put(CELL, 1.0);
    untilTheGradeIs(0.8);
  }

  @Test
  void aMoodleThatCannotFetchTheKeysIsExplained() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    lms.reachesKeys = false;
    homework.submit("5", Homework.RIGHT).expect(201);

    Client teacher = teacher();
    campus.until(() -> teacher.get(Campus.lmsPage(homework)).text().contains("HTTP security"));
    lms.reachesKeys = true;
    untilTheGradeIs(1.0);
  }

  @Test
  void aLockedColumnKeepsItsMarksPendingAndHoldsUpNoOther() throws Exception {
    start(Engine.H2, FakeLms.Product.MOODLE);
    studentLaunches();
    lms.lockedColumns.add("9-L");
    homework.submit("5", Homework.RIGHT).expect(201);
    Client teacher = teacher();
    Campus.await(() -> teacher.get(Campus.lmsPage(homework)).text().contains("is locked"));

    campus.open(teacher, Campus.teacher("9", "M", Campus.HOMEWORK));
    Campus.await(() -> lms.grades.containsKey("9-M/5"));
    lms.lockedColumns.clear();
    untilTheGradeIs(1.0);
  }

  @Test
  void aMarkThatIsBeingStoredDuringALinksFirstLaunchIsQueued() throws Exception {
    start(Engine.POSTGRESQL, FakeLms.Product.MOODLE);
    campus.open(campus.server.browser(), Campus.student("5", "9", Map.of()));
    CompletableFuture<Void> storing = new CompletableFuture<>();
    CompletableFuture<Void> commit = new CompletableFuture<>();
    campus
        .server
        .services()
        .marks()
        .listen(
            (db, exercise, student) -> {
              storing.complete(null);
              commit.join();
            });
    Executor ownThread = task -> new Thread(task).start();
    CompletableFuture<Client.Reply> submission =
        CompletableFuture.supplyAsync(() -> homework.submit("5", Homework.RIGHT), ownThread);
    storing.get(1, TimeUnit.MINUTES);
    CompletableFuture<Client> launch = CompletableFuture.supplyAsync(this::teacher, ownThread);
    try {
      Campus.await(() -> launch.isDone() || aTransactionWaits());
    } finally {
      commit.complete(null);
    }
    submission.join().expect(201);
    launch.join();
    untilTheGradeIs(1.0);
  }

  private boolean aTransactionWaits() {
    String waiting = "select count(*) > 0 from pg_locks where not granted";
    return campus.server.services().db().read(db -> db.select(waiting).mapTo(boolean.class).one());
  }
}
