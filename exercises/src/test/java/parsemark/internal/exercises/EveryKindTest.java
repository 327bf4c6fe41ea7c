package parsemark.internal.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.exercises.result.TaskResult;

/** For every kind, the solution earns 1 and any single change to it earns less. */
class EveryKindTest {
  private static final int EXERCISES = 10;
  private static final int CHANGES = 30;

  static List<String> kinds() {
    return Kinds.ALL.stream().map(Kind::name).toList();
  }

  private static TaskResult mark(Exercise exercise, String answer) {
    return exercise.mark(Map.of(exercise.tasks().get(0).id(), answer)).tasks().get(0);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void onlyTheSolutionEarnsFullMarks(String kind) {
    Random random = new Random(kind.hashCode());
    int incorrect = 0;
    for (int i = 0; i < EXERCISES; i++) {
      Exercise exercise = RandomExercises.of(kind, random);
      String file = exercise.document().toYaml();
      String solution = exercise.task(kind).answer();
      TaskResult right = mark(exercise, solution);
      assertThat(right.status() + " " + right.score()).as(file + solution).isEqualTo("correct 1.0");

      List<String> changes = new ArrayList<>(Slips.of(exercise, solution, random));
      Collections.shuffle(changes, random);
      for (String changed : changes.subList(0, Math.min(CHANGES, changes.size()))) {
        TaskResult result = mark(exercise, changed);
        String story = "%s%s%nchanged to%n%s".formatted(file, solution, changed);
        assertThat(result.score() < 1 || Slips.isHarmless(exercise, changed))
            .as("%s", story)
            .isTrue();
        if (result.has(Mark.Status.INCORRECT)) {
          assertThat(result.findings().get(0).carried()).as("%s", story).isFalse();
          incorrect++;
        }
      }
    }
    assertThat(incorrect).as("changes that were read and found wrong").isGreaterThan(EXERCISES);
  }
}
