package parsemark.internal.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.db.Location;
import parsemark.internal.db.backup.Backup;
import parsemark.internal.db.courses.Role;

/** Records a new folder for {@link CompatibilityTest}. Its name keeps it out of a normal run. */
class RecordFixtures {
  private static final String COURSE = "/api/v1/courses/compilers";
  private static final String LISTS = COURSE + "/exercises/lists";
  private static final String EXERCISE =
      """
      title: Lists
      grammar: |
        List -> Item List | stop
        Item -> word Tail
        Tail -> comma | ε
      tasks:
        - kind: first
        - {kind: follow, points: 2}
        - {kind: classify, id: verdict, classes: [LL(1)]}
      policy: {due: 2030-03-03T12:00:00Z, closes: 2030-04-01T00:00:00Z, latePenalty: 0.1, attempts: 2}
      """;

  private final List<Conversation.Exchange> exchanges = new ArrayList<>();
  private Client admin;

  @Test
  void record(@TempDir Path data) throws Exception {
    Path folder =
        Files.createDirectory(
            Files.createDirectories(CompatibilityTest.FIXTURES)
                .resolve(System.getProperty("fixtures")));
    try (TestServer server = TestServer.start(data)) {
      server.clock().set(Conversation.NOW);
      admin = server.admin();
      work();
      save(folder.resolve("conversation.json"));
      new People(server).add(CompatibilityTest.STUDENT, "compilers", Role.STUDENT);
      readBack();
      save(folder.resolve("stored.json"));
    }
    Backup.write(Location.folder(data), Files.newOutputStream(folder.resolve("backup.jsonl.gz")));
    try (OutputStream file =
        new GZIPOutputStream(
            Files.newOutputStream(folder.resolve(CompatibilityTest.H2_FILE + ".gz")))) {
      assertThat(Files.copy(data.resolve(CompatibilityTest.H2_FILE), file)).isPositive();
    }
  }

  private void work() {
    Map<String, Object> small = Homework.exercise(Map.of());
    call("POST", "/api/v1/analyze", Map.of("exercise", small));
    call("POST", "/api/v1/solve", Map.of("exercise", small));
    call("POST", "/api/v1/grade", Map.of("exercise", small, "answers", Homework.WRONG));
    call("PUT", COURSE, Map.of("title", "Compilers"));
    call("POST", COURSE + "/tokens", Map.of("name", "lms", "role", "submit"));
    call(
        "PUT",
        COURSE + "/students",
        Map.of("student", "Zoë 1", "name", "First Student", "email", "first@example.edu"));
    call("PUT", LISTS, EXERCISE);
    call("GET", LISTS + "/sheet?student=second", "");
    call(
        "PUT",
        LISTS + "/extensions",
        Map.of("student", "second", "due", "2030-03-10T00:00:00Z", "attempts", 1));
    submit("Zoë 1", Homework.WRONG);
    submit("Zoë 1", Map.of("follow", "FOLLOW(List) = { wrod }"));
    submit(
        "second",
        Map.of(
            "first",
            "First(List) = {word, stop}\r\nFirst(Item) = {word}\nFirst(Tail) = {comma}",
            "verdict",
            "LL(1): yes"));
    submit("second", Homework.RIGHT);
    call("PUT", LISTS, EXERCISE.replace("points: 2", "points: 3"));
    call("POST", LISTS + "/regrade", Map.of("apply", true));
    call(
        "PUT",
        LISTS + "/overrides",
        Map.of("student", "second", "score", 0.75, "comment", "The rest came on paper"));
    call("GET", LISTS + "/grades", "");
  }

  private void readBack() {
    for (JsonNode item : call("GET", LISTS + "/submissions", "").get("items")) {
      call("GET", "/api/v1/submissions/" + item.get("id").asText(), "");
    }
    for (String path :
        List.of(
            "/exercises",
            "/students",
            "/tokens",
            "/gradebook.csv",
            "/exercises/lists",
            "/exercises/lists/grades",
            "/exercises/lists/extensions",
            "/exercises/lists/insights")) {
      call("GET", COURSE + path, "");
    }
  }

  private void submit(String student, Map<String, String> answers) {
    call("POST", LISTS + "/submissions", Map.of("student", student, "answers", answers));
  }

  private JsonNode call(String method, String path, Object body) {
    Conversation.Exchange exchange = Conversation.Exchange.of(admin, method, path, body);
    exchanges.add(exchange);
    return exchange.answer();
  }

  private void save(Path file) throws IOException {
    new Conversation(exchanges).write(file);
    exchanges.clear();
  }
}
