package parsemark.internal.app.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.COURSE;
import static parsemark.internal.app.workspace.Seminar.SETS;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.PageForm;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.app.workspace.Seminar;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.library.Library;

class EditorPagesTest {
  private static final String EVERYTHING =
      """
      title: All fields
      text: "\\nTwo lines,\\nafter a blank one."
      grammar: "S -> a S | b"
      terminals: [a, b]
      start: S
      notation: plain
      conventions: {style: appel, end: "#", emptyInFirst: true, augmented: false}
      variants: true
      tasks:
        - {kind: lr0-automaton, items: kernel, transitions: false, points: 2.5}
        - {kind: first, for: [S], text: Mind ε., deduction: 0.25}
        - {kind: first, id: again, scoring: all-or-nothing}
      policy: {due: "2031-07-01T21:59:30Z", closes: "2031-12-01T00:00:00Z", latePenalty: 0.075,
        attempts: 4, keep: last, feedback: locate, followThrough: false}
      """;

  private Seminar seminar;
  private Visit ines;

  @BeforeEach
  void start(@TempDir Path folder) {
    seminar = new Seminar(folder);
    ines = seminar.as("ines");
  }

  @AfterEach
  void stop() {
    seminar.close();
  }

  /** Presses a button, and returns the page that it leads to, which must have the status. */
  private Document press(Document page, String action, int status) {
    PageForm form = new PageForm(ines, page, "#exercise").fill("action", action);
    form.fields().replaceAll((name, value) -> value.replace("\n", "\r\n"));
    return form.send(status);
  }

  private void publish(Document page) {
    assertThat(press(page, "publish", 200).select("#exercise")).isEmpty();
  }

  private static Document html(Client.Reply reply, int status) {
    return Jsoup.parse(reply.expect(status).text());
  }

  @Test
  void thePreviewScoresTypicalAnswersAndCountsFewVariants() {
    seminar.publish(
        """
        grammar: S -> ( S ) S | ε
        variants: true
        tasks: [{kind: follow, points: 2, deduction: 0.25}]
        """);
    Document page = ines.page(SHEET + "/edit");

    assertThat(page.select("#preview-scores td").eachText()).startsWith("0").endsWith("1.75", "2");
    assertThat(page.select("#preview-sheet").text()).contains("Each error costs 0.25 points");
    assertThat(page.select(".notice.warning").text()).contains("A class of 300 gets only about");
  }

  private ExerciseDocument published() {
    return ExerciseDocument.read(ines.get(SHEET + "/file").expect(200).text());
  }

  @Test
  void anEarlierReaderStaysThroughTheEditor() {
    seminar.publish("title: Old\ngrammar: S -> 'go' { S } | 'stop'\nreader: 1\ntasks: [first]");
    Document form = ines.page(SHEET + "/edit");

    assertThat(form.select("[name=reader] [selected]").val()).isEqualTo("1");
    assertThat(press(form, "publish", 200).select(".notice").text()).contains("still revision 1");
  }

  @Test
  void noFieldIsLostBetweenTheFormAndYaml() {
    seminar.publish(EVERYTHING);
    Document form = ines.page(SHEET + "/edit");
    assertThat(form.select("[name=policy.due]").val()).isEqualTo("2031-07-01T23:59:30");
    assertThat(form.select("[name=policy.latePenalty]").val()).isEqualTo("7.5");
    assertThat(form.select(".samples .rules")).hasSize(3);
    Document yaml = press(form, "yaml", 200);
    assertThat(yaml.select("#yaml").text())
        .contains("latePenalty: 0.075", "2031-07-01T23:59:30+02:00");
    assertThat(ines.get(SHEET + "/file").text()).contains("2031-12-01T01:00:00+01:00");
    Document done = press(press(yaml, "fields", 200), "publish", 200);
    assertThat(published()).isEqualTo(ExerciseDocument.read(EVERYTHING));
    assertThat(done.select(".notice").text()).contains("still revision 1");
  }

  @Test
  void theFormHoldsEveryExerciseOfTheLibraryAndOthersStayYaml() {
    ZoneId zone = ZoneId.of("Europe/Berlin");
    for (Library.Entry entry : Library.all()) {
      assertThat(FormWriter.write(entry.document(), zone).isYaml()).as(entry.slug()).isFalse();
    }
    // The second 02:30 of the night when clocks go back has no spelling without an offset.
    ExerciseDocument ambiguous =
        ExerciseDocument.read(SETS + "policy: {due: 2031-10-26T01:30:00Z}");
    assertThat(FormReader.read(FormWriter.write(ambiguous, zone), zone)).isEqualTo(ambiguous);
  }

