package parsemark.internal.checker.task.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static parsemark.internal.checker.task.run.Sheet.causes;
import static parsemark.internal.checker.task.run.Sheet.report;
import static parsemark.internal.checker.task.run.Sheet.words;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Task;

class RunFeedbackTest {
  private static final String[] TAIL = {"S -> a T c", "T -> b T | ε"};
  private static final String[] PAIR = {"S -> A B", "A -> a | c", "B -> b"};

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      nullValues = "none",
      textBlock =
          """
          $ S | a c $; $ a T c | a c $                               ~ PUSH_NOT_MIRRORED ~ reading order
          $ S | a c $; $ c a | a c $ | match; $ c | c $; $ | $       ~ none ~ That gives $ c T a | a c $
          $ S | a c $; $ c T a | a c $; $ c T | c $; $ c ε | c $; $ c | c $; $ | $ ~ EMPTY_SHIFTED ~ never stands
          $ S | a c $; $ c T a | a c $; $ c T | c $ | T -> b T; $ c T b | c $ | error ~ none ~ holds T -> ε
          $ S | a c $; $ c T a | a c $; $ c T | c $ | error          ~ none ~ names “error”
          $ S | a c $; $ c T a | a c $; $ c | c $; $ | $             ~ none ~ $ c T | c $ is missing
          $ S | a c $; $ c T a | a c $; $ c T | c $; $ c | c $; $ | $ | error ~ none ~ accepts
          """)
  void aSlipInATraceIsOneCause(String trace, @Nullable Misconception named, String advice) {
    Mark mark = Sheet.on(TAIL).mark("ll1-trace", trace.replace("; ", "\n"), "input", "a c");
    assertThat(causes(mark)).as(report(mark)).hasSize(1);
    assertThat(words(mark.findings().get(0))).contains(advice);
    assertThat(mark.findings().get(0).explanation().misconception()).isEqualTo(named);
  }

  @Test
  void aRunOnOwnSelectSetsIsCarriedIntoBothTraces() {
    Sheet sheet = Sheet.on(TAIL);
    sheet.mark("select", "SELECT(1) = { a }\nSELECT(2) = { b }\nSELECT(3) = { }");
    Mark table =
        sheet.mark(
            "ll1-trace", "$ S | a c $\n$ c T a | a c $\n$ c T | c $ | error", "input", "a c");
    Mark automaton = sheet.mark("pda-trace", "(s, a c, h0 S)\n(s, c, h0 c T)", "input", "a c");
    assertThat(List.of(table.status(), automaton.status())).containsOnly(Mark.Status.CARRIED);
    assertThat(List.of(table.score(), automaton.score())).containsExactly(3 / 5.0, 2 / 5.0);
  }

  @Test
  void aVerdictIsCarriedFromAnOverlapOnlyWhenThatIsItselfCarried() {
    String select = "SELECT(1) = { a }\nSELECT(2) = { b }\nSELECT(3) = { b, c }";
    Sheet invented = Sheet.on(TAIL);
    invented.mark("select", select);
    assertThat(invented.mark("classify", "LL(1): no", "classes", "ll1").status())
        .isEqualTo(Mark.Status.INCORRECT);

    Sheet carried = Sheet.on(TAIL);
    carried.mark("follow", "FOLLOW(S) = { $ }\nFOLLOW(T) = { b, c }");
    carried.mark("select", select);
    assertThat(carried.mark("classify", "LL(1): no", "classes", "ll1").status())
        .isEqualTo(Mark.Status.CARRIED);
  }

  @Test
  void aWrittenStartRuleMayBeLeftOutOfRunsAndDerivations() {
    Sheet sheet = Sheet.on("Z -> S $", "S -> a");
    for (String kind : List.of("ll1-trace", "pda-trace", "lr-trace", "derivation")) {
      assertThat(report(sheet.mark(kind, sheet.solution(kind, "input", "a"), "input", "a $")))
          .isEqualTo("CORRECT");
    }
    assertThat(report(sheet.mark("ll1-trace", "$ S | a $\n$ a | a $\n$ | $", "input", "a")))
        .isEqualTo("CORRECT");
    assertThat(report(sheet.mark("derivation", "S => a", "input", "a"))).isEqualTo("CORRECT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          S => A B => A b => a b   ~ 0.67 ~ leftmost nonterminal of “A B” is A
          S => A B => c B => c b   ~ 0.5  ~ can no longer become “a b”
          S => A B => b B => a b   ~ 0.5  ~ the rule A -> b, which the grammar lacks
          S => A B => a b          ~ 0.5  ~ several rules at once
          S => A B => a B          ~ 0.67 ~ Go on from “a B” to “a b”
          A B => a B => a b        ~ 0.67 ~ Begin with S
          S => a b                 ~ 0    ~ several rules at once
          """)
  void aSlipInADerivationIsOneCause(String derivation, double score, String advice) {
    Mark mark = Sheet.on(PAIR).mark("derivation", derivation, "input", "a b");
    assertThat(causes(mark)).as(report(mark)).hasSize(1);
    assertThat(words(mark.findings().get(0))).contains(advice);
    assertThat(mark.score()).isBetween(score - 0.01, score + 0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S => S S => a S => a S S => a a S => a a a",
        "S => S S => S S S => a S S => a a S => a a a",
        "S => a a a"
      })
  void everyDerivationOfAnAmbiguousSentenceIsRight(String derivation) {
    assertThat(
            Sheet.on("S -> S S | a | a a a").mark("derivation", derivation, "input", "aaa").score())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          S -> a S | a         ~ ll1-trace  ~ a     ~ conflict at step 1
          S -> a S | a         ~ pda-trace  ~ a     ~ conflict at step 1
          S -> S a S | b       ~ lr-trace   ~ babab ~ “shift a” or “reduce S -> S a S”
          S -> a S | a         ~ derivation ~ ε     ~ not in the language
          S -> a S | a         ~ derivation ~ a S   ~ string of terminals
          S -> a S | a         ~ lr-trace   ~ a b   ~ “b” is not a symbol
          """)
  void aTaskThatCannotBeSetNamesTheCause(String rule, String kind, String input, String cause) {
    assertThatThrownBy(() -> Sheet.on(rule).task(kind, "input", input))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anEndlessRunCannotBeSet() {
    assertThatThrownBy(
            () -> Sheet.on("S -> A S a", "A -> ε").task("lr-trace", "input", "a", "table", "lr0"))
        .hasMessageContaining("does not end");
  }

  @Test
  void everyKindWordsItsQuestionAndItsWorking() {
    Sheet sheet = Sheet.on(TAIL);
    for (Kind kind : Sheet.KINDS) {
      Task<?> task =
          kind.options().contains("input")
              ? sheet.task(kind.name(), "input", "a b c")
              : sheet.task(kind.name());
      assertThat(List.of(kind.title(), kind.example(), task.prompt().text()))
          .noneMatch(String::isBlank);
      assertThat(task.working()).isNotEmpty().noneMatch(step -> step.lines().isEmpty());
    }
  }
}
