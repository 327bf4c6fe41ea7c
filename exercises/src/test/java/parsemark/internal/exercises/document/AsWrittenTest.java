package parsemark.internal.exercises.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** YAML without its {@code |}, and JSON with comments, mean what they seem to. */
class AsWrittenTest {
  private static final String RULES = "S -> A b\nA -> a\n| ε\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grammar:\n  S -> A b\n  A -> a\n   | ε\n",
        "title: 𝒢\r\ngrammar: S -> A b\r\n  A -> a\r\n  | ε # the last\r\n",
        "grammar: >\n  S -> A b\n  A -> a\n  | ε\n\ntitle: T",
        "grammar: &rules >- # folded\n  S -> A b\n  A -> a\n  | ε",
        "grammar: 'S -> A b\n  A -> a\n  | ε'",
        "grammar: !!str \"S -> A b\n  A -> a\n  | ε\"",
        "grammar: &rules\n  S -> A b\n  A -> a\n  | ε\n"
      })
  void rulesOnLinesOfTheirOwnStayApart(String file) {
    assertThat(ExerciseDocument.read(file).grammar()).isEqualTo(RULES);
  }

  @Test
  void aWrappedLineStaysOneAndProseIsFolded() {
    ExerciseDocument document =
        ExerciseDocument.read(
            "title: From A -> a\n  B -> b\ngrammar: 'S -> if E then S |\n  id = E\n\n  E -> id'");
    assertThat(document.title()).isEqualTo("From A -> a B -> b");
    assertThat(document.grammar()).isEqualTo("S -> if E then S | id = E\nE -> id");
  }

  @Test
  void aRevisionThatWasStoredWithItsRulesJoinedMeansWhatItDid() {
    ExerciseDocument stored = ExerciseDocument.read("{\"grammar\":\"S -> A b A -> a\"}");
    assertThat(stored.grammar()).isEqualTo("S -> A b A -> a");
    assertThat(ExerciseDocument.read(stored.toYaml())).isEqualTo(stored);

    ExerciseDocument wide =
        ExerciseDocument.of("Wide", "S -> A b A -> a ".repeat(40).strip(), List.of());
    assertThat(ExerciseDocument.read(wide.toYaml())).isEqualTo(wide);
  }

  @Test
  void soDoTheLinesOfAModelAnswerAnAutomatonAndAnAnswer() {
    String task = "grammar: S -> a\ntasks:\n- kind: grammar\n  solution:\n    S -> A\n    A -> a";
    assertThat(ExerciseDocument.read(task).toJson()).contains("S -> A\\nA -> a");
    assertThat(ExerciseDocument.read("automaton:\n  p a q\n  q b p").automaton())
        .isEqualTo("p a q\nq b p\n");

    String wrapped = "word ".repeat(15) + "\n  word";
    assertThat(
            AnswerFile.read("a:\n  1 2\n  3 4\nb: " + wrapped, List.of("a", "b"), true).answers())
        .isEqualTo(Map.of("a", "1 2\n3 4\n", "b", "word ".repeat(16).strip()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Week 1: sets\n{\"grammar\": \"S -> a // b\"}",
        "/* Week 1:\n sets */ {\n  // the rules\n  \"grammar\": \"S -> a // b\", /* last */\n} // end",
        "# Week 1\n{\n\t\"grammar\": \"S -> a // b\" # rules\n}"
      })
  void jsonMayHaveComments(String file) {
    assertThat(ExerciseDocument.read(file).grammar()).isEqualTo("S -> a // b");
  }

  @Test
  void aFaultAfterACommentIsOneOfJson() {
    assertThatThrownBy(
            () -> ExerciseDocument.read("// Week 1\n{\"grammar\": \"S -> a\" \"title\": 1}"))
        .hasMessageContaining("not valid JSON");
    assertThat(
            AnswerFile.read("// Ada\n{ // mine\n\"answers\": {\"a\": \"x\"}}", List.of("a"), false)
                .answers())
        .isEqualTo(Map.of("a", "x"));
  }
}
