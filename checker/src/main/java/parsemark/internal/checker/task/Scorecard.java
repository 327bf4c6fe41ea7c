package parsemark.internal.checker.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.cause.CauseGraph;

/**
 * Counts the facts of one answer and turns them into its mark. The score and the guards that hold
 * for every kind live here: a task only says which facts are right, and what the others follow
 * from.
 */
public final class Scorecard {
  /** An answer that scores less than this on its own merits earns no follow-through later. */
  private static final double FOLLOW_THROUGH_FLOOR = 0.5;

  private static final long WITNESS_STEPS = 2_000_000;

  private final StudentWork student;
  private final Budget witnessBudget = new Budget("work.search", WITNESS_STEPS);
  private final List<Fault> faults = new ArrayList<>();
  private final List<Message> remarks = new ArrayList<>();
  private final Map<Work<?>, Object> handedOn = new HashMap<>();
  private long right;
  private double ceiling = 1;

  private Scorecard(StudentWork student) {
    this.student = student;
  }

  static <A> Mark mark(Task<A> task, String id, String text, StudentWork student) {
    if (isBlank(text)) {
      return Mark.BLANK;
    }
    Scorecard card = new Scorecard(student);
    try {
      task.mark(task.read(text), card);
    } catch (UnreadableException error) {
      return Mark.unreadable(error);
    }
    return card.finish(id);
  }

  /** The number of facts in the task's solution, a measure of how much work it is. */
  public static <A> long facts(Task<A> task) {
    Scorecard card = new Scorecard(StudentWork.none(Budget.forRequest("work.counting")));
    task.mark(task.solution(), card);
    return card.right;
  }

  /** Whether the text holds nothing that can be seen. */
  public static boolean isBlank(String text) {
    return text.chars()
        .allMatch(
            c ->
                Character.isWhitespace(c)
                    || Character.isSpaceChar(c)
                    || Character.getType(c) == Character.FORMAT);
  }

  /** The request's budget, for work that the mark depends on. */
  public Budget budget() {
    return student.budget();
  }

  /** The budget that all witness searches of this task share; use {@link Budget#trySpend}. */
  public Budget witnessBudget() {
    return witnessBudget;
  }

  /** The student's answers to the tasks that were marked before this one. */
  public StudentWork work() {
    return student;
  }

  /** Offers this answer to later tasks. */
  public <T> void handOn(Work<T> work, T answer) {
    handedOn.put(work, answer);
  }

  /** Counts facts that agree with the reference. */
  public void right(int facts) {
    right += facts;
  }

  /** Enters a fault. It is explained last, and only if it is among the findings returned. */
  public Fault fault(
      Finding.Type type,
      @Nullable String row,
      @Nullable String element,
      Supplier<Explanation> why) {
    budget().spend(20);
    Fault fault = new Fault(type, row, element, why);
    faults.add(fault);
    return fault;
  }

  /** Enters a fault in a row that is named in words. Programs know that row by its English. */
  public Fault faultIn(
      Finding.Type type, Message row, @Nullable String element, Supplier<Explanation> why) {
    Fault fault = fault(type, row.text(), element, why);
    fault.rowName = row;
    return fault;
  }

  /** Bounds the score, as by the facts written over the facts in the reference. */
  public void atMost(double score) {
    ceiling = Math.min(ceiling, score);
  }

  /** Adds a remark that gives nothing of the solution away. */
  public void remark(Message message) {
    remarks.add(message);
  }

  private Mark finish(String id) {
    settleCauses();
    long causes = faults.stream().filter(fault -> !fault.isCarried()).count();
    long own = faults.stream().filter(fault -> fault.earlierTask == null).count();
    boolean earnsFollowThrough = score(own) >= FOLLOW_THROUGH_FLOOR;
    handedOn.forEach(
        (work, answer) -> student.put(work, new Earlier<>(id, answer), earnsFollowThrough));

    Mark.Status status = causes > 0 ? Mark.Status.INCORRECT : Mark.Status.CARRIED;
    if (!faults.isEmpty() && ceiling > 0 && ceiling < share(causes)) {
      remark(Message.of("common.capped"));
    }
    List<Finding> findings = findings();
    return new Mark(
        faults.isEmpty() ? Mark.Status.CORRECT : status,
        faults.isEmpty() ? 1 : score(causes),
        findings,
        faults.size() - findings.size(),
        List.copyOf(remarks));
  }

  private double score(long costly) {
    return Math.min(ceiling, share(costly));
  }

  private double share(long costly) {
    return costly == 0 ? 1 : (double) right / (right + costly);
  }

  /** Points each consequence straight at its cause. */
  private void settleCauses() {
    if (!student.followThrough()) {
      faults.forEach(fault -> fault.cause = null);
    }
    if (faults.stream().allMatch(fault -> fault.cause == null)) {
      return;
    }
    CauseGraph<Fault> graph = new CauseGraph<>();
    Set<Fault> linked = new LinkedHashSet<>();
    for (Fault fault : faults) {
      for (Fault at = fault; at.cause != null && linked.add(at); at = at.cause) {
        graph.add(at, at.cause);
      }
    }
    graph.trace(faults.stream().filter(fault -> fault.cause == null).toList());
    graph.traceRest(linked);
    for (Fault fault : linked) {
      Fault cause = graph.causeOf(fault);
      fault.cause = cause.equals(fault) ? null : cause;
      fault.earlierTask = cause.earlierTask;
    }
  }

  private List<Finding> findings() {
    List<Fault> shown =
        faults.stream()
            .sorted(Comparator.comparing(Fault::isCarried).thenComparing(f -> f.cause != null))
            .limit(Mark.MAX_FINDINGS)
            .toList();
    List<Finding> findings = new ArrayList<>();
    for (Fault fault : shown) {
      findings.add(
          new Finding(
              fault.type,
              fault.row,
              fault.rowName,
              fault.state == null ? null : fault.state.get(),
              fault.element,
              fault.place,
              fault.isCarried(),
              fault.cause == null ? null : shown.indexOf(fault.cause),
              fault.earlierTask,
              fault.explanation.get()));
    }
    return findings;
  }
}
