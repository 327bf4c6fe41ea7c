package parsemark.internal.app.teaching;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static parsemark.internal.app.teaching.Term.AS_MISTYPED;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE;
import static parsemark.internal.app.teaching.Term.MANAGE_SETS;
import static parsemark.internal.app.teaching.Term.MISTYPED;
import static parsemark.internal.app.teaching.Term.RIGHT;
import static parsemark.internal.app.teaching.Term.STOPS_EARLY;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.People;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;

/** A small class, from its roster to a regrade and the export, with every page checked by axe. */
class ClassInBrowserTest {
  private static final String ROSTER =
      """
      Student ID;First name;Last name;E-mail
      1001;Zoë;Müller;zoe@example.org
      1002;Wei;<b>Li</b>;wei@example.org
      1003;Noor;Haddad;noor@example.org
      1004;Tomás;Vega;tomas@example.org
      """;

  @RegisterExtension final Chromium chromium = new Chromium();
  @TempDir private Path folder;
  private Term term;
  private Page staff;

  @BeforeEach
  void start() {
    term = new Term(Engine.H2, folder);
    staff = chromium.open();
  }

  @AfterEach
  void stop() {
    term.close();
  }

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .click();
  }

  private void follow(String link) {
    staff
        .getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link).setExact(true))
        .first()
        .click();
  }

  private void look(String name) {
    staff.waitForLoadState();
    Chromium.assertAccessible(staff, "staff-" + name);
  }

  @Test
  void fromRosterToRegradeToExport() throws IOException {
    term.publish(MISTYPED, Map.of("due", term.in(1), "closes", term.in(99), "latePenalty", 0.25));
    term.people.signIn(staff, "ines", MANAGE + "/people");

    zoeAnswers(enrol());
    term.submit("1002", STOPS_EARLY);
    term.submit("1003", AS_MISTYPED);
    term.server.clock().advance(Duration.ofHours(2));
    term.submit("1004", RIGHT);
    term.publish(GRAMMAR, Map.of("due", term.in(-1), "closes", term.in(97), "latePenalty", 0.25));
    override();
    regrade();
    follow("Insights");
    assertThat(staff.locator(".slips")).containsText("FOLLOW stops at a nullable neighbour");
    look("insights");
    extend();

    follow("Parsing");
    look("overview");
    follow("Gradebook");
    assertThat(staff.locator("tbody")).containsText("Wei <b>Li</b>");
    look("gradebook");
    Download csv = staff.waitForDownload(() -> follow("Download CSV"));
    Assertions.assertThat(Files.readAllLines(csv.path()))
        .containsExactly("\uFEFFstudent,sets", "1001,4", "1002,3.5", "1003,4", "1004,3");
    follow("Zoë Müller");
    look("student");
    deleteTheCourse();
  }

  private void deleteTheCourse() {
    staff.navigate(term.server.url(MANAGE + "/settings"));
    follow("Delete the course…");
    staff.getByLabel("type the course's short name").fill("parse");
    staff.keyboard().press("Enter");
    assertThat(staff.getByText("Nothing is deleted.")).isVisible();
    look("delete-course");
    staff.getByLabel("type the course's short name").fill("parsing");
    staff.getByText("Delete the course for good").dblclick();
    assertThat(staff.getByText("The course “Parsing” is deleted.")).isVisible();
  }

  /** Uploads the roster as Excel saves it on Windows, and returns the first student's link. */
  private String enrol() throws IOException {
    byte[] saved = ROSTER.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"));
    staff.setInputFiles("#file", new FilePayload("class.csv", "text/csv", saved));
    press(staff, "Check the roster");
    look("roster");
    press(staff, "Enrol them");
    term.people.add("tara", "parsing", Role.ASSISTANT);
    press(staff, "Make a join link");
    look("people");
    String line =
        Files.readAllLines(staff.waitForDownload(() -> press(staff, "Download the links")).path())
            .get(1);
    Assertions.assertThat(line).startsWith("1001,Zoë Müller,zoe@example.org,http");
    return line.substring(line.lastIndexOf(',') + 1);
  }

  /** Her session ends while she types, and she loses nothing. */
  private void zoeAnswers(String invitation) {
    Page zoe = chromium.openWithoutScripts();
    zoe.navigate(invitation);
    zoe.fill("#username", "zoe");
    zoe.fill("#password", People.PASSWORD);
    press(zoe, "Join the course");
    zoe.navigate(term.server.url("/courses/parsing/exercises/sets"));
    zoe.locator("textarea").first().fill(RIGHT);
    zoe.context().clearCookies();
    zoe.locator("main form button.primary").last().click();
    zoe.fill("#username", "zoe");
    zoe.fill("#password", People.PASSWORD);
    press(zoe, "Sign in");
    press(zoe, "Send it now");
    zoe.waitForURL("**/submissions/*");
    Assertions.assertThat(term.score("1001")).isEqualTo(0.6);
  }

  private void override() {
    staff.navigate(term.server.url(MANAGE_SETS + "/submissions"));
    follow("Wei <b>Li</b>");
    staff.fill("#points", "3,5");
    staff.fill("#comment", "Explained it well at the board. ".repeat(10));
    press(staff, "Override");
    follow("FOLLOW sets");
    look("submissions");
  }

  private void regrade() {
    follow("Regrade");
    follow("Preview the regrade");
    assertThat(staff.locator(".stats dd")).hasText(new String[] {"4", "2", "0", "1"});
    look("regrade-preview");
    staff.check("[name=other-grammar]");
    press(staff, "Apply the regrade");
    assertThat(staff.locator(".notice"))
        .containsText(
            "kept the old mark", new LocatorAssertions.ContainsTextOptions().setTimeout(60_000));
    look("regrade");

    term.server
        .services()
        .db()
        .change(db -> db.execute("update regrade_job set finished = false, done = 1"));
    staff.route(
        "**/regrade",
        route -> {
          // The page reloads itself, which would interrupt axe.
          APIResponse page = route.fetch();
          Map<String, String> headers = new HashMap<>(page.headers());
          Assertions.assertThat(headers.remove("refresh")).isNotNull();
          route.fulfill(new Route.FulfillOptions().setResponse(page).setHeaders(headers));
        });
    staff.reload();
    assertThat(staff.locator("[role=status]")).containsText("1 of 4 submissions done");
    look("regrade-progress");
  }

  private void extend() {
    follow("Extensions");
    staff.selectOption("#student", "1002");
    staff.fill("#due", "2100-01-15T12:00");
    press(staff, "Give the extension");
    assertThat(staff.locator("tbody")).containsText("15 Jan 2100");
    look("extensions");
    follow("Wei <b>Li</b>");
    look("attempts");
  }

  @Test
  void fromSigningInToTheNextTerm() {
    term.publish(GRAMMAR, Map.of());
    term.people.account("root", Account.Standing.ADMINISTRATOR);
    staff.navigate(term.server.url("/"));
    look("welcome");
    follow("Sign in");
    look("sign-in");
    term.people.signIn(staff, "root", "/admin");
    look("admin");
    follow("root");
    look("account");
    staff.navigate(term.server.url("/"));
    look("home");
    follow("Parsing");
    follow("API tokens");
    staff.fill("#name", "Moodle");
    press(staff, "Create the token");
    look("handover");
    follow("Done");
    look("tokens");

    follow("Settings");
    look("settings");
    Download zip = staff.waitForDownload(() -> follow("Download a zip archive"));
    zip.saveAs(folder.resolve("exercises.zip"));
    staff.setInputFiles("#files", folder.resolve("exercises.zip"));
    staff.check("[name=replace]");
    press(staff, "Import");
    assertThat(staff.locator("tbody")).containsText("FOLLOW sets, revision 1");
    look("import");

    follow("Go to the course");
    follow("People");
    press(staff, "Invite a teaching assistant");
    String invitation = staff.locator(".secret").innerText();
    press(staff, "Sign out");
    staff.navigate(invitation);
    look("join");
  }
}
