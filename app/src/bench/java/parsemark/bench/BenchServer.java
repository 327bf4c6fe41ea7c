package parsemark.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Json;
import parsemark.internal.exercises.testing.RunningJar;

/** The built jar, with a course for the benchmarks. */
final class BenchServer extends RunningJar {
  static final String COURSE = "/api/v1/courses/bench";

  private static final int WARM_UP_MILLIS = 45_000;

  BenchServer(String... flags) throws IOException, InterruptedException {
    super(Path.of("app", "target", "parsemark.jar"), flags);
    System.out.printf("Ready in %d ms%n", startedIn.toMillis());
  }

  /** Leaves the server alone for longer than it needs to warm itself up. */
  void awaitWarmUp() throws InterruptedException {
    Thread.sleep(WARM_UP_MILLIS);
  }

  /** Publishes the SLR(1) sheet, and gives its path. */
  String publish(String slug) throws IOException {
    send("PUT", COURSE, Map.of("title", "Benchmark"));
    send("PUT", COURSE + "/exercises/" + slug, Samples.SLR_SHEET);
    return COURSE + "/exercises/" + slug;
  }

  /** Gives the body of the reply. A refusal throws. */
  String send(String method, String path, @Nullable Object body) throws IOException {
    Reply reply = exchange(method, path, body == null ? new byte[0] : Json.bytes(body));
    if (reply.status() >= 400) {
      throw new IOException(method + " " + path + " was refused: " + reply.body());
    }
    return reply.body();
  }
}
