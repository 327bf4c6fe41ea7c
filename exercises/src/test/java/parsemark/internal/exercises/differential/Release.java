package parsemark.internal.exercises.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static parsemark.internal.exercises.differential.Differential.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import parsemark.internal.exercises.testing.RunningJar;

/** A release's jar, asked through its HTTP API and its command line. */
final class Release implements AutoCloseable {
  private final Path jar;
  private final RunningJar server;

  Release(Path jar) throws IOException, InterruptedException {
    this.jar = jar;
    server = new RunningJar(jar);
  }

  /** The reply to any probe but a variant. A refusal is a reply too. */
  JsonNode ask(Probe probe) {
    ObjectNode body = JSON.createObjectNode().set("exercise", probe.exercise());
    if (probe.call() == Probe.Call.GRADE) {
      body.putPOJO("answers", probe.answers());
    }
    String path = "/api/v1/" + probe.call().name().toLowerCase(Locale.ROOT);
    try {
      String reply = server.exchange("POST", path, JSON.writeValueAsBytes(body)).body();
      return ((ObjectNode) JSON.readTree(reply)).remove(Set.of("title", "status"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The variant of each exercise for one name, or the cause of its refusal. */
  List<JsonNode> variants(List<JsonNode> exercises, String name) throws IOException {
    // One process prints them all. Its complaint about a missing file marks where each ends.
    String missing = server.folder.resolve("missing").toString();
    List<String> arguments = new ArrayList<>(List.of("check", "--variant", name));
    for (int i = 0; i < exercises.size(); i++) {
      Path file = server.folder.resolve(i + ".json");
      JSON.writeValue(file.toFile(), exercises.get(i));
      arguments.addAll(List.of(file.toString(), missing));
    }
    Path printed = server.folder.resolve("variants");
    RunningJar.command(jar, arguments, printed).start().onExit().join();
    List<JsonNode> replies = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (String line : Files.readAllLines(printed, UTF_8)) {
      if (line.startsWith(missing)) {
        replies.add(variant(text.toString().strip()));
        text.setLength(0);
      } else {
        text.append(line).append('\n');
      }
    }
    return replies;
  }

  private JsonNode variant(String printed) {
    return printed.startsWith(server.folder.toString())
        ? JSON.createObjectNode().put("detail", printed.substring(printed.indexOf(": ") + 2))
        : JSON.createObjectNode().put("variant", printed);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