  @Test
  void publishingOverwritesNobodysWorkUnasked() {
    seminar.publish(SETS);
    Document taken =
        html(
            ines.post(
                COURSE + "/new",
                "action",
                "publish",
                "title",
                "Week 1",
                "grammar",
                "S -> a",
                "task.first.0.on",
                "on"),
            409);
    assertThat(taken.select("#grammar").text()).isEqualTo("S -> a");

    Document mine = ines.page(SHEET + "/edit");
    seminar.publish(SETS.replace("Sums", "Theirs"));
    Document warned = press(mine, "publish", 409);
    assertThat(published().title()).startsWith("Theirs");
    publish(warned);
    assertThat(published().title()).startsWith("Sums");
  }

  @Test
  void aDateInThePastIsPublishedOnlyOnceItIsConfirmed() {
    seminar.publish(SETS + "policy: {due: 2099-03-01T12:00:00Z}");
    Document form = ines.page(SHEET + "/edit");
    form.select("[name=policy.due]").val("2009-03-01T13:00");
    Document asked = press(form, "publish", 409);
    assertThat(asked.select("#question").text()).contains("1 Mar 2009, 13:00 CET, is in the past");

    asked.select("[name=policy.due]").val("2019-03-01T13:00");
    Document again = press(asked, "publish", 409);
    assertThat(published().policy().due()).isEqualTo("2099-03-01T12:00:00Z");
    publish(again);

    Document later = ines.page(SHEET + "/edit");
    later.select("#title").val("Renamed");
    publish(later);
  }

  @Test
  void whatCannotBePublishedAsTypedComesBackAsTyped() {
    seminar.publish(SETS);
    Map<String, String> refusals =
        Map.of(
            "2099-03-01",
            "a date and a time",
            "2099-02-30T12:00",
            "a date and a time",
            "2098-01-01T12:00:30",
            "cannot be before");
    refusals.forEach(
        (due, cause) -> {
          Document form = ines.page(SHEET + "/edit");
          form.select("[name=policy.opens]").val("2099-01-01T12:00");
          form.select("[name=policy.due]").val(due);
          Document refused = press(form, "publish", 422);
          assertThat(refused.select(".notice.error").text()).contains(cause);
          assertThat(refused.select("[name=policy.due][type=text]").val()).isEqualTo(due);
        });
    Document unsent = html(ines.post(COURSE + "/new", "action", "publish", "file", "new.y"), 400);
    assertThat(unsent.select(".notice.error").text()).contains("new.y", "not uploaded");
  }

  @Test
  void homeworkOnTheGrammarOfAPracticeExerciseIsWarnedOf() {
    seminar.publish(SETS);
    Document preview =
        html(ines.post(COURSE + "/preview", "yaml", SETS + "policy: {attempts: 2}"), 200);
    assertThat(preview.select(".warning").text()).contains("solution of “Sums and their sets”");
  }

  @Test
  void thePreviewLocatesAFaultAndShowsConflictsEvenWhenATaskCannotBeSet() {
    Document unreadable =
        html(ines.post(COURSE + "/preview", "grammar", "S -> a\nno arrow here"), 200);
    assertThat(unreadable.select(".error").text()).contains("Line 2", "no arrow here");
    Document unfit =
        html(
            ines.post(COURSE + "/preview", "grammar", "S -> S a | b", "task.closure.0.on", "on"),
            200);
    assertThat(unfit.select(".error").text()).contains("closure", "items");
    assertThat(unfit.select(".classes").text()).contains("not LL(1)", "S on b: S → S a or S → b");
  }

  @Test
  void aGeneratedGrammarIsPublishedArchivedAndRestored() {
    Document made =
        html(
            ines.post(COURSE + "/new", "action", "generate", "class", "LALR1", "slug", "week-1"),
            200);
    assertThat(made.select(".classes .badge").eachText())
        .containsAll(List.of("✕ not SLR(1)", "✓ LALR(1)"));
    publish(made);
    Visit ada = seminar.as("ada");
    ines.post(SHEET + "/archive").expect(303);
    ada.get(SHEET).expect(404);
    ines.post(SHEET + "/restore").expect(303);
    ada.get(SHEET).expect(200);
  }
}
