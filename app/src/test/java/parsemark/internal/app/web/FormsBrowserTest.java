package parsemark.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.COURSE;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.workspace.Seminar;
import parsemark.internal.db.Database;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.AccountStore;

class FormsBrowserTest {
  private static final String PEOPLE = COURSE + "/manage/people";

  @TempDir private static Path folder;
  private static Seminar seminar;
  private static People people;

  @RegisterExtension final Chromium chromium = new Chromium();

  @BeforeAll
  static void start() {
    seminar = new Seminar(folder);
    seminar.publish(Seminar.SETS);
    people = new People(seminar.server());
    people.account("root", Account.Standing.ADMINISTRATOR);
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  /** Clicks twice while the database is held up, so the browser abandons the first request. */
  private static void doubleClick(Page page, String label, String success) {
    Locator button = page.locator("button:has-text('" + label + "')");
    button.scrollIntoViewIfNeeded();
    BoundingBox box = button.boundingBox();
    CompletableFuture<Void> held = new CompletableFuture<>();
    CompletableFuture<Void> clicked = new CompletableFuture<>();
    Database db = seminar.server().services().db();
    new Thread(
            () ->
                db.change(
                    handle -> {
                      held.complete(null);
                      clicked.join();
                    }))
        .start();
    held.join();
    try {
      for (int click = 0; click < 2; click++) {
        page.waitForRequest(
            request -> request.method().equals("POST"),
            () -> page.mouse().click(box.x + box.width / 2, box.y + box.height / 2));
      }
    } finally {
      clicked.complete(null);
    }
    page.waitForSelector(".notice.success:has-text('" + success + "'), .notice.error");
    assertThat(page.locator(".notice.error").allTextContents()).isEmpty();
  }

  @Test
  void aDoubleClickOnJoinSetPasswordOrChangePasswordSignsIn() {
    String join =
        PageForm.on(seminar.as("ines"), PEOPLE, "form[action$=/join-link]")
            .fill("link", "new")
            .send(200)
            .selectFirst(".secret")
            .text();
    Page page = chromium.open();
    page.navigate(join);
    page.fill("#name", "Cleo");
    page.fill("#username", "cleo");
    page.fill("#password", People.PASSWORD);
    doubleClick(page, "Join the course", "Welcome to");

    page.navigate(seminar.server().url("/account"));
    page.fill("#current-password", People.PASSWORD);
    page.fill("#password", People.PASSWORD + " 2");
    doubleClick(page, "Change the password", "Password changed");

    String reset =
        PageForm.on(people.signIn("root"), "/admin/account?account=cleo", "[action^=/admin/reset]")
            .send(200)
            .selectFirst(".secret")
            .text();
    page.navigate(reset);
    page.fill("#password", People.PASSWORD + " 3");
    doubleClick(page, "Set the password", "Your password is set");
    assertThat(page.textContent(".masthead")).contains("Cleo");
  }

  @Test
  void aDoubleClickCopiesACourseOrImportsAFileOnce() {
    Page page = seminar.open(chromium.open(), "root", COURSE + "/manage/settings");
    page.fill("#copy-title", "Next term");
    page.fill("#copy-slug", "next");
    doubleClick(page, "Copy the course", "");

    page.navigate(seminar.server().url("/courses/next/manage/settings"));
    byte[] file = Seminar.SETS.getBytes(StandardCharsets.UTF_8);
    page.setInputFiles("#files", new FilePayload("week-2.yaml", "application/yaml", file));
    doubleClick(page, "Import", "");
  }

  @Test
  void aPreviewSurvivesReloadAndBack() {
    Page page = seminar.open(chromium.openWithoutScripts(), "ines", COURSE + "/new");
    page.fill("#title", "Half written");
    page.press("#title", "Enter");
    page.waitForURL("**/new?reply=*");

    assertThat(page.reload().request().method()).isEqualTo("GET");
    page.click("text=Pick from the library");
    page.waitForURL("**/library");
    page.goBack();
    assertThat(page.inputValue("#title")).isEqualTo("Half written");
  }

  @Test
  void enterInTheAdministrationFormChangesNoRights() {
    Page page = seminar.open(chromium.open(), "root", "/admin");
    page.fill("#account", "ada");
    page.press("#account", "Enter");
    page.waitForSelector("text=Signs in as ada");
    Account ada =
        seminar
            .server()
            .services()
            .db()
            .read(db -> AccountStore.credentials(db, "ada").orElseThrow().account());
    assertThat(ada.standing()).isEqualTo(Account.Standing.ORDINARY);
  }
}
