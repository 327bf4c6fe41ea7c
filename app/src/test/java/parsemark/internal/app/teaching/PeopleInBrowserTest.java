package parsemark.internal.app.teaching;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static parsemark.internal.app.teaching.Term.API;
import static parsemark.internal.app.teaching.Term.MANAGE;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.testing.Engine;

/** Rosters, links and accounts as staff handle them, in a browser set to German. */
class PeopleInBrowserTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  @TempDir private Path folder;
  private Term term;
  private Page page;

  @BeforeEach
  void start() {
    term = new Term(Engine.H2, folder);
    page = chromium.open(new Browser.NewContextOptions().setLocale("de-DE"));
  }

  @AfterEach
  void stop() {
    term.close();
  }

  private void press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .click();
    page.waitForLoadState();
  }

  private List<String> students(String field) {
    return term.api.get(API + "/students").json().findValuesAsText(field);
  }

  @Test
  void anInstructorCorrectsARosterAndGetsFilesThatExcelOpens() throws IOException {
    String text =
        """
        Kennung;Vorname;Nachname;E-Mail
        2012345;Sigríður;Þórs;sigga@example.org
        12346;Wei;<b>Li</b>;wei@example.org
        2012347;Noor;Haddad;noor@example.org
        2012348;Tomás;Vega;tomas@example.org
        2,01235E+11;Ada;Byron;ada@example.org
        Summe;5;;
        """;
    term.api.put(API + "/students", Map.of("student", "noor", "name", "Noor Haddad")).expect(201);
    term.people.signIn(page, "ines", MANAGE + "/people");
    byte[] saved = text.getBytes(Charset.forName("windows-1252"));
    page.setInputFiles("#file", new FilePayload("class.csv", "text/csv", saved));
    press("Check the roster");
    assertThat(page.locator("main")).containsText("“Kennung” may hold ids");

    page.selectOption("#encoding", "WESTERN");
    page.selectOption("#column-STUDENT", "0");
    press("Enrol them");
    assertThat(page.locator("main")).containsText("Nobody is enrolled yet");
    assertThat(page.locator("#outcome"))
        .containsText("adds 4 students, updates 0 and leaves out 2");
    Chromium.assertAccessible(page, "roster-with-notes");

    page.selectOption("[name='line.4']", "as:noor");
    page.selectOption("[name='line.5']", "out");
    page.fill("#digits", "7");
    page.press("#digits", "Enter");
    assertThat(page.locator("#outcome"))
        .containsText("adds 2 students, updates 1 and leaves out 3");
    press("Enrol them");

    Assertions.assertThat(students("student")).containsExactly("noor", "2012345", "0012346");
    Assertions.assertThat(
            Files.readString(page.waitForDownload(() -> press("Download the links")).path()))
        .startsWith("\uFEFFstudent;name;email;link\r\n")
        .contains("\n2012345;Sigríður Þórs;", "\n\"=\"\"0012346\"\"\";Wei <b>Li</b>;");
  }

  @Test
  void aLongPasteIsPreviewedInPagesThatKeepTheChoices() {
    String rows =
        IntStream.range(1, 251)
            .mapToObj(n -> "s%d,Student %d,%s".formatted(n, n, "x".repeat(1000)))
            .collect(Collectors.joining("\n", "id,name,remark\n", ""));
    term.people.signIn(page, "ines", MANAGE + "/people");
    page.locator("[name=roster]").evaluate("(field, rows) => field.value = rows", rows);
    press("Check the roster");

    page.selectOption("[name='line.2']", "out");
    press("Next");
    page.selectOption("[name='line.251']", "out");
    press("Enrol them");

    assertThat(page.locator("main")).containsText("Added 248 students and updated 0. Left out 2");
    Assertions.assertThat(students("student")).startsWith("s2");
  }

  @Test
  void linksAreWithdrawnAndAccountsRenamed() {
    term.people.account("root", Account.Standing.ADMINISTRATOR);
    term.people.signIn(page, "root", "/admin");
    page.fill("#account", "ines");
    page.press("#account", "Enter");
    page.fill("#name", "Inés Vega");
    page.press("#name", "Enter");
    assertThat(page.locator("h1")).hasText("Inés Vega");
    press("Make a password link");
    String link = page.textContent(".secret");
    page.navigate(term.server.url("/admin/account?account=ines"));
    Chromium.assertAccessible(page, "admin-account");
    press("Withdraw");
    term.server.browser().get(link).expect(410);

    page.navigate(term.server.url(MANAGE + "/people"));
    press("Invite an instructor");
    page.navigate(term.server.url(MANAGE + "/people"));
    Chromium.assertAccessible(page, "people-with-links");
    press("Withdraw");
    assertThat(page.locator("main")).containsText("The link is withdrawn.");
  }
}
