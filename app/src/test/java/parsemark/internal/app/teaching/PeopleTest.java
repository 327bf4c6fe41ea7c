package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.teaching.Term.API;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE;
import static parsemark.internal.app.teaching.Term.RIGHT;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;

class PeopleTest {
  private static final String NEW_PASSWORD = "a new password";

  @TempDir private Path folder;
  private Term term;
  private Visit ines;

  @BeforeEach
  void start() {
    term = new Term(Engine.H2, folder);
    term.api.put("/api/v1/courses/other", Map.of("title", "Other")).expect(201);
    ines = term.people.signIn("ines");
  }

  @AfterEach
  void stop() {
    term.close();
  }

  private static String secret(Client.Reply page) {
    return Jsoup.parse(page.expect(200).text()).select(".secret").text();
  }

  private Client.Reply linkFor(String student) {
    return ines.post(MANAGE + "/student/link?student=" + student);
  }

  private Client.Reply register(Visit visit, String link, String username) {
    return visit.post(link, "name", "Someone", "username", username, "password", People.PASSWORD);
  }

  private List<String> students() {
    return term.api.get(API + "/students").json().findValuesAsText("student");
  }

  @Test
  void aJoinLinkNeverOpensSomebodyElsesWork() {
    term.publish(GRAMMAR, Map.of());
    String work = term.submit("account:ada", RIGHT).get("id").asText();
    String link = ines.submit(MANAGE + "/people/join-link", "link", "new").select(".secret").text();
    Visit ada = term.people.stranger();

    register(ada, link, "ada").expect(303);
    ada.post(link).expect(303);

    ada.page("/courses/parsing");
    ada.get("/courses/parsing/submissions/" + work).expect(404);
    assertThat(students()).hasSize(2);
    register(term.people.stranger(), link, "ada").expect(409);
    ines.submit(MANAGE + "/people/join-link", "link", "off");
    register(term.people.stranger(), link, "bob").expect(410);
  }

  @Test
  void anInvitationSeatsOnePersonAndSurvivesMistakes() {
    ines.submit(MANAGE + "/people/enrol", "roster", "student,name\n17,Ada");
    String mailed = ines.post(MANAGE + "/people/invitations.csv").expect(200).text().strip();
    String link = mailed.substring(mailed.lastIndexOf(',') + 1);
    String spare = secret(linkFor("17"));

    ines.post(link).expect(409);
    register(term.people.stranger(), link, "ines").expect(409);
    register(term.people.stranger(), link, "ada").expect(303);

    register(term.people.stranger(), link, "bob").expect(410);
    register(term.people.stranger(), spare, "bob").expect(410);
    assertThat(ines.page(MANAGE + "/people").select("[aria-label=Students] tbody").text())
        .isEqualTo("Ada 17 ada");
  }

  @Test
  void staffResetAPasswordOnce() {
    Visit old = term.people.signIn(term.people.add("ada", "parsing", Role.STUDENT));
    String link = secret(linkFor("ada"));

    term.people.stranger().submit(link, "password", NEW_PASSWORD);

    old.get("/account").expect(303);
    old.post(link, "password", NEW_PASSWORD).expect(410);
    old.post("/sign-in", "username", "ada", "password", NEW_PASSWORD).expect(303);
  }

  @Test
  void staffCannotTakeOverAnAccountThatReachesFurther() {
    term.people.account("lecturer", Account.Standing.INSTRUCTOR);
    Stream.of("lecturer", "both", "moving", "promoted")
        .forEach(name -> term.people.add(name, "parsing", Role.STUDENT));
    term.people.add("both", "other", Role.STUDENT);
    String moving = secret(linkFor("moving"));
    String promoted = secret(linkFor("promoted"));
    term.people.add("moving", "other", Role.ASSISTANT);
    term.people.add("promoted", "parsing", Role.ASSISTANT);

    linkFor("lecturer").expect(409);
    linkFor("both").expect(409);
    term.people.stranger().post(moving, "password", NEW_PASSWORD).expect(410);
    term.people.stranger().post(promoted, "password", NEW_PASSWORD).expect(410);
  }

