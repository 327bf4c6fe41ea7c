package parsemark.internal.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.testing.Homework.WRONG;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Client.Reply;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.exercises.library.Library;

/** Calls every route of the API, and holds what it answers against the document. */
class OpenApiTest {
  private static final String COURSE = "/api/v1/courses/{course}";
  private static final String EXERCISE = COURSE + "/exercises/{exercise}";
  private static final String ADA = "?student=ada";

  private final Set<String> called = new TreeSet<>();
  private Client admin;
  private JsonNode document;
  private String id = "";

  @Test
  void theDocumentDescribesEveryRouteTruly(@TempDir Path folder) {
    try (TestServer server = TestServer.start(folder)) {
      admin = server.admin();
      document = server.browser().get("/api/v1/openapi.json").expect(200).json();
      document
          .findValues("$ref")
          .forEach(ref -> assertThat(target(ref)).as("%s", ref).isNotEmpty());
      assertEveryOptionIsDescribed();
      callStatelessRoutes();
      callStudentRoutes();
      callStaffRoutes();

      Set<String> routed =
          server.routes().stream()
              .filter(route -> route.path().startsWith("/api/") || route.path().equals("/healthz"))
              .map(route -> route.method() + " " + route.path())
              .collect(Collectors.toSet());
      assertThat(documented()).isEqualTo(routed).isEqualTo(called);
    }
  }

  /** Holds each task of the library against the schema of its kind. */
  private void assertEveryOptionIsDescribed() {
    JsonNode task = document.at("/components/schemas/Task");
    Map<String, JsonNode> byKind = new HashMap<>();
    task.get("allOf")
        .forEach(
            each -> byKind.put(each.at("/if/properties/kind/const").asText(), each.get("then")));
    for (Library.Entry entry : Library.all()) {
      for (JsonNode written : entry.document().toTree().get("tasks")) {
        ObjectNode schema = byKind.get(written.get("kind").asText()).deepCopy();
        schema.withObjectProperty("properties").setAll((ObjectNode) task.get("properties"));
        assertFits(written, schema, entry.slug());
      }
    }
  }

  private void callStatelessRoutes() {
    Map<String, Object> exercise = Homework.exercise(Map.of());
    call("GET /healthz");
    call("GET /api/v1/openapi.json");
    call("POST /api/v1/grade", Map.of("exercise", exercise, "answers", WRONG));
    call("POST /api/v1/solve", Map.of("exercise", exercise));
    call("POST /api/v1/analyze", Map.of("exercise", exercise));
  }

  private void callStudentRoutes() {
    call("PUT " + COURSE, Map.of("title", "Compilers"));
    call(
        "PUT " + EXERCISE, Homework.exercise(Map.of("attempts", 2, "due", "2999-01-01T00:00:00Z")));
    call("GET " + EXERCISE + "/sheet" + ADA);
    Reply submitted =
        call("POST " + EXERCISE + "/submissions", Map.of("student", "ada", "answers", WRONG));
    id = submitted.json().get("id").asText();
    call("GET /api/v1/submissions/{id}");
    call("GET " + EXERCISE + "/submissions");
    call("GET " + EXERCISE + "/grades");
  }

  private void callStaffRoutes() {
    Reply token = call("POST " + COURSE + "/tokens", Map.of("name", "lms", "role", "submit"));
    id = token.json().get("id").asText();
    call("PUT " + COURSE + "/students", Map.of("student", "ada", "name", "Ada"));
    call("PUT " + EXERCISE + "/extensions", Map.of("student", "ada", "attempts", 5));
    call("PUT " + EXERCISE + "/overrides", Map.of("student", "ada", "score", 1, "comment", "Ok"));
    call("POST " + EXERCISE + "/regrade", Map.of("apply", false));
    call("POST " + EXERCISE + "/regrade/penalties", Map.of("apply", false));
    for (String list : Set.of("tokens", "students", "exercises", "gradebook.csv")) {
      call("GET " + COURSE + "/" + list);
    }
    call("GET " + COURSE + "/students/export" + ADA);
    call("GET " + EXERCISE);
    call("GET " + EXERCISE + "/extensions");
    call("GET " + EXERCISE + "/insights");
    call("DELETE " + COURSE + "/tokens/{id}");
    call("DELETE " + EXERCISE + "/extensions" + ADA);
    call("DELETE " + EXERCISE + "/overrides" + ADA);
    call("DELETE " + COURSE + "/students" + ADA);
    call("DELETE " + EXERCISE);
    call("DELETE " + COURSE);
  }

  private Set<String> documented() {
    Set<String> operations = new TreeSet<>();
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      path.getValue()
          .propertyStream()
          .filter(method -> method.getValue().has("responses"))
          .forEach(m -> operations.add(m.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey()));
    }
    return operations;
  }

  private Reply call(String request) {
    return call(request, "");
  }

  private Reply call(String request, Object body) {
    String[] parts = request.split("[ ?]", -1);
    called.add(parts[0] + " " + parts[1]);
    String path =
        request
            .substring(parts[0].length() + 1)
            .replace("{course}", "compilers")
            .replace("{exercise}", "lists")
            .replace("{id}", id);
    Reply reply = admin.send(parts[0], path, body);
    JsonNode operation =
        document.get("paths").path(parts[1]).path(parts[0].toLowerCase(Locale.ROOT));
    JsonNode response = resolve(operation.path("responses").path("" + reply.status()));
    assertThat(response).as("%s: %s", request, reply.text()).isNotEmpty();
    JsonNode schema = response.at("/content/application~1json/schema");
    if (!schema.isMissingNode()) {
      assertFits(reply.json(), schema, request);
    }
    return reply;
  }

  private JsonNode target(JsonNode ref) {
    return document.at(ref.asText().substring(1));
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? target(node.get("$ref")) : node;
  }

  private void assertFits(JsonNode value, JsonNode reference, String where) {
    JsonNode schema = resolve(reference);
    if (schema.has("type")) {
      String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
      assertThat(schema.get("type").toString().replace("integer", "number"))
          .as(where)
          .contains(type);
    }
    if (schema.has("enum")) {
      assertThat(schema.get("enum")).as(where).contains(value);
    }
    if (value.isArray()) {
      value.forEach(item -> assertFits(item, schema.path("items"), where + "[]"));
    } else if (value.isObject() && schema.has("properties")) {
      schema
          .path("required")
          .forEach(name -> assertThat(value.has(name.asText())).as("%s.%s", where, name).isTrue());
      value.forEachEntry(
          (name, field) -> assertFits(field, property(schema, name, where), where + "." + name));
    }
  }

  private static JsonNode property(JsonNode schema, String name, String where) {
    if (schema.get("properties").has(name)) {
      return schema.get("properties").get(name);
    }
    assertThat(schema.has("additionalProperties"))
        .as("%s.%s is undocumented", where, name)
        .isTrue();
    return MissingNode.getInstance();
  }
}
