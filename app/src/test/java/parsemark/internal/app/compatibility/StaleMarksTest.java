package parsemark.internal.app.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.courses.Role;

/** Work that release 0.1.0 marked, under today's checker. */
class StaleMarksTest {
  private static final String API = "/api/v1/courses/compilers/exercises/lists";
  private static final String PAGE = "/courses/compilers/manage/exercises/lists";
  private static final String NOTICE = "marks some of the work on this exercise differently";

  @TempDir Path data;

  @Test
  void staffAreToldForAsLongAsARegradeWouldChangeAMark() throws IOException {
    Path file = CompatibilityTest.FIXTURES.resolve("0.1.0/" + CompatibilityTest.H2_FILE + ".gz");
    try (InputStream packed = new GZIPInputStream(Files.newInputStream(file))) {
      Files.copy(packed, data.resolve(CompatibilityTest.H2_FILE));
    }
    try (TestServer server =
        new TestServer(() -> Database.embedded(data), TestServer.settings(0, false))) {
      server.clock().set(Conversation.NOW);
      People people = new People(server);
      Visit staff = people.signIn(people.add("teacher", "compilers", Role.INSTRUCTOR));
      assertThat(isTold(server, staff)).isEqualTo(!regrade(server, false).get("changes").isEmpty());
      regrade(server, true);

      // As if the old checker had read an answer that today's cannot.
      replaceAnswers(server, "Zoë 1", "FOLLOW(Tail) = { nonsense");
      assertThat(isTold(server, staff)).isFalse();

      // As if it had scored an answer otherwise.
      replaceAnswers(server, "second", "FOLLOW(List) = { $ }");
      JsonNode before = server.admin().get(API + "/grades").expect(200).json();
      staff = people.signIn("teacher");
      assertThat(isTold(server, staff)).isTrue();
      assertThat(
              people
                  .signIn(CompatibilityTest.STUDENT)
                  .page("/courses/compilers/exercises/lists")
                  .text())
          .doesNotContain(NOTICE);
      assertThat(
              staff
                  .page(PAGE + "/regrade/preview")
                  .select("[aria-label^=Answers that] tbody")
                  .text())
          .contains("Zoë 1", "can no longer be read", "Keeps");
      assertThat(server.admin().get(API + "/grades").expect(200).json()).isEqualTo(before);

      JsonNode applied = regrade(server, true);
      assertThat(applied.get("changes").findValuesAsText("student")).containsExactly("second");
      assertThat(applied.get("kept").findValuesAsText("student")).containsExactly("Zoë 1");
      assertThat(isTold(server, staff)).isFalse();
    }
  }

  private static JsonNode regrade(TestServer server, boolean apply) {
    return server.admin().post(API + "/regrade", Map.of("apply", apply)).expect(200).json();
  }

  private static void replaceAnswers(TestServer server, String student, String follow) {
    server
        .services()
        .db()
        .change(
            db ->
                db.execute(
                    "update submission set answers = ?"
                        + " where student_id = (select id from student where external_id = ?)",
                    Json.text(Map.of("follow", follow)),
                    student));
    server.restart();
  }

  private static boolean isTold(TestServer server, Visit staff) {
    long id =
        server
            .services()
            .db()
            .read(
                db ->
                    db.select("select id from exercise where slug = 'lists'")
                        .mapTo(long.class)
                        .one());
    server
        .services()
        .grading()
        .staleMarks()
        .search(server.services().db().read(db -> ExerciseStore.get(db, id)))
        .join();
    return staff.page(PAGE + "/submissions").text().contains(NOTICE);
  }
}
