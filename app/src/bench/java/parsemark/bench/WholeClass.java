package parsemark.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A term of a large class: every student hands in every exercise, some of them in a rush. */
record WholeClass(BenchServer server, ExecutorService clients, Map<String, String> answers) {
  private static final int STUDENTS = 2_400;
  private static final int EXERCISES = 20;
  private static final int CLIENTS = 128;
  private static final long RUSH_NANOS = TimeUnit.SECONDS.toNanos(10);

  static void run(String... flags) throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try {
      try (BenchServer cold = new BenchServer()) {
        System.out.print("Before the warm-up, on H2. ");
        new WholeClass(cold, clients, Samples.answersWithSlip()).rush(0);
      }
      try (BenchServer server = new BenchServer(flags)) {
        server.awaitWarmUp();
        new WholeClass(server, clients, Samples.answersWithSlip()).term();
      }
    } finally {
      clients.shutdownNow();
    }
  }

  private void term() throws Exception {
    for (int week = 0; week < EXERCISES; week++) {
      if (week == 0) {
        rush(week);
      } else {
        handIn(week, 0);
      }
    }
    report("Gradebook", BenchServer.COURSE + "/gradebook.csv");
    report("Insights", BenchServer.COURSE + "/exercises/week-0/insights");
    rush(EXERCISES);
  }

  private void rush(int week) throws Exception {
    Timings taken = handIn(week, RUSH_NANOS);
    System.out.printf(
        "Rush with %d stored: no error, median %.1f ms, p99 %.1f ms%n",
        week * STUDENTS, taken.percentile(50), taken.percentile(99));
  }

  /** Each wait counts from when the student meant to send, so a stall hides nothing. */
  private Timings handIn(int week, long nanos) throws Exception {
    String path = server.publish("week-" + week) + "/submissions";
    List<Future<Double>> replies = new ArrayList<>();
    long began = System.nanoTime();
    for (int student = 0; student < STUDENTS; student++) {
      Map<String, Object> body = Map.of("student", "student-" + student, "answers", answers);
      long due = began + nanos * student / STUDENTS;
      while (System.nanoTime() - due < 0) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      replies.add(
          clients.submit(
              () -> {
                server.send("POST", path, body);
                return Timings.since(due);
              }));
    }
    return collect(replies);
  }

  private static Timings collect(List<Future<Double>> replies)
      throws InterruptedException, ExecutionException {
    List<Double> millis = new ArrayList<>();
    for (Future<Double> reply : replies) {
      millis.add(reply.get());
    }
    return new Timings(millis);
  }

  private void report(String name, String path) throws Exception {
    Timings taken = Timings.of(5, () -> server.send("GET", path, null));
    System.out.printf(
        "%s: first %.0f ms, median %.0f ms%n", name, taken.millis().get(0), taken.percentile(50));
  }
}
