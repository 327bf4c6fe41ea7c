package parsemark.internal.checker.task.finite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;

class FiniteTasksTest {
  private static Task<?> on(String kind, String automaton) {
    return Kinds.named(kind)
        .orElseThrow()
        .set(Subject.of(FiniteAutomatonReader.read(automaton)), Options.NONE);
  }

  private static Task<?> itemNfa(Grammar grammar) {
    return Kinds.named("item-nfa")
        .orElseThrow()
        .set(Subject.of(new Analysis(grammar)), Options.NONE);
  }

  private static Mark mark(Task<?> task, String... lines) {
    return task.mark(
        "t",
        String.join("\n", lines),
        new StudentWork(Subject.NONE, true, Budget.forRequest("The test")));
  }

  private static <A> String solved(Task<A> task) {
    return task.write(task.solution());
  }

  private static List<String> causes(Mark mark) {
    return mark.findings().stream()
        .filter(f -> !f.carried())
        .map(f -> f.explanation().message().text())
        .toList();
  }

  @Test
  void everySolutionEarnsFullMarksAndNoLineCanBeLeftOut() {
    Random random = new Random(4);
    for (int round = 0; round < 40; round++) {
      StringBuilder automaton =
          new StringBuilder("start: q0\nfinal: q2\nq0 --x--> q1\nq1 --y--> q2");
      for (int extra = 0; extra < 5; extra++) {
        automaton.append(
            "\nq%d --%s--> q%d"
                .formatted(
                    random.nextInt(4),
                    List.of("x", "y", "ε").get(random.nextInt(3)),
                    random.nextInt(4)));
      }
      Conventions conventions =
          Conventions.DEFAULT.withAugment(List.of(Conventions.Augment.values()).get(round % 3));
      for (Task<?> task :
          List.of(
              on("subset-dfa", automaton.toString()),
              on("minimal-dfa", automaton.toString()),
              itemNfa(Grammars.random(random, conventions)))) {
        List<String> lines = new ArrayList<>(solved(task).lines().toList());
        assertThat(causes(mark(task, solved(task)))).as(solved(task)).isEmpty();
        assertThat(task.working()).isNotEmpty();
        lines.remove(random.nextInt(lines.size()));
        Mark mark = mark(task, String.join("\n", lines));
        assertThat(mark.score()).isLessThan(1);
        assertThat(causes(mark)).as("%s", lines).hasSize(1);
      }
    }
  }
}
