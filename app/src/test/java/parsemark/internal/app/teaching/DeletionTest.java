package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static parsemark.internal.app.teaching.Term.API;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE;
import static parsemark.internal.app.teaching.Term.RIGHT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.erasure.ErasureStore;
import parsemark.internal.db.testing.Engine;

/** Erasing students and deleting courses, as staff do it. */
@Timeout(120)
class DeletionTest {
  @TempDir private Path folder;

  private static long number(Term term, String query) {
    return term.server.services().db().read(db -> db.select(query).mapTo(long.class).one());
  }

  @ParameterizedTest
  @EnumSource
  void aCourseIsDeletedOnlyWhenItsNameIsTyped(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(GRAMMAR, Map.of());
      Visit ada = term.people.signIn(term.people.add("ada", "parsing", Role.STUDENT));
      Visit ines = term.people.signIn("ines");
      String submission = term.submit("ada", RIGHT).get("id").asText();
      term.submit("ada", RIGHT);

      Document page = ines.page(MANAGE + "/delete");
      assertThat(page.text()).contains("1 exercise,", "1 student,", "2 submissions");
      String id = page.select("[name=course]").val();
      ines.post(MANAGE + "/delete", "course", id, "confirm", "Parsing").expect(400);
      term.api.get("/api/v1/submissions/" + submission).expect(200);

      assertThat(ines.submit(MANAGE + "/delete", "course", id, "confirm", "parsing").text())
          .contains("The course “Parsing” is deleted.");
      ines.get(MANAGE).expect(404);
      ada.get("/account").expect(303);
      term.api.get("/api/v1/submissions/" + submission).expect(404);

      term.api.put(API, Map.of("title", "Again")).expect(201);
      term.people.add("ines", "parsing", Role.INSTRUCTOR);
      ines.post(MANAGE + "/delete", "course", id, "confirm", "parsing").expect(409);
      term.api.delete(API).expect(204);
      term.api.delete(API).expect(404);
    }
  }

  @Test
  void anAccountThatWasTakenOutIsExportedAndErasedWithItsStudent() {
    try (Term term = new Term(Engine.H2, folder)) {
      Visit ada = term.people.signIn(term.people.add("ada", "parsing", Role.STUDENT));
      Visit ines = term.people.signIn("ines");
      ines.submit(MANAGE + "/student/detach?student=ada");
      assertThat(
              term.api
                  .get(API + "/students/export?student=ada")
                  .json()
                  .at("/formerAccounts/0/username")
                  .asText())
          .isEqualTo("ada");

      assertThat(ines.submit(MANAGE + "/student/erase?student=ada", "confirm", "on").text())
          .contains("are erased")
          .doesNotContain("account stays");
      ada.get("/account").expect(303);
    }
  }

  @Test
  void draftVersionsAreExportedAndNoReplyOutlivesItsTime() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of());
      Visit ada = term.people.signIn(term.people.add("ada", "parsing", Role.STUDENT));
      PageForm phone = PageForm.on(ada, "/courses/parsing/exercises/sets", "#sheet");
      PageForm laptop = PageForm.on(ada, "/courses/parsing/exercises/sets", "#sheet");
      phone.fill("answer.follow", "phone").send(200);
      laptop.fill("answer.follow", "laptop").send(200);

      JsonNode draft =
          term.api.get(API + "/students/export?student=ada").json().at("/records/draft/0");
      assertThat(draft.at("/other_versions/follow/0").asText()).isEqualTo("laptop");

      assertThat(number(term, "select count(*) from sent_form")).isEqualTo(2);
      term.server.clock().advance(Duration.ofHours(3));
      term.people.signIn("ines").submit(MANAGE + "/student/erase?student=ada", "confirm", "on");
      assertThat(number(term, "select count(*) from sent_form")).isZero();
    }
  }

  @Test
  void aDeletionThatWasCutShortEndsAfterTheNextStart() throws InterruptedException {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of());
      term.submit("ada", RIGHT);
      long course = number(term, "select id from course");
      term.server.services().db().change(db -> ErasureStore.deleteCourse(db, course));
      term.api.get(API + "/students").expect(404);
      assertThat(term.people.signIn("ines").page("/").text()).doesNotContain("Parsing");

      term.server.restart();
      while (number(term, "select count(*) from course") > 0) {
        Thread.sleep(10);
      }
      assertThat(number(term, "select count(*) from submission")).isZero();
    }
  }

  @Test
  void anExportThatFailsDoesNotLookWhole() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of());
      term.submit("short", RIGHT);
      term.submit("long", RIGHT + " ".repeat(200_000));
      term.server.services().db().change(db -> db.execute("update submission set digest = '{'"));

      assertThat(
              term.api
                  .get(API + "/students/export?student=short")
                  .expect(500)
                  .json()
                  .get("code")
                  .asText())
          .isEqualTo("internal");
      String large = API + "/students/export?student=long";
      assertThatThrownBy(() -> term.api.get(large)).isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(() -> term.api.keepingConnections().get(large))
          .isInstanceOf(UncheckedIOException.class);
    }
  }
}
