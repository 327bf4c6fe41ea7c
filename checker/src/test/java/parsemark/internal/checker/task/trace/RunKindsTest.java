package parsemark.internal.checker.task.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.testing.Sheet.report;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.classify.ClassifyKinds;
import parsemark.internal.checker.task.derivation.DerivationKinds;
import parsemark.internal.checker.task.lrtable.LrTableKinds;
import parsemark.internal.checker.testing.Sheet;

/** The kinds that are about running a parser: LR tables, classes, derivations and traces. */
class RunKindsTest {
  private static final List<Kind> KINDS =
      Stream.of(LrTableKinds.ALL, ClassifyKinds.ALL, DerivationKinds.ALL, TraceKinds.ALL)
          .flatMap(List::stream)
          .toList();
  private static final String[] LIST = {"L -> ( I R", "R -> , I R | )", "I -> id | ε"};

  @Test
  void aMangledAnswerGivesAMarkOrALocatedError() {
    Random random = new Random(5);
    String noise = "|,;:()[]{}$#'\"-=>/ \t\n019⊢εsrLIRid";
    Sheet sheet = Sheet.on(LIST);
    for (Kind kind : KINDS) {
      Task<?> task =
          kind.optionNames().contains("input")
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
        Mark mark = Sheet.markAlone(task, text.toString());
        assertThat(mark.score() == 1)
            .as(text + report(mark))
            .isEqualTo(mark.status() == Mark.Status.CORRECT);
      }
    }
  }

  @Test
  void everyKindWordsItsQuestionAndItsWorking() {
    Sheet sheet = Sheet.on("S -> a T c", "T -> b T | ε");
    for (Kind kind : KINDS) {
      Task<?> task =
          kind.optionNames().contains("input")
              ? sheet.task(kind.name(), "input", "a b c")
              : sheet.task(kind.name());
      assertThat(List.of(kind.title().text(), kind.example().text(), task.prompt().text()))
          .noneMatch(String::isBlank);
      assertThat(task.working()).isNotEmpty().noneMatch(step -> step.lines().isEmpty());
    }
  }
}
