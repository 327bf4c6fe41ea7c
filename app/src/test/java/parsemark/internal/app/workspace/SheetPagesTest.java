package parsemark.internal.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.COURSE;
import static parsemark.internal.app.workspace.Seminar.FIRST;
import static parsemark.internal.app.workspace.Seminar.FOLLOW;
import static parsemark.internal.app.workspace.Seminar.SETS;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.services.Services;
import parsemark.internal.app.testing.Client;
import parsemark.internal.app.testing.People;
import parsemark.internal.app.testing.TestServer;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.catalog.ExerciseStore;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.CourseStore;
import parsemark.internal.db.courses.Role;
import parsemark.internal.db.testing.Engine;

class SheetPagesTest {
  private static final String SLIP = FOLLOW.replace("{ +, ), $ }", "{ +, $ }");

  private Seminar seminar;
  private Visit ada;

  @BeforeEach
  void start(@TempDir Path folder) {
    seminar = new Seminar(folder);
    seminar.publish(SETS);
    ada = seminar.as("ada");
  }

  @AfterEach
  void stop() {
    seminar.close();
  }

  private Client.Reply handIn(int revision, String follow) {
    return ada.post(
        SHEET,
        "action",
        "submit",
        "key",
        "k",
        "revision",
        "" + revision,
        "answer.first",
        FIRST,
        "answer.follow",
        follow);
  }

  private Instant inHours(int hours) {
    return seminar.server().clock().instant().plus(Duration.ofHours(hours));
  }

  private static Document html(Client.Reply reply, int status) {
    return Jsoup.parse(reply.expect(status).text());
  }

  @Test
  void aDoublePostIsOneAttemptAndAChangedOneIsAnother() {
    String first = handIn(1, SLIP).expect(303).header("Location");
    assertThat(handIn(1, SLIP).expect(303).header("Location")).isEqualTo(first);
    assertThat(handIn(1, FOLLOW).expect(303).header("Location")).isNotEqualTo(first);
    assertThat(seminar.submissions()).hasSize(2);
  }

  @Test
  void refusalsKeepTheTextAndUseNoAttempt() {
    Document unreadable = html(handIn(1, "FOLLOW(E) = { plus }"), 422);
    assertThat(unreadable.select("#reading-follow").text()).contains("Line 1, column 15");
    assertThat(unreadable.select("#reading-first").text()).isEmpty();
    assertThat(unreadable.select("#answer-first").text()).isEqualTo(FIRST);
    assertThat(html(ada.post(SHEET, "action", "submit", "revision", "1"), 422).text())
        .contains("blank");

    seminar.publish(
        SETS.replace("[first, follow]", "[first]") + "policy: {due: " + inHours(1) + "}");
    Document stale = html(handIn(1, FOLLOW), 409);
    assertThat(stale.select("[name=revision]").val()).isEqualTo("2");
    assertThat(stale.select(".card:contains(no longer on the sheet) textarea").text())
        .isEqualTo(FOLLOW);

    seminar.server().clock().advance(Duration.ofHours(2));
    Document closed = html(handIn(2, FOLLOW), 409);
    assertThat(closed.select("#answer-first").text()).isEqualTo(FIRST);
    assertThat(closed.select("[value=submit]")).isEmpty();
    assertThat(seminar.submissions()).isEmpty();
  }

  @Test
  void readingBackSaysTheSameOfRightAndWrongAnswers() {
    String right =
        ada.post(SHEET + "/read?task=follow", "answer.follow", FOLLOW).expect(200).text();
    String wrong = ada.post(SHEET + "/read?task=follow", "answer.follow", SLIP).expect(200).text();
    assertThat(wrong).isEqualTo(right.replace("{ +, ), $ }", "{ +, $ }")).isNotEqualTo(right);
    assertThat(seminar.submissions()).isEmpty();
  }

  @Test
  void hintsSitOnTheirRowAndExplanationsAndSolutionsWaitForTheClose() {
    seminar.publish(SETS + "policy: {due: " + inHours(1) + "}");
    String marked = handIn(2, SLIP).expect(303).header("Location");
    Document hinted = ada.page(marked);
    assertThat(hinted.select(".line.cause code").text()).isEqualTo("FOLLOW(T) = { +, $ }");
    assertThat(hinted.select(".witness, .note-label")).isEmpty();
    ada.get(SHEET + "/solution").expect(403);
    ada.get(SHEET + "?round=1").expect(404);
    assertThat(seminar.as("ines").page(marked).select(".witness svg.tree")).hasSize(1);
    seminar.as("bob").get(marked).expect(404);

    seminar.server().clock().advance(Duration.ofHours(2));
    assertThat(ada.page(marked).select(".witness svg.tree")).hasSize(1);
    assertThat(ada.page(SHEET + "/solution").select("#task-follow pre").text()).isEqualTo(FOLLOW);
  }

