package parsemark.internal.checker.task.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.testing.Grammars;

class GrammarTaskTest {
  private static GrammarTask task(Grammar grammar, Map<String, List<String>> options) {
    return new GrammarTask(new Analysis(grammar), new Options(options));
  }

  private static Mark mark(GrammarTask task, String text) {
    return task.mark("g", text, new StudentWork(Subject.NONE, true, Budget.forRequest("The test")));
  }

  @Test
  void theModelAnswerIsTransformedUntilItEarnsFullMarks() {
    Random random = new Random(2);
    for (int round = 0; round < 25; round++) {
      Grammar grammar = Grammars.reduced(random).grammar();
      GrammarTask task =
          task(
              grammar, Map.of("require", List.of("no-left-recursion", "left-factored", "reduced")));
      assertThat(task.warnings()).as("%s", grammar).isEmpty();
      assertThat(mark(task, task.write(task.solution())).findings()).as("%s", grammar).isEmpty();
    }
    GrammarTask hidden =
        task(
            Grammars.of("S -> A | B", "A -> n x", "B -> n y | B z"),
            Map.of("require", List.of("ll1")));
    assertThat(new Analysis(hidden.solution()).isIn(GrammarClass.LL1)).isTrue();
  }
}
