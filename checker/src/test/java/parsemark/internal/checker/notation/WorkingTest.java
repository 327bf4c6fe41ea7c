package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;

/** Working and remarks beside an answer, on a grammar whose names look like those of sets. */
class WorkingTest {
  private static final Grammar GRAMMAR =
      Grammars.of("S -> Unary ( Next )", "Unary -> u | ε", "Next -> n | ε");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      textBlock =
          """
          CORRECT    ¶ nullable   ¶            ¶ Unary: yes⏎Next: yes⏎S: no
          CORRECT    ¶ nullable   ¶            ¶ Unary is nullable⏎Next is nullable.⏎S is not nullable
          CORRECT    ¶ nullable   ¶            ¶ N0 = {}⏎N1 = {Unary, Next}⏎N2 = N1
          INCORRECT  ¶ nullable   ¶            ¶ None.
          CORRECT    ¶ first      ¶ for=S      ¶ FIRST(S) = {u} U {(}
          CORRECT    ¶ first      ¶ for=S      ¶ FIRST(S) = {u, (} (Unary can vanish)
          UNREADABLE ¶ first      ¶ for=S      ¶ FIRST(S) = {u, (} (and also n)
          UNREADABLE ¶ first      ¶ for=S      ¶ FIRST(S) = {u, (}, n
          CORRECT    ¶ derivation ¶ input=u()  ¶ S => Unary(Next) => u(Next) => u(ε) => u()
          INCORRECT  ¶ derivation ¶ input=u()  ¶ S => Unary(Next) => u(Next) => u() => u()
          CORRECT    ¶ derivation ¶ input=u(n) ¶ S -> Unary(Next)⏎-> u(Next) (Unary -> u)⏎-> u(n)
          INCORRECT  ¶ closure    ¶ items=Next -> . n ¶ empty
          CORRECT    ¶ reduced-grammar ¶       ¶ Step 1:⏎@⏎S -> u⏎Step 2⏎@⏎Removed:⏎S -> u
          INCORRECT  ¶ reduced-grammar ¶       ¶ @⏎And these:⏎S -> u
          CORRECT    ¶ closure    ¶ items=S' -> S ., $ ¶ $accept -> S ., $
          CORRECT    ¶ closure    ¶ items=S' -> S . ¶ 0 $accept: S .
          CORRECT    ¶ viable-prefix ¶ prefix=u ¶ I0: S' -> .S, Unary -> .u⏎I4: Unary -> u.
          CORRECT    ¶ viable-prefix ¶ prefix=u ¶ I = {Unary -> .u}⏎goto(I, u) = {Unary -> u.}⏎goto(I, u) = I4
          CORRECT    ¶ closure    ¶ items=S -> Unary ( . Next ) ¶ I1: S -> Unary(.Next)⏎I2: Next -> .n⏎I3: Next -> .
          CORRECT    ¶ viable-prefix ¶ prefix=Unary( ¶ I2: S -> Unary(.Next), Next -> .n⏎I2: Next -> .
          CORRECT    ¶ ll1-table  ¶            ¶ 2. Unary -> u⏎FOLLOW(Next) = { ) }⏎@
          CORRECT    ¶ symbols    ¶            ¶ G = ({S,Unary,Next},{(,),u,n},P,S)
          CORRECT    ¶ symbols    ¶            ¶ V_T = {(, ), u, n}, V_N = {S, Unary, Next}, S = S
          UNREADABLE ¶ derivation ¶ input=u()  ¶ @⏎@
          CORRECT    ¶ item-nfa   ¶            ¶ @⏎1. Next -> .n⏎2. Next -> n.⏎1 --n--> 2
          """)
  void isReadAsMeant(Mark.Status status, String name, @Nullable String option, String answer) {
    Kind kind = Kinds.named(name).orElseThrow();
    String[] pair = option == null ? null : option.split("=", 2);
    Options options = pair == null ? Options.NONE : new Options(Map.of(pair[0], List.of(pair[1])));
    Sample sample = new Sample(kind, GRAMMAR, kind.set(Subject.of(new Analysis(GRAMMAR)), options));
    Mark mark = sample.mark(answer.replace('⏎', '\n').replace("@", sample.solution()));
    assertThat(mark.status()).as("%s", mark.findings()).isEqualTo(status);
  }
}
