package parsemark.internal.app.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.browser.Chromium.assertAccessible;
import static parsemark.internal.app.workspace.Seminar.SETS;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.Homework;
import parsemark.internal.app.workspace.Seminar;

class PublishingBrowserTest {
  private static final String API = "/api/v1" + SHEET;
  private static final String DUE = "[name='policy.due']";
  private static final String PUBLISH = "form > .actions [value=publish]";

  @RegisterExtension final Chromium chromium = new Chromium();
  private Seminar seminar;
  private Client api;

  @BeforeEach
  void start(@TempDir Path folder) {
    seminar = new Seminar(folder);
    api = seminar.server().admin();
  }

  @AfterEach
  void stop() {
    seminar.close();
  }

  private JsonNode stored() {
    return api.get(API).expect(200).json();
  }

  /** Types a day and no time, and finds that no button takes the form anywhere. */
  private void typeHalfADate(Page page) {
    page.locator(DUE).pressSequentially("03032099");
    for (String button : List.of(PUBLISH, "[value=yaml]")) {
      page.click(button);
      assertThat(page.locator(DUE + ":invalid:focus").count()).isEqualTo(1);
    }
    assertThat(stored().get("revision").asInt()).isEqualTo(1);
  }

  @Test
  void aHalfTypedDateStopsPublishingWithScriptsAndWithout() {
    seminar.publish(SETS);
    typeHalfADate(seminar.open(chromium.openWithoutScripts(), "ines", SHEET + "/edit"));

    Page page = seminar.open(chromium.open(), "ines", SHEET + "/edit");
    page.waitForSelector("form.enhanced");
    assertThat(page.textContent(".outcome")).contains("as practice", "and the worked solution");
    typeHalfADate(page);
    page.waitForSelector(".outcome:has-text('“Due” takes a date and a time')");

    page.fill(DUE, "2099-03-03T23:59");
    page.click(PUBLISH);
    assertThat(page.textContent(".notice.success:has-text('is published')"))
        .contains("Students get it now, due Tue 3 Mar 2099, 23:59 CET", "see hints, then");
  }

  @Test
  void aTimeThatThePickerCannotShowIsKept() {
    seminar.publish(SETS + "policy: {due: 2099-03-03T22:59:30.123456Z}");
    Page page = seminar.open(chromium.open(), "ines", SHEET + "/edit");
    page.click(PUBLISH);
    page.waitForSelector("text=still revision 1");
  }

  @Test
  void publishingAsksAboutPenaltiesOverridesAndTheArchive() {
    seminar.server().clock().set(Instant.parse("2099-03-04T12:00:00Z"));
    seminar.publish(
        SETS.replace("[first, follow]", "[{kind: follow, points: 10}]")
            + "policy: {due: 2099-03-03T12:00:00Z, closes: 2099-04-01T12:00:00Z, latePenalty: 0.5}");
    Homework homework = new Homework(api, API);
    homework.submit("ada", Map.of("follow", Seminar.FOLLOW)).expect(201);
    api.put(API + "/overrides", Map.of("student", "bob", "score", 0.7, "comment", "Oral"))
        .expect(200);
    api.delete(API).expect(204);

    Page page = seminar.open(chromium.open(), "ines", SHEET + "/edit");
    page.fill(DUE, "2099-03-10T12:00");
    page.fill("[name='task.follow.0.points']", "20");
    page.click(PUBLISH);
    assertThat(page.textContent("#question"))
        .contains("archived", "penalty of 1 submission", "7 of 10 becomes 14 of 20");
    assertThat(stored().get("revision").asInt()).isEqualTo(1);
    assertAccessible(page, "publishing-question");

    page.check("[name=lowerPenalties]");
    page.click("text=Confirm and publish");
    page.waitForSelector("text=It stays archived");
    assertThat(stored().get("archived").asBoolean()).isTrue();
    assertThat(homework.all("grades", 10))
        .extracting(grade -> grade.get("points").asDouble())
        .containsExactly(20.0, 7.0);

    page.click("text=Edit");
    page.fill("[name='task.follow.0.points']", "40");
    page.click(PUBLISH);
    page.check("[name=restore]");
    page.check("[name=overrides][value=share]");
    page.click("text=Confirm and publish");
    page.waitForSelector("text=Revision 3 is published");
    assertThat(stored().get("archived").asBoolean()).isFalse();
    assertThat(homework.all("grades", 10).get(1).get("points").asDouble()).isEqualTo(14);
  }
}
