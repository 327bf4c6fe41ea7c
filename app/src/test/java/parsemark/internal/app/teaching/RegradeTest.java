package parsemark.internal.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.teaching.Term.AS_MISTYPED;
import static parsemark.internal.app.teaching.Term.GRAMMAR;
import static parsemark.internal.app.teaching.Term.MANAGE_SETS;
import static parsemark.internal.app.teaching.Term.MISTYPED;
import static parsemark.internal.app.teaching.Term.RIGHT;
import static parsemark.internal.app.teaching.Term.SETS;
import static parsemark.internal.app.teaching.Term.STOPS_EARLY;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parsemark.internal.app.testing.Visit;
import parsemark.internal.db.catalog.VariantStore;
import parsemark.internal.db.grading.RegradeStore;
import parsemark.internal.db.testing.Engine;
import parsemark.internal.exercises.StoredDocuments;
import parsemark.internal.exercises.document.ExerciseDocument;

class RegradeTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anInputThatWasDrawnForAnAddedTaskIsKept(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      String file = "grammar: S -> a S b | c\nvariants: true\ntasks: [first";
      String added = file + ", {kind: derivation, input: a c b}]";
      String sheet = SETS + "/sheet?student=ada";
      term.api.put(SETS, ExerciseDocument.read(file + "]").toTree()).expect(201);
      term.api.get(sheet).expect(200);
      term.api.put(SETS, ExerciseDocument.read(added).toTree()).expect(200);
      JsonNode drawn = term.api.get(sheet).expect(200).json().at("/tasks/1/input");

      String stored =
          term.server.services().db().read(db -> VariantStore.asOf(db, 1, 2)).document();
      assertThat(StoredDocuments.read(stored).tasks().get(1).options())
          .containsEntry("input", List.of(drawn.asText()));
      term.api.put(SETS, ExerciseDocument.read(added + "\ntitle: New").toTree()).expect(200);
      assertThat(term.api.get(sheet).expect(200).json().at("/tasks/1/input")).isEqualTo(drawn);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aRegradeKeepsPenaltiesOverridesAndUnreadableWork(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(MISTYPED, Map.of("due", term.in(1), "closes", term.in(99), "latePenalty", 0.1));
      term.submit("prompt", RIGHT);
      term.submit("overridden", RIGHT);
      term.submit("literal", AS_MISTYPED);
      term.api
          .put(
              SETS + "/overrides",
              Map.of("student", "overridden", "score", 0.5, "comment", "Oral exam"))
          .expect(200);
      term.server.clock().advance(Duration.ofHours(30));
      term.submit("late", RIGHT);
      term.publish(GRAMMAR, Map.of());
      List<Long> announced = new CopyOnWriteArrayList<>();
      term.server.services().marks().listen((db, exercise, student) -> announced.add(student));

      JsonNode preview = term.regrade(false);
      assertThat(preview.get("changes").findValuesAsText("student"))
          .containsExactly("prompt", "overridden", "late");
      assertThat(preview.at("/kept/0/student").asText()).isEqualTo("literal");
      assertThat(preview.at("/kept/0/reason").asText()).contains("follow", "no longer be read");
      assertThat(term.score("prompt"))
          .isEqualTo(preview.at("/changes/0/before").asDouble())
          .isLessThan(1);
      assertThat(announced).isEmpty();

      assertThat(term.regrade(true)).isEqualTo(preview);
      assertThat(Stream.of("prompt", "overridden", "literal", "late").map(term::score))
          .containsExactly(1.0, 0.5, 1.0, 0.8);
      assertThat(announced).hasSize(3);

      assertThat(term.regrade(true).get("changes")).isEmpty();
      assertThat(announced).hasSize(3);
      term.api.delete(SETS + "/overrides?student=overridden").expect(204);
      assertThat(term.score("overridden")).isEqualTo(1);
      List<String> history =
          term.people
              .signIn("ines")
              .page(MANAGE_SETS + "/student?student=overridden")
              .select("[aria-label=History] tbody tr")
              .eachText();
      assertThat(history).hasSize(3);
      assertThat(history.get(0)).endsWith("Override removed 50% 100%");
      assertThat(history.get(1)).contains("from revision 1 to 2", "FOLLOW(A)").endsWith("100%");
      assertThat(history.get(2)).contains("Overridden: Oral exam").endsWith("50%");
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void thePagesApplyOnlyWhatTheInstructorChose(Engine engine) throws InterruptedException {
    try (Term term = new Term(engine, folder)) {
      term.publish(MISTYPED, Map.of());
      for (int n = 0; n < 30; n++) {
        term.submit("s" + n, RIGHT);
      }
      term.submit("literal", AS_MISTYPED);
      term.publish(GRAMMAR, Map.of());
      Visit ines = term.people.signIn("ines");
      String regrade = MANAGE_SETS + "/regrade";

      assertThat(ines.page(regrade + "/preview").select(".stats dd").eachText())
          .containsExactly("31", "30", "0", "1");
      assertThat(ines.page(regrade + "/preview?unreadable=zero").select(".stats dd").eachText())
          .containsExactly("31", "30", "1", "1");
      ines.post(regrade, "revision", "2").expect(400);
      ines.post(regrade, "revision", "1", "other-grammar", "on").expect(409);
      ines.post(regrade, "revision", "2", "other-grammar", "on", "unreadable", "zero").expect(303);

      assertThat(finished(ines)).contains("31 scores of 31 changed");
      assertThat(term.score("s29")).isEqualTo(1);
      assertThat(term.score("literal")).isEqualTo(0);
    }
  }

  @Test
  void theApiRegradesALargeClassInParts() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(MISTYPED, Map.of());
      for (int n = 0; n < 30; n++) {
        term.submit("s" + n, RIGHT);
      }
      term.publish(GRAMMAR, Map.of());
      assertThat(term.regrade(false).get("changes")).hasSize(30);
      Map<String, ?> apply = Map.of("apply", true, "revision", 2);

      JsonNode first = term.api.post(SETS + "/regrade?limit=27", apply).expect(200).json();
      assertThat(first.get("changes")).hasSize(27);
      assertThat(term.score("s26")).isEqualTo(1);
      assertThat(term.score("s27")).isLessThan(1);

      String following = SETS + "/regrade?limit=27&after=" + first.get("next").asText();
      JsonNode rest = term.api.post(following, apply).expect(200).json();
      assertThat(rest.findValuesAsText("student")).containsExactly("s27", "s28", "s29");
      assertThat(rest.get("next").isNull()).isTrue();
      assertThat(term.score("s29")).isEqualTo(1);
    }
  }

  @Test
  void aRegradeThatACrashCutShortGoesOnAtTheNextStart() throws InterruptedException {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(MISTYPED, Map.of());
      term.submit("ada", RIGHT);
      term.publish(GRAMMAR, Map.of());
      RegradeStore.Progress none =
          new RegradeStore.Progress(0, 0, 0, 0, false, term.server.clock().instant());
      term.server
          .services()
          .db()
          .change(
              db ->
                  RegradeStore.start(
                      db, new RegradeStore.Job(1, "job", 2, false, "ines", 1, none)));
      term.publish(MISTYPED, Map.of());

      term.server.restart();

      assertThat(finished(term.people.signIn("ines")))
          .contains("revision 2", "1 score of 1 changed");
      assertThat(term.score("ada")).isEqualTo(1);
    }
  }

  @Test
  void givingATaskAnotherIdCostsNobodyTheirMark() {
    try (Term term = new Term(Engine.H2, folder)) {
      term.publish(GRAMMAR, Map.of());
      term.submit("ada", RIGHT);
      Map<String, Object> renamed = new HashMap<>(Term.exercise(GRAMMAR, Map.of()));
      renamed.put("tasks", List.of(Map.of("kind", "follow", "id", "q1")));
      term.api.put(SETS, renamed).expect(200);

      assertThat(term.regrade(true).at("/kept/0/reason").asText()).contains("“follow”", "“q1”");
      assertThat(term.score("ada")).isEqualTo(1);
    }
  }

  private static String finished(Visit ines) throws InterruptedException {
    for (int n = 0;
        n < 600 && !ines.get(MANAGE_SETS + "/regrade").header("Refresh").isEmpty();
        n++) {
      Thread.sleep(100);
    }
    return ines.page(MANAGE_SETS + "/regrade").select(".notice").text();
  }

  @Test
  void ownGrammarsOutliveAnEditUntilTheInstructorRedraws() {
    try (Term term = new Term(Engine.H2, folder)) {
      publishVariants(term, "E -> T R\nR -> + T R | ε\nT -> ( E ) | id");
      JsonNode seen = grammarOf(term, "ada");
      String start = seen.get("start").asText();
      double score = term.submit("ada", "FOLLOW(" + start + ") = { $ }").get("score").asDouble();
      publishVariants(term, "L -> I M\nM -> , I M | ε\nI -> [ L ] | n | - I");

      JsonNode regrade = term.regrade(true);
      assertThat(regrade.get("changes")).isEmpty();
      assertThat(regrade.get("kept")).isEmpty();
      assertThat(grammarOf(term, "ada")).isEqualTo(seen);

      Document page =
          term.people.signIn("ines").submit(MANAGE_SETS + "/regrade/redraw", "revision", "2");
      assertThat(page.select(".notice").text()).contains("1 student");
      assertThat(grammarOf(term, "ada")).isNotEqualTo(seen);
      assertThat(term.regrade(true).get("changes")).isEmpty();
      assertThat(term.score("ada")).isEqualTo(score);
    }
  }

  private static void publishVariants(Term term, String grammar) {
    Map<String, Object> exercise = new HashMap<>(Term.exercise(grammar, Map.of()));
    exercise.put("variants", true);
    assertThat(term.api.put(SETS, exercise).status()).isIn(200, 201);
  }

  private static JsonNode grammarOf(Term term, String student) {
    return term.api.get(SETS + "/sheet?student=" + student).expect(200).json().get("grammar");
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void anExtensionLiftsAPenaltyAndNeverRaisesOne(Engine engine) {
    try (Term term = new Term(engine, folder)) {
      term.publish(GRAMMAR, Map.of("due", term.in(-30), "closes", term.in(1), "latePenalty", 0.25));
      term.submit("ill", RIGHT);
      term.submit("other", STOPS_EARLY);
      String extensions = SETS + "/extensions";

      term.api.put(extensions, Map.of("student", "ill", "due", term.in(-1))).expect(201);
      assertThat(term.score("ill")).isEqualTo(0.75);
      term.api.put(extensions, Map.of("student", "ill", "due", term.in(-99))).expect(200);
      assertThat(term.score("ill")).isEqualTo(0.75);
      assertThat(term.score("other")).isEqualTo(0.375);
      assertThat(term.api.get(extensions).json().at("/items/0/due").asText())
          .isEqualTo(term.in(-99));

      term.api.put(extensions, Map.of("student", "ill")).expect(400);
      term.api.put(extensions, Map.of("student", "ill", "attempts", 0)).expect(400);
      term.api.delete(extensions + "?student=ill").expect(204);
      term.api.delete(extensions + "?student=ill").expect(404);
    }
  }
}
