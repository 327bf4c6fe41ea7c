package parsemark.internal.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.app.workspace.Seminar.SHEET;

import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parsemark.internal.app.testing.Visit;

/** Pages typeset the formulas in messages, and only those. */
class TypesetPagesTest {
  private static final String POWERS =
      """
      grammar: |
        E -> T '^' E | T
        T -> T '.' n | '<b>' | n '=>' n
      tasks: [follow, {kind: closure, items: ["[E -> T '^' • E]"]}]
      """;

  private static Seminar seminar;
  private static Visit ada;
  private static String submission;

  @BeforeAll
  static void handIn(@TempDir Path folder) {
    seminar = new Seminar(folder);
    seminar.publish(POWERS);
    ada = seminar.as("ada");
    String follow = "FOLLOW(E) = { $, '<b>' }\nFOLLOW(T) = { '.', $ }";
    submission =
        ada.post(SHEET, "action", "submit", "key", "k", "revision", "1", "answer.follow", follow)
            .expect(303)
            .header("Location");
  }

  @AfterAll
  static void stop() {
    seminar.close();
  }

  private static Document page(String path) {
    return Jsoup.parse(ada.get(path).expect(200).text());
  }

  @Test
  void aPromptHasArrowsAndDotsAndNoQuotes() {
    assertThat(page(SHEET).select(".prompt .formula").eachText())
        .containsExactly("$", "{ [E → T ^ • E] }");
  }

  @Test
  void aFindingIsTypesetAndItsSymbolsStayText() {
    Document marked = page(submission);
    assertThat(marked.select(".note > p").eachText())
        .anyMatch(note -> note.contains("FOLLOW(T) lacks ^. In E → T ^ E, ^ stands right after T."))
        .anyMatch(note -> note.contains("<b> does not belong in FOLLOW(E)."));
    assertThat(marked.select(".note b")).isEmpty();
  }

  @Test
  void theApiKeepsPlainNotation() {
    String id = seminar.submissions().get(0).get("id").asText();
    assertThat(seminar.server().admin().get("/api/v1/submissions/" + id).expect(200).text())
        .contains("FOLLOW(T) lacks '^'. In E -> T '^' E, '^' stands right after T.");
  }

  @Test
  void terminalsThatLookLikeSignsStayAsTheyAreInTheGrammar() {
    assertThat(page(SHEET).select(".rules").text()).contains("T → T . n", "T → n => n");
  }
}
