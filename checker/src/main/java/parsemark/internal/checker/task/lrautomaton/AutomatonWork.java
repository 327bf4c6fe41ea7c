package parsemark.internal.checker.task.lrautomaton;

import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.sets.SetWork;

/** The LR automata that a student works from: as answered, or as their other answers imply. */
public final class AutomatonWork {
  private static final Work<OwnAutomaton> LR0 = Work.named("LR(0) automaton");
  private static final Work<OwnAutomaton> LR1 = withLookaheads(LrMethod.LR1, SetWork.FIRST);
  private static final Work<OwnAutomaton> LALR1 = withLookaheads(LrMethod.LALR1, LR1);

  private AutomatonWork() {}

  /** The automaton that the method's table is built on: the LR(0) one serves SLR(1) too. */
  public static Work<OwnAutomaton> of(LrMethod method) {
    return switch (method) {
      case LR0, SLR1 -> LR0;
      case LALR1 -> LALR1;
      case LR1 -> LR1;
    };
  }

  private static Work<OwnAutomaton> withLookaheads(LrMethod method, Work<?> source) {
    return Work.derived(
        method.title() + " automaton",
        student ->
            student.written(of(method)).isPresent()
                ? student.answered(of(method))
                : new ImpliedAutomaton(student.subject().get(Subject.GRAMMAR), method).of(student),
        source);
  }
}
