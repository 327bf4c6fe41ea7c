package parsemark.internal.app.workspace;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.browser.Chromium.assertAccessible;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.exercises.Exercise;

class WorkspaceBrowserTest {
  private static final String MARKUP = "</textarea><img src=x class=injected>";

  @RegisterExtension final Chromium chromium = new Chromium();
  @TempDir Path folder;

  private static void fillRow(Page page, String label, String text) {
    page.fill("[aria-label='" + label + "']", text);
  }

  @Test
  void anAntlrFileIsShownBesideItsPlainRules() {
    try (Seminar seminar = new Seminar(folder)) {
      Page teacher = seminar.open(chromium.open(), "ines", Seminar.COURSE + "/new");
      teacher.waitForSelector("form.enhanced");
      String antlr =
          """
          grammar Calls; // The answer is yes.
          call : NAME '(' (argument (',' argument)*)? ')' ;
          argument : call | '<b>' NUMBER ;
          """;
      teacher.setInputFiles(
          "#file", new FilePayload("Calls.g4", "text/plain", antlr.getBytes(UTF_16)));
      teacher.waitForSelector("#preview-grammar .original-rules");
      teacher.waitForSelector("form.enhanced");
      teacher.check("[name='task.follow.0.on']");
      teacher.fill("#title", "Week 1");
      teacher.waitForSelector(".outcome:has-text('1 task')");
      teacher.click("summary:has-text('EBNF')");
      assertAccessible(teacher, "editor-ebnf");
      teacher.click("[value=publish]");
      teacher.waitForSelector("text=The exercise is published");

      Page student = seminar.open(chromium.open(), "ada", Seminar.SHEET);
      assertThat(student.textContent(".reference"))
          .contains("argument : call | '<b>' NUMBER", "call_list")
          .doesNotContain("The answer");
      assertAccessible(student, "sheet-ebnf");

      teacher.navigate(seminar.server().url(Seminar.COURSE + "/new"));
      teacher.waitForSelector("form.enhanced");
      String jflap = "<structure><type>fa</type><state id='0'><initial/></state></structure>";
      teacher.setInputFiles(
          "#file", new FilePayload("one.jff", "text/xml", jflap.getBytes(UTF_16)));
      teacher.waitForSelector("details[open] #automaton");
      assertThat(teacher.inputValue("#automaton")).isEqualTo(jflap);
      assertThat(teacher.inputValue("#grammar")).isEmpty();
    }
  }

  @Test
  void anUploadedGrammarEndsInAMarkThatSurvivesARestart() {
    try (Seminar seminar = new Seminar(folder)) {
      Page teacher = seminar.open(chromium.open(), "ines", Seminar.COURSE + "/new");
      teacher.waitForSelector("form.enhanced");
      byte[] yacc =
          "%token n\n%%\nE : T R ;\nR : '+' T R | ;\nT : '(' E ')' | n ;\n".getBytes(UTF_16);
      teacher.setInputFiles("#file", new FilePayload("sums.y", "text/plain", yacc));
      teacher.waitForSelector("#preview-classes");
      teacher.waitForSelector("form.enhanced");
      teacher.check("[name='task.follow.0.on']");
      teacher.fill("[name='task.follow.0.points']", "3");
      teacher.fill("#title", "Week 1");
      teacher.fill("[name='policy.due']", "2099-03-01T23:59");
      teacher.fill("[name='policy.attempts']", "3");
      teacher.selectOption("[name='policy.feedback']", "explain");
      teacher.waitForSelector(".outcome:has-text('1 task, 3 points')");
      teacher.click("#preview-sheet > summary");
      teacher.waitForSelector("#preview-sheet .set-rows");
      assertAccessible(teacher, "editor");
      teacher.click("[value=publish]");
      teacher.waitForSelector("text=The exercise is published");

      Page student = seminar.open(chromium.open(), "ada", Seminar.COURSE);
      assertAccessible(student, "exercises");
      student.click("text=Week 1");
      assertThat(student.textContent(".stats")).contains("Sun 1 Mar 2099, 23:59 CET", "3 of 3");
      fillRow(student, "FOLLOW(E)", "), $");
      fillRow(student, "FOLLOW(R)", "), $");
      fillRow(student, "FOLLOW(T)", "+");
      student.click("[value=submit]");
      assertThat(student.textContent(".typed > li:has(.line.cause)"))
          .contains("FOLLOW(T) = { + }", "Missing");
      student.waitForSelector("svg.tree");
      assertAccessible(student, "submission");

      String mark = student.textContent(".score-points");
      seminar.server().restart();
      student.navigate(seminar.server().url(Seminar.SHEET));
      assertThat(student.textContent(".stats")).contains("2 of 3");
      assertAccessible(student, "sheet-revising");
      student.click("text=Attempt 1");
      assertThat(student.textContent(".score-points")).isEqualTo(mark).doesNotStartWith("3");
    }
  }

