package parsemark.internal.exercises.variants;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;

/**
 * Exercises like a given one, each on a grammar of its own. A variant is a whole document, to be
 * stored with the student's work: a later release may make another from the same seed.
 */
public final class Variants {
  private static final int MAX_RULES = 60;

  /** An upload is checked on this many seeds, and a seed that finds nothing borrows one of them. */
  private static final int CHECKED_SEEDS = 4;

  private Variants() {}

  /** A seed from texts such as an exercise's id and a student's. */
  public static long seed(String... parts) {
    byte[] bytes = String.join("\0", parts).getBytes(StandardCharsets.UTF_8);
    UUID hash = UUID.nameUUIDFromBytes(bytes);
    return hash.getMostSignificantBits() ^ hash.getLeastSignificantBits();
  }

  /**
   * Refuses an exercise with {@code variants: true} of which none can be made. Once it has passed,
   * {@link #make} succeeds for every seed.
   */
  public static void check(Exercise exercise) {
    if (exercise.document().variants()) {
      LongStream.range(0, CHECKED_SEEDS).forEach(seed -> make(exercise, seed));
    }
  }

  /** Whether {@link #make} is worth trying. It may still find that no other grammar will do. */
  public static boolean areOffered(Exercise exercise) {
    return obstacle(exercise).isEmpty();
  }

  /**
   * A whole exercise on a new grammar with the original's classes, features and amount of work. An
   * introduction that was not written for variants is left out, as it describes the original.
   */
  public static ExerciseDocument make(Exercise original, long seed) {
    Optional<Message> obstacle = obstacle(original);
    if (obstacle.isPresent()) {
      throw refusal(obstacle.get());
    }
    long checked = Math.floorMod(seed, CHECKED_SEEDS);
    return search(original, seed)
        .or(() -> seed == checked ? Optional.empty() : search(original, checked))
        .map(variant -> original.document().variants() ? variant : variant.withoutText())
        .orElseThrow(() -> refusal(Message.of("variants.none-found")));
  }

  /**
   * A newer revision on the grammar of a stored variant. A task whose inputs were not edited keeps
   * those that the student saw, and any other gets new ones.
   *
   * @param madeFrom the revision that the variant was made from, or last carried over to
   * @throws ExerciseException when a task of the revision cannot be set on that grammar
   */
  public static ExerciseDocument carryOver(
      ExerciseDocument variant, ExerciseDocument madeFrom, Exercise revision) {
    return new CarryOver(variant, madeFrom, revision).document();
  }

  /** Whether carrying a variant over drew inputs that it did not have. */
  public static boolean hasNewInputs(ExerciseDocument carried, ExerciseDocument variant) {
    return carried.tasks().stream()
        .filter(task -> !CarryOver.inputsOf(task).isEmpty())
        .anyMatch(
            task ->
                !CarryOver.same(task, variant)
                    .map(CarryOver::inputsOf)
                    .equals(Optional.of(CarryOver.inputsOf(task))));
  }

  private static Optional<Message> obstacle(Exercise exercise) {
    ExerciseDocument document = exercise.document();
    if (document.grammar() != null && document.automaton() != null) {
      return Optional.of(Message.of("variants.two-subjects"));
    }
    if (!document.showGrammar() && !document.variants()) {
      return Optional.of(Message.of("variants.hidden-grammar"));
    }
    int size =
        exercise.analysis().map(analysis -> analysis.grammar().rules().size()).orElse(0)
            + exercise.automaton().map(automaton -> automaton.moves().size()).orElse(0);
    return size > MAX_RULES
        ? Optional.of(Message.of("variants.too-large", size, MAX_RULES))
        : Optional.empty();
  }

  private static Optional<ExerciseDocument> search(Exercise original, long seed) {
    try {
      Walk<?> walk = walk(original);
      Dice dice = new Dice(seed);
      return bounded(() -> walk.find(dice).map(Walk.Found::document))
          .or(() -> bounded(() -> walk.disguise(dice)));
    } catch (TooLargeException tooLargeToDescribe) {
      return Optional.empty();
    }
  }

  /** The original's analysis is shared and remembers failures, so no search's budget covers it. */
  static Walk<?> walk(Exercise original) {
    Optional<Analysis> analysis = original.analysis();
    return analysis.isPresent()
        ? new GrammarWalk(original, analysis.get())
        : new AutomatonWalk(original, original.automaton().orElseThrow());
  }

  static <T> Optional<T> bounded(Supplier<Optional<T>> search) {
    try {
      return Budget.forRequest("work.variant").covering(search);
    } catch (TooLargeException gaveUp) {
      return Optional.empty();
    }
  }

  private static ExerciseException refusal(Message cause) {
    return new ExerciseException(
        ExerciseException.Reason.BAD_EXERCISE, Message.of("variants.refused", cause), null, null);
  }
}