  @Test
  void nobodyIsMarkedOnAGrammarThatWasRedrawnBehindTheirPage() {
    seminar.publish(SETS + "variants: true");
    ada.page(SHEET);
    seminar.publish(SETS.replace("Sums", "More sums") + "variants: true");
    String seen = ada.page(SHEET).select("[name=sheet]").val();
    Services services = seminar.server().services();
    StoredExercise stored =
        services
            .db()
            .read(db -> ExerciseStore.all(db, CourseStore.find(db, "parsing").orElseThrow().id()))
            .get(0);
    assertThat(services.grading().assignments().redraw(stored)).isOne();

    Document again =
        html(
            ada.post(
                SHEET, "action", "submit", "revision", "3", "sheet", seen, "answer.first", "{ }"),
            409);
    assertThat(seminar.submissions()).isEmpty();
    String row = again.select(".rules li span").get(1).text() + ": ε";
    String marked =
        ada.post(
                SHEET,
                "action",
                "submit",
                "revision",
                "3",
                "sheet",
                again.select("[name=sheet]").val(),
                "answer.first",
                row)
            .expect(303)
            .header("Location");
    Visit ines = seminar.as("ines");
    Document solution =
        ines.page(ines.page(marked).select("a:contains(Solution of this sheet)").attr("href"));
    assertThat(solution.select(".rules").text()).isEqualTo(again.select(".rules").text());
  }

  @Test
  void aSubmissionIsNotReachedThroughAnotherCourse() {
    String marked = handIn(1, SLIP).expect(303).header("Location");
    seminar.server().admin().put("/api/v1/courses/other", Map.of("title", "Other")).expect(201);
    new People(seminar.server()).add("olaf", "other", Role.INSTRUCTOR);
    seminar.as("olaf").get(marked.replace(COURSE, "/courses/other")).expect(404);
  }

  @Test
  void anUnopenedExerciseIsSeenByStaffAlone() {
    seminar.publish(SETS + "policy: {opens: " + inHours(1) + "}");
    assertThat(ada.page(COURSE).text()).doesNotContain("Sums");
    for (String below : List.of("", "/solution", "/another", "?round=1")) {
      assertThat(ada.get(SHEET + below).expect(409).text()).doesNotContain("Sums");
    }
    ada.post(SHEET + "/read?task=first", "answer.first", FIRST).expect(409);
    assertThat(seminar.as("ines").page(SHEET).select(".rules li")).hasSize(5);
  }

  @Test
  void aHiddenGrammarIsInNoPageAndLaterEditorsFollowTheStudentsOwn() {
    seminar.publish(
        """
        grammar: "Secret -> a Secret b | ε"
        showGrammar: false
        tasks: [{kind: grammar, accepts: [a b]}, {kind: follow, basedOn: grammar}]
        """);
    assertThat(ada.get(SHEET).expect(200).text()).doesNotContain("Secret");
    Document own = html(ada.post(SHEET, "action", "save", "answer.grammar", "Mine -> a b"), 200);
    assertThat(own.select("#task-follow").attr("data-editor")).contains("FOLLOW(Mine)");
    assertThat(own.select(".reference").text()).contains("Mine → a b");
    Document marked =
        ada.submit(SHEET, "action", "submit", "revision", "2", "answer.grammar", "Mine -> a b");
    assertThat(own.html() + marked.html()).doesNotContain("Secret");
  }

  @Test
  void staffTryASheetWithoutStoringAndDownloadItsDrawing() {
    seminar.publish(SETS.replace("[first, follow]", "[first, lr0-automaton]"));
    Visit ines = seminar.as("ines");
    Document tried =
        html(ines.post(SHEET, "action", "submit", "revision", "2", "answer.first", FIRST), 200);
    assertThat(tried.select(".score-points").text()).isEqualTo("1 of 2 points");
    assertThat(seminar.submissions()).isEmpty();

    String download = SHEET + "/solution/download?task=lr0-automaton&format=";
    Client.Reply svg = ines.get(download + "svg").expect(200);
    assertThat(svg.header("Content-Type")).startsWith("image/svg+xml");
    assertThat(svg.text().strip()).startsWith("<svg").contains("E → • T R");
    assertThat(ines.get(download + "graphviz").expect(200).text()).startsWith("digraph");
    ada.get(download + "svg").expect(403);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aDraftIsOneStudentsOwnAndIsErasedWithThem(Engine engine, @TempDir Path folder) {
    try (Seminar other = new Seminar(TestServer.start(engine, folder))) {
      other.publish(SETS);
      Visit writer = other.as("ada");
      writer.post(SHEET + "/draft", "answer.first", "older").expect(204);
      writer.post(SHEET + "/draft", "answer.first", "half \0 done").expect(204);
      writer.post(SHEET + "/draft", "answer.first", "x".repeat(256 << 10)).expect(413);
      assertThat(writer.page(SHEET).select("#answer-first").text()).startsWith("half");
      assertThat(writer.page(COURSE).select(".standing").text()).contains("Draft");
      assertThat(other.as("bob").page(SHEET).select("#answer-first").text()).isEmpty();

      other.server().admin().delete("/api/v1" + COURSE + "/students?student=ada");
      int drafts =
          other
              .server()
              .services()
              .db()
              .read(db -> db.select("select count(*) from draft").mapTo(int.class).one());
      assertThat(drafts).isZero();
    }
  }
}
