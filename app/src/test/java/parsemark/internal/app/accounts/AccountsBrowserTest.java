package parsemark.internal.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.browser.Chromium.assertAccessible;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.workspace.Seminar;
import parsemark.internal.db.accounts.Account;
import parsemark.internal.db.accounts.Maker;

class AccountsBrowserTest {
  @RegisterExtension final Chromium chromium = new Chromium();
  @TempDir Path folder;

  @Test
  void aSheetOutlastsAnEndedSessionAndAnExerciseThatIsNotOpen() {
    try (Seminar seminar = new Seminar(folder)) {
      seminar.publish(Seminar.SETS);
      Page page = seminar.open(chromium.open(), "ada", Seminar.SHEET);
      page.getByText("Plain text").first().click();
      page.fill("#answer-first", Seminar.FIRST);

      seminar.server().clock().advance(Duration.ofDays(15));
      Instant opens = seminar.server().clock().instant().plus(Duration.ofHours(1));
      seminar.publish(Seminar.SETS + "policy: {opens: '" + opens + "'}\n");
      page.click("[value=submit]");
      page.waitForSelector("text=Everything you typed is kept");
      assertAccessible(page, "sign-in-unsent");
      page.fill("#username", "ada");
      page.fill("#password", People.PASSWORD);
      page.press("#password", "Enter");
      page.waitForSelector("text=You are signed in again");
      page.click("text=Send it now");
      page.waitForSelector("text=has not opened yet");
      page.click("summary");
      assertAccessible(page, "send-again");

      seminar.server().clock().set(opens);
      page.click("text=Send it now");
      page.waitForSelector("text=The exercise was changed while you worked");
      page.click("[value=submit]");
      assertThat(page.textContent(".score-points")).isEqualTo("1 of 2 points");
      assertThat(seminar.submissions()).hasSize(1);
    }
  }

  @Test
  void thePagesBehindOneTimeLinksAreAccessible() {
    try (TestServer server = TestServer.start(folder)) {
      Account account = new People(server).account("ada", Account.Standing.ORDINARY);
      Instant now = server.clock().instant();
      String setup = server.services().db().write(db -> OneTimeLinks.setup(db, now));
      String reset =
          server.services().db().write(db -> OneTimeLinks.reset(db, account, Maker.OPERATOR, now));
      Page page = chromium.open();

      assertThat(page.navigate(server.url(setup)).status()).isEqualTo(200);
      assertAccessible(page, "setup");
      assertThat(page.navigate(server.url(reset)).status()).isEqualTo(200);
      assertAccessible(page, "reset");
    }
  }
}
