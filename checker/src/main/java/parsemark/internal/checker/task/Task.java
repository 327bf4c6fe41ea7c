package parsemark.internal.checker.task;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;

/**
 * One task, set on one subject. Its constructor checks the options and computes the reference, so a
 * task that exists can be solved. It is immutable and shared between threads.
 *
 * @param <A> the typed answer
 */
public interface Task<A> {
  /** What the student is asked to do, with the options spelled out. */
  Message prompt();

  /** Lines to show in place of the kind's example, where an option changes the notation. */
  default Optional<Message> example() {
    return Optional.empty();
  }

  /** The conventions that its answer rests on, which the sheet then states. */
  default Set<Convention> conventions() {
    return Set.of();
  }

  /** The shape of an answer, for an editor. It reveals nothing of the solution. */
  Form form();

  /**
   * Reads an answer that is not blank, without judging it.
   *
   * @throws parsemark.internal.checker.notation.text.UnreadableException with the place and the
   *     cause
   */
  A read(String text);

  /** The answer in plain notation, wrong facts included. Reading that back gives the same mark. */
  String write(A answer);

  A solution();

  /** Enters every fact of the answer on the scorecard, and hands on what later tasks build upon. */
  void mark(A answer, Scorecard card);

  /**
   * The answers that can be had without the work: the question copied, everything, nothing, and
   * what neighbouring methods give. One that happens to be right does no harm.
   */
  default List<Shortcut<A>> shortcuts() {
    return List.of();
  }

  /** The ways of writing one thing for another throughout, each of which is one cause. */
  default List<Substitution<A>> substitutions() {
    return List.of();
  }

  /** The answer as what other tasks are based on, for a kind that gives {@link Work#SUBJECT}. */
  default Subject subjectOf(A answer) {
    return Subject.NONE;
  }

  /** Whether a right answer must fit the whole subject, and not just some examples of it. */
  default boolean isHeldToSubject() {
    return true;
  }

  /** How the solution is found, step by step. */
  List<WorkedStep> working();

  /** What the instructor should know of this task before publishing it. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** The answer as a table, where it is usually printed as one. */
  default Optional<Table> table(A answer) {
    return Optional.empty();
  }

  /** The answer as a graph, where it is one. */
  default Optional<Diagram> diagram(A answer) {
    return Optional.empty();
  }

  /** Marks an answer as typed, which may be blank or unreadable. */
  default Mark mark(String id, String text, StudentWork student) {
    return Scorecard.mark(this, id, text, student);
  }
}
