package parsemark.internal.checker.task.run;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.task.run.Sheet.report;

import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.SheetWork;
import parsemark.internal.checker.task.Task;

class RunNotationTest {
  private static final String[] LIST = {"L -> ( I R", "R -> , I R | )", "I -> id | ε"};
  private static final String[] SUM = {"E -> E + n | n"};

  private static void assertRight(Sheet sheet, String kind, String answer, String... options) {
    assertThat(report(sheet.mark(kind, answer, options))).isEqualTo("CORRECT");
    String plain = Sheet.asRead(sheet.task(kind, options), answer);
    assertThat(report(sheet.mark(kind, plain, options))).as(plain).isEqualTo("CORRECT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Input: ( id ) $
        | Step | Stack | Input | Action |
        |---|---|---|---|
        | 1 | $L | (id)$ | L→(IR |
        | 2 | $RI( | (id)$ | match ( |
        | 3 | $RI | id)$ | M[I,id]→I→id |
        | 4 | $R id | id)$ | pop |
        | 5 | $R | )$ | 3 |
        | 6 | $) | )$ | emparejar |
        | 7 | $ | $ | match $ |
        | 8 | | | accept |
        """,
        """
        MATCHED     STACK       INPUT       ACTION
                    L$          (id)$
                    (IR$        (id)$       output L -> (IR
        (           IR$         id)$        match (
        (           idR$        id)$        output I -> id
        (id         R$          )$          match id
        (id         )$          )$          output R -> )
        (id)        $           $           match )
        The input is accepted.
        """,
        """
        Eingabe\t\tKeller
        ( id )\t\tL
        ( id )\t\t( I R
        id )\t\t\tI R
        id )\t\t\tid R
        )\t\t\tR
        )\t\t\t)
        ε\t\t\tε
        """,
        """
        [#L] (id)# expand by L -> ( I R
        [#RI(] (id)# match
        [#RI] id)# I -> id
        [#Rid] id)# match
        [#R] )# R -> )
        [#)] )# match
        [#] # acc
        """,
        """
        stack;input;rule
        $ L;( id ) $;1
        $ R I (;( id ) $;
        $ R I;id ) $;4
        $ R id;id ) $;
        $ R;) $;3
        $ );) $;
        $;$;
        """
      })
  void anLl1TraceReadsInAnyLayout(String trace) {
    assertRight(Sheet.on(LIST), "ll1-trace", trace, "input", "(id)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        (s, (,), h0L) ⊢1 (s, ,), h0RI) ⊢5 (s, ,), h0R) ⊢(2)
        (s, ), h0RI) ⊢ (s, ), h0R) ⊢ (s, ε, h₀) ⊢* (s, ε, ε) accept
        """,
        """
        1. (q, ( ',' ), L Z0)
        2. (q, ',' ), I R Z0)
        3. (q, ',' ), R Z0)
        4. (q, ), I R Z0)
        5. (q, ), R Z0)
        6. (q, ε, Z0)
        7. (q, ε, ε)
        """,
        """
        | state | input | stack | function |
        | s | (,)$ | h0 L | 1 |
        | s | ,)$ | h0 R I | 5 |
        | s | ,)$ | h0 R | 2 |
        | s | )$ | h0 R I | 6 |
        | s | )$ | h0 R | 3 |
        | s | $ | h0 | 7 |
        | s | $ | ε | |
        """
      })
  void aPushdownTraceReadsAsTuplesOrAsAGrid(String trace) {
    assertRight(Sheet.on(LIST), "pda-trace", trace, "input", "( , )");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
         | n + n $ | shift
        n | + n $ | reduce E -> n
        E | + n $ | shift +
        E + | n $ | shift
        E + n | $ | reduce E + n -> E
        E | $ | reduce E' -> E
        E' | $ | accept
        """,
        """
        0       n+n$    s2
        0n2     +n$     Reduce 2: E→n, goto 1
        0E      +n$     goto 1
        0E1     +n$     s3
        0E1+3   n$      s4
        0E1+3n4    $    r1
        0E1     $       acc
        """,
        """
        步骤\t状态栈\t符号栈\t输入串\tACTION\tGOTO
        1\t0\t#\tn+n#\tS2\t
        2\t02\t#n\t+n#\tr2\t1
        3\t01\t#E\t+n#\tS3\t
        4\t013\t#E+\tn#\tS4\t
        5\t0134\t#E+n\t#\tr1\t1
        6\t01\t#E\t#\tacc\t
        """,
        """
              STACK     SYMBOLS   INPUT      ACTION
        (1)   0                   n + n $    shift
        (2)   0 5       n         + n $      reduce by E -> n
        (3)   0 1       E         + n $      shift
        (4)   0 1 6     E +       n $        shift
        (5)   0 1 6 9   E + n     $          reduce by E -> E + n
        (6)   0 1       E         $          accept
        """,
        """
        | 1 | [0] | n+n$ | s5 |
        | 2 | [0, 5] | +n$ | r2 |
        | 3 | [0, 1] | +n$ | s6 |
        | 4 | [0, 1, 6] | n$ | s12 |
        | 5 | [0, 1, 6, 12] | $ | r1 |
        | 6 | [0, 1] | $ | acc |
        """,
        """
        Stack      Input    Action
                   n + n    shift
        n          + n      reduce
        E          + n      shift
        + E        n        shift
        n + E      ε        reduce
        E          ε        accept
        """,
        """
        |n+n   shift
        n|+n   reduce E → n
        E|+n   shift
        E+|n   shift
        E+n|   reduce E → E+n
        E|
        """,
        """
        ($ s0, n+n$) ⊢ ($ s0 n s2, +n$) ⊢ ($ s0 E s1, +n$) ⊢ ($ s0 E s1 + s3, n$)
        ⊢ ($ s0 E s1 + s3 n s4, $) ⊢ ($ s0 E s1, $)
        """
      })
  void anLrTraceReadsWithSymbolsStatesOrBoth(String trace) {
    assertRight(Sheet.on(SUM), "lr-trace", trace, "input", "n + n");
  }

  @Test
  void aMangledAnswerGivesAMarkOrALocatedError() {
    Random random = new Random(5);
    String noise = "|,;:()[]{}$#'\"-=>/ \t\n019⊢εsrLIRid";
    Sheet sheet = Sheet.on(LIST);
    for (Kind kind : Sheet.KINDS) {
      Task<?> task =
          kind.options().contains("input")
              ? sheet.task(kind.name(), "input", "(id,)")
              : sheet.task(kind.name());
      String solution = Sheet.solutionOf(task);
      for (int round = 0; round < 500; round++) {
        StringBuilder text =
            new StringBuilder(round % 2 == 0 ? solution : solution.replace("'", ""));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
          int at = random.nextInt(text.length());
          int from = random.nextInt(noise.length() - 1);
          text.replace(
              at,
              at + random.nextInt(round % 5 == 0 ? 200 : 4),
              noise.substring(from, from + random.nextInt(3)));
        }
        Mark mark =
            task.mark("task", text.toString(), new SheetWork(true, Budget.forRequest("Marking")));
        assertThat(mark.score() == 1)
            .as(text + report(mark))
            .isEqualTo(mark.status() == Mark.Status.CORRECT);
      }
    }
  }

  @Test
  void aBareBarThatMayBeATerminalIsNotGuessed() {
    Sheet sheet = Sheet.on("S -> a |");
    String trace = sheet.solution("ll1-trace", "input", "a |");
    assertRight(sheet, "ll1-trace", trace, "input", "a |");
    assertThat(report(sheet.mark("ll1-trace", trace.replace("'", ""), "input", "a |")))
        .startsWith("UNREADABLE");
  }

  @Test
  void statesAreToldFromTerminalsThatAreDigits() {
    String trace =
        """
        0 | 1 0 $ | s1
        0 1 1 | 0 $ | s3
        0 1 1 0 3 | $ | r2
        0 1 1 B 4 | $ | r1
        0 B 2 | $ | acc
        """;
    Sheet sheet = Sheet.on("B -> 1 B | 0");
    assertRight(sheet, "lr-trace", trace, "input", "1 0");
    assertThat(report(sheet.mark("lr-trace", trace.replace("0 1 1 B 4", "011B41"), "input", "1 0")))
        .startsWith("UNREADABLE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "L ⇒ (IR ⇒ (idR ⇒ (id)",
        "L -> ( I R --> ( id R -> ( id ).",
        "Leftmost derivation: L =>lm (IR =>lm (id R =>(3) (id)",
        "L =1=> ( I R ==> ( id R =>[R -> )] ( id )",
        "L\n=> ( I R   (by L -> ( I R)\n=> ( id R  [rule 4]\n=> ( id )  // done",
        "L => ( I R\n( I R => ( id R\n( id R => ( id )",
        "1. L => ( I R\n2. L => ( id R\n3. L => ( id )",
        "L' => L =>\n( I R =>\n( id R => ( id )",
        "L\n( I R\n( id R\n( id )",
        "L → (IR\n→ (idR  (using I → id)\n→ (id)ε = (id)",
        "L => (IR (by rule 1)\n=> (idR\n=> (id)",
        "| Rule | Sentential form |\n| - | L |\n| 1 | ( I R |\n| I -> id | ( id R |\n| 3 | ( id ) |",
        "$L \\Rightarrow (IR \\Rightarrow (\\mathit{id}R \\Rightarrow (\\mathit{id})$"
      })
  void aDerivationReadsWithAnyArrowsAndNotes(String derivation) {
    assertRight(Sheet.on(LIST), "derivation", derivation, "input", "(id)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ll1 = false; LR0 = true; SLR = true",
        "LL (1) - No, because E is left recursive\nLR(0): yes, no conflicts in the LR(0) table\nSLR(1): ✓",
        "The grammar is not LL(1), but it is both LR(0) and SLR(1).",
        "| Class | LL(1) | LR(0) | SLR(1) |\n| Verdict | no | yes | yes |",
        "| LL(1) | ✗ |\n| LR(0) | ja |\n| SLR(1) | sí |\n| LR(1) | no |",
        "Is it LL(1)?\nNo. It is left recursive.\nLR(0), SLR(1): yes\nThere is no LR(0) conflict.",
        "no\nyes\nyes"
      })
  void verdictsReadAsListsGridsOrSentences(String verdicts) {
    assertRight(
        Sheet.on(SUM),
        "classify",
        verdicts,
        "classes",
        "LL(1)",
        "classes",
        "lr0",
        "classes",
        "SLR(1)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          lr-trace   ~ $ | n $ | shift\\n$ m | $ | reduce   ~ 2 ~ “m” is not a symbol
          lr-trace   ~ $ | n $ | shift\\n$ n | $ | r9       ~ 2 ~ no rule number 9
          lr-trace   ~ $ | n $ | shift\\n$ n $              ~ 2 ~ not a step
          lr-trace   ~ $ | n $ | shift\\n$ n | nm $ | r2    ~ 2 ~ “nm” is not a symbol
          lr-trace   ~ I could not do it                    ~ 1 ~ No step
          derivation ~ E =>\\n E + nm                       ~ 2 ~ “nm” is not a symbol
          derivation ~ no idea                              ~ 1 ~ No derivation
          """)
  void whatCannotBeReadIsLocated(String kind, String text, int line, String cause) {
    Mark mark = Sheet.on(SUM).mark(kind, text.replace("\\n", "\n"), "input", "n");
    assertThat(report(mark)).startsWith("UNREADABLE").contains(cause);
    assertThat(Objects.requireNonNull(mark.findings().get(0).place()).line()).isEqualTo(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LL(1): no\nLR(0): maybe",
        "LL(1): no\nLARL(1): yes",
        "LL(1): no\nLL(1): yes",
        "yes",
        "hard to say"
      })
  void unclearVerdictsAreNotGuessed(String verdicts) {
    assertThat(report(Sheet.on(SUM).mark("classify", verdicts))).startsWith("UNREADABLE");
  }
}
