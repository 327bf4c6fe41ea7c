package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.teaching.Term.API;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE;
import static parsemark.internal.app.teaching.Term.MANAGE_SETS;
import static parsemark.internal.app.teaching.Term.RIGHT;
import static parsemark.internal.app.teaching.Term.SETS;
import static parsemark.internal.app.teaching.Term.STOPS_EARLY;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.gradebook.Gradebook;
import parsemark.internal.app.gradebook.Insights;
import parsemark.internal.app.grading.Catalog;
import parsemark.internal.app.testing.LargeClass;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Course;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;
import parsemark.internal.exercises.document.ExerciseDocument;

class ReportsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theGradebookComesInThreeFormatsWithNoFormula(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(GRAMMAR, Map.of());
      term.api
          .put(
              API + "/students",
              Map.of(
                  "student", "=1+1", "name", "@Lee, Zoë", "email", "z@example.org", "lmsId", "17"))
          .expect(201);
      term.api.put(API + "/students", Map.of("student", "absent")).expect(201);
      term.submit("=1+1", STOPS_EARLY);
      String csv = API + "/gradebook.csv";

      assertThat(term.api.get(csv).text().lines())
          .containsExactly("student,sets", "'=1+1,3", "absent,");
      assertThat(term.api.get(csv + "?format=moodle").text().lines())
          .containsExactly(
              "ID number,Email address,User ID,Full name,FOLLOW sets",
              "'=1+1,z@example.org,17,\"'@Lee, Zoë\",3",
              "absent,,,absent,");
      assertThat(term.api.get(csv + "?format=canvas").text().lines())
          .containsExactly(
              "Student,ID,SIS User ID,SIS Login ID,Section,FOLLOW sets",
              "Points Possible,,,,,4",
              "\"'@Lee, Zoë\",17,'=1+1,z@example.org,,3",
              "absent,,absent,,,");
      term.api.get(csv + "?format=excel").expect(400);
      assertThat(
              term.people
                  .signIn("ines")
                  .page(MANAGE + "/gradebook?q=zoe")
                  .select("tbody tr")
                  .eachText())
          .containsExactly("@Lee, Zoë =1+1 3 3");
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void insightsCountStudentsAndQuoteAnExample(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(GRAMMAR, Map.of());
      Visit ines = term.people.signIn("ines");
      assertThat(term.api.get(SETS + "/insights").json().get("students").asInt()).isZero();
      term.submit("twice", STOPS_EARLY);
      term.submit("twice", STOPS_EARLY);
      term.submit("learner", STOPS_EARLY);
      term.submit("learner", RIGHT);

      JsonNode insights = term.api.get(SETS + "/insights").json();
      assertThat(insights.get("students").asInt()).isEqualTo(2);
      assertThat(insights.at("/tasks/0/meanScore").asDouble()).isEqualTo(0.875);
      assertThat(insights.get("distribution").toString()).isEqualTo("[0,0,0,0,0,0,0,1,0,1]");
      assertThat(insights.get("misconceptions").toString())
          .isEqualTo("[{\"code\":\"follow-stops-at-nullable\",\"students\":1}]");

      Document first = ines.page(MANAGE_SETS + "/insights?attempt=first");
      assertThat(first.select(".slips .bar-row").text()).endsWith("2 students");
      assertThat(first.select(".slips code").text()).isEqualTo("FOLLOW(A) = { b }");
      assertThat(first.select("main").text())
          .contains("Row A 2 students")
          .doesNotContain("twice", "learner");
    }
  }

  @Test
  void statesAddUpWhateverStudentsCallThem() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.api
          .put(
              SETS,
              Map.of(
                  "title",
                  "LR",
                  "grammar",
                  "S -> a S | b",
                  "tasks",
                  List.of(Map.of("kind", "lr0-automaton"))))
          .expect(201);
      String automaton =
          """
          Q0: [S' -> . S] [S -> . a S] [S -> . b]
          Q1: [S' -> S .]
          Q2: [S -> a . S] [S -> . a S]
          Q3: [S -> b .]
          Q4: [S -> a S .]
          goto(Q0, S) = Q1
          goto(Q0, a) = Q2
          goto(Q0, b) = Q3
          goto(Q2, a) = Q2
          goto(Q2, S) = Q4
          """;
      for (String name : List.of("I", "s")) {
        term.api
            .post(
                SETS + "/submissions",
                Map.of(
                    "student",
                    name,
                    "answers",
                    Map.of("lr0-automaton", automaton.replace("Q", name))))
            .expect(201);
      }

      assertThat(term.people.signIn("ines").page(MANAGE_SETS + "/insights").text())
          .contains("The state after a 2 students");
    }
  }

  @Test
  void aLargerClassTakesNoMoreQueries() {
    try (TestServer server = TestServer.start(folder)) {
      assertThat(queries(server, LargeClass.seed(server, "small", 3, 1))).isEqualTo(5);
      assertThat(queries(server, LargeClass.seed(server, "large", 150, 4))).isEqualTo(5);
    }
  }

  private static int queries(TestServer server, Course course) {
    Catalog catalog = server.services().grading().catalog();
    StoredExercise exercise = catalog.stored(course, "sheet-1");
    ExerciseDocument document = catalog.document(exercise);
    AtomicInteger queries = new AtomicInteger();
    SqlLogger counter =
        new SqlLogger() {
          @Override
          public void logBeforeExecution(StatementContext context) {
            queries.incrementAndGet();
          }
        };
    return server
        .services()
        .db()
        .read(
            db -> {
              db.setSqlLogger(counter);
              int students = Gradebook.of(db, course).rows().size();
              assertThat(Insights.of(db, exercise, document, false).students()).isEqualTo(students);
              return queries.get();
            });
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aStudentsDataIsExportedAndErased(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(GRAMMAR, Map.of());
      Visit ada = term.people.signIn(term.people.add("ada", "parsing", Role.STUDENT));
      String id = term.submit("ada", STOPS_EARLY).get("id").asText();
      term.submit("bob", RIGHT);
      term.api.put(SETS + "/extensions", Map.of("student", "ada", "due", term.in(5))).expect(201);
      String appeal = "Fixed 𝜀 ".repeat(250);
      term.api
          .put(SETS + "/overrides", Map.of("student", "ada", "score", 1, "comment", appeal + "!"))
          .expect(400);
      term.api
          .put(SETS + "/overrides", Map.of("student", "ada", "score", 1, "comment", appeal))
          .expect(200);

      JsonNode data = term.api.get(API + "/students/export?student=ada").expect(200).json();
      assertThat(data.at("/account/username").asText()).isEqualTo("ada");
      assertThat(data.at("/records/submission")).hasSize(1);
      assertThat(data.at("/records/submission/0/answers/follow").asText()).isEqualTo(STOPS_EARLY);
      assertThat(data.at("/records/submission/0/exercise").asText()).isEqualTo("sets");
      assertThat(data.at("/records/extension/0/due").asText()).isEqualTo(term.in(5));
      assertThat(data.at("/records/mark_change/0/comment").asText()).isEqualTo(appeal);

      term.api.delete(API + "/students?student=ada").expect(204);
      term.api.get("/api/v1/submissions/" + id).expect(404);
      ada.get("/account").expect(303);
      assertThat(term.api.get(API + "/students").json().findValuesAsText("student"))
          .containsExactly("bob");
      assertThat(term.score("bob")).isEqualTo(1);
    }
  }
}
