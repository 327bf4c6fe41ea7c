package parsemark.internal.exercises.differential;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.result.TaskResult;

/**
 * Random exercises of every kind, each with slipped and mangled answers and their marks. They are
 * made once, for the tests that look at all that is ever said.
 */
public final class Specimens {
  private static final int ROUNDS = 4;
  private static final int ANSWERS = 12;
  private static final int TRIES = 50;
  private static final int LONGEST_SOLUTIONS = 4000;

  public static final List<Specimen> ALL = draw();

  public record Specimen(Exercise exercise, List<Attempt> attempts) {}

  public record Attempt(Map<String, String> answers, List<TaskResult> marks) {}

  private Specimens() {}

  private static List<Specimen> draw() {
    Random random = new Random(19);
    List<Specimen> all = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      RandomSheets.ALL.forEach(kinds -> all.add(specimen(kinds, random)));
    }
    return List.copyOf(all);
  }

  private static Specimen specimen(List<String> kinds, Random random) {
    for (int i = 0; i < TRIES; i++) {
      RandomGrammar grammar = RandomGrammar.draw(random);
      ObjectNode file = new RandomSheets(random).draw(kinds, grammar);
      Exercise exercise = set(file).orElse(null);
      if (exercise != null && exercise.solve().toString().length() < LONGEST_SOLUTIONS) {
        List<Attempt> attempts = new ArrayList<>();
        for (int j = 0; j < ANSWERS; j++) {
          attempts.add(attempt(exercise, varied(exercise, random)));
        }
        if (file.has("grammar")) {
          set(file.deepCopy().put("grammar", grammar.miscopied(random).text()))
              .ifPresent(other -> attempts.add(attempt(exercise, other.solve())));
        }
        return new Specimen(exercise, attempts);
      }
    }
    throw new AssertionError("No exercise could be set with " + kinds);
  }

  private static Optional<Exercise> set(ObjectNode file) {
    try {
      return Optional.of(Exercise.read(file.toString()));
    } catch (ExerciseException refused) {
      return Optional.empty();
    }
  }

  private static Map<String, String> varied(Exercise exercise, Random random) {
    Map<String, String> answers = new LinkedHashMap<>(exercise.solve());
    Variation variation = random.nextInt(4) == 0 ? Variation.MANGLED : Variation.SLIPPED;
    answers.replaceAll((id, text) -> variation.of(exercise.task(id).spec().kind(), text, random));
    return answers;
  }

  private static Attempt attempt(Exercise exercise, Map<String, String> answers) {
    return new Attempt(answers, exercise.mark(answers).tasks());
  }
}
