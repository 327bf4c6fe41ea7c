package parsemark.internal.checker.task;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;

/**
 * How far an answer goes the way of a {@link Shortcut}.
 *
 * @param shared the answer's faults that the shortcut has too
 * @param avoided how many of the shortcut's faults the answer does not have
 * @param diagnosis for another method, what to tell the student
 */
record Resemblance(
    Shortcut.Sort sort, List<Fault> shared, long avoided, @Nullable Explanation diagnosis) {

  /** The shared faults that cost. One that follows from another slip is no sign of a shortcut. */
  List<Fault> causes() {
    return shared.stream().filter(fault -> !fault.isCarried()).toList();
  }

  /**
   * The most that the answer scores. That rises from the shortcut's worth until half of its faults
   * are avoided, so one slip meets this limit only if it misses the whole point.
   */
  double limit() {
    int missed = causes().size();
    return missed <= avoided ? 1 : sort.worth + (1 - sort.worth) * 2 * avoided / (avoided + missed);
  }

  /** Names the other method on each of its causes, and says so in words at the first. */
  void diagnose() {
    if (diagnosis != null) {
      List<Fault> causes = causes();
      causes.forEach(cause -> cause.name(diagnosis.misconception()));
      causes.get(0).diagnose(diagnosis);
    }
  }
}
