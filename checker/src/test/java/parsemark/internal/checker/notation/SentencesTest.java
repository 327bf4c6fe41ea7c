package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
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

/** Sentences round an answer are passed over, unless they may be part of it. @ is the solution. */
class SentencesTest {
  private static final Grammar GRAMMAR = Grammars.of("P -> Q k", "Q -> m Q | ε");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      textBlock =
          """
          CORRECT    ¶ follow ¶ Well, here is my attempt:⏎@⏎Is it right? Thanks, all!
          CORRECT    ¶ follow ¶ P -> Q k⏎Q -> m Q | ε⏎@
          CORRECT    ¶ follow ¶ FOLLOW(P) = {$} ✓⏎FOLLOW(Q) = {k} only k ever comes after Q
          CORRECT    ¶ follow ¶ FOLLOW(P) = {$} (1)⏎In P -> Q k, k comes next, so FOLLOW(Q) = {k}.
          CORRECT    ¶ follow ¶ FOLLOW(Q) += {k}⏎@
          CORRECT    ¶ follow ¶ @⏎因为Q的后面是k,所以加入FOLLOW(Q)
          CORRECT    ¶ follow ¶ @⏎// FOLLOW(Q) = {m} was my first try
          INCORRECT  ¶ follow ¶ FOLLOW(P) = {$}⏎FOLLOW(Q) = {m} since, after all, m is nearby
          CORRECT    ¶ first  ¶ @⏎Next, for completeness, the FOLLOW sets:⏎P: $⏎Q: k
          UNREADABLE ¶ follow ¶ @⏎Q can be followed by m too
          UNREADABLE ¶ follow ¶ @⏎Later, I saw that FOLLOW(Q) = {k, m} instead.
          UNREADABLE ¶ follow ¶ @⏎FOLLOW(Q) += {m}
          UNREADABLE ¶ follow ¶ @⏎FOLLOW(Q) should, of course, take in FOLLOW(P).
          UNREADABLE ¶ follow ¶ @⏎Sorry, k is not in FOLLOW(Q) after all.
          UNREADABLE ¶ follow ¶ FOLLOW(P) = {$}⏎FOLLOW(Q) = {k} together with all of FOLLOW(P)
          UNREADABLE ¶ follow ¶ FOLLOW(P) = {$}⏎The other one, clearly, is the same.
          CORRECT    ¶ ll1-table ¶ LL(1): yes⏎@⏎No cell is shared, so all is well.
          UNREADABLE ¶ ll1-table ¶ @⏎Also, for Q on $, we pick ε there.
          CORRECT    ¶ slr1-table ¶ @⏎No cell is shared, so it is SLR(1).
          CORRECT    ¶ slr1-table ¶ @⏎where r1 is P -> Q k and r2 is Q -> m Q
          UNREADABLE ¶ slr1-table ¶ @⏎where r2 is P -> Q k and r1 is Q -> m Q
          UNREADABLE ¶ slr1-table ¶ @⏎Also, in state 2, we reduce by rule 1.
          UNREADABLE ¶ slr1-table ¶ @⏎Also, from 2, we move on k.
          CORRECT    ¶ lr0-automaton ¶ We add Z -> P, then take closures.⏎@⏎So, in all, I count 6 of them.
          CORRECT    ¶ lr0-automaton ¶ Recall that items look like A -> α.β here.⏎@
          CORRECT    ¶ lr0-automaton ¶ Augmented: Z -> P, P -> Q k⏎@
          UNREADABLE ¶ lr0-automaton ¶ @⏎on m, it loops back to itself
          UNREADABLE ¶ lr0-automaton ¶ @⏎leyendo m o k vamos hasta I2
          UNREADABLE ¶ lr0-automaton ¶ @⏎Next, take the state I9, which holds:⏎P -> Q k.
          CORRECT    ¶ derivation ¶ Here, as asked, is the derivation:⏎@⏎So, it is in the language.
          CORRECT    ¶ ll1-trace ¶ @⏎So, with k read, we are done.
          """)
  void isReadAsMeant(Mark.Status status, String name, String answer) {
    Kind kind = Kinds.named(name).orElseThrow();
    Options options =
        List.of("derivation", "ll1-trace").contains(name)
            ? new Options(Map.of("input", List.of("k")))
            : Options.NONE;
    Sample sample = new Sample(kind, GRAMMAR, kind.set(Subject.of(new Analysis(GRAMMAR)), options));
    Mark mark = sample.mark(answer.replace('⏎', '\n').replace("@", sample.solution()));
    assertThat(mark.status())
        .as(
            "%s: %s",
            answer, mark.findings().stream().map(f -> f.explanation().message().text()).toList())
        .isEqualTo(status);
  }
}
