package parsemark.internal.checker.task.lr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.testing.Grammars;

class AutomatonReadingTest {
  private static final Analysis NESTS = new Analysis(Grammars.of("P -> ( P ) | x"));
  private static final Task<?> TASK = Sheets.automaton(NESTS, LrMethod.LR0);
  private static final String ITEMS =
      """
      I0: P' -> .P, P -> .(P), P -> .x
      I1: P' -> P.
      I2: P -> (.P), P -> .(P), P -> .x
      I3: P -> x.
      I4: P -> (P.)
      I5: P -> (P).
      """;

  private static void assertRight(Analysis analysis, Task<?> task, String text) {
    Mark mark = Sheets.mark(task, text);
    assertThat(mark.status())
        .as(Sheets.describe(analysis, text, mark))
        .isEqualTo(Mark.Status.CORRECT);
  }

  /**
   * Writes the automaton of random grammars, whose terminals are often punctuation or digits, by a
   * header and a transition in which @ is the state, % the symbol and ~ the target.
   */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      value = {
        "I@: :: GOTO( I@, % ) = I~",
        "(I@) :: goto[@, %] = ~",
        "State @ :: On % goto ~",
        "- State @ :: on %, go to state ~",
        "Stato @: :: I@ --%--> I~",
        "Item set @ :: I@ -- % --> I~",
        "H@= :: δ(H@, %) → H~",
        "I_{@} :: (I@, %) = I~;",
        "LR(0) items of state @ :: state@ -> state~ [ label = \"%\" ];",
        "### State @ :: % shift, and go to state ~",
        "**q@** :: (q@, %, q~)",
        "@: :: from @ on % to ~",
        "状态@ :: @ --> ~ : %",
        "Zustand @: :: % => I~",
        "CC@ = { :: CC@ -->|%| CC~",
        "s@ :: s@, % -> s~",
        "Estado @ :: ir_a(@, %) = ~",
      })
  void readsHeadersAndTransitionsInAnyPunctuation(String header, String transition) {
    Random random = new Random(header.hashCode());
    for (int round = 0; round < Integer.getInteger("rounds", 200) / 10; round++) {
      Analysis analysis = Sheets.grammar(random);
      LrMethod method = Sheets.METHODS.get(round % 3);
      PlainWriter writer = Notation.of(analysis.grammar()).writer();
      List<String> lines = new ArrayList<>();
      for (LrAutomaton.State state : analysis.automaton(method).states()) {
        lines.add(header.replace("@", state.name()));
        state.items().forEach((item, ahead) -> lines.add(writer.item(item, ahead)));
        state
            .moves()
            .forEach(
                (symbol, target) ->
                    lines.add(
                        transition
                            .replace("@", state.name())
                            .replace("~", target.toString())
                            .replace("%", symbol.name())));
      }
      assertRight(analysis, Sheets.automaton(analysis, method), String.join("\n", lines));
    }
  }

  static List<String> layouts() {
    return List.of(
        ITEMS
            + "goto(0,P)=1, goto(0,()=2, goto(0,x)=3; goto(2,P)=4\ngoto(2,()=2 goto(2,x)=3\ngoto(4,))=5",
        ITEMS
            + "goto(I0,P) = I1\ngoto(I0,() = goto(I2,() = I2\nI3 = goto(I0,x) = goto(I2,x)\ngoto(I2,P) = I4\ngoto(I4,)) = I5\ngoto(I1,$) = accept\ngoto(I3,x) = ∅",
        ITEMS
            + "Transitions:\n| State | ( | ) | x | P |\n|---|---|---|---|---|\n| I0 | I2 | - | I3 | I1 |\n| I2 | I2 | | I3 | I4 |\n| I4 | | I5 | | |",
        "\t(\t)\tx\tP\n0\t2\t\t3\t1\n2\t2\t\t3\t4\n4\t\t5\nI0\n" + ITEMS.substring(4),
        ITEMS
            + "From | Symbol | To\n0 | P | 1\n0 | ( | 2\n0 | x | 3\n2 | P | 4\n2 | ( | 2\n2 | x | 3\n4 | ) | 5",
        ITEMS + "0: P -> 1, ( -> 2, x -> 3\nI2: P 4; x 3; on ( goto 2\nI4: ) => I5",
        ITEMS
            + "digraph G {\nrankdir=LR;\nnode [shape=box];\n0 -> 1 [label=P]; 0 -> 2 [label=\"(\"]; 0 -> 3 [color=red, label=x]\n2 -> 4 [label=P]\n2 -> 2 [label=\"(\"]\n2 -> 3 [label=x]\n4 -> 5 [label=\")\"]\n}",
        """
        Exercise 3
        Augmented grammar:
        Z -> P
        P -> (P) | x
        Step 1: I0 = closure({Z -> .P}) = {Z -> .P, P -> .(P), P -> .x}
        goto(I0, P) = closure({Z -> P.}) = {Z -> P.} = I1
        goto(I0, () = {
          P -> (.P)
          P -> .(P)
          P -> .x
        } = I2
        goto(I0, x) = I3 = {P -> x.}
        goto(I2, P) = I4:
          P -> (P.)
        goto(I2, () = same as I2
        goto(I2, x) = I3 (already there)
        goto(I4, ))
        I5: P -> (P).
        There are 6 states in all.
        """,
        """
        I0 (start state)
        Kernel:
        P' -> .P    goto 1
        Closure:
        P -> .(P)   shift 2
        P -> .x  -> I3
        I1 (P):
        P' -> P.    accept
        State 2 (from 0 on ()
        Kernel:
        P -> (.P)
        Closure:
        P -> .(P)   // as in I0
        P -> .x
        ( -> 2
        I3 (I2, x): P -> x.
        reduce 2
        I4 on P from I2
        P -> (P.)
        I4 --)--> I5:
        P -> (P).
        """,
        """
        | State | Items | Transitions |
        |---|---|---|
        | 0 | P' → •P<br>P → •(P)<br>P → •x | P → 1<br>( → 2<br>x → 3 |
        | 1 | P' → P• | - |
        | 2 | P → (•P)<br>P → •(P)<br>P → •x | P → 4, ( → 2, x → 3 |
        | 3 | P → x• | |
        | 4 | P → (P•) | ) → 5 |
        | 5 | P → (P)• | |
        """,
        """
        Goto\tKernel\tState\tClosure
        \t{P' -> .P}\t0\t{P' -> .P; P -> .( P ); P -> .x}
        goto(0, P)\t{P' -> P.}\t1\t{P' -> P.}
        goto(0, ()\t{P -> (.P )}\t2\t{P -> (.P ); P -> .( P ); P -> .x}
        goto(0, x)\t{P -> x.}\t3\t{P -> x.}
        goto(2, P)\t{P -> ( P.)}\t4\t{P -> ( P.)}
        goto(2, ()\t{P -> (.P )}\t2
        goto(2, x)\t{P -> x.}\t3
        goto(4, ))\t{P -> ( P ).}\t5\t{P -> ( P ).}
        """,
        """
        | # | Rule |
        | 0 | P' -> P |
        | 1 | P -> x |
        r2: P -> (P)
        6 states
        ════════
        STATE I0 (Initial State):
        Round 1: P' -> .P
        Round 2: P -> .(P), P -> .x
        On P: I1
        I1 — closure(P' -> P.)
        Meaning: accept, as the input is used up.
        I2 = goto(I0, (): P -> (.P), P -> .(P), P -> .x (also goto(I2, ())
        I3: P -> x. (from I0 and I2 on x)
        Reduce by P -> x.
        [4]   // from 2: P
        P -> (P.)  | shift
        I5 = goto(I4, )) = {P -> (P).}   (complete item)
        FOLLOW(P) = { ), $ }
        """,
        "I0:\ngoto(I0, P) = I1\nP' -> .P\nP -> .x\ngoto(I0, x) = I3\nP -> .(P)\n"
            + ITEMS.substring(ITEMS.indexOf("I1"))
            + "0 ( 2; 2 ( 2; 2 x 3; 2 P 4; 4 ) 5",
        ITEMS
            + """
            I1= Go to (I0, P) = closure (P' → P•) = P' → P•
            Go to (I0, () = P → (•P) (same as I2)
            Go to (I2, () = Closure (P → (•P)) = (same as I2)
            Go to (I0, x) = P → x• = I3
            I6 = goto(I2, x) = {P → x•} = I3
            2 P 4; 4 ) 5
            """,
        """
        I0: P' -> ^P
        P -> ^(P)
        P -> ^x
        State 2
          1 P: '(' . P ')'
          1  | . '(' P ')'
          2  | . x
          '('  shift, and go to state 2
          $default  reduce using rule 2 (P)
        I1: P' -> P.
        I3: P -> x.
        I4: P -> (P.)
        I5: P -> (P).
        0 P 1; 0 ( 2; 0 x 3; 2 x 3; 2 P 4; 4 ) 5
        """,
        "I0 = {P' = .P, P = .(P), P = .x}; I1 = goto(I0,P) = {P' = P.}; I2 = goto(I0,() = {P = (.P), P = .(P), P = .x}\n"
            + "goto(I0,x) = I3 = {P = x.}, I4 = goto(I2,P) = {P = (P.)} I5 = goto(I4,)) = {P = (P).}\n2 ( 2; 2 x 3",
        """
        graph TD
        I0["I0<br/>P' → •P<br/>P → •(P)<br/>P → •x"]
        I1["<b>I1</b><br/>P' → P•"]
        I2 [label="I2\\nP → (•P)\\lP → •(P)\\lP → •x"]
        I3["P → x•"]
        I4 [label="P → (P•)"];
        I5["P → (P)•"]
        I0 -->|P| I1
        I0 -->|"("| I2
        I0 -- x --> I3
        I2 -->|P| I4
        I2 -->|"("| I2
        I2 -->|x| I3
        I4 -->|")"| I5
        """,
        """
        start:
        P' -> .P
        P -> .(P) | .x
        A: P' -> P.
        State B
        P -> (.P)
        P -> .(P) | .x
        leaf:
        P -> x.
        I3,6: P -> (P.)
        4-7: P -> (P).
        goto(start, P) = A
        start --(--> B
        goto(start, x) = leaf
        B --P--> I3,6
        goto(B, () = B
        goto(B, x) = leaf
        goto(I3,6, )) = 47
        """);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsWholeLayoutsAndWritesThemBack(String text) {
    assertRight(NESTS, TASK, text);
    assertRight(NESTS, TASK, Sheets.asRead(TASK, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      value = {
        "goto(I0, xx) = I3 :: several symbols",
        "goto(I0, y) = I3 :: not a symbol",
        "On y goto 3 :: not a symbol",
        "I0 --y--> I3 :: not a symbol",
        "I0 -> I3 :: not a",
        "goto(I0, x) = :: which state it leads to",
        "I7 = I3 :: not a",
        "I3: P -> (P). :: already the name",
        "| I6 | I7 | P -> x. | :: two states",
        "x P ) :: not a state's name",
      })
  void reportsWhatItCannotUse(String line, String cause) {
    Mark mark = Sheets.mark(TASK, ITEMS + line);
    assertThat(mark.status()).isEqualTo(Mark.Status.UNREADABLE);
    assertThat(mark.findings().get(0).place().line()).isEqualTo(7);
    assertThat(mark.findings().get(0).explanation().message().text()).contains(cause);
  }

  @Test
  void aStateHasOneNameInAnySpelling() {
    StateNames names = new StateNames();
    assertThat(
            Stream.of("I7", "State 7", "I_{7}", "I₇", "J7", "I3,6", "I36", "start")
                .map(names::declare))
        .containsExactly(0, 0, 0, 0, 1, 2, 3, 4);
    assertThat(
            Stream.of("state7", "J7", "3-6", "36", "start", "I8")
                .map(name -> names.find(name).orElse(-1)))
        .containsExactly(0, 1, 2, 3, 4, -1);
  }

  @Test
  void itemsNeedAState() {
    assertThat(
            Sheets.mark(TASK, "P' -> .P\n" + ITEMS)
                .findings()
                .get(0)
                .explanation()
                .message()
                .text())
        .contains("no state");
  }

  @Test
  void mangledTextGivesAMarkOrALocatedError() {
    Random random = new Random(1);
    String marks = "(){}[]|,;:=->.\t\n '\"0Ix";
    for (int round = 0; round < 10 * Integer.getInteger("rounds", 200); round++) {
      StringBuilder text = new StringBuilder(layouts().get(round % layouts().size()));
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(4),
            String.valueOf(marks.charAt(random.nextInt(marks.length()))));
      }
      Mark mark = Sheets.mark(TASK, text.toString());
      assertThat(mark.findings())
          .as(Sheets.describe(NESTS, text.toString(), mark))
          .allMatch(
              finding -> finding.type() != Finding.Type.UNREADABLE || finding.place() != null);
    }
  }
}
