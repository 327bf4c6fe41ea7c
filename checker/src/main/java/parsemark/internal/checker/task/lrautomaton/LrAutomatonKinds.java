package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.sets.SetWork;

/** The kinds that ask for an LR automaton. */
public final class LrAutomatonKinds {
  public static final List<Kind> ALL =
      List.of(
          automaton(LrMethod.LR0).build(),
          automaton(LrMethod.LR1).needs(SetWork.FIRST).build(),
          automaton(LrMethod.LALR1).needs(SetWork.FIRST).build());

  private LrAutomatonKinds() {}

  private static Kind.Builder automaton(LrMethod method) {
    return Kind.named(Options.spelling(method) + "-automaton", Topic.BOTTOM_UP, "lr")
        .on(Subject.GRAMMAR, (grammar, options) -> new AutomatonTask(grammar, method, options))
        .options(AutomatonTask.TRANSITIONS, AutomatonTask.ITEMS)
        .gives(AutomatonWork.of(method))
        .rows(Rows.OWN_STATES);
  }
}
