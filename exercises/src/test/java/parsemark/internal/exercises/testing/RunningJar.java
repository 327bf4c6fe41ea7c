package parsemark.internal.exercises.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Parsemark jar, serving a new folder on loopback in a 256 MB heap. */
public class RunningJar implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("ready at (\\S+)\\R");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  public final Path folder = Files.createTempDirectory("parsemark-jar");
  public final String token = UUID.randomUUID().toString();
  public final String address;
  public final Duration startedIn;
  private final Process process;

  public record Reply(int status, String body) {}

  /** The flags go to {@code serve}. A database that they name should be empty. */
  public RunningJar(Path jar, String... flags) throws IOException, InterruptedException {
    System.setProperty("http.maxConnections", "256");
    Path log = folder.resolve("server.log");
    List<String> arguments = new ArrayList<>(List.of("serve"));
    arguments.addAll(List.of(flags));
    ProcessBuilder command = command(jar, arguments, log);
    Map<String, String> settings = command.environment();
    settings.keySet().removeIf(name -> name.startsWith("PARSEMARK_"));
    settings.put("PARSEMARK_PORT", "0");
    settings.put("PARSEMARK_DATA", folder.resolve("data").toString());
    settings.put("PARSEMARK_ADMIN_TOKEN", token);
    long began = System.nanoTime();
    process = command.start();
    address = awaitAddress(log, began);
    startedIn = Duration.ofNanos(System.nanoTime() - began);
  }

  /** A command of the jar, with all that it prints going to one file. */
  public static ProcessBuilder command(Path jar, List<String> arguments, Path output) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command = new ProcessBuilder(java, "-Xmx256m", "-jar", jar.toString());
    command.command().addAll(arguments);
    return command.redirectErrorStream(true).redirectOutput(output.toFile());
  }

  private String awaitAddress(Path log, long began) throws IOException, InterruptedException {
    while (process.isAlive() && System.nanoTime() - began < PATIENCE.toNanos()) {
      Matcher ready = READY.matcher(Files.readString(log));
      if (ready.find()) {
        return ready.group(1);
      }
      Thread.sleep(20);
    }
    process.destroyForcibly();
    throw new IOException("The server did not start: " + Files.readString(log));
  }

  /** Calls the API as the administrator. An empty body is not sent. */
  public Reply exchange(String method, String path, byte[] json) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) URI.create(address + path).toURL().openConnection();
    http.setRequestMethod(method);
    http.setReadTimeout((int) PATIENCE.toMillis());
    http.setRequestProperty("Authorization", "Bearer " + token);
    if (json.length > 0) {
      http.setRequestProperty("Content-Type", "application/json");
      http.setDoOutput(true);
      http.getOutputStream().write(json);
    }
    int status = http.getResponseCode();
    try (InputStream reply = status < 400 ? http.getInputStream() : http.getErrorStream()) {
      return new Reply(status, new String(reply.readAllBytes(), UTF_8));
    }
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
