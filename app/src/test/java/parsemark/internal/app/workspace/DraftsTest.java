package parsemark.internal.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.FIRST;
import static parsemark.internal.app.workspace.Seminar.FOLLOW;
import static parsemark.internal.app.workspace.Seminar.SETS;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.web.Json;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;

/** Two pages of one student on one sheet, without scripts or with the requests that they send. */
class DraftsTest {
  @TempDir private static Path folder;
  private static Seminar seminar;
  private static int students;
  private Visit visit;

  @BeforeAll
  static void start() {
    seminar = new Seminar(folder);
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  @BeforeEach
  void arrive() {
    seminar.publish(SETS);
    visit = seminar.as(new People(seminar.server()).add("s" + ++students, "parsing", Role.STUDENT));
  }

  private PageForm open() {
    return PageForm.on(visit, SHEET, "#sheet");
  }

  private static Document save(PageForm page, String task, String text) {
    return page.fill("action", "save", "answer." + task, text).send(200);
  }

  /** The text box of a task, and then the other versions under it. */
  private static List<String> versions(Document page, String task) {
    return page.select("#answer-%s, #versions-%s pre".formatted(task, task)).eachText();
  }

  private List<String> stored(String task) {
    return versions(visit.page(SHEET), task);
  }

  private Document press(Document page, String button) {
    String value = page.selectFirst("button:contains(" + button + ")").val();
    return new PageForm(visit, page, "#sheet").fill("action", value).send(200);
  }

  /** What the script sends after so many edits, none of which it has seen confirmed. */
  private Client.Reply autosave(PageForm page, int edits, String first) {
    ObjectNode stamp = Json.read(page.fields().get("draft"), ObjectNode.class).put("edits", edits);
    page.fill("draft", stamp.toString(), "answer.first", first);
    return visit
        .client()
        .with("X-CSRF-Token", visit.csrf())
        .postForm(SHEET + "/draft", page.fields());
  }

  @Test
  void changesToDifferentTasksAreMerged() {
    save(open(), "first", "old");
    PageForm stale = open();
    save(open(), "first", "new");

    Document merged = save(stale, "follow", "also");
    assertThat(versions(merged, "first")).isEqualTo(stored("first")).containsExactly("new");
    assertThat(stored("follow")).containsExactly("also");
    assertThat(merged.select(".versions-pointer").hasAttr("hidden")).isTrue();
  }

  @Test
  void whereBothChangedBothAreKeptUntilTheStudentChooses() {
    PageForm stale = open();
    save(open(), "first", "<b>laptop</b>");

    Document asked = save(stale, "first", "phone");
    assertThat(versions(asked, "first")).containsExactly("phone", "<b>laptop</b>");
    asked = save(new PageForm(visit, asked, "#sheet"), "first", "phone, more");
    assertThat(stored("first")).containsExactly("<b>laptop</b>", "phone, more");

    assertThat(versions(press(asked, "Keep the answer above"), "first"))
        .isEqualTo(stored("first"))
        .containsExactly("phone, more");
  }

  @Test
  void aChoiceNeverDiscardsTextThatItsPageDidNotShow() {
    PageForm stale = open();
    save(open(), "first", "laptop");
    Document asked = save(stale, "first", "phone");
    save(open(), "first", "laptop, more");

    Document again = press(asked, "Keep the answer above");
    assertThat(versions(again, "first")).containsExactly("phone", "laptop, more");
    press(again, "Use this version");
    assertThat(stored("first")).containsExactly("laptop, more");
  }

  @Test
  void clearingAnAnswerHoldsUnlessItWasChangedElsewhere() {
    save(open(), "first", "old");
    PageForm stale = open();
    save(open(), "first", "new");
    save(stale, "first", "");
    assertThat(stored("first")).containsExactly("new");
    save(open(), "first", "");
    assertThat(stored("first")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void requestsMayBeUnconfirmedLateOrRepeated(Engine engine, @TempDir Path own) {
    try (Seminar other = new Seminar(TestServer.start(engine, own))) {
      other.publish(SETS);
      visit = other.as("ada");
      PageForm page = open();
      autosave(page, 1, "a").expect(200);
      autosave(page, 3, "abc").expect(200);
      autosave(page, 2, "ab").expect(200);
      assertThat(stored("first")).containsExactly("abc");

      save(open(), "first", "elsewhere");
      JsonNode first = autosave(page, 3, "abc").expect(200).json().get("first");
      assertThat(first.get("text").asText()).isEqualTo("elsewhere");
      assertThat(stored("first")).containsExactly("elsewhere");
      autosave(page, 4, "abcd").expect(200);
      assertThat(stored("first")).containsExactly("elsewhere", "abcd");
    }
  }

  @Test
  void aSaveThatArrivesAfterTheHandInLeavesNoDraft() {
    PageForm page = open();
    autosave(page, 2, FIRST).expect(200);
    page.fill("action", "submit").send(200);
    autosave(page, 1, "half").expect(200);
    autosave(open(), 0, FIRST).expect(200);

    assertThat(stored("first")).containsExactly(FIRST);
    assertThat(visit.page(Seminar.COURSE).select(".standing").text()).doesNotContain("Draft");
  }

  @Test
  void aStalePageIsShownTheNewerWorkBeforeItSpendsAnAttempt() {
    PageForm stale = open();
    save(open(), "follow", FOLLOW);

    Document checked = stale.fill("action", "submit", "answer.first", FIRST).send(409);
    assertThat(checked.select(".notice.error").text()).contains("another device", "No attempt");
    Document marked = new PageForm(visit, checked, "#sheet").fill("action", "submit").send(200);
    assertThat(marked.select(".score-points").text()).isEqualTo("2 of 2 points");
  }

  @Test
  void justBeforeTheDeadlineAStalePageIsHandedInAndTheNewerWorkStays() {
    Instant due = seminar.server().clock().instant().plus(Duration.ofMinutes(1));
    seminar.publish(SETS + "policy: {due: " + due + "}");
    PageForm stale = open();
    save(open(), "follow", FOLLOW);

    Document marked = stale.fill("action", "submit", "answer.first", FIRST).send(200);
    assertThat(marked.select(".score-points").text()).isEqualTo("1 of 2 points");
    assertThat(stored("follow")).containsExactly(FOLLOW);
  }

  @Test
  void anAttemptWithOtherLineBreaksIsNoOtherVersion() {
    Map<String, Object> attempt =
        Map.of("student", "s" + students, "answers", Map.of("first", FIRST.replace("\n", "\r\n")));
    seminar.server().admin().post("/api/v1" + SHEET + "/submissions", attempt).expect(201);
    PageForm stale = open().fill("answer.first", FIRST);
    save(open(), "first", "new");
    assertThat(versions(save(stale, "follow", "x"), "first")).containsExactly("new");
  }

  @Test
  void textThatCannotBeSavedStaysOnThePage() {
    String tooLong = "x".repeat(300 << 10);
    String kept =
        open()
            .fill("action", "save", "answer.first", tooLong)
            .post()
            .expect(303)
            .header("Location");
    for (int reload = 0; reload < 2; reload++) {
      assertThat(visit.get(kept).text()).contains("could not be saved", tooLong);
    }
  }

  @Test
  void aBrokenStampIsRefusedAndSavesNothing() {
    for (String stamp : List.of("{", "[]", "{\"page\": \"no good\"}")) {
      Map<String, String> fields = Map.of("draft", stamp, "answer.first", "x");
      visit
          .client()
          .with("X-CSRF-Token", visit.csrf())
          .postForm(SHEET + "/draft", fields)
          .expect(400);
    }
    assertThat(stored("first")).isEmpty();
  }
}
