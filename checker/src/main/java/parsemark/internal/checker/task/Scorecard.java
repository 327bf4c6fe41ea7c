package parsemark.internal.checker.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
  private final List<Resemblance> resemblances = new ArrayList<>();
  private long right;
  private double ceiling = 1;
  private double worth = 1;

  private Scorecard(StudentWork student) {
    this.student = student;
  }

  static <A> Mark mark(Task<A> task, String id, String text, StudentWork student) {
    if (isBlank(text)) {
      return Mark.BLANK;
    }
    A answer;
    Scorecard card;
    try {
      answer = task.read(text);
      card = filledIn(task, answer, student);
    } catch (UnreadableException error) {
      return Mark.unreadable(error);
    }
    if (student.followThrough() && card.causes() > 1) {
      task.substitutions().forEach(substitution -> card.tryUndoing(substitution, task, answer));
    }
    if (card.causes() > 0) {
      task.shortcuts().forEach(each -> card.resemblances.add(each.resemblance(task, card.faults)));
    }
    return card.finish(id);
  }

  /** The answer's facts, with each consequence traced to its cause. */
  static <A> Scorecard filledIn(Task<A> task, A answer, StudentWork student) {
    Scorecard card = new Scorecard(student);
    task.mark(answer, card);
    card.settleCauses();
    return card;
  }

  /** The number of facts in the task's solution, a measure of how much work it is. */
  public static <A> long facts(Task<A> task) {
    return filledIn(task, task.solution(), StudentWork.none(Budget.forRequest("work.counting")))
        .right;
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

  /** Bounds the score of an answer that is judged as a whole, where to count facts says little. */
  public void worthAtMost(double score) {
    worth = Math.min(worth, score);
  }

  /**
   * Compares the answer with that of a neighbouring method, where a {@link Shortcut} cannot because
   * the two name their states differently.
   *
   * @param shared the faults that the other method gives
   * @param avoided how often the two methods differ and the answer does not follow the other
   */
  public void resembles(Explanation diagnosis, List<Fault> shared, long avoided) {
    resemblances.add(new Resemblance(Shortcut.Sort.OTHER_METHOD, shared, avoided, diagnosis));
  }

  /** Adds a remark that gives nothing of the solution away. */
  public void remark(Message message) {
    remarks.add(message);
  }

  /** The facts that are wrong, if any other is right. */
  Set<Object> wrongAmongRight() {
    return right == 0
        ? Set.of()
        : faults.stream().map(Fault::fact).collect(Collectors.toUnmodifiableSet());
  }

  private long causes() {
    return faults.stream().filter(fault -> !fault.isCarried()).count();
  }

  /** Makes one cause of those that the substitution accounts for, if it accounts for the answer. */
  private <A> void tryUndoing(Substitution<A> substitution, Task<A> task, A answer) {
    Optional<A> meant = substitution.undo().apply(answer);
    if (meant.isEmpty()) {
      return;
    }
    Set<Object> left =
        filledIn(task, meant.get(), student).faults.stream()
            .filter(fault -> !fault.isCarried())
            .map(Fault::position)
            .collect(Collectors.toSet());
    List<Fault> gone =
        faults.stream()
            .filter(fault -> !fault.isCarried() && !left.contains(fault.position()))
            .toList();
    faults.forEach(fault -> left.remove(fault.position()));
    // What is left now was right as it was written, and speaks against the substitution.
    if (gone.size() > 1 + 2 * left.size()) {
      gone.get(0).diagnose(substitution.diagnosis());
      gone.stream().skip(1).forEach(fault -> fault.repeats(gone.get(0)));
      settleCauses();
    }
  }

  /** Limits the score by the shortcut that the answer is most like, if it is more like any. */
  private void limitByShortcuts(long causes) {
    Optional<Resemblance> closest =
        resemblances.stream()
            .filter(each -> each.limit() < 1)
            .min(Comparator.comparingDouble(Resemblance::limit));
    closest.ifPresent(Resemblance::diagnose);
    double limit = closest.map(Resemblance::limit).orElse(1.0);
    if (limit < score(causes)) {
      // A remark is shown at every feedback level, so it must not name another method.
      if (closest.orElseThrow().sort() != Shortcut.Sort.OTHER_METHOD) {
        remark(Message.of("common.luck"));
      }
    } else if (!faults.isEmpty() && ceiling > 0 && ceiling < share(causes)) {
      remark(Message.of("common.capped"));
    }
    atMost(limit);
  }

  private Mark finish(String id) {
    long causes = causes();
    limitByShortcuts(causes);
    long own = faults.stream().filter(fault -> fault.earlierTask == null).count();
    boolean earnsFollowThrough = score(own) >= FOLLOW_THROUGH_FLOOR;
    handedOn.forEach(
        (work, answer) -> student.put(work, new Earlier<>(id, answer), earnsFollowThrough));

    Mark.Status status = causes > 0 ? Mark.Status.INCORRECT : Mark.Status.CARRIED;
    List<Finding> findings = findings();
    return new Mark(
        faults.isEmpty() ? Mark.Status.CORRECT : status,
        faults.isEmpty() ? 1 : score(causes),
        findings,
        faults.size() - findings.size(),
        List.copyOf(remarks));
  }

  private double score(long costly) {
    return Math.min(Math.min(ceiling, worth), share(costly));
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