  @Test
  void plainFormsDoTheWholeJobWithoutScripts() {
    try (Seminar seminar = new Seminar(folder)) {
      Page teacher = seminar.open(chromium.openWithoutScripts(), "ines", Seminar.COURSE + "/new");
      teacher.fill("#grammar", "E -> T R\nR -> + T R | ε\nT -> ( E ) | n");
      teacher.check("[name='task.first.0.on']");
      teacher.fill("#title", "Week 1");
      teacher.press("#title", "Enter");
      assertThat(teacher.textContent(".outcome.success")).contains("Ready to publish");
      teacher.click("[value=publish]");
      teacher.waitForSelector("text=The exercise is published");

      Page student = seminar.open(chromium.openWithoutScripts(), "ada", Seminar.SHEET);
      String unreadable = "\nFIRST(E) = { (, zz }";
      student.fill("#answer-first", unreadable);
      student.click("[value=submit]");
      assertThat(student.textContent(".reading .error")).contains("Line 2, column 17");
      assertThat(student.inputValue("#answer-first")).isEqualTo(unreadable);
      Chromium.screenshot(student, "sheet-without-scripts");
      student.fill("#answer-first", "E: n (\nR: + eps\nT: n (");
      student.click("button.read");
      assertThat(student.textContent(".as-read pre")).isEqualTo(Seminar.FIRST);
      student.click("[value=submit]");
      assertThat(student.textContent(".score-points")).isEqualTo("1 of 1 point");
      assertThat(seminar.submissions()).hasSize(1);
    }
  }

  @Test
  void aDraftSurvivesAnotherBrowserADroppedConnectionAndAnExpiredSession() {
    try (Seminar seminar = new Seminar(folder)) {
      seminar.publish(Seminar.SETS);
      Page page = seminar.open(chromium.open(), "ada", Seminar.SHEET);
      fillRow(page, "FIRST(E)", "n");
      page.waitForSelector("[data-state=saved]");
      Page elsewhere = seminar.open(chromium.open(), "ada", Seminar.SHEET);
      assertThat(elsewhere.inputValue("[aria-label='FIRST(E)']")).isEqualTo("n");

      page.context().setOffline(true);
      fillRow(page, "FIRST(R)", "+");
      page.waitForSelector("[data-state=offline]");
      page.context().setOffline(false);
      page.waitForSelector("[data-state=saved]");

      seminar.server().clock().advance(Duration.ofDays(400));
      fillRow(page, "FIRST(T)", "(");
      page.click("[data-state=signed-out] a");
      page.fill("#username", "ada");
      page.fill("#password", People.PASSWORD);
      page.click("main button.primary");
      page.waitForSelector("[data-state=saved]");
      assertThat(seminar.as("ada").page(Seminar.SHEET).select("#answer-first").text())
          .isEqualTo("FIRST(E) = { n }\nFIRST(R) = { + }\nFIRST(T) = { ( }");
    }
  }

