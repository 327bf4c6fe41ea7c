package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE_SETS;
import static parsemark.internal.app.teaching.Term.RIGHT;
import static parsemark.internal.app.teaching.Term.SETS;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.testing.Engine;

/** What becomes of extensions, penalties and overrides when the class's terms are edited. */
class RevisedTermsTest {
  private static final String EXTENSIONS = SETS + "/extensions";

  @TempDir private Path folder;

  private static JsonNode sheet(Term term, String student) {
    return term.api.get(SETS + "/sheet?student=" + student).expect(200).json();
  }

  private static List<String> revise(Term term, Map<String, ?> policy) {
    return codes(term.api.put(SETS, Term.exercise(GRAMMAR, policy)).json().get("review"));
  }

  private static List<String> codes(JsonNode answer) {
    return answer.get("warnings").findValuesAsText("code");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aStudentWithAnExtensionGetsWhateverMoreTheClassGets(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(GRAMMAR, Map.of("due", term.in(1), "attempts", 2));
      term.api
          .put(EXTENSIONS, Map.of("student", "ill", "due", term.in(5), "attempts", 3))
          .expect(201);
      term.api.put(EXTENSIONS, Map.of("student", "resit", "attempts", 1)).expect(201);

      assertThat(revise(term, Map.of("due", term.in(9), "attempts", 2))).isEmpty();
      assertThat(sheet(term, "ill").get("closes").asText()).isEqualTo(term.in(9));
      assertThat(sheet(term, "ill").get("attemptsLeft").asInt()).isEqualTo(3);

      assertThat(revise(term, Map.of("due", term.in(2), "attempts", 4)))
          .containsExactly("extensions-overtaken");
      assertThat(sheet(term, "ill").get("closes").asText()).isEqualTo(term.in(5));
      assertThat(sheet(term, "ill").get("attemptsLeft").asInt()).isEqualTo(4);
      assertThat(sheet(term, "resit").get("attemptsLeft").asInt()).isEqualTo(1);

      assertThat(revise(term, Map.of()))
          .containsExactly("becomes-practice", "extensions-overtaken");
      assertThat(sheet(term, "ill").get("closes").isNull()).isTrue();
      assertThat(term.api.get(EXTENSIONS).json().findValuesAsText("student"))
          .containsExactly("resit");
    }
  }

