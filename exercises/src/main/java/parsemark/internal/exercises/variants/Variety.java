package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.Exercise;

/**
 * How many different variants a class gets.
 *
 * @param different among {@link #CLASS} students; an estimate, counted no further than {@link
 *     #ENOUGH}
 * @param onlyRenamed whether no other rules or moves were found that keep the exercise's point
 */
public record Variety(int different, boolean onlyRenamed) {
  public static final int CLASS = 300;
  private static final int ENOUGH = 250;
  private static final int FIRST_SAMPLE = 5;

  /** A preview waits for the count, so it gets a part of what a request may spend. */
  private static final long STEPS = Budget.REQUEST_STEPS / 4;

  /** The variety of an exercise that has passed {@link Variants#check}. */
  public static Variety of(Exercise original) {
    return of(Variants.walk(original));
  }

  /** Renaming is cheap, so the class shares a few structures, and more while they are too few. */
  private static <T> Variety of(Walk<T> walk) {
    Budget budget = new Budget("work.variant", STEPS);
    List<T> structures = new ArrayList<>();
    int different = 0;
    boolean more = true;
    for (int wanted = FIRST_SAMPLE; more && different < ENOUGH; wanted *= 2) {
      more = draw(walk, structures, Math.min(wanted, CLASS), budget) && wanted < CLASS;
      if (structures.isEmpty()) {
        Variants.bounded(() -> walk.find(new Dice(0)))
            .ifPresent(found -> structures.add(found.subject()));
      }
      different = renamings(walk, structures.isEmpty() ? List.of(walk.original()) : structures);
    }
    return new Variety(Math.min(different, ENOUGH), structures.isEmpty());
  }

  /** Whether it found as many as were wanted. */
  private static <T> boolean draw(Walk<T> walk, List<T> structures, int wanted, Budget budget) {
    try {
      while (structures.size() < wanted) {
        Optional<Walk.Found<T>> found =
            budget.covering(() -> walk.find(new Dice(structures.size())));
        if (found.isEmpty()) {
          return false;
        }
        structures.add(found.get().subject());
      }
      return true;
    } catch (TooLargeException spent) {
      return false;
    }
  }

  private static <T> int renamings(Walk<T> walk, List<T> structures) {
    return (int)
        IntStream.range(0, CLASS)
            .mapToObj(n -> walk.renamed(structures.get(n % structures.size()), new Dice(~n)))
            .map(walk::text)
            .distinct()
            .count();
  }

  public boolean isScarce() {
    return different < ENOUGH;
  }
}
