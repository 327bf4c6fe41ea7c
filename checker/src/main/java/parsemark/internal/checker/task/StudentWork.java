package parsemark.internal.checker.task;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import parsemark.internal.checker.analysis.Budget;

/** One student's work on one grammar, gathered as the tasks of a sheet are marked in turn. */
public final class StudentWork {
  /** Names a kind of work that one task hands on to later ones. Keys differ by identity. */
  @SuppressWarnings("UnusedTypeParameter") // It types the work stored under the key.
  public static final class Key<T> {}

  private record Entry(Earlier<?> earlier, boolean earnsFollowThrough) {}

  private final boolean followThrough;
  private final Budget budget;
  private final Map<Key<?>, Entry> entries = new HashMap<>();

  public StudentWork(boolean followThrough, Budget budget) {
    this.followThrough = followThrough;
    this.budget = budget;
  }

  /** The work handed on under the key, however it was marked. */
  public <T> Optional<Earlier<T>> written(Key<T> key) {
    return find(key, false);
  }

  @SuppressWarnings("unchecked") // Scorecard.handOn stores only a T under a Key<T>.
  <T> Optional<Earlier<T>> find(Key<T> key, boolean forFollowThrough) {
    return Optional.ofNullable(entries.get(key))
        .filter(entry -> !forFollowThrough || (followThrough && entry.earnsFollowThrough()))
        .map(entry -> (Earlier<T>) entry.earlier());
  }

  void put(Key<?> key, Earlier<?> work, boolean earnsFollowThrough) {
    entries.put(key, new Entry(work, earnsFollowThrough));
  }

  boolean followThrough() {
    return followThrough;
  }

  Budget budget() {
    return budget;
  }
}
