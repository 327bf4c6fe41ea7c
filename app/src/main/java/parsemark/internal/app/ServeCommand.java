package parsemark.internal.app;

import java.io.IOException;
import java.time.Clock;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import parsemark.internal.app.cli.StorageFlags;
import parsemark.internal.app.services.Settings;
import parsemark.internal.app.web.HttpServer;
import parsemark.internal.db.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Run the server.",
    footer = {
      "",
      "Each flag is also a variable: --db-url is PARSEMARK_DB_URL, and so on.",
      "PARSEMARK_ADMIN_TOKEN sets an administrator's API token.",
      "PARSEMARK_METRICS_TOKEN sets a token that may read /metrics."
    })
final class ServeCommand implements Callable<Integer> {
  /** Longer than requests get to finish, and shorter than a supervisor usually waits. */
  private static final int SECONDS_TO_STOP = 28;

  @Option(
      names = "--host",
      defaultValue = "${env:PARSEMARK_HOST:-127.0.0.1}",
      description = "Address to listen on (default: 127.0.0.1).")
  private String host = "";

  @Option(
      names = "--port",
      defaultValue = "${env:PARSEMARK_PORT:-8080}",
      description = "Port to listen on (default: 8080).")
  private int port;

  @Mixin private StorageFlags storage = new StorageFlags();

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      defaultValue = "${env:PARSEMARK_BASE_URL}",
      description = "The address that browsers use, such as https://marks.example.edu.")
  private @Nullable String baseUrl;

  @Option(
      names = "--demo",
      description = "Add a practice course that visitors can try without an account.")
  private boolean demo;

  @Option(
      names = "--lti-allow-private",
      description = "Let LTI reach an LMS on this machine or a private network.")
  private boolean ltiAllowPrivate;

  @Override
  public Integer call() throws IOException {
    Settings settings =
        new Settings(
            host,
            port,
            baseUrl,
            demo || isOn("PARSEMARK_DEMO"),
            ltiAllowPrivate || isOn("PARSEMARK_LTI_ALLOW_PRIVATE"),
            System.getenv("PARSEMARK_ADMIN_TOKEN"),
            System.getenv("PARSEMARK_METRICS_TOKEN"));
    loadHttpMeanwhile();
    Database db = new Database(storage.location());
    db.admitCommands();
    Server server = new Server(settings, db, Clock.systemUTC(), System.out);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "shutdown"));
    WarmUp.beside(server);
    db.awaitFatalFailure();
    throw new IOException("The database hangs, and only a new process can open it. Start again.");
  }

  /** The JVM ends when this returns. Cutting a stop short is as safe as a crash. */
  private static void stop(Server server) {
    try {
      CompletableFuture.runAsync(server::close, task -> new Thread(task, "stopping").start())
          .get(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException failure) {
      LoggerFactory.getLogger(ServeCommand.class)
          .warn("The server did not stop in good order. Nothing acknowledged is lost", failure);
    }
  }

  /** Starting is mostly loading classes, which another core can do while the database opens. */
  private static void loadHttpMeanwhile() {
    LoggerFactory.getILoggerFactory(); // SLF4J complains if two threads are the first to use it.
    Thread loader = new Thread(HttpServer::preload, "http-loader");
    loader.setDaemon(true);
    loader.start();
  }

  private static boolean isOn(String variable) {
    return switch (System.getenv().getOrDefault(variable, "").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0", "" -> false;
      default -> throw new IllegalArgumentException(variable + " must be true or false.");
    };
  }
}
