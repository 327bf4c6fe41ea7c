package parsemark.internal.checker.task.random;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded choices. {@link Random}'s sequence is fixed by the Java specification. */
public final class Dice {
  private final Random random;

  /** The seed is scrambled, as the first draws of neighbouring seeds would be alike. */
  public Dice(long seed) {
    long spread = (seed + 1) * 0x9E3779B97F4A7C15L;
    random = new Random(spread ^ (spread >>> 29));
  }

  public Random random() {
    return random;
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public boolean flip() {
    return random.nextBoolean();
  }

  public <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  public <T> List<T> shuffled(Collection<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
