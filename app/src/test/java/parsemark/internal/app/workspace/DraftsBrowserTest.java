package parsemark.internal.app.workspace;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static parsemark.internal.app.browser.Chromium.assertAccessible;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.People;
import parsemark.internal.db.courses.Role;

class DraftsBrowserTest {
  @TempDir private static Path folder;
  private static Seminar seminar;
  private static int students;

  @RegisterExtension final Chromium chromium = new Chromium();
  private String student;

  @BeforeAll
  static void start() {
    seminar = new Seminar(folder);
    seminar.publish(Seminar.SETS);
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  @BeforeEach
  void enrol() {
    student = new People(seminar.server()).add("s" + ++students, "parsing", Role.STUDENT);
  }

  private Page device() {
    return ready(seminar.open(chromium.open(), student, SHEET));
  }

  private static Page ready(Page page) {
    page.waitForSelector("form.enhanced");
    return page;
  }

  private static Locator row(Page page, String label) {
    return page.locator("[aria-label='" + label + "']");
  }

  /** Types, and has the draft sent at once, as it is when a connection comes back. */
  private static void type(Page page, String label, String text, String outcome) {
    row(page, label).fill(text);
    page.evaluate("dispatchEvent(new Event('online'))");
    page.waitForSelector("[data-state=" + outcome + "]");
  }

  private String stored(String username, String task) {
    return seminar.as(username).page(SHEET).select("#answer-" + task).text();
  }

  @Test
  void reloadAndBackAfterARefusedHandInShowTheNewestText() {
    Page page = device();
    row(page, "FIRST(E)").fill("zz");
    page.click("[value=submit]");
    page.waitForSelector(".notice.error:has-text('cannot be read')");
    type(ready(page), "FIRST(E)", "n", "saved");

    page.reload();
    assertThat(row(ready(page), "FIRST(E)")).hasValue("n");
    assertThat(page.locator(".notice.error")).hasCount(0);
    page.click("[value=submit]");
    page.waitForSelector(".score-points");
    page.goBack();
    assertThat(row(ready(page), "FIRST(E)")).hasValue("n");
    assertThat(page.locator(".other-version")).hasCount(0);
  }

  @Test
  void aPhoneThatReconnectsMergesByTaskAndAsksWhereBothChanged() {
    Page phone = device();
    phone.context().setOffline(true);
    type(phone, "FIRST(E)", "n", "offline");
    Page laptop = device();
    type(laptop, "FIRST(E)", "(", "saved");
    type(laptop, "FOLLOW(E)", "$", "saved");

    phone.context().setOffline(false);
    phone.waitForSelector(".other-version");
    assertThat(row(phone, "FOLLOW(E)")).hasValue("$");
    assertThat(row(phone, "FIRST(E)")).hasValue("n");
    assertThat(phone.locator(".other-version pre")).hasText("FIRST(E) = { ( }");
    Assertions.assertThat(stored(student, "first")).isEqualTo("FIRST(E) = { ( }");
    assertAccessible(phone, "sheet-two-versions");

    phone.click("text=Keep the answer above");
    phone.waitForSelector("text=Your draft is saved");
    assertThat(phone.locator(".other-version")).hasCount(0);
    laptop.evaluate("dispatchEvent(new Event('focus'))");
    laptop.waitForSelector("[data-state=updated]");
    assertThat(row(laptop, "FIRST(E)")).hasValue("n");
  }

  @Test
  void textThatReachedTheServerIsNotOfferedAgainAndTextThatDidNotIs() {
    Page page = device();
    page.route("**/draft", request -> request.abort());
    type(page, "FIRST(E)", "n", "offline");
    page.click("[value=submit]");
    page.waitForSelector(".score-points");
    page.unrouteAll();
    Page elsewhere = device();
    type(elsewhere, "FIRST(E)", "(", "saved");

    page.navigate(seminar.server().url(SHEET));
    page.waitForCondition(() -> page.evaluate("localStorage.length").equals(0));
    assertThat(row(page, "FIRST(E)")).hasValue("(");
    assertThat(page.locator(".notice")).hasCount(0);

    page.route("**/draft", request -> request.abort());
    type(page, "FOLLOW(E)", "$", "offline");
    Page tab = page.context().newPage();
    tab.navigate(seminar.server().url(SHEET));
    tab.waitForSelector("[data-state=saved]");
    assertThat(row(tab, "FOLLOW(E)")).hasValue("$");
  }

  @Test
  void aSheetLeftOpenIsNeitherSavedNorHandedInAsWhoeverSignedInSince() {
    Page page = device();
    seminar.open(page.context().newPage(), "bob", Seminar.COURSE);
    type(page, "FIRST(E)", "n", "other-person");
    page.click("[value=submit]");
    page.waitForSelector("text=opened under another account");
    page.click("summary");
    assertThat(page.locator("details p")).hasText(new String[] {"Answer: first"});
    assertAccessible(page, "sign-in-other-person");
    Assertions.assertThat(stored("bob", "first")).isEmpty();

    page.fill("#username", student);
    page.fill("#password", People.PASSWORD);
    page.press("#password", "Enter");
    page.waitForSelector("text=You are signed in again");
    page.click("text=Send it now");
    page.waitForSelector(".score-points");
    Assertions.assertThat(seminar.submissions().findValuesAsText("student"))
        .contains(student)
        .doesNotContain("bob");
  }

  @Test
  void aSheetThatIsNotStoredKeepsItsNewestTextInTheBrowser() {
    student = "ines";
    Page page = device();
    row(page, "FIRST(E)").fill("zz");
    page.click("[value=submit]");
    page.waitForSelector(".notice.error");
    row(ready(page), "FIRST(E)").fill("n");
    page.reload();
    assertThat(row(ready(page), "FIRST(E)")).hasValue("n");
  }
}
