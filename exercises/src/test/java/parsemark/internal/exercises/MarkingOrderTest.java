package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.TaskSpec;
import parsemark.internal.exercises.result.TaskResult;

class MarkingOrderTest {
  private static final String GRAMMAR = "S -> A B c | d\nA -> a A | ε\nB -> b | ε";

  /** The same but for one rule, so that its answers are wrong in every task, and consistently. */
  private static final String MISCOPIED = "S -> A B c | d\nA -> a A | ε\nB -> b";

  private static Exercise exercise(String grammar, List<TaskSpec> tasks) {
    return Exercise.of(ExerciseDocument.of("Order", grammar, tasks));
  }

  private static Map<String, TaskResult> marks(List<TaskSpec> tasks, Map<String, String> answers) {
    return exercise(GRAMMAR, tasks).mark(answers).tasks().stream()
        .collect(Collectors.toMap(TaskResult::id, task -> task));
  }

  @Test
  void noMarkDependsOnWhereItsTaskStands() {
    List<TaskSpec> tasks = new ArrayList<>();
    for (Kind kind : Kinds.ALL) {
      List<String> required = kind.optionNames(Option.Trait.REQUIRED);
      TaskSpec task = TaskSpec.of(kind.name());
      if (kind.subjects().contains(Subject.GRAMMAR) && List.of("input").containsAll(required)) {
        tasks.add(required.isEmpty() ? task : task.with("input", List.of("a b c")));
      }
    }
    Map<String, String> answers = exercise(MISCOPIED, tasks).solve();
    Map<String, TaskResult> inOrder = marks(tasks, answers);
    assertThat(inOrder.values())
        .filteredOn(task -> task.has(Mark.Status.CARRIED))
        .hasSizeGreaterThan(3);

    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      Collections.shuffle(tasks, random);
      assertThat(marks(tasks, answers)).isEqualTo(inOrder);
    }
  }

  @Test
  void aTaskWaitsOnlyForWorkOnItsOwnSubject() {
    Exercise exercise =
        Exercise.read(
            """
        grammar: S -> a S | b
        tasks:
          - select
          - grammar
          - {kind: follow, id: own-follow, basedOn: grammar}
          - {kind: first, id: own-first, basedOn: grammar}
          - {kind: first-rules, id: rules-1}
          - {kind: first-rules, id: rules-2}
          - first
        """);

    assertThat(MarkingOrder.of(exercise.tasks()))
        .extracting(CompiledTask::id)
        .containsExactly(
            "first", "rules-1", "rules-2", "select", "grammar", "own-first", "own-follow");
  }

  @Test
  void eachGotoComesAfterItsOwnClosureAndBeforeTheNext() {
    Exercise exercise =
        Exercise.read(
            """
        grammar: S -> a S | b
        tasks:
          - {kind: closure, id: c1, items: S -> a . S}
          - {kind: goto, id: g1, items: S -> a . S, symbol: a}
          - {kind: closure, id: c2, items: S' -> . S}
          - {kind: goto, id: g2, items: S' -> . S, symbol: a}
          - first
        """);

    assertThat(MarkingOrder.of(exercise.tasks()))
        .extracting(CompiledTask::id)
        .containsExactly("first", "c1", "g1", "c2", "g2");
  }
}