  @Test
  void anExtensionThatReopensWarnsOfTheSolution() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of("due", term.in(-2)));
      IntFunction<List<String>> extend =
          hours ->
              codes(
                  term.api.put(EXTENSIONS, Map.of("student", "ill", "due", term.in(hours))).json());

      assertThat(extend.apply(-1)).containsExactly("past-date");
      assertThat(extend.apply(5)).containsExactly("reopened");
      assertThat(extend.apply(9)).isEmpty();
    }
  }

  @Test
  void thePageAddsToAnExtensionWhileTheApiReplacesIt() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of("due", "2100-01-10T12:00:00Z", "attempts", 1));
      term.submit("ada", RIGHT);
      Visit ines = term.people.signIn("ines");
      String page = MANAGE_SETS + "/extensions";

      ines.submit(page, "student", "ada", "due", "2100-01-15T12:00");
      Document both = ines.submit(page, "student", "ada", "due", "", "attempts", "3");
      assertThat(both.select("tbody tr").last().text()).contains("15 Jan 2100", "UTC 3");
      assertThat(both.select(".notice.warning")).isEmpty();

      Document odd =
          ines.submit(page, "student", "ada", "closes", "2001-01-01T00:00", "attempts", "1");
      assertThat(odd.select(".notice.warning").text())
          .contains("in the past", "before the class's", "none is left");

      JsonNode replaced =
          term.api.put(EXTENSIONS, Map.of("student", "ada", "attempts", 2)).expect(200).json();
      assertThat(codes(replaced)).isEmpty();
      assertThat(sheet(term, "ada").get("due").asText()).isEqualTo("2100-01-10T12:00:00Z");
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void penaltiesAreLoweredOnRequestAfterTheDeadlineHasMoved(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      IntFunction<Map<String, ?>> due =
          hours -> Map.of("due", term.in(hours), "closes", term.in(99), "latePenalty", 0.25);
      term.publish(GRAMMAR, due.apply(-60));
      term.submit("ada", RIGHT);
      String penalties = SETS + "/regrade/penalties";

      assertThat(revise(term, due.apply(-30))).containsExactly("past-date", "penalties-kept");
      JsonNode preview = term.api.post(penalties, Map.of("apply", false)).expect(200).json();
      assertThat(preview.at("/changes/0/after").asDouble()).isEqualTo(0.5);
      assertThat(term.score("ada")).isEqualTo(0.25);
      assertThat(term.api.post(penalties, Map.of("apply", true)).json()).isEqualTo(preview);
      assertThat(term.score("ada")).isEqualTo(0.5);

      term.publish(GRAMMAR, due.apply(-90));
      assertThat(term.api.post(penalties, Map.of("apply", true)).json().get("changes")).isEmpty();

      term.publish(GRAMMAR, due.apply(1));
      Visit ines = term.people.signIn("ines");
      assertThat(ines.page(MANAGE_SETS + "/regrade").text()).contains("Lower the penalties");
      Document after = ines.submit(MANAGE_SETS + "/regrade/penalties", "revision", "4");
      assertThat(after.text())
          .contains("1 submission is lowered")
          .doesNotContain("Lower the penalties");
      assertThat(term.score("ada")).isEqualTo(1);
      assertThat(
              ines.page(MANAGE_SETS + "/student?student=ada")
                  .select("[aria-label=History] tbody tr"))
          .hasSize(2);
    }
  }

  private static JsonNode publishTasks(Term term, String tasks) {
    return term.api.put(SETS, "grammar: S -> a S | b\ntasks: " + tasks).json();
  }

  @Test
  void anOverrideTakesTheTotalAsThePageShowsIt() {
    try (Term term = new Term(Engine.H2, folder)) {
      JsonNode published =
          publishTasks(term, "[{kind: first, points: 0.7}, {kind: follow, points: 0.1}]");
      assertThat(published.get("maxPoints").asDouble()).isEqualTo(0.8);
      term.submit("ada", "FOLLOW(S) = { $ }");
      Visit ines = term.people.signIn("ines");
      String page = MANAGE_SETS + "/student?student=ada";

      ines.submit(page, "points", "0.8", "of", "0.8", "comment", "On paper");
      assertThat(term.score("ada")).isEqualTo(1);
      ines.post(page, "points", "0.81", "comment", "On paper").expect(400);

      JsonNode review = publishTasks(term, "[{kind: follow, points: 0.666}]").get("review");
      assertThat(codes(review)).containsExactly("overrides-scaled");
      ines.post(page, "points", "0.4", "of", "0.8", "comment", "From an old tab").expect(409);
      ines.submit(page, "points", "0.333", "comment", "Half");
      ines.submit(page, "points", "0.33", "comment", "Half, reworded");
      assertThat(term.score("ada")).isEqualTo(0.5);
      ines.submit(page, "points", "0.67", "comment", "All");
      assertThat(term.score("ada")).isEqualTo(1);
    }
  }

  @Test
  void aRegradeWarnsOfWhatStudentsNeverSaw() {
    try (Term term = new Term(Engine.H2, folder)) {
      String tasks = "[follow, {kind: derivation, input: a b}]";
      publishTasks(term, tasks);
      term.submit("ada", "FOLLOW(S) = { $ }");
      Visit ines = term.people.signIn("ines");

      publishTasks(term, tasks.replace("input", "points: 3, text: Take care., input"));
      assertThat(codes(term.regrade(false))).isEmpty();

      Map<String, String> edits =
          Map.of(
              tasks.replace("a b", "a a b"),
              "“input” of the task “derivation”",
              tasks + "\nconventions: {end: eof}",
              "conventions",
              tasks.replace("follow", "follow, first"),
              "new task “first”");
      edits.forEach(
          (edited, named) -> {
            String revision = publishTasks(term, edited).get("revision").asText();
            assertThat(term.regrade(false).at("/warnings/0/message").asText()).contains(named);
            assertThat(ines.page(MANAGE_SETS + "/regrade/preview").select(".notice.warning").text())
                .contains("never saw", named);
            ines.post(MANAGE_SETS + "/regrade", "revision", revision).expect(400);
          });
    }
  }
}
