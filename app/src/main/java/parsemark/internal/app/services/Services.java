package parsemark.internal.app.services;

import java.io.PrintStream;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.grading.Marks;
import parsemark.internal.db.Database;

/** What the features of one running server share. */
public final class Services {
  private final Settings settings;
  private final Database db;
  private final Clock clock;
  private final PrintStream console;
  private final Marks marks = new Marks();
  private final Grading grading;
  private final Eraser eraser;
  private final List<Runnable> onStart = new ArrayList<>();
  private final Deque<Runnable> onStop = new ArrayDeque<>();
  private volatile int port;

  public Services(Settings settings, Database db, Clock clock, PrintStream console) {
    this.settings = settings;
    this.db = db;
    this.clock = clock;
    this.console = console;
    this.grading = Grading.on(db, clock, marks);
    this.eraser = new Eraser(db, clock);
    onStart(eraser::start);
    onStop(eraser::stop);
  }

  public Settings settings() {
    return settings;
  }

  public Database db() {
    return db;
  }

  public Clock clock() {
    return clock;
  }

  /** Where to print what the operator must read. */
  public PrintStream console() {
    return console;
  }

  public Grading grading() {
    return grading;
  }

  public Eraser eraser() {
    return eraser;
  }

  public Marks marks() {
    return marks;
  }

  /** The server's public address, with no slash at the end. Known once the server has started. */
  public String baseUrl() {
    if (settings.baseUrl() != null) {
      return settings.baseUrl();
    }
    String host =
        List.of("0.0.0.0", "::").contains(settings.host()) ? "localhost" : settings.host();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  /** Runs a step once the server listens. */
  public void onStart(Runnable step) {
    onStart.add(step);
  }

  /** Runs a step after the last request and before the database closes. */
  public void onStop(Runnable step) {
    onStop.push(step);
  }

  public void started(int boundPort) {
    port = boundPort;
    onStart.forEach(Runnable::run);
  }

  public void stopped() {
    onStop.forEach(Runnable::run);
  }
}
