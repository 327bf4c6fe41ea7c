package parsemark.internal.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.browser.Chromium.assertAccessible;
import static parsemark.internal.app.workspace.Seminar.FIRST;
import static parsemark.internal.app.workspace.Seminar.FOLLOW;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.courses.Role;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.library.Library;

/** "This is a remark" keeps an unreadable line as a // line, and goes on. */
class RemarksBrowserTest {
  private static final String NOTE = "FIRST(E) = { n } or maybe (";
  private static final String OTHER_NOTE = "FIRST(T) = { n } I think";
  private static final String BUTTON = ".make-remark";

  private static Seminar seminar;

  @RegisterExtension final Chromium chromium = new Chromium();

  @BeforeAll
  static void start(@TempDir Path folder) {
    seminar = new Seminar(folder);
    seminar.publish(Seminar.SETS + "policy: {attempts: 3}");
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  private static String student(String name) {
    return new People(seminar.server()).add(name, "parsing", Role.STUDENT);
  }

  private static Page typing(Page page, String name, String first) {
    seminar.open(page, student(name), SHEET);
    page.waitForSelector("form.enhanced");
    page.click("#task-first >> text=Plain text");
    page.fill("#answer-first", first);
    return page;
  }

  @Test
  void aRefusedHandInGoesOnUntilEveryLineIsRead() {
    Page page = typing(chromium.open(), "cy", FIRST + "\n" + NOTE + "\n" + OTHER_NOTE);
    page.click("#task-follow >> text=Plain text");
    page.fill("#answer-follow", FOLLOW);
    page.click("[value=submit]");
    page.waitForSelector(".go-to");
    assertThat(page.textContent(".excerpt .stopped code")).isEqualTo(NOTE);
    assertThat(page.textContent(".remark-terms")).contains("earns nothing", "hands the sheet in");
    assertAccessible(page, "remark-offered");
    page.click(BUTTON);
    page.waitForSelector("[data-line='5'] .go-to");
    page.dblclick(BUTTON);
    assertThat(page.textContent(".score")).contains("2 of 2 points", "2 attempts left");
    page.navigate(seminar.server().url(SHEET));
    assertThat(page.inputValue("#answer-first"))
        .isEqualTo(FIRST + "\n// " + NOTE + "\n// " + OTHER_NOTE);
    assertThat(page.locator(".other-version").count()).isZero();
  }

  @Test
  void readingGoesOnInPlaceAndTheDraftKeepsTheRemark() {
    Page page = typing(chromium.open(), "di", FIRST + "\n" + NOTE);
    page.click("#task-first button.read");
    page.click(BUTTON);
    page.waitForSelector("#reading-first .as-read");
    assertThat(page.textContent("#task-first .remark")).contains("Line 4 is now a remark");
    Chromium.screenshot(page, "remark-made");
    page.click("text=Undo");
    assertThat(page.inputValue("#answer-first")).isEqualTo(FIRST + "\n" + NOTE);
    page.click(BUTTON);
    page.waitForSelector("#reading-first .as-read");
    page.waitForSelector(".draft-status[data-state=saved]");
    assertThat(PageForm.on(seminar.as("di"), SHEET, "#sheet").fields())
        .containsEntry("answer.first", FIRST + "\n// " + NOTE);
  }

  @Test
  void withoutScriptsTheServerMakesTheRemark() {
    Page page = seminar.open(chromium.openWithoutScripts(), student("ed"), SHEET);
    page.fill("#answer-first", FIRST + "\n" + NOTE + "\n" + OTHER_NOTE);
    page.click("#task-first button.read");
    page.click(BUTTON);
    page.waitForSelector("[data-line='5']");
    page.reload();
    assertThat(page.inputValue("#answer-first"))
        .isEqualTo(FIRST + "\n// " + NOTE + "\n" + OTHER_NOTE);
    page.click("[value=submit]");
    page.waitForSelector(".remark-terms:has-text('hands the sheet in')");
    page.click(BUTTON);
    assertThat(page.textContent(".score")).contains("1 of 2 points", "Attempt 1");
  }

  @Test
  void anAnswerThatWasEditedSinceIsOnlyReadAgain() {
    Visit visit = seminar.as(student("fay"));
    Document refused =
        PageForm.on(visit, SHEET, "#sheet")
            .fill("action", "submit", "answer.first", FIRST + "\n" + NOTE)
            .send(422);
    Document again =
        new PageForm(visit, refused, "#sheet")
            .fill("action", refused.select(BUTTON).val(), "answer.first", FIRST)
            .send(200);
    assertThat(again.select("main > .notice").text()).contains("nothing was handed in");
    assertThat(again.select("#answer-first").val()).isEqualTo(FIRST);
    assertThat(again.select(".stats").text()).contains("3 of 3");
  }

  @Test
  void aSheetThatIsNotStoredIsMarkedWithTheRemark() {
    Visit visit = seminar.as("ines");
    Document refused =
        PageForm.on(visit, SHEET, "#sheet")
            .fill("action", "submit", "answer.first", FIRST + "\n" + NOTE)
            .send(422);
    Document marked =
        new PageForm(visit, refused, "#sheet")
            .fill("action", refused.select(BUTTON).val())
            .send(200);
    assertThat(marked.select(".score-points").text()).isEqualTo("1 of 2 points");
    assertThat(marked.select("[name=answer.first]").val()).endsWith("// " + NOTE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          first     ¦ FIRST(S) = { a };FIRST(S) = { ? };FIRST(S) = { ? } ¦ true
          ll1-table ¦ // only a remark                                   ¦ false
          ll1-table ¦ M[S, a] = S -> ?                                   ¦ false
          """)
  void itIsOfferedOnlyWhereItHelps(String kind, String lines, boolean offered) {
    Exercise exercise = Exercise.read("grammar: S -> a\ntasks: [" + kind + "]");
    ReadBack read = ReadBack.of(exercise, kind, Map.of(kind, lines.replace(';', '\n')), false);
    assertThat(read.isUnreadable()).isTrue();
    assertThat(read.remark() != null).isEqualTo(offered);
  }

  @Test
  void anAutomatonWithoutAStartIsNotHelped() {
    Exercise exercise =
        Exercise.read("automaton: |\n  start: p\n  final: q\n  p --a--> q\ntasks: [minimal-dfa]");
    ReadBack read =
        ReadBack.of(exercise, "minimal-dfa", Map.of("minimal-dfa", "A --a--> B\nfinal: B"), false);
    assertThat(read.reading().problem().message().key()).isEqualTo("machines.no-start");
    assertThat(read.remark()).isNull();
  }

  @Test
  void inEveryKindARemarkLeavesARightAnswerAsItWas() {
    for (Library.Entry entry : Library.all()) {
      Exercise exercise = Exercise.read(entry.yaml());
      Answers right = new Answers(exercise.solve());
      right
          .texts()
          .forEach(
              (task, text) -> {
                Answers noted = right.with(task, text.stripTrailing() + "\n?? -> ] = [ ??");
                ReadBack read = ReadBack.of(exercise, task, noted.texts(), false);
                if (read.isUnreadable()) {
                  assertThat(read.remark()).as("%s of %s", task, entry.slug()).isNotNull();
                  Answers remarked =
                      Remark.pressed(read.remark().button())
                          .orElseThrow()
                          .applyTo(noted)
                          .orElseThrow();
                  assertThat(exercise.reading(task, remarked.texts()).text())
                      .as("%s of %s", task, entry.slug())
                      .isEqualTo(exercise.reading(task, right.texts()).text());
                }
              });
    }
  }
}
