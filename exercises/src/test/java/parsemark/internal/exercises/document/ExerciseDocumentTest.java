package parsemark.internal.exercises.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.exercises.document.ExerciseException.Reason;

class ExerciseDocumentTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final String FULL =
      """
      title: "Switches: on & off"
      text: |
        Two *lines*
        of text.
      grammar: |
        S -> on S | no | 010 | null | 1e3
      terminals: [on, no, 010, null, 1e3]
      conventions: {style: appel, end: "#"}
      variants: yes
      tasks:
        - first
        - {kind: follow, id: f2, points: 2.5, for: S, text: Mind the end.}
      policy:
        due: 2030-03-29T23:59:00+01:00 # the last Friday
        closes: "2030-04-05T23:59:00+02:00"
        latePenalty: 0.1
        attempts: 3
        keep: last
        feedback: locate
        followThrough: false
      """;

  private static ExerciseException refusal(String text) {
    return assertThrows(ExerciseException.class, () -> ExerciseDocument.read(text));
  }

  @Test
  void scalarsStayText() {
    assertThat(ExerciseDocument.read(FULL).terminals())
        .containsExactly("on", "no", "010", "null", "1e3");
    assertThat(ExerciseDocument.read("{\"grammar\": \"S -> 1.50\", \"terminals\": [1.50, true]}"))
        .extracting(ExerciseDocument::terminals)
        .isEqualTo(List.of("1.50", "true"));
  }

  @Test
  void everyWrittenFormReadsBackTheSame() throws JsonProcessingException {
    ExerciseDocument document = ExerciseDocument.read(FULL);
    ObjectMapper json = new ObjectMapper();

    assertThat(ExerciseDocument.read(document.toJson())).isEqualTo(document);
    assertThat(ExerciseDocument.read(document.toYaml())).isEqualTo(document);
    assertThat(ExerciseDocument.read(json.readTree(document.toJson()))).isEqualTo(document);
    assertThat(ExerciseDocument.read(json.getNodeFactory().textNode(FULL))).isEqualTo(document);
    assertThat(document.toYaml()).contains("grammar: |\n  S -> on S");
  }

  @Test
  void aFileCopiedFromAWebPageReadsTheSame() {
    String copied =
        FULL.replace("  ", "\u00A0 ").replace("+01:00", "+0100").replace("- first", "- FIRST");

    assertThat(ExerciseDocument.read("```yaml\n" + copied + "```\n"))
        .isEqualTo(ExerciseDocument.read(FULL));
  }

  @Test
  void anyTextSurvivesExport() {
    Random random = new Random(1);
    List<String> parts =
        List.of(
            " ", "\n", "\r\n", "\t", "#", ": ", "'", "\"", "\\", "-", "ε", "𝛆", "\u0007", "\u0085",
            "\u00A0", "\u2028", "\uFEFF", "~", "null", "*", "!", "---", "{", "a");
    for (int i = 0; i < 2000; i++) {
      String text =
          String.join("", random.ints(4, 0, parts.size()).mapToObj(parts::get).toList()) + "x";
      TaskSpec task = TaskSpec.of("first").with("for", List.of(text, text.replace("x", "")));
      ExerciseDocument document = ExerciseDocument.of("t", text, List.of(task));

      assertThat(ExerciseDocument.read(document.toYaml())).isEqualTo(document);
      assertThat(ExerciseDocument.read(document.toJson())).isEqualTo(document);
    }
  }

  @Test
  void theStoredFormIgnoresOrderAndDefaults() {
    String spelledOut =
        "{tasks: [{points: 1.0, id: first, kind: first}], policy: {keep: best, due: null},"
            + " showGrammar: true, grammar: S -> a, title: T}";

    assertThat(ExerciseDocument.read(spelledOut).toJson())
        .isEqualTo("{\"title\":\"T\",\"grammar\":\"S -> a\",\"tasks\":[{\"kind\":\"first\"}]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          grammar: S -> b                          | 1  | 'grammar' is given twice
          titel: x                                 | 1  | Unknown field 'titel'
          tasks: [frist]                           | 9  | Unknown kind 'frist'
          tasks: [{kind: first, input: a}]         | 23 | Task 'first': Unknown field 'input'
          tasks: [first, first]                    | 16 | the same id
          tasks: [{id: x}]                         | 9  | needs a 'kind'
          tasks: [{kind: first, id: a b}]          | 27 | 'id' cannot be 'a b'
          tasks: [{kind: first, points: -1}]       | 31 | a number from 0
          tasks: [{kind: first, points: NaN}]      | 31 | a number from 0
          tasks: [{kind: first, points: 0}]        | 8  | more than 0 points
          tasks: [{kind: first, basedOn: first}]   | 32 | an earlier task of the kind 'grammar'
          tasks: [{kind: first, for: [[S]]}]       | 29 | Put quotes around
          conventions: {augment: twice}            | 24 | plain, end, end-shifted
          conventions: {style: dragoon}            | 22 | dragon
          conventions: {end: ''}                   | 20 | 1 to 16 characters
          policy: {attempts: 1.5}                  | 20 | a whole number
          policy: {latePenalty: 10%}               | 23 | from 0 to 1
          policy: {due: 2030-01-01}                | 15 | with its offset
          policy: {due: 2030-01-01T10:00}          | 15 | with its offset
          policy: {opens: 2031-01-01T00:00Z, due: 2030-01-01T00:00Z} | 41 | before 'opens'
          policy: {due: 2030-02-30T10:00Z}         | 15 | a date and a time
          policy: strict                           | 9  | must consist of fields
          variants: maybe                          | 11 | true or false
          title: "a\\0"                            | 8  | NUL
          start: ! a                               | 8  | read as a tag
          start: *a                                | 8  | names an anchor
          title: a: b                              | 9  | not valid YAML
          """)
  void aFaultIsNamedWithItsPlace(String secondLine, int column, String cause) {
    ExerciseException error = refusal("grammar: S -> a\n" + secondLine);

    assertThat(error.getMessage()).contains(cause);
    assertThat(error.describe()).startsWith("Line 2, column " + column + ":");
  }

  @Test
  void brokenSyntaxIsMalformedAndAWrongShapeIsNot() {
    assertThat(refusal("{\"grammar\": ").reason()).isEqualTo(Reason.MALFORMED);
    assertThat(refusal("{\"grammar\": ").getMessage()).contains("not valid JSON");
    assertThat(refusal("grammar: S -> a\u0001").describe()).startsWith("Line 1, column 16");
    assertThat(refusal("{\"title\": \"a\", \"title\": \"b\"}").code()).isEqualTo("bad-exercise");
    assertThat(refusal("# nothing").getMessage()).contains("empty");
    assertThat(refusal("title: x").getMessage()).contains("needs a 'grammar'");
    assertThat(refusal("grammar: S -> a\n---\ntitle: x").getMessage()).contains("second document");
  }

  @Test
  void bombsAreRefused() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    String longText = "a: &a " + "x ".repeat(100_000) + "\nb: [" + "*a, ".repeat(1000) + "]";

    assertThat(refusal(aliases.toString()).getMessage()).contains("aliases");
    assertThat(refusal(longText).getMessage()).contains("aliases");
    assertThat(refusal("[".repeat(100_000)).getMessage()).contains("nested");
    assertThat(refusal("{\"a\":".repeat(100_000)).getMessage()).contains("nested");
  }

  @Test
  void damagedFilesAreReadOrRefused() {
    Random random = new Random(2);
    String noise = "{}[]:,\"'\\\n -&*!|>%?#\tU9";
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text =
          new StringBuilder(i % 2 == 0 ? FULL : ExerciseDocument.read(FULL).toJson());
      for (int slips = 0; slips < 3; slips++) {
        text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
      }
      try {
        ExerciseDocument read = ExerciseDocument.read(text.toString());
        assertThat(ExerciseDocument.read(read.toJson())).isEqualTo(read);
      } catch (ExerciseException error) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2999);
  }

  @Test
  void aKeyWinsOverItsPreset() {
    Conventions conventions = Styles.resolve(Map.of("style", "bison", "end", "#"));

    assertThat(conventions.end()).isEqualTo("#");
    assertThat(conventions.empty()).isEqualTo("%empty");
    assertThat(conventions.augment()).isEqualTo(Conventions.Augment.END_SHIFTED);
    assertThat(ExerciseDocument.read("grammar: S -> a\nstyle: Appel").conventions())
        .isEqualTo(Map.of("style", "appel"));
  }

  @Test
  void aTimeWithoutAnOffsetIsInTheGivenZone() {
    String text = "grammar: S -> a\npolicy: {due: 2030-07-01 23:59}";

    assertThat(ExerciseDocument.read(text, BERLIN).policy().due())
        .isEqualTo(Instant.parse("2030-07-01T21:59:00Z"));
  }

  @Test
  void shiftedDatesKeepTheirTimeOfDayInAnotherZoneAndSeason() {
    ZoneId toronto = ZoneId.of("America/Toronto");
    ExerciseDocument moved = Dates.shift(ExerciseDocument.read(FULL), 7, BERLIN, toronto);

    assertThat(moved.toYaml(toronto))
        .contains("2030-04-05T23:59:00-04:00", "2030-04-12T23:59:00-04:00");
    assertThat(ExerciseDocument.read(moved.toYaml(BERLIN))).isEqualTo(moved);
  }
}
