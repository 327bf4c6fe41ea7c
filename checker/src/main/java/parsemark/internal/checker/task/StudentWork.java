package parsemark.internal.checker.task;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;

/** One student's work on one subject, gathered as the tasks of a sheet are marked in turn. */
public final class StudentWork {
  private record Entry(Earlier<?> answer, boolean earnsFollowThrough) {}

  private final Subject subject;
  private final boolean followThrough;
  private final Budget budget;
  private final Map<Work<?>, Entry> entries;
  private final @Nullable Kind user;

  public StudentWork(Subject subject, boolean followThrough, Budget budget) {
    this(subject, followThrough, budget, new HashMap<>(), null);
  }

  private StudentWork(
      Subject subject,
      boolean followThrough,
      Budget budget,
      Map<Work<?>, Entry> entries,
      @Nullable Kind user) {
    this.subject = subject;
    this.followThrough = followThrough;
    this.budget = budget;
    this.entries = entries;
    this.user = user;
  }

  /** For marking one answer on its own. */
  public static StudentWork none(Budget budget) {
    return new StudentWork(Subject.NONE, false, budget);
  }

  /**
   * The same work, of which only what the kind declares can be used. Tasks are put in order by
   * those declarations, so any other use would make a mark depend on the order of the sheet.
   */
  public StudentWork usedBy(Kind kind) {
    return new StudentWork(subject, followThrough, budget, entries, kind);
  }

  public Subject subject() {
    return subject;
  }

  /** The request's budget, for work that a mark depends on. */
  public Budget budget() {
    return budget;
  }

  /**
   * What the student goes on from: their answer or, where none was asked for, what the method gives
   * from their answers before that. Without either, a task goes by the reference.
   */
  public <T> Optional<Earlier<T>> own(Work<T> work) {
    checkNeeded(work);
    return followThrough && !entries.isEmpty() ? work.in(this) : Optional.empty();
  }

  /** The answer itself, if faults may be carried from it: policy or a low score can forbid that. */
  public <T> Optional<Earlier<T>> answered(Work<T> work) {
    checkNeeded(work);
    return find(work, entry -> followThrough && entry.earnsFollowThrough());
  }

  /** The answer whatever its mark, for what is not follow-through, such as its state names. */
  public <T> Optional<T> written(Work<T> work) {
    checkNeeded(work);
    return find(work, entry -> true).map(Earlier::work);
  }

  /** The subject that the task's answer gives to the tasks that are based on it. */
  public Optional<Subject> subjectFrom(String taskId) {
    return find(Work.SUBJECT, entry -> entry.answer().taskId().equals(taskId)).map(Earlier::work);
  }

  @SuppressWarnings("unchecked") // Scorecard.handOn stores only a T under a Work<T>.
  private <T> Optional<Earlier<T>> find(Work<T> work, Predicate<Entry> usable) {
    return Optional.ofNullable(entries.get(work))
        .filter(usable)
        .map(entry -> (Earlier<T>) entry.answer());
  }

  private void checkNeeded(Work<?> work) {
    if (user != null && !user.needs().contains(work)) {
      throw new IllegalStateException(user + " does not declare that it needs the " + work);
    }
  }

  void put(Work<?> work, Earlier<?> answer, boolean earnsFollowThrough) {
    if (user != null && !user.gives().contains(work)) {
      throw new IllegalStateException(user + " does not declare that it gives the " + work);
    }
    entries.put(work, new Entry(answer, earnsFollowThrough));
  }

  boolean followThrough() {
    return followThrough;
  }
}
