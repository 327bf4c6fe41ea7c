package parsemark.internal.app;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import parsemark.internal.app.api.ApiFeature;
import parsemark.internal.app.operations.OperationsFeature;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.services.Settings;
import parsemark.internal.app.web.AnsweredRequest;
import parsemark.internal.app.web.BearerTokens;
import parsemark.internal.app.web.Dispatcher;
import parsemark.internal.app.web.InProcessServer;
import parsemark.internal.app.web.Routes;
import parsemark.internal.app.web.Secrets;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.db.Database;
import parsemark.internal.db.Location;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.policy.Policy;

/**
 * Gets a new server ready for a rush. Until the JVM has compiled the code, a submission takes ten
 * times as long, and a trickle of them never gets it compiled. So in quiet moments a second server,
 * with no socket and a database in memory, is handed answers to the bundled exercises.
 */
final class WarmUp {
  private static final int STUDENTS = 200;
  private static final Duration QUIET = Duration.ofSeconds(3);
  private static final Duration FLOOD = Duration.ofMillis(5);
  private static final String COURSE = "/api/v1/courses/rehearsal";

  private final Clock clock;
  private volatile Instant lastBusy;
  private volatile Instant lastRequest = Instant.EPOCH;

  private record Sheet(String path, Map<String, String> solution) {}

  WarmUp(Clock clock) {
    this.clock = clock;
    lastBusy = clock.instant();
  }

  static void beside(Server server) {
    WarmUp rehearsal = new WarmUp(server.services().clock());
    server.routes().observe(rehearsal::notice);
    Thread thread = new Thread(rehearsal::runOrGiveUp, "rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  /** A load balancer's probes never pause for long, so only a flood of them counts. */
  void notice(AnsweredRequest exchange) {
    Instant now = clock.instant();
    if (!exchange.isRoutine() || now.isBefore(lastRequest.plus(FLOOD))) {
      lastBusy = now;
    }
    lastRequest = now;
  }

  boolean isQuiet() {
    return !clock.instant().isBefore(lastBusy.plus(QUIET));
  }

  private void runOrGiveUp() {
    try {
      run(STUDENTS);
    } catch (Exception failure) {
      LoggerFactory.getLogger(WarmUp.class).warn("The warm-up ended early", failure);
    }
  }

  /** Returns how many submissions were marked and stored. */
  int run(int students) throws IOException, InterruptedException {
    awaitQuiet();
    String token = Secrets.random(32);
    try (Database db = new Database(Location.memory());
        InProcessServer api = new InProcessServer(dispatcher(db, token), token)) {
      api.send("PUT", COURSE, Map.of("title", "Rehearsal"));
      List<Sheet> sheets = publish(api);
      int stored = 0;
      for (int student = 0; student < students; student++) {
        for (Sheet sheet : sheets) {
          awaitQuiet();
          Map<String, ?> body =
              Map.of("student", student / 2 + " " + sheet.path, "answers", answers(sheet, student));
          stored += api.send("POST", sheet.path + "/submissions", body) == 201 ? 1 : 0;
        }
      }
      return stored;
    }
  }

  private Dispatcher dispatcher(Database db, String token) {
    Settings settings = new Settings("", 0, null, false, false, token, null);
    Services services =
        new Services(settings, db, clock, new PrintStream(OutputStream.nullOutputStream()));
    Routes routes = new Routes();
    OperationsFeature.install(services, routes);
    ApiFeature.install(services, routes);
    return new Dispatcher(routes, db, new BearerTokens(db, clock, token), clock);
  }

  /** Leaves out the exercises in which each answer takes long anyway. */
  private List<Sheet> publish(InProcessServer api) throws IOException, InterruptedException {
    List<Sheet> sheets = new ArrayList<>();
    for (Library.Entry entry : Library.all()) {
      if (entry.document().tasks().stream()
          .noneMatch(task -> task.description().is(Kind.Trait.COSTLY))) {
        awaitQuiet();
        String path = COURSE + "/exercises/" + entry.slug();
        api.send("PUT", path, entry.document().withPolicy(Policy.PRACTICE).toTree());
        sheets.add(new Sheet(path, Exercise.of(entry.document()).solve()));
      }
    }
    return sheets;
  }

  /** Two students in three leave the last line out of each longer answer. */
  private static Map<String, String> answers(Sheet sheet, int student) {
    Map<String, String> answers = new HashMap<>(sheet.solution);
    if (student % 3 > 0) {
      answers.replaceAll(
          (task, text) -> text.contains("\n") ? text.substring(0, text.lastIndexOf('\n')) : text);
    }
    return answers;
  }

  private void awaitQuiet() throws InterruptedException {
    while (!isQuiet()) {
      Thread.sleep(QUIET.toMillis() / 4);
    }
  }
}
