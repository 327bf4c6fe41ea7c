package parsemark.internal.checker.task.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Task;

class RunFeedbackTest {
  private static final String[] TAIL = {"S -> a T c", "T -> b T | ε"};

  @Test
  void everyKindWordsItsQuestionAndItsWorking() {
    Sheet sheet = Sheet.on(TAIL);
    for (Kind kind : Sheet.KINDS) {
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
