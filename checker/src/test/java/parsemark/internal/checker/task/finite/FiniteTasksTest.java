package parsemark.internal.checker.task.finite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class FiniteTasksTest {
  private static Task<?> on(String kind, String automaton) {
    return Kinds.named(kind)
        .orElseThrow()
        .set(Subject.of(FiniteAutomatonReader.read(automaton)), Options.NONE);
  }

  @Test
  void anyOneMoveOfAMinimalDfaThatGoesAstrayIsOneCauseAndKeepsThreeQuarters() {
    Task<?> task =
        on(
            "minimal-dfa",
            "start: a\nfinal: d\na --x,y--> a\na --x--> b\nb --x,y--> c\nc --x,y--> d");
    List<String> lines = Sheet.solutionOf(task).lines().toList();
    for (String move : lines.stream().filter(line -> line.contains("-->")).toList()) {
      for (String target : List.of("M0", "M3", "M7")) {
        String astray = move.replaceAll("M\\d+$", target);
        if (!astray.equals(move)) {
          Mark mark = Sheet.markAlone(task, String.join("\n", lines).replace(move, astray));
          assertThat(mark.score()).as(astray).isEqualTo(0.75);
          assertThat(Sheet.causes(mark)).as(astray).hasSize(1);
        }
      }
    }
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
              Sheet.on(new Analysis(Grammars.random(random, conventions))).task("item-nfa"))) {
        List<String> lines = new ArrayList<>(Sheet.solutionOf(task).lines().toList());
        assertThat(Sheet.causes(Sheet.markAlone(task, Sheet.solutionOf(task))))
            .as(Sheet.solutionOf(task))
            .isEmpty();
        assertThat(task.working()).isNotEmpty();
        lines.remove(random.nextInt(lines.size()));
        Mark mark = Sheet.markAlone(task, String.join("\n", lines));
        assertThat(mark.score()).isLessThan(1);
        assertThat(Sheet.causes(mark)).as("%s", lines).hasSize(1);
        assertThat(Sheet.report(mark)).isNotBlank();
      }
    }
  }
}
