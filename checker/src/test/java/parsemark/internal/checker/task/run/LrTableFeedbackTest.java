package parsemark.internal.checker.task.run;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.task.run.Sheet.causes;
import static parsemark.internal.checker.task.run.Sheet.report;
import static parsemark.internal.checker.task.run.Sheet.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.testing.Grammars;

class LrTableFeedbackTest {
  private static final String[] PAIRS = {"P -> ( P ) | x"};
  private static final String[] ASSIGN = {"S -> V : W | W", "V -> ! W | n", "W -> V"};
  private static final String PAIRS_TABLE =
      """
      | | ( | ) | x | $ | P |
      | 0 | s2 | | s3 | | 1 |
      | 1 | | | | acc | |
      | 2 | s2 | | s3 | | 4 |
      | 3 | | r2 | | r2 | |
      | 4 | | s5 | | | |
      | 5 | | r1 | | r1 | |
      """;

  private static Set<Misconception> named(Mark mark) {
    return mark.findings().stream()
        .map(finding -> finding.explanation().misconception())
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  @Test
  void aMissingReductionComesWithItsItemAndTheRunThatFails() {
    Mark mark = Sheet.on(PAIRS).mark("slr1-table", PAIRS_TABLE.replace("| 3 | | r2", "| 3 | | "));
    assertThat(mark.score()).isEqualTo(11 / 12.0);
    Finding finding = mark.findings().get(0);
    assertThat(List.of(finding.row(), finding.element(), finding.state()))
        .containsExactly("3", "ACTION[3, )]", "x");
    assertThat(words(finding))
        .contains("[P -> x .]", "FOLLOW(P) = { ), $ }", "Try the input “( x )”");
    assertThat(((Witness.Input) finding.explanation().witness()).run())
        .containsExactly(
            new Witness.Step("0", "( x ) $", Formula.term("s2")),
            new Witness.Step("0 ( 2", "x ) $", Formula.term("s3")),
            new Witness.Step("0 ( 2 x 3", ") $", Message.of("common.step.error")));
    assertThat(named(mark)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lr0-table, slr1-table",
    "slr1-table, lalr1-table",
    "slr1-table, lr0-table",
    "lalr1-table, slr1-table"
  })
  void aTableFilledByAnotherMethodIsNamed(String used, String asked) {
    Sheet sheet = Sheet.on(ASSIGN);
    Mark mark = sheet.mark(asked, sheet.solution(used));
    assertThat(mark.findings())
        .as(report(mark))
        .isNotEmpty()
        .allMatch(
            finding ->
                finding.explanation().misconception() == Misconception.REDUCE_ON_WRONG_LOOKAHEADS);
  }

  @Test
  void oneFullRowAmongRightOnesIsNoMethod() {
    String table = PAIRS_TABLE.replace("| 3 | | r2 | | r2", "| 3 | r2 | r2 | r2 | r2");
    Mark mark = Sheet.on(PAIRS).mark("slr1-table", table);
    assertThat(report(mark)).contains("x is not in FOLLOW(P)");
    assertThat(named(mark)).isEmpty();
  }

  @Test
  void mergedStatesAreNamed() {
    Sheet sheet = Sheet.on(PAIRS);
    assertThat(named(sheet.mark("lr1-table", PAIRS_TABLE))).contains(Misconception.STATES_MERGED);
  }

  @Test
  void aRowDrawnTwiceIsOneCause() {
    String table =
        PAIRS_TABLE.replace("| 2 | s2 | | s3", "| 2 | s2 | | s6") + "| 6 | | r2 | | r2 | |";
    Mark mark = Sheet.on(PAIRS).mark("slr1-table", table);
    assertThat(causes(mark)).hasSize(1);
    assertThat(named(mark)).containsExactly(Misconception.STATE_DUPLICATED);
  }

  @Test
  void aStateLeftUnmergedIsOneCause() {
    Sheet sheet = Sheet.on("P -> V m V", "V -> k n");
    Mark mark = sheet.mark("lalr1-table", sheet.solution("lr1-table"));
    assertThat(causes(mark)).as(report(mark)).hasSize(1);
    assertThat(named(mark)).containsExactly(Misconception.STATE_DUPLICATED);
  }

  @Test
  void aWitnessMayBeLongerThanABlindSearchReaches() {
    Sheet sheet =
        Sheet.on(
            "S -> E E E E E E E E [ W ] m | n W n",
            "W -> w",
            "E -> a | b | c | ( S ) | < S > | p E E q");
    String table = sheet.solution("lalr1-table");
    String lacking =
        table
            .lines()
            .filter(line -> !line.matches("ACTION\\[\\d+, '?]'?] = r.*"))
            .collect(Collectors.joining("\n"));
    Mark mark = sheet.mark("lalr1-table", lacking);
    assertThat(mark.findings()).hasSize(1);
    assertThat(((Witness.Input) mark.findings().get(0).explanation().witness()).symbols())
        .hasSize(12);
  }

  @Test
  void shiftingTheEmptyStringIsOneCause() {
    String table =
        """
        | | a | ε | $ | S |
        | 0 | s2 | s4 | | 1 |
        | 1 | | | acc | |
        | 2 | s2 | | r2 | 3 |
        | 3 | | | r1 | |
        | 4 | | | r2 | |
        """;
    Mark mark = Sheet.on("S -> a S | ε").mark("slr1-table", table);
    assertThat(causes(mark)).as(report(mark)).hasSize(1);
    assertThat(named(mark)).containsExactly(Misconception.EMPTY_SHIFTED);
  }

  @Test
  void aSlipInFollowIsCarriedUnlessPolicyForbidsIt() {
    String table = PAIRS_TABLE.replace("| | r2 | |", "| | | |").replace("| | r1 | |", "| | | |");
    for (boolean followThrough : List.of(true, false)) {
      Sheet sheet = new Sheet(new Analysis(Grammars.of(PAIRS)), followThrough);
      sheet.mark("follow", "FOLLOW(P) = { $ }");
      Mark mark = sheet.mark("slr1-table", table);
      assertThat(mark.status())
          .isEqualTo(followThrough ? Mark.Status.CARRIED : Mark.Status.INCORRECT);
      assertThat(mark.score()).isEqualTo(followThrough ? 1 : 10 / 12.0);
    }
  }

  @Test
  void aStateThatTheAutomatonLacksIsCarriedButAFurtherSlipIsNot() {
    Sheet sheet = Sheet.on(PAIRS);
    String automaton =
        """
        I0: P' -> . P, P -> . ( P ), P -> . x
        I1: P' -> P .
        I2: P -> ( . P ), P -> . ( P ), P -> . x
        I3: P -> x .
        I4: P -> ( P . )
        goto(I0, P) = I1
        goto(I0, '(') = I2
        goto(I0, x) = I3
        goto(I2, '(') = I2
        goto(I2, x) = I3
        goto(I2, P) = I4
        """;
    assertThat(report(sheet.mark("lr0-automaton", automaton))).startsWith("INCORRECT");
    String table = PAIRS_TABLE.substring(0, PAIRS_TABLE.indexOf("| 4 | | s5"));
    assertThat(report(sheet.mark("slr1-table", table))).startsWith("CARRIED");
    assertThat(causes(sheet.mark("slr1-table", table.replace("acc", "")))).hasSize(1);
    String renumbered =
        PAIRS_TABLE
            .replace("s2", "s7")
            .replace("| 2 |", "| 7 |")
            .replace("s3", "s2")
            .replace("| 3 |", "| 2 |");
    assertThat(report(sheet.mark("slr1-table", renumbered))).isEqualTo("CORRECT");
  }

  @Test
  void bothReadingsOfFollowAreRightWithAnUnreachableRule() {
    Sheet sheet = Sheet.on("S -> a", "U -> S b");
    String table = "ACTION[0, a] = s2\nGOTO[0, S] = 1\nACTION[1, $] = acc\nACTION[2, $] = r1";
    assertThat(report(sheet.mark("slr1-table", table))).isEqualTo("CORRECT");
    assertThat(report(sheet.mark("slr1-table", table + "\nACTION[2, b] = r1")))
        .isEqualTo("CORRECT");
  }

  @Test
  void aVerdictIsCarriedFromALostConflictButNotFromAnInventedOne() {
    Sheet lost = Sheet.on(ASSIGN);
    lost.mark("slr1-table", lost.solution("lalr1-table"));
    assertThat(lost.mark("classify", "yes", "classes", "slr1").status())
        .isEqualTo(Mark.Status.CARRIED);

    Sheet invented = Sheet.on(PAIRS);
    invented.mark("slr1-table", PAIRS_TABLE.replace("s5", "s5/r2"));
    assertThat(invented.mark("classify", "no", "classes", "slr1").status())
        .isEqualTo(Mark.Status.INCORRECT);
  }

  @Test
  void aTraceThatFollowsTheOwnTableIsCarriedButCapped() {
    Sheet sheet = Sheet.on(PAIRS);
    sheet.mark("slr1-table", PAIRS_TABLE.replace("| 3 | | r2", "| 3 | | "));
    String trace = "0 | ( x ) $ | s2\n0 2 | x ) $ | s3\n0 2 3 | ) $ | error";
    Mark mark = sheet.mark("lr-trace", trace, "input", "( x )", "table", "slr1");
    assertThat(mark.status()).isEqualTo(Mark.Status.CARRIED);
    assertThat(mark.score()).isEqualTo(3 / 6.0);
  }

  @Test
  void thousandsOfRowsWithManySlipsAreMatchedWithinTheBudget() {
    List<String> rules = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      rules.add("N%d -> a N%d b c | d%d".formatted(i, (i + 1) % 500, i % 7));
    }
    Sheet sheet = Sheet.on(rules.toArray(String[]::new));
    List<String> lines = sheet.solution("lalr1-table").lines().toList();
    List<String> kept =
        IntStream.range(0, lines.size()).filter(at -> at % 97 != 0).mapToObj(lines::get).toList();
    Mark mark = sheet.mark("lalr1-table", String.join("\n", kept));
    assertThat(mark.findings()).hasSize(lines.size() - kept.size());
  }
}
