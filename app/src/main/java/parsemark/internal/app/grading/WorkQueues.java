package parsemark.internal.app.grading;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import parsemark.internal.exercises.Exercise;

/**
 * Shares out processor and heap. Work that may use a whole budget runs a few at a time, apart from
 * everyday submissions, which therefore never wait for it. Work in a queue must not enter a queue.
 */
public final class WorkQueues {
  private static final long HEAP_PER_COSTLY_PAIR = 160 << 20;
  private static final int EVERYDAY_CHARACTERS = 32 << 10;
  private static final int MAX_WAITING = 64;

  private final WorkQueue everyday;
  private final WorkQueue costly;
  private final WorkQueue staff;

  /**
   * A student's costly work first passes one of these, so that one student runs one piece at a
   * time.
   */
  private final List<WorkQueue> perStudent =
      Stream.generate(() -> new WorkQueue(1, MAX_WAITING)).limit(256).toList();

  WorkQueues() {
    Runtime runtime = Runtime.getRuntime();
    int most = 4 * runtime.availableProcessors();
    int width = (int) Math.max(2, Math.min(most, runtime.maxMemory() / HEAP_PER_COSTLY_PAIR));
    everyday = new WorkQueue(most, Integer.MAX_VALUE);
    costly = new WorkQueue(width, 2 * MAX_WAITING);
    staff = new WorkQueue(width, MAX_WAITING);
  }

  /** Runs work on a grammar that staff chose: compiling, solving, previewing, regrading. */
  public <T> T forStaff(Supplier<T> work) {
    return staff.run(work);
  }

  /** Runs work for a student that may be costly, such as making a variant. */
  public <T> T forStudent(String student, Supplier<T> work) {
    return perStudent
        .get(Math.floorMod(student.hashCode(), perStudent.size()))
        .run(() -> costly.run(work));
  }

  /** Runs work on a student's answers, which is costly if they are long or their kind is. */
  public <T> T forAnswers(
      String student, Exercise exercise, Map<String, String> answers, Supplier<T> work) {
    boolean mayBeCostly =
        answers.values().stream().mapToLong(String::length).sum() > EVERYDAY_CHARACTERS
            || exercise.isCostly();
    return mayBeCostly ? forStudent(student, work) : everyday.run(work);
  }
}
