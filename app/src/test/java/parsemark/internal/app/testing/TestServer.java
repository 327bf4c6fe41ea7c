package parsemark.internal.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import parsemark.internal.app.Server;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.services.Settings;
import parsemark.internal.app.web.Routes;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.db.Database;
import parsemark.internal.db.Location;
import parsemark.internal.db.testing.Engine;

/** The whole server in this JVM, on a free loopback port, with a clock that the test sets. */
public final class TestServer implements AutoCloseable {
  public static final String ADMIN_TOKEN = "the-administrators-token-in-tests";
  public static final String METRICS_TOKEN = "the-metrics-token-in-tests";

  private final TestClock clock = new TestClock();
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();
  private final Opener opener;
  private Server server;
  private final Client admin;

  /** Opens the server's database, at each start. */
  @FunctionalInterface
  public interface Opener {
    Database open() throws IOException;
  }

  public TestServer(Opener opener, Settings settings) {
    this.opener = opener;
    this.server = launch(settings);
    this.admin = browser().withToken(ADMIN_TOKEN);
  }

  /** A server on H2 in a folder. */
  public static TestServer start(Path folder) {
    return start(Engine.H2, folder);
  }

  public static TestServer start(Engine engine, Path folder) {
    return start(engine, folder, false);
  }

  /** A server started with {@code --demo}. */
  public static TestServer demo(Path folder) {
    return start(Engine.H2, folder, true);
  }

  private static TestServer start(Engine engine, Path folder, boolean demo) {
    try {
      Location location = engine.migrated(folder);
      return new TestServer(() -> new Database(location), settings(0, demo));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The settings of tests, which let LTI reach loopback. */
  public static Settings settings(int port, boolean demo) {
    return new Settings("127.0.0.1", port, null, demo, true, ADMIN_TOKEN, METRICS_TOKEN);
  }

  private Server launch(Settings settings) {
    try {
      return new Server(settings, opener.open(), clock, new PrintStream(console, true, UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Stops, and starts again on the same port and data. */
  public void restart() {
    Settings again = settings(server.port(), services().settings().demo());
    server.close();
    server = launch(again);
  }

  public String url(String path) {
    return "http://127.0.0.1:" + server.port() + path;
  }

  /** A client with the administrator's token. */
  public Client admin() {
    return admin;
  }

  /** A new client with no token and no cookies. */
  public Client browser() {
    return new Client(url(""));
  }

  public TestClock clock() {
    return clock;
  }

  public Services services() {
    return server.services();
  }

  public List<Routes.Route> routes() {
    return server.routes().all();
  }

  /** Answers every page in this language, until a restart. */
  public void speak(Language language) {
    server.routes().useLanguages(call -> language);
  }

  /** All that the server has printed for the operator. */
  public String console() {
    return console.toString(UTF_8);
  }

  @Override
  public void close() {
    server.close();
  }
}
