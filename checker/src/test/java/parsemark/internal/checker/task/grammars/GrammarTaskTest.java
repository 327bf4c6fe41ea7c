package parsemark.internal.checker.task.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class GrammarTaskTest {
  private static GrammarTask task(Grammar grammar, Map<String, List<String>> options) {
    return new GrammarTask(new Analysis(grammar), new Options(options));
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
      assertThat(Sheet.markAlone(task, Sheet.solutionOf(task)).findings())
          .as("%s", grammar)
          .isEmpty();
    }
    GrammarTask hidden =
        task(
            Grammars.of("S -> A | B", "A -> n x", "B -> n y | B z"),
            Map.of("require", List.of("ll1")));
    assertThat(new Analysis(hidden.solution()).isIn(GrammarClass.LL1)).isTrue();
  }
}
