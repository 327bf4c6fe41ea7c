package parsemark.internal.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.browser.Chromium.assertAccessible;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.browser.Chromium;
import parsemark.internal.checker.task.Form;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.Sheet;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.library.Library;

class EditorsBrowserTest {
  private static final String PUNCTUATION =
      """
      title: Terminals that look like notation
      grammar: |
        S -> '[' L ']' | '.' | '{' '}'
        L -> S M
        M -> ',' L | '|' L | ε
      tasks: [nullable, first, first-rules, follow, select, ll1-table, pda, classify, item-nfa,
        lalr1-automaton, lalr1-table, {kind: pda, id: classic, construction: classic},
        {kind: ll1-trace, input: "[ . , . | . ]"}, {kind: pda-trace, input: "[ . , { } ]"},
        {kind: lr-trace, input: "[ . | . ]"}]
      """;

  @RegisterExtension final Chromium chromium = new Chromium();
  private Seminar seminar;
  private Page page;

  @BeforeEach
  void start(@TempDir Path folder) {
    seminar = new Seminar(folder);
  }

  @AfterEach
  void stop() {
    if (seminar != null) {
      seminar.close();
    }
  }

  private void openSheet(String yaml) {
    seminar.publish(yaml);
    page = seminar.open(chromium.open(), "ada", Seminar.SHEET);
    page.waitForSelector("form.enhanced");
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  private Locator button(String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  private String handIn() {
    button("Hand in").click();
    return page.textContent(".score-points");
  }

  private void tabTo(String selector) {
    for (int presses = 0; presses < 60; presses++) {
      page.keyboard().press("Tab");
      if (page.locator(selector + ":focus").count() > 0) {
        return;
      }
    }
    throw new AssertionError("Tab never reaches " + selector);
  }

  @Test
  void firstAndFollowAreCompletedByKeyboardAlone() {
    openSheet(Seminar.SETS);
    tabTo("[aria-label='FIRST(E)']");
    page.keyboard().type("(, n\n+");
    // To the keys, to ε, which stands before ∅ at their end, and back.
    List.of("Alt+ArrowDown", "End", "ArrowLeft", "Enter", "Escape", "ArrowDown")
        .forEach(page.keyboard()::press);
    page.keyboard().type("(, n\n");
    tabTo("[aria-label='FOLLOW(E)']");
    page.keyboard().type("), $\n), $\n+, ), $");
    assertThat(page.inputValue("#answer-first")).isEqualTo(Seminar.FIRST);
    assertThat(seminar.submissions()).as("Enter in a row hands nothing in").isEmpty();
    assertAccessible(page, "sheet-sets");
    tabTo("[value=submit]");
    page.keyboard().press("Enter");
    assertThat(page.textContent(".score-points")).isEqualTo("2 of 2 points");
  }

  @Test
  void transitionFunctionsAreBuiltFromKeys() {
    openSheet("{grammar: 'S -> a S b | ε', tasks: [pda]}");
    List<List<String>> functions =
        List.of(
            List.of("f", "a", "S", "b S"),
            List.of("f*", "b", "S", "ε"),
            List.of("f*", "$", "S", "ε"),
            List.of("f", "b", "b", "ε"),
            List.of("f*", "$", "h0", "ε"));
    List<String> columns = List.of("Name", "Input", "Top", "Pushed");
    for (int row = 0; row < functions.size(); row++) {
      if (row > 0) {
        button("Add a function").click();
      }
      for (int column = 0; column < columns.size(); column++) {
        field("function " + (row + 1) + ", " + columns.get(column)).click();
        List.of(functions.get(row).get(column).split(" ", -1)).forEach(key -> button(key).click());
      }
    }
    assertThat(page.inputValue("#answer-pda")).startsWith("f(s, a, S) = (s, b S)\nf*(s, b, S)");
    assertAccessible(page, "sheet-functions");
    assertThat(handIn()).isEqualTo("1 of 1 point");
  }

  private void pickItem(String state, String item, String lookahead) {
    field(state + ", item 1").click();
    button(item).click();
    button(lookahead).click();
  }

  private void addTransition(String state, int number, String symbol, String target) {
    field("State " + state).getByText("Add a transition").click();
    button(symbol).click();
    field(state + ", target of transition " + number).selectOption(target);
  }

  @Test
  void anLr1AutomatonIsBuiltFromCards() {
    openSheet("{grammar: 'S -> a S | b', tasks: [lr1-automaton]}");
    assertThat(page.locator(".state-card").count()).as("the number of states is secret").isOne();
    for (String item : List.of("S' → • S", "S → • a S", "S → • b")) {
      pickItem("I0", item, "$");
    }
    addTransition("I0", 1, "S", "a new state");
    addTransition("I0", 2, "a", "a new state");
    addTransition("I0", 3, "b", "a new state");
    pickItem("I1", "S' → S •", "$");
    field("I2, item 1").click();
    for (String item : List.of("S -> a.S", "S -> .aS", "S -> .b")) {
      page.keyboard().type(item);
      page.keyboard().press("Tab");
      page.keyboard().type("$\n");
    }
    pickItem("I3", "S → b •", "$");
    addTransition("I2", 1, "a", "I2");
    addTransition("I2", 2, "b", "I3");
    addTransition("I2", 3, "S", "a new state");
    pickItem("I4", "S → a S •", "$");

    field("State I3").getByLabel("Name of the state").fill("I9");
    String whole = page.inputValue("#answer-lr1-automaton");
    assertThat(whole).contains("goto(I0, b) = I9", "goto(I2, b) = I9");
    button("Remove state I2").click();
    button("Undo").click();
    assertThat(page.inputValue("#answer-lr1-automaton")).isEqualTo(whole);

    button("Show how it was read").click();
    page.waitForSelector(".reading svg");
    assertThat(page.locator(".reading svg .state").count()).isEqualTo(5);
    assertAccessible(page, "sheet-states");
    assertThat(handIn()).isEqualTo("1 of 1 point");
  }

  private void paste(Locator cell, String text) {
    cell.evaluate(
        """
        (cell, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData('text/plain', text);
          cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
        }
        """,
        text);
  }

  @Test
  void tablesTakeArrowKeysAndCellsFromASpreadsheet() {
    openSheet("{grammar: 'S -> a S | b', tasks: [ll1-table, slr1-table]}");
    field("S, a").click();
    button("S → a S").click();
    page.keyboard().press("ArrowRight");
    page.keyboard().type("2");
    assertThat(page.inputValue("#answer-ll1-table")).isEqualTo("M[S, a] = S → a S\nM[S, b] = 2");

    paste(field("state 0, $"), "r1\t1\ttoo many");
    assertThat(page.textContent("#task-slr1-table .remark")).contains("nothing was pasted");
    assertThat(page.inputValue("#answer-slr1-table")).isEmpty();
    paste(
        field("state 0, a"),
        "\tS\t$\ta\tb\r\n0\t1\t\ts2\ts3\r\n1\t\tacc\t\t\r\n2\t4\t\ts2\ts3\r\n3\t\tr2\t\t\r\n4\t\tr1\t\t\r\n");
    assertAccessible(page, "sheet-tables");
    assertThat(handIn()).isEqualTo("2 of 2 points");
  }

  @Test
  void tracesMovesAndVerdictsAreFilledInRowByRow() {
    openSheet(
        "{grammar: 'S -> a', tasks: [{kind: lr-trace, input: a}, item-nfa, {kind: classify, classes: [ll1, lr0]},"
            + " {kind: viable-prefix, prefix: a a}]}");
    field("step 1, Stack").fill("ε");
    field("step 1, Input").fill("a $");
    field("step 1, Action").click();
    button("shift").click();
    page.keyboard().press("Enter");
    assertThat(field("step 2, Input").inputValue()).isEqualTo("a $");
    page.keyboard().press("Shift+Home");
    page.keyboard().type("a");
    field("step 2, Input").fill("$");
    field("step 2, Action").fill("reduce S -> a");
    button("Add a step").click();
    field("step 3, Stack").fill("S");
    field("step 3, Action").fill("accept");
    field("start state 1, Start state").click();
    button("S' → • S").first().click();
    assertThat(page.inputValue("#answer-item-nfa")).isEqualTo("start: [S' → • S]");
    page.locator(".verdicts [value=yes]").all().forEach(Locator::check);
    field("It is not a viable prefix").check();
    assertAccessible(page, "sheet-rows");
    handIn();
    assertThat(page.locator(".task-head .badge").allTextContents())
        .containsExactly("✓ Correct", "✕ Partly right", "✓ Correct", "✓ Correct");
    Chromium.screenshot(page, "submission-rows");
  }

  @Test
  void textThatAnEditorCannotHoldStaysText() {
    openSheet(Seminar.SETS);
    String typed = "First(E) = First(T) = {(, n}\nR: +, eps";
    button("Plain text").first().click();
    page.fill("#answer-first", typed);
    button("Editor").first().click();
    assertThat(page.isVisible("#answer-first")).isTrue();
    assertThat(page.inputValue("#answer-first")).isEqualTo(typed);

    button("Rewrite it as it was read").click();
    assertThat(field("FIRST(R)").inputValue()).isEqualTo("+, ε");
    button("Undo").click();
    assertThat(page.inputValue("#answer-first")).isEqualTo(typed);
  }

  @Test
  void everySolutionInTheLibraryGoesThroughItsEditorAndKeepsItsMark() {
    openSheet(Seminar.SETS);
    Set<Class<?>> freeText = Set.of(Form.Text.class, Form.Derivation.class);
    Set<Class<?>> seen = new HashSet<>();
    List<ExerciseDocument> documents = new ArrayList<>(List.of(ExerciseDocument.read(PUNCTUATION)));
    // A sheet that asks for the symbols has few editors, so this task gets one of its own.
    documents.add(
        ExerciseDocument.read(PUNCTUATION.replaceAll("(?s)tasks:.*", "tasks: [symbols]")));
    Library.all().forEach(entry -> documents.add(entry.document()));
    for (ExerciseDocument document : documents) {
      Exercise exercise = Exercise.of(document);
      Map<String, String> answers = new HashMap<>(exercise.solve());
      for (Worksheet.Slot slot : Worksheet.of(exercise, answers).slots()) {
        Sheet.Question question = slot.question();
        if (!freeText.contains(question.form().getClass())) {
          seen.add(question.form().getClass());
          String written = throughEditor(slot);
          assertThat(written)
              .as("%s of %s in its editor", question.id(), document.title())
              .isNotNull();
          answers.put(question.id(), written);
        }
      }
      assertThat(exercise.mark(answers).score()).as(document.title()).isEqualTo(1);
    }
    assertThat(seen).hasSize(Form.class.getPermittedSubclasses().length - freeText.size());
  }

  /** The text that the editor writes after opening on the slot's, or null if it does not open. */
  private String throughEditor(Worksheet.Slot slot) {
    return (String)
        page.evaluate(
            """
            async ([editor, text]) => {
              const { enhanceAnswer } = await import('/assets/js/editors/answer.js');
              const section = document.createElement('section');
              section.innerHTML = '<div class="task-head"></div><div class="plain"><textarea></textarea></div>';
              section.dataset.editor = editor;
              const { box, load } = enhanceAnswer(section);
              if (!load(text)) return null;
              box.value = '';
              section.querySelector('.editor').dispatchEvent(new Event('input'));
              return box.value;
            }
            """,
            List.of(slot.editor(), slot.text()));
  }
}
