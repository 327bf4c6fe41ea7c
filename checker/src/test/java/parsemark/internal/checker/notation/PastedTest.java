package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;

/** Answers as they are pasted from notes, web pages and the output of programs. */
class PastedTest {
  private static final Grammar GRAMMAR = Grammars.of("P -> k P | ε");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '~',
      textBlock =
          """
          CORRECT    ¶ first  ¶ >FIRST(P) = {k, 空}⏎>⏎>FOLLOW(P) = {$}
          CORRECT    ¶ follow ¶ FOLLOW(P) = {$} ;; it starts the grammar
          CORRECT    ¶ follow ¶ FOLLOW(P) = {$} (P ends the rule with k; nothing more)
          CORRECT    ¶ follow ¶ FOLLOW(P) = {$} (P -> k P, nichts danach)
          UNREADABLE ¶ follow ¶ FOLLOW(P) = {$} (P, k)
          UNREADABLE ¶ follow ¶ FOLLOW(P) = {$} (and k too)
          CORRECT    ¶ first  ¶ | X | First |⏎| $ | $ |⏎| k | k |⏎| P | k, ε |
          INCORRECT  ¶ first  ¶ | X | First |⏎| $ | $ |⏎| k | k, ε |⏎| P | k |
          CORRECT    ¶ select ¶ | Nr | Regel | Weg | Steuermenge |⏎| 1 | P -> kP | FIRST(kP) | k |⏎| 2 | P -> ε | FOLLOW(P) | $ |
          CORRECT    ¶ select ¶ | Left | Rule | Select |⏎| P | k P | k |⏎| P | ε | $ |
          INCORRECT  ¶ select ¶ | Left | Rule | Select |⏎| P | k P | $ |⏎| P | ε | k |
          CORRECT    ¶ follow ¶ | Left | Rule | Follow |⏎| P | P -> k P \\| ε | $ |
          CORRECT    ¶ ll1-table ¶ My table (it uses FOLLOW(P) = {$}):⏎M[P, k] = kP⏎M[P, $] = ε
          CORRECT    ¶ ll1-table ¶ <table>⏎<tr><th></th><th>k</th><th>$</th></tr>⏎<tr>⏎<td>⏎P⏎</td>⏎<td>P &rarr; kP</td><td>ε</td></tr>⏎</table>
          INCORRECT  ¶ ll1-table ¶ <tr><td></td><td>k</td><td>$</td></tr><tr><td>P</td><td colspan=2>kP</td></tr>
          CORRECT    ¶ slr1-table ¶ <tr><th rowspan="2">State<th colspan="2">ACTION<th>GOTO<tr><td>k<td>$<td>P<tr><td>0<td>s2<td>r2<td>1<tr><td>1<td><td>acc<td><tr><td>2<td>s2<td>r2<td>3<tr><td>3<td><td>r1</td>
          CORRECT    ¶ lr0-automaton ¶ State = I0⏎P' -> .P, P -> .kP, P -> .⏎goto(I0, P): {P' -> P.} = I1 -> accept⏎I2 = goto(I0, k) = {P -> k.P, P -> .kP, P -> .} |   shift⏎goto(I2, P): {P -> kP.} = I3 -> reduce P -> kP⏎goto(I2, k) = I2
          """)
  void isReadAsMeant(Mark.Status status, String name, String answer) {
    Kind kind = Kinds.named(name).orElseThrow();
    Sample sample =
        new Sample(kind, GRAMMAR, kind.set(Subject.of(new Analysis(GRAMMAR)), Options.NONE));
    Mark mark = sample.mark(answer.replace('⏎', '\n'));
    assertThat(mark.status()).as("%s", mark.findings()).isEqualTo(status);
  }

  @Test
  void refusesCellsThatSpanTooMuch() {
    assertThatThrownBy(() -> Notation.of(GRAMMAR).lines("<td colspan=999 rowspan=999>k</td>"))
        .isInstanceOf(UnreadableException.class);
  }

  @Test
  void leavesTheTagsOfAnHtmlGrammar() {
    Notation html = Notation.of(Grammars.of("C -> < td > C < / td > | ε"));
    assertThat(html.lines("C => <td>C</td>").get(0)).hasToString("C => <td>C</td>");
  }
}
