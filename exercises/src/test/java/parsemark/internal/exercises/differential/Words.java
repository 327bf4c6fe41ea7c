package parsemark.internal.exercises.differential;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Lists to draw from. */
final class Words {
  private Words() {}

  static List<String> list(String spaced) {
    return List.of(spaced.split(" ", -1));
  }

  static List<List<String>> lists(String... spaced) {
    return Stream.of(spaced).map(Words::list).toList();
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  static String oneOf(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