  @Test
  void removedStaffLoseTheCourseAndTheInvitationsTheyMade() {
    Visit colleague = term.people.stranger();
    register(colleague, secret(ines.post(MANAGE + "/people/staff", "role", "instructor")), "omar")
        .expect(303);
    String wayBack = secret(colleague.post(MANAGE + "/people/staff", "role", "instructor"));
    String omar = ines.page(MANAGE + "/people").select("[name=account]").val();

    ines.post(MANAGE + "/people/staff/change", "account", omar, "change", "reset").expect(409);
    colleague
        .post(MANAGE + "/people/staff/change", "account", omar, "change", "remove")
        .expect(400);
    ines.submit(MANAGE + "/people/staff/change", "account", omar, "change", "remove");

    colleague.get(MANAGE).expect(404);
    colleague.post(wayBack).expect(410);
  }

  @Test
  void aTokenWorksUntilItIsRevokedOrExpires() {
    JsonNode issued =
        term.api
            .post(API + "/tokens", Map.of("name", "lms", "role", "staff", "expiresAt", term.in(1)))
            .expect(201)
            .json();
    Client expiring = term.server.browser().withToken(issued.get("token").asText());
    Client revoked =
        term.server
            .browser()
            .withToken(secret(ines.post(MANAGE + "/tokens", "name", "script", "role", "staff")));

    Client.Reply listed = revoked.get(API + "/tokens").expect(200);
    assertThat(listed.text())
        .contains(issued.get("id").asText())
        .doesNotContain(issued.get("token").asText());
    term.api.post(API + "/tokens", Map.of("name", "x", "role", "root")).expect(400);
    term.api.delete("/api/v1/courses/other/tokens/" + issued.get("id").asText()).expect(404);

    ines.submit(
        MANAGE + "/tokens/revoke",
        "id",
        ines.page(MANAGE + "/tokens").select("tr:contains(script) button").val());
    revoked.get(API + "/students").expect(401);
    expiring.get(API + "/students").expect(200);
    term.server.clock().advance(Duration.ofHours(1));
    expiring.get(API + "/students").expect(401);
  }

  @Test
  void aStudentKeepsTheDetailsThatAnUpdateLeavesOut() {
    term.api
        .put(API + "/students", Map.of("student", "17", "name", "Ada", "email", "a@example.org"))
        .expect(201);
    JsonNode updated =
        term.api
            .put(API + "/students", Map.of("student", "17", "email", "", "lmsId", "5"))
            .expect(200)
            .json();
    assertThat(updated.toString())
        .isEqualTo("{\"student\":\"17\",\"name\":\"Ada\",\"email\":null,\"lmsId\":\"5\"}");
  }

  @Test
  void thePagesGradebookSuitsExcelAndTheApisStaysPlain() {
    term.publish(GRAMMAR, Map.of());
    List.of("007", "=1+1", "12E3", "1001").forEach(student -> term.submit(student, RIGHT));
    term.api
        .put(
            Term.SETS, Map.of("grammar", GRAMMAR, "tasks", Map.of("kind", "follow", "points", 2.5)))
        .expect(200);
    String file = MANAGE + "/gradebook.csv";
    Client french = ines.client().with("Accept-Language", "fr-FR,en;q=0.5");

    assertThat(french.get(file).text())
        .startsWith("\uFEFFstudent;sets\r\n")
        .contains("\n\"=\"\"007\"\"\";2,5\r", "\n'=1+1;", "\n\"=\"\"12E3\"\"\";", "\n1001;");
    assertThat(french.get(file + "?separator=comma").text())
        .isEqualTo(ines.get(file).text())
        .contains("\n1001,2.5");
    assertThat(french.get(file + "?format=moodle").text())
        .startsWith("\uFEFFID number,")
        .contains("\n007,");
    assertThat(term.api.get(API + "/gradebook.csv").text())
        .startsWith("student,sets")
        .contains("\n007,2.5");
  }
}