  @Test
  void markupInAnyFieldShowsAsText() {
    try (Seminar seminar = new Seminar(folder)) {
      String terminal = "'<img/src=x/class=injected>'";
      Page page = seminar.open(chromium.open(), "ines", Seminar.COURSE + "/new");
      page.fill("#grammar", "S -> " + terminal + " S | b");
      page.check("[name='task.lr0-automaton.0.on']");
      page.check("[name='task.first.0.on']");
      page.fill("#title", MARKUP);
      page.fill("#text", MARKUP + " ![x](/x.png)");
      page.fill("#slug", "week-1");
      page.waitForSelector("#preview-sheet:has-text('class=injected> Picture')");
      assertThat(page.locator("img").count()).isZero();
      page.click("[value=publish]");
      page.click("text=Solution");
      assertThat(page.textContent("svg.automaton")).contains(terminal);
      assertThat(page.locator("img").count()).isZero();

      page = seminar.open(chromium.open(), "ada", Seminar.SHEET);
      assertThat(page.textContent("h1")).isEqualTo(MARKUP);
      fillRow(page, "FIRST(S)", MARKUP);
      page.click("[value=submit]");
      assertThat(page.textContent(".excerpt")).contains(MARKUP);
      assertThat(page.inputValue("[aria-label='FIRST(S)']")).isEqualTo(MARKUP);
      assertAccessible(page, "sheet-unreadable");
      assertThat(page.locator("img").count()).isZero();
      fillRow(page, "FIRST(S)", "b");
      fillRow(page, "I0, item 1", "S -> . " + terminal + " S");
      page.click("[value=submit]");
      assertThat(page.textContent("svg.automaton")).contains(terminal);
      assertThat(page.textContent(".note")).contains("<img");
      assertThat(page.locator("img").count()).isZero();
    }
  }

  @Test
  void faultsAreMarkedInTheDrawingAndTheTableAndAFailingInputIsSteppedThrough() {
    String file =
        """
        title: Sums, bottom-up
        grammar: |
          E -> E + T | T
          T -> ( E ) | n
        tasks: [lr0-automaton, slr1-table]
        """;
    try (Seminar seminar = new Seminar(folder)) {
      seminar.publish(file);
      Map<String, String> right = Exercise.read(file).solve();
      Page page = seminar.open(chromium.open(), "ada", Seminar.SHEET);
      page.locator("text=Plain text").all().forEach(mode -> mode.click());
      page.fill(
          "#answer-lr0-automaton",
          right.get("lr0-automaton").replace("[E -> E + . T]", "[E -> E + . T]\n  [E -> . T]"));
      page.fill("#answer-slr1-table", right.get("slr1-table").replaceFirst(".*\\)\\] = s.*", ""));
      page.click("[value=submit]");
      assertThat(page.textContent("svg .state.cause .item.cause")).contains("E → • T");
      assertThat(page.textContent("td.cause")).contains("✕");
      assertAccessible(page, "submission-lr");
      assertThat(page.locator(".run tbody > tr:visible").count()).isOne();
      page.click("text=Next step");
      assertThat(page.locator(".run tbody > tr:visible").count()).isEqualTo(2);
      page.click("text=Worked solution");
      page.waitForSelector(
          ".working", new Page.WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED));
      assertAccessible(page, "solution");
    }
  }

  @Test
  void aVisitorFindsTheirWayRoundTheDemo() {
    try (Seminar seminar = new Seminar(TestServer.demo(folder))) {
      Page page = chromium.open();
      page.navigate(seminar.server().url("/demo"));
      assertAccessible(page, "demo");
      page.click("text=See a marked answer");
      assertThat(page.locator(".task .badge").allTextContents())
          .containsExactly("✕ Partly right", "↳ Follows your earlier work");
      assertAccessible(page, "example");
      page.goBack();
      page.click("text=Try an exercise");
      String grammar = page.textContent(".rules");
      page.click("text=Another one like this");
      page.waitForSelector("text=This is a practice round");
      assertThat(page.textContent(".rules")).isNotEqualTo(grammar);
      page.locator(".set-rows input").first().fill("ε");
      page.click("text=Mark my answers");
      page.waitForSelector("text=This mark is not stored");
      assertAccessible(page, "trial");
      page.click("text=Revise your answer");
      assertThat(page.locator(".set-rows input").first().inputValue()).isEqualTo("ε");

      Page teacher = seminar.open(chromium.open(), "ines", Seminar.COURSE + "/library");
      teacher.locator("text=Add to the course").first().click();
      teacher.waitForSelector("text=✓ In the course");
      assertAccessible(teacher, "library");
      teacher.locator("text=Adapt").last().click();
      teacher.click("text=Edit as YAML");
      assertThat(teacher.inputValue("#yaml")).contains("tasks:");
      assertAccessible(teacher, "editor-yaml");
    }
  }
}
