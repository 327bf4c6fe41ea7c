package parsemark.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parsemark.internal.app.web.Json;
import parsemark.internal.exercises.result.GrammarView;

/** Ratios, which depend less on the machine than times do. They need bison and wrk on the path. */
final class Comparisons {
  private static final int ROUNDS = 5;

  private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");

  private static final String SUBMIT =
      """
      local count = 0
      function init(arguments) prefix = arguments[1] end
      function request()
        count = count + 1
        local headers = {["Authorization"] = "Bearer %s", ["Content-Type"] = "application/json"}
        local body = '{"student": "' .. prefix .. count .. [==[", "answers": %s}]==]
        return wrk.format("POST", nil, headers, body)
      end
      """;

  private Comparisons() {}

  /** Analysis over HTTP, beside a whole run of Bison on the same rules. */
  static void withBison(List<Path> files) throws Exception {
    try (BenchServer server = new BenchServer()) {
      server.awaitWarmUp();
      for (Path file : files) {
        Map<String, Object> exercise = Samples.exercise(Files.readString(file));
        GrammarView grammar = Samples.compile(exercise).analyze().grammar();
        String source = Files.writeString(server.folder.resolve("g.y"), yacc(grammar)).toString();
        Callable<String> bison =
            () -> run("bison", "-Dlr.type=canonical-lr", "-Wnone", "-o", source + ".c", source);
        Callable<String> analyze =
            () -> server.send("POST", "/api/v1/analyze", Map.of("exercise", exercise));
        double theirs = Timings.of(5, bison).percentile(50);
        Timings.of(15, analyze);
        double ours = Timings.of(11, analyze).percentile(50);
        System.out.printf(
            "%s: Bison %.0f ms, analyze %.1f ms, %.1f times as fast%n",
            file.getFileName(), theirs, ours, theirs / ours);
      }
    }
  }

  private static String yacc(GrammarView grammar) {
    Map<String, String> names = new HashMap<>();
    grammar.terminals().forEach(symbol -> names.put(symbol, "t" + names.size()));
    StringBuilder text = new StringBuilder("%token " + String.join(" ", names.values()));
    grammar.nonterminals().forEach(symbol -> names.put(symbol, "n" + names.size()));
    text.append("\n%start ").append(names.get(grammar.start())).append("\n%%\n");
    for (GrammarView.RuleView rule : grammar.rules()) {
      text.append(names.get(rule.left())).append(':');
      rule.right().forEach(symbol -> text.append(' ').append(names.get(symbol)));
      text.append(";\n");
    }
    return text.toString();
  }

  /** The rate of stored submissions, each from a new student, beside that of the health route. */
  static void withHealthRoute(String... flags) throws Exception {
    try (BenchServer server = new BenchServer(flags)) {
      server.awaitWarmUp();
      String url = server.address + server.publish("burst") + "/submissions";
      String answers = Json.text(Samples.compile(Samples.SLR_SHEET).solve());
      Path script = server.folder.resolve("submit.lua");
      Files.writeString(script, SUBMIT.formatted(server.token, answers));
      for (int round = 1; round <= ROUNDS; round++) {
        double stored = rate("-d10s", url, "-s", script.toString(), "--", round + "-");
        double bare = rate("-d4s", server.address + "/healthz");
        System.out.printf(
            "Round %d: %.0f submissions/s, %.0f health checks/s, 1/%.1f%n",
            round, stored, bare, bare / stored);
      }
    }
  }

  private static double rate(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder wrk = new ProcessBuilder("wrk", "-t1", "-c64", "--timeout", "10s");
    wrk.command().addAll(List.of(arguments));
    String report = run(wrk.command().toArray(String[]::new));
    Matcher rate = RATE.matcher(report);
    if (!rate.find() || report.contains("Non-2xx") || report.contains("Socket errors")) {
      throw new IOException("Requests failed:\n" + report);
    }
    return Double.parseDouble(rate.group(1));
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed:\n" + output);
    }
    return output;
  }
}
