package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compares a set of facts with the reference's. */
public final class Differences {
  private Differences() {}

  /** What is missing, and then what is extra. */
  public static <T> List<T> between(Set<T> expected, Set<T> written) {
    List<T> differences = new ArrayList<>();
    for (T fact : expected) {
      if (!written.contains(fact)) {
        differences.add(fact);
      }
    }
    if (expected.size() - differences.size() < written.size()) {
      written.stream().filter(fact -> !expected.contains(fact)).forEach(differences::add);
    }
    return differences;
  }
}
