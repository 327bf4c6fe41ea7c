package parsemark.internal.checker.task.run;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.task.run.Sheet.report;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Task;

class LrTableNotationTest {
  private static final String[] PAIRS = {"P -> ( P ) | x"};

  static Stream<String> slrTables() {
    return Stream.of(
        """
        The SLR(1) table
        | State | ACTION | | | | GOTO |
        |---|---|---|---|---|---|
        | | ( | ) | x | $ | P |
        | I0 | S2 | - | s(3) | | g1 |
        | I1 | | | | r0 | |
        | I2 | shift 2 | | Shift I3 | | goto 4 |
        | I3 | | r(2) | | reduce by P -> x | |
        | I4 | | 5 | | | |
        | I5 | | P → (P) | | r1 (P -> ( P )) | |
        """,
        """
        1. P -> ( P )
        2. P -> x
        FOLLOW(P) = { ), $ }
        ACTION
        state,(,),x,$
        10,s12,,s13,
        11,,,,accept
        12,s12,,s13,
        13,,R2,,R2
        14,,s15,,
        15,,r1,,r1
        GOTO
        state,P
        10,11
        12,14
        """,
        """
        state  (   )   x   $    P
        0      s2      s3       1
        1                  acc
        2      s2      s3       4
        3          r2      r2
        4          s5
        5          r1      r1
        """,
        """
        action(0, () = s2; action(0, x) = s3; goto(0, P) = 1
        Action[1][$]: Accept
        ACTION[2,(]=s2, ACTION[2,x]=s3, GOTO[2,P]=4
        ACTION[3, )] = ACTION[3, $] = rP->x
        ACTION[4, )] = shift, and go to state 5
        ACTION[5, {), $}] = r(P -> ( P ))
        """,
        """
        0: ( s2, x s3, P 1
        1: $ acc
        State 2
        on ( shift 2
        on x shift 3
        on P goto 4
        State 3:
        ): reduce P -> x
        $: r2
        4: ) s5
        5: ) r1; $ r1
        """,
        """
        \t(\t)\tx\t$\tP
        A\tshift C\t\tshift D\t\tB
        B\t\t\t\tacc\t
        C\tsC\t\tsD\t\tE
        D\t\tr2\t\tr2\t
        E\t\ts(F)\t\t\t
        F\t\tr1\t\tr1\t
        """);
  }

  @ParameterizedTest
  @MethodSource("slrTables")
  void aRightTableEarnsFullMarksHoweverItIsWritten(String table) {
    Sheet sheet = Sheet.on(PAIRS);
    assertThat(report(sheet.mark("slr1-table", table))).isEqualTo("CORRECT");
    String plain = Sheet.asRead(sheet.task("slr1-table"), table);
    assertThat(report(sheet.mark("slr1-table", plain))).as(plain).isEqualTo("CORRECT");
  }

  @Test
  void headingsMayNameTheirPartAndALegendMayFollow() {
    String table = "| State | Action: x | GOTO[P] |\n| 0 | s3 | 1 |\n\ns = shift, r = reduce";
    assertThat(Sheet.asRead(Sheet.on(PAIRS).task("slr1-table"), table))
        .isEqualTo("ACTION[0, x] = s3\nGOTO[0, P] = 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r(P -> ))", "r(P -> x ))", "r(P -> ()"})
  void aWrongRuleIsNotTrimmedIntoARightOne(String entry) {
    String line = "ACTION[3, $] = " + entry;
    assertThat(Sheet.asRead(Sheet.on("P -> ( P ) | x | ε").task("slr1-table"), line))
        .isEqualTo(line);
  }

  @Test
  void anLr0TableMayHaveOneActionForEachState() {
    String table =
        """
        | state | action | ( | ) | x | P |
        | 0 | shift | 2 | | 3 | 1 |
        | 1 | accept | | | | |
        | 2 | shift | 2 | | 3 | 4 |
        | 3 | reduce P -> x | | | | |
        | 4 | shift | | 5 | | |
        | 5 | r1 | | | | |
        """;
    assertThat(report(Sheet.on(PAIRS).mark("lr0-table", table))).isEqualTo("CORRECT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s3/r1",
        "r1, s3",
        "s3 r1",
        "shift 3<br>reduce 1",
        "r(L -> L / L) / s3",
        "L -> L / L, s3",
        "3/r1",
        "{s3; r1}",
        "s3 / L->L/L"
      })
  void aConflictIsSplitIntoItsEntries(String cell) {
    Task<?> task = Sheet.on("L -> L / L | n").task("slr1-table");
    assertThat(Sheet.asRead(task, "ACTION[4, /] = " + cell).lines())
        .containsExactlyInAnyOrder("ACTION[4, '/'] = s3", "ACTION[4, '/'] = r(L -> L '/' L)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S -> e A<br>A -> S",
        "r(S -> e A)<br>r(A -> S)",
        "S -> e A/r3",
        "S -> e A; r3",
        "S->eA, A->S"
      })
  void aSymbolNamedLikeAVerbStaysInItsRule(String cell) {
    Task<?> task = Sheet.on("S -> e A | e", "A -> S").task("slr1-table");
    assertThat(Sheet.asRead(task, "ACTION[4, $] = " + cell).lines())
        .containsExactly("ACTION[4, $] = r(S -> e A)", "ACTION[4, $] = r(A -> S)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ACTION[0, y] = s3             | 11 | not a symbol
          ACTION[0, x] = r7             | 17 | no rule number 7
          ACTION[0, x] = jump           | 16 | not an entry
          ACTION[0, x] = s3 or so       | 16 | not an entry
          ACTION[0, x] = r2 (P -> (P))  | 17 | not number 2
          ACTION[0, x] = r(P -> y)      | 23 | not a symbol
          ACTION[0, x = s3              | 1  | not a cell
          I give up                     | 1  | No cell
          """)
  void whatCannotBeReadIsLocated(String text, int column, String cause) {
    Mark mark = Sheet.on(PAIRS).mark("slr1-table", text);
    assertThat(report(mark)).startsWith("UNREADABLE").contains(cause);
    assertThat(mark.findings().get(0).place()).isEqualTo(new Place(1, column));
  }
}
