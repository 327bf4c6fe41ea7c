package parsemark.internal.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.accounts.Account;

class SignInTest {
  @TempDir private static Path folder;
  private static TestServer server;
  private static People people;

  @BeforeAll
  static void start() {
    server = TestServer.start(folder);
    people = new People(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String someone(String username) {
    people.account(username, Account.Standing.INSTRUCTOR);
    return username;
  }

  private static Client.Reply tryPassword(Visit visit, String username, String password) {
    return visit.post("/sign-in", "username", username, "password", password);
  }

  @Test
  void theFirstLinkCreatesOneAdministrator() {
    server.restart();
    String console = server.console();
    String path =
        console.substring(console.lastIndexOf("/setup/")).lines().findFirst().orElseThrow();
    Visit first = people.stranger();

    Client.Reply weak = first.post(path, "name", "Root", "username", "root", "password", "short");
    assertThat(weak.expect(400).text()).contains("at least 8", "value=\"Root\"");
    first.submit(path, "name", "Root", "username", " Root ", "password", People.PASSWORD);

    assertThat(first.page("/admin").select("tbody").text()).contains("root Administrator");
    people
        .stranger()
        .post(path, "name", "Second", "username", "second", "password", People.PASSWORD)
        .expect(410);
  }

  @Test
  void aSessionLastsUntilSignOutOrExpiry() {
    Visit leaving = people.signIn(someone("lasting"));
    Visit staying = people.signIn("lasting");

    leaving.post("/sign-out").expect(303);
    assertThat(leaving.get("/account").header("Location")).isEqualTo("/sign-in?next=%2Faccount");
    staying.page("/account");
    server.clock().advance(Duration.ofDays(14));
    staying.get("/account").expect(303);
  }

  @Test
  void theSessionCookieIsHiddenFromScriptsAndOtherSites() {
    Client.Reply reply = tryPassword(people.stranger(), someone("cookie"), People.PASSWORD);
    assertThat(reply.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
  }

  @Test
  void formsNeedTheBrowsersOwnToken() {
    Visit visit = people.signIn(someone("forged"));
    String foreign = people.stranger().csrf();

    visit.post("/sign-out", "csrf", "").expect(403);
    visit.post("/sign-out", "csrf", foreign).expect(403);
    visit
        .client()
        .with("Sec-Fetch-Site", "same-site")
        .postForm("/sign-out", Map.of("csrf", visit.csrf()))
        .expect(403);
    server
        .browser()
        .postForm("/sign-in", Map.of("username", "forged", "password", People.PASSWORD))
        .expect(403);

    visit.page("/account");
    visit.client().with("X-CSRF-Token", visit.csrf()).post("/sign-out", "").expect(303);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"//example.invalid", "/\\example.invalid", "https://example.invalid", "/\t/x"})
  void signingInNeverLeadsOffTheSite(String next) {
    Client.Reply reply =
        people
            .stranger()
            .post(
                "/sign-in?next=" + Client.encode(next),
                "username",
                someone("next"),
                "password",
                People.PASSWORD);
    assertThat(reply.expect(303).header("Location")).isEqualTo("/");
  }

  @Test
  void aFormOutlivesItsSessionAndAWrongPassword() {
    Visit visit = people.signIn(someone("slow"));
    PageForm course = PageForm.on(visit, "/", "form[action=/courses]");
    server.clock().advance(Duration.ofDays(15));
    String title = "<b>\"Parsing\" & ε</b>";

    Document asked = course.fill("title", title, "slug", "kept", "zone", "UTC").send(401);
    Document wrong =
        new PageForm(visit, asked, "main form")
            .fill("username", "slow", "password", "no")
            .send(401);
    Document back =
        new PageForm(visit, wrong, "main form").fill("password", People.PASSWORD).send(200);
    assertThat(back.html()).doesNotContain(People.PASSWORD);
    new PageForm(visit, back, "main form").send(200);

    assertThat(visit.page("/").select(".cards h2").text()).isEqualTo(title);
  }

  @Test
  void aForeignFormIsNotOfferedForSending() {
    Client.Reply reply = server.browser().postForm("/courses", Map.of("title", "planted"));
    assertThat(reply.expect(303).header("Location")).isEqualTo("/sign-in");
  }

  @Test
  void aScriptIsToldThatItsSessionEnded() {
    Visit visit = people.stranger();
    Client.Reply reply = visit.client().with("X-CSRF-Token", visit.csrf()).post("/account", "");
    assertThat(reply.expect(401).json().path("code").asText()).isEqualTo("unauthorized");
  }

  @Test
  void guessingIsThrottledWithoutLockingOutTheOwnerOrTheClass() {
    Visit owner = people.signIn(someone("guessed"));
    Visit guesser = people.stranger();
    for (int n = 0; n < PasswordCheck.TRIES; n++) {
      tryPassword(guesser, "guessed", "guess " + n).expect(401);
    }

    Client.Reply refused = tryPassword(people.stranger(), "GUESSED", People.PASSWORD);
    assertThat(refused.expect(429).header("Retry-After")).isNotEmpty();
    tryPassword(owner, "guessed", People.PASSWORD).expect(303);
    people.signIn(someone("classmate"));
    server.clock().advance(PasswordCheck.PERIOD);
    people.signIn("guessed");
  }

  @Test
  void changingThePasswordEndsOtherSessions() {
    Visit here = people.signIn(someone("changing"));
    Visit elsewhere = people.signIn("changing");
    String longer = "ж".repeat(100);

    here.post("/account", "current-password", "wrong", "password", longer).expect(400);
    here.submit("/account", "current-password", People.PASSWORD, "password", longer + "1");

    elsewhere.get("/account").expect(303);
    tryPassword(elsewhere, "changing", longer + "2").expect(401);
    tryPassword(elsewhere, "changing", longer + "1").expect(303);
  }
}
