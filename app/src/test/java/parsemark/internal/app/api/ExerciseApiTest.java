package parsemark.internal.app.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.testing.Homework.COURSE;
import static parsemark.internal.app.testing.Homework.RIGHT;
import static parsemark.internal.app.testing.Homework.atOnce;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.grading.Grading;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.grading.Submission;

class ExerciseApiTest {
  private static TestServer server;
  private static Client admin;

  @BeforeAll
  static void start(@TempDir Path folder) {
    server = TestServer.start(folder);
    admin = server.admin();
    admin.put(COURSE, Map.of("title", "Compilers", "timeZone", "Asia/Tokyo")).expect(201);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static int revision(Client.Reply reply) {
    return reply.json().get("revision").asInt();
  }

  @Test
  void onlyAChangeMakesARevision() {
    String path = Homework.publish(admin, "revised", Map.of()).path();
    JsonNode asStored = admin.get(path).json().get("exercise");
    assertThat(revision(admin.put(path, asStored).expect(200))).isEqualTo(1);
    assertThat(
            atOnce(4, i -> revision(admin.put(path, Homework.exercise(Map.of("attempts", i + 1))))))
        .containsExactlyInAnyOrder(2, 3, 4, 5);
  }

  @Test
  void yamlInAnyEncodingIsReadInTheCoursesTimeZone() {
    String yaml =
        """
        title: Ünï
        grammar: S -> a S | ε
        tasks:
        - kind: first
        policy:
          due: 2999-01-01T09:00
        """;
    Homework homework = new Homework(admin, COURSE + "/exercises/yaml");
    admin.put(homework.path(), yaml.replace("\n", "\r\n").getBytes(UTF_16)).expect(201);
    JsonNode sheet = homework.sheet("ada").json();
    assertThat(sheet.get("title").asText()).isEqualTo("Ünï");
    assertThat(sheet.get("due").asText()).isEqualTo("2999-01-01T00:00:00Z");
  }

  @Test
  void aBadExerciseIsRefusedWithItsCauseAndLeavesNothing() {
    String path = COURSE + "/exercises/bad";
    assertThat(
            admin.put(path, "title: t\ngrammar: S -> a\ntasks: [{kind: frist}]").expect(422).text())
        .contains("frist");
    admin.get(path).expect(404);
    for (String slug : List.of("student", "Upper", "a".repeat(65))) {
      admin.put(COURSE + "/exercises/" + slug, Homework.exercise(Map.of())).expect(400);
      admin.put("/api/v1/courses/" + slug, Map.of("title", "t")).expect(400);
    }
    admin.put("/api/v1/courses/none/exercises/x", Homework.exercise(Map.of())).expect(404);
  }

  @Test
  void anArchivedExerciseKeepsItsMarksAndCanComeBack() {
    Homework homework = Homework.publish(admin, "archived", Map.of());
    homework.submit("ada", RIGHT).expect(201);
    admin.delete(homework.path()).expect(204);
    homework.sheet("ada").expect(404);
    homework.submit("ada", RIGHT).expect(404);
    assertThat(homework.all("grades", 5)).hasSize(1);
    admin.put(homework.path(), Homework.exercise(Map.of())).expect(200);
    assertThat(homework.submit("ada", RIGHT).json().get("attempt").asInt()).isEqualTo(2);
  }

  @Test
  void nobodyIsMarkedOnAGrammarThatTheyNeverSaw() {
    Map<String, Object> exercise = new HashMap<>(Homework.exercise(Map.of()));
    exercise.put("variants", true);
    Homework homework = new Homework(admin, COURSE + "/exercises/own");
    admin.put(homework.path(), exercise).expect(201);
    homework.submit("ada", RIGHT).expect(409);

    List<JsonNode> seen = atOnce(3, i -> homework.sheet("ada").expect(200).json().get("grammar"));
    assertThat(seen).containsOnly(seen.get(0));
    Grading grading = server.services().grading();
    Course course = server.services().db().read(db -> CourseStore.find(db, "compilers")).get();
    Map<String, String> solution =
        grading
            .assignments()
            .preview(grading.catalog().find(course, "own"), "ada")
            .exercise()
            .solve();

    exercise.put("grammar", "E -> E plus T | T\nT -> open E close | num");
    admin.put(homework.path(), exercise).expect(200);
    assertThat(homework.sheet("ada").json().get("grammar")).isEqualTo(seen.get(0));
    JsonNode marked = homework.submit("ada", solution).expect(201).json();
    assertThat(marked.get("score").asDouble()).isEqualTo(1);

    String old = homework.sheet("ada").json().get("variant").asText();
    assertThat(grading.assignments().redraw(grading.catalog().stored(course, "own"))).isEqualTo(1);
    homework.submit("ada", solution).expect(409);
    assertThat(homework.sheet("ada").json().get("grammar")).isNotEqualTo(seen.get(0));
    Map<String, Object> body = new HashMap<>(Map.of("student", "ada", "revision", 2));
    body.putAll(Map.of("variant", old, "answers", Map.of()));
    JsonNode stale = admin.post(homework.path() + "/submissions", body).expect(409).json();
    assertThat(stale.get("code").asText()).isEqualTo("stale-revision");
    body.put("variant", homework.sheet("ada").json().get("variant").asText());
    JsonNode taken = admin.post(homework.path() + "/submissions", body).expect(201).json();
    assertThat(taken.get("attempt").asInt()).isEqualTo(2);
    Submission handedIn = grading.submissions().find(marked.get("id").asText());
    assertThat(grading.assignments().markedOn(handedIn).solve()).isEqualTo(solution);
  }
}
