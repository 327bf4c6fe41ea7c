package parsemark.internal.exercises.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Piece;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.differential.Specimens;
import parsemark.internal.exercises.policy.FeedbackLevel;

class StoredResultsTest {
  private static final ObjectMapper API = new ObjectMapper().registerModule(WordedJson.module());

  private static final String SENTENCES =
      """
      [{"id":"t","kind":"lr-trace","status":"incorrect","score":0.5,"points":0.5,"maxPoints":1.0,\
      "findings":[{"type":"wrong","row":"step 2","element":null,"carried":false,\
      "message":"Use [E -> E '^' . T] {0}.",\
      "witness":{"string":["a"],"run":[{"stack":"0","input":"a $","action":"error"}]}}],\
      "omitted":0,"remarks":["So it was."]}]""";

  private static final String TYPED =
      """
      [{"id":"t","kind":"lr-trace","status":"incorrect","score":0.5,"points":0.5,"maxPoints":1.0,\
      "findings":[{"type":"wrong","row":"step 2","rowName":["trace.step",2],"element":null,\
      "carried":false,"message":["lr.has-lookahead",["lr.named-state",{"STATE":"I0"}],\
      {"series":[{"ITEM":"[A -> .]"},{"RULE":"A -> '^'"},{"STRING":"a b"},{"SET":"{ }"},\
      {"TERM":"M[A, a]"},"text"],"cut":true},{"SYMBOL":"'$'","keepsQuotes":true}]}],\
      "omitted":0,"remarks":[["common.capped"]]}]""";

  private static Stream<List<TaskResult>> marks() {
    return Specimens.ALL.stream()
        .flatMap(specimen -> specimen.attempts().stream())
        .map(Specimens.Attempt::marks);
  }

  @Test
  void everyMarkComesBackAsItWas() {
    marks()
        .forEach(mark -> assertThat(StoredResults.read(StoredResults.write(mark))).isEqualTo(mark));
  }

  @Test
  void theStoredFormStaysAsItIs() {
    List<TaskResult> read = StoredResults.read(TYPED);
    assertThat(read.get(0).findings().get(0).message().text())
        .isEqualTo(
            "I0 should not have the lookahead '$' on [A -> .], A -> '^', a b, { }, M[A, a], text, ….");
    assertThat(StoredResults.write(read)).isEqualTo(TYPED);
  }

  @Test
  void storedSentencesStayInEveryLanguage() throws IOException {
    List<TaskResult> read = StoredResults.read(SENTENCES);
    assertThat(API.writer().withAttribute(Language.class, Language.PSEUDO).writeValueAsString(read))
        .isEqualTo(SENTENCES);
    assertThat(Language.ENGLISH.pieces(read.get(0).findings().get(0).message()))
        .containsExactly(new Piece("Use [E -> E '^' . T] {0}.", false));
  }

  @Test
  void aStoredFindingIsWordedForItsReader() throws IOException {
    List<TaskResult> outline = Feedback.at(FeedbackLevel.LOCATE, StoredResults.read(TYPED));
    String json =
        API.writer().withAttribute(Language.class, Language.PSEUDO).writeValueAsString(outline);
    JsonNode finding = API.readTree(json).at("/0/findings/0");
    assertThat(finding.path("row").asText()).isEqualTo("step 2");
    assertThat(finding.path("message").asText()).startsWith("Çĥééçķ šţééþ 2: ");
  }

  @Test
  void anUnknownKeyDoesNotHideTheMark() {
    List<TaskResult> read = StoredResults.read(TYPED.replace("lr.named-state", "lr.gone"));
    assertThat(read.get(0).findings().get(0).message().text())
        .startsWith("(This release has no words for lr.gone: I0) should not have");
  }

  @Test
  void anyDatabaseCanHoldWhatWasTyped() {
    Exercise exercise = Exercise.read("grammar: S -> a\ntasks: [first]");
    TaskResult blank = exercise.mark(Map.of()).tasks().get(0);
    FindingView odd = FindingView.of(Finding.Type.WRONG, null, Message.verbatim("\0 \ud800"));
    List<TaskResult> marks = List.of(blank.showing(List.of(odd)));
    String stored = StoredResults.write(marks);
    assertThat(stored).doesNotContain("\0", "\ud800");
    assertThat(StoredResults.read(stored)).isEqualTo(marks);
  }

  @Test
  void theApiGetsSentencesAndNothingTyped() {
    marks()
        .map(mark -> API.<JsonNode>valueToTree(mark))
        .forEach(
            json -> {
              assertThat(json.findValues("rowName")).isEmpty();
              assertThat(json.findValues("message")).allMatch(JsonNode::isTextual);
              assertThat(json.findValues("action")).allMatch(JsonNode::isTextual);
              assertThat(json.findValues("remarks"))
                  .allMatch(remarks -> remarks.valueStream().allMatch(JsonNode::isTextual));
            });
  }

  @Test
  void belowExplainNoArgumentButTheRowIsLeft() {
    marks()
        .flatMap(
            mark ->
                Stream.of(FeedbackLevel.HINT, FeedbackLevel.LOCATE, FeedbackLevel.SCORE)
                    .flatMap(level -> Feedback.at(level, mark).stream()))
        .filter(task -> !task.has(Mark.Status.UNREADABLE))
        .flatMap(task -> task.findings().stream())
        .forEach(
            finding ->
                assertThat(Said.within(finding.message()).filter(StoredResultsTest::isValue))
                    .allMatch(value -> finding.row().endsWith(value.text())));
  }

  private static boolean isValue(Argument argument) {
    return !(argument instanceof Message);
  }
}
