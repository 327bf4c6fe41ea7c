package parsemark.internal.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.Main;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.testing.Engine;

class WaysInTest {
  @TempDir private Path folder;

  @Test
  void eachVisitorIsAStudentOfTheDemoAndNothingMore() {
    try (TestServer server = TestServer.demo(folder)) {
      Visit visitor = new People(server).stranger();

      assertThat(visitor.get("/demo").header("Location")).isEqualTo("/courses/demo");
      visitor.get("/demo").expect(303);
      server.browser().get("/demo").expect(303);

      visitor.page("/courses/demo");
      visitor.get("/courses/demo/manage").expect(403);
      visitor.post("/courses", "title", "Mine", "slug", "mine", "zone", "UTC").expect(403);
      visitor.post("/account", "password", People.PASSWORD).expect(403);
      assertThat(server.admin().get("/api/v1/courses/demo/students").json().get("items"))
          .hasSize(2);

      server.clock().advance(Duration.ofDays(2));
      visitor.get("/demo").expect(303);
      assertThat(server.admin().get("/api/v1/courses/demo/students").json().get("items"))
          .hasSize(1);
    }
  }

  @Test
  void anOrdinaryCourseCalledDemoTakesNoVisitors() {
    try (TestServer server = TestServer.start(folder)) {
      server.admin().put("/api/v1/courses/demo", Map.of("title", "Demo")).expect(201);
      server.browser().get("/demo").expect(404);
    }
  }

  @Test
  void aLimitedSessionHasOneCourseAndNoneOfTheAccountsRights() {
    Account root = new Account(1, "root", "Root", Account.Standing.ADMINISTRATOR);
    Viewer limited = new Viewer(root, List.of(), true);
    assertThat(
            List.of(limited.isAdministrator(), limited.mayCreateCourses(), limited.hasPassword()))
        .containsOnly(false);
  }

  @Test
  void theAdministratorAddsAnInstructorWhoChoosesAPassword() {
    try (TestServer server = TestServer.start(folder)) {
      People people = new People(server);
      people.account("root", Account.Standing.ADMINISTRATOR);
      Visit root = people.signIn("root");
      Client.Reply added =
          root.post("/admin/accounts", "name", "Ines", "username", "ines").expect(200);

      Visit ines = people.stranger();
      ines.post("/sign-in", "username", "ines", "password", "").expect(401);
      ines.submit(Jsoup.parse(added.text()).select(".secret").text(), "password", People.PASSWORD);
      ines.post("/courses", "title", "One", "slug", "one", "zone", "UTC").expect(303);

      root.submit("/admin/rights", "account", "ines", "standing", "ordinary");
      ines.post("/courses", "title", "Two", "slug", "two", "zone", "UTC").expect(403);
      root.post("/admin/rights", "account", "root", "standing", "ordinary").expect(400);
    }
  }

  @Test
  void theOperatorPrintsALinkForALostPasswordThatLiftsTheLock() {
    String url = Engine.newPostgresUrl();
    try (TestServer server =
        new TestServer(() -> Database.postgres(url), TestServer.settings(0, false))) {
      People people = new People(server);
      people.account("root", Account.Standing.ADMINISTRATOR);
      Visit locked = people.signIn("root");
      Visit guesser = people.stranger();
      for (Visit browser : List.of(locked, guesser)) {
        for (int n = 0; n < PasswordCheck.TRIES; n++) {
          browser.post("/sign-in", "username", "root", "password", "forgotten").expect(401);
        }
        browser.post("/sign-in", "username", "root", "password", People.PASSWORD).expect(429);
      }
      StringWriter out = new StringWriter();
      picocli.CommandLine cli =
          Main.commandLine().setOut(new PrintWriter(out)).setErr(new PrintWriter(out));

      assertThat(
              cli.execute("reset-password", "root", "--db-url", url, "--base-url", server.url("/")))
          .isZero();
      locked.submit(out.toString().strip(), "password", "a new password");
      locked.page("/admin");
      for (Visit browser : List.of(locked, people.stranger())) {
        browser.post("/sign-in", "username", "root", "password", "a new password").expect(303);
      }

      assertThat(cli.execute("reset-password", "nobody", "--db-url", url)).isEqualTo(1);
      assertThat(out.toString()).contains("Administrators: [root]");
    }
  }
}
