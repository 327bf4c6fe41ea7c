package parsemark.internal.checker.task.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static parsemark.internal.checker.task.trace.Sheet.report;

import java.util.Random;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;

class RunNotationTest {
  private static final String[] LIST = {"L -> ( I R", "R -> , I R | )", "I -> id | ε"};

  @Test
  void aMangledAnswerGivesAMarkOrALocatedError() {
    Random random = new Random(5);
    String noise = "|,;:()[]{}$#'\"-=>/ \t\n019⊢εsrLIRid";
    Sheet sheet = Sheet.on(LIST);
    for (Kind kind : Sheet.KINDS) {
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
        Mark mark =
            task.mark(
                "task",
                text.toString(),
                new StudentWork(Subject.NONE, true, Budget.forRequest("Marking")));
        assertThat(mark.score() == 1)
            .as(text + report(mark))
            .isEqualTo(mark.status() == Mark.Status.CORRECT);
      }
    }
  }
}
