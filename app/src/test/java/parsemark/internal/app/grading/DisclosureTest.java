package parsemark.internal.app.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.web.Json;
import parsemark.internal.app.workspace.Seminar;
import parsemark.internal.db.testing.Engine;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.library.Library;
import parsemark.internal.exercises.result.GrammarView;

class DisclosureTest {
  private static final String DEMO = "/courses/demo/exercises/";

  @TempDir private Path folder;

  private static String in(TestServer server, int hours) {
    return server.clock().instant().plus(Duration.ofHours(hours)).toString();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void explanationsAndSolutionsWaitForTheLastExtension(Engine engine) {
    try (Seminar seminar = new Seminar(TestServer.start(engine, folder))) {
      TestServer server = seminar.server();
      String api = "/api/v1" + Seminar.SHEET;
      seminar.publish(
          "grammar: |\n  S -> A zebra\n  A -> a\ntasks: [follow]\npolicy: {due: %s}"
              .formatted(in(server, 1)));
      String id =
          new Homework(server.admin(), api)
              .submit("ada", Map.of("follow", "FOLLOW(S) = { $ }\nFOLLOW(A) = { }"))
              .expect(201)
              .json()
              .get("id")
              .asText();
      server
          .admin()
          .put(api + "/extensions", Map.of("student", "bob", "closes", in(server, 5)))
          .expect(201);
      Visit ada = seminar.as("ada");
      String marked = Seminar.COURSE + "/submissions/" + id;

      server.clock().advance(Duration.ofHours(2));
      assertThat(ada.page(marked).select(".task").text()).doesNotContain("zebra");
      assertThat(ada.page(marked).text()).contains("once it has closed for everyone");
      ada.get(Seminar.SHEET + "/solution").expect(403);

      server.clock().advance(Duration.ofHours(4));
      assertThat(ada.page(marked).select(".task").text()).contains("zebra");
      ada.get(Seminar.SHEET + "/solution").expect(200);
    }
  }

  @Test
  void theDemoWithdrawsAGrammarWhileACourseHasItAsHomework() {
    try (Seminar seminar = new Seminar(TestServer.demo(folder))) {
      TestServer server = seminar.server();
      Library.Entry entry =
          Library.all().stream()
              .filter(
                  each ->
                      each.document().tasks().stream().anyMatch(task -> task.id().equals("follow")))
              .findFirst()
              .orElseThrow();
      String sheet = DEMO + entry.slug();
      Visit visitor = new People(server).stranger();
      visitor.get("/demo").expect(303);
      GrammarView grammar = Exercise.of(entry.document()).grammar();
      String student =
          server
              .admin()
              .get("/api/v1/courses/demo/students")
              .json()
              .at("/items/0/student")
              .asText();
      String id =
          new Homework(server.admin(), "/api/v1" + sheet)
              .submit(student, Map.of("follow", "FOLLOW(" + grammar.start() + ") = { }"))
              .expect(201)
              .json()
              .get("id")
              .asText();
      String marked = "/courses/demo/submissions/" + id;

      seminar.publish(entry.yaml());
      visitor.get(sheet + "/solution").expect(200);
      assertThat(visitor.page(marked).text()).contains("Missing");

      String retyped = entry.document().grammar().replace("->", "::=");
      seminar.publish(
          Json.text(
              Map.of(
                  "title",
                  "Homework 1",
                  "grammar",
                  retyped,
                  "tasks",
                  List.of("first"),
                  "policy",
                  Map.of("opens", in(server, 1), "due", in(server, 2)))));
      server
          .admin()
          .put(
              "/api/v1" + Seminar.SHEET + "/extensions",
              Map.of("student", "bob", "due", in(server, 5)))
          .expect(201);
      for (int hours : List.of(0, 3)) {
        server.clock().advance(Duration.ofHours(hours));
        for (String below : List.of("", "/solution", "/solution?round=1", "/another")) {
          visitor.get(sheet + below).expect(404);
        }
        assertThat(visitor.page(marked).text())
            .contains("scores only")
            .doesNotContain("Missing", "Worked solution");
        assertThat(visitor.page("/courses/demo").select(".exercises a").eachAttr("href"))
            .isNotEmpty()
            .doesNotContain(sheet);
      }

      server.clock().advance(Duration.ofHours(3));
      visitor.get(sheet + "/solution").expect(200);
    }
  }
}
