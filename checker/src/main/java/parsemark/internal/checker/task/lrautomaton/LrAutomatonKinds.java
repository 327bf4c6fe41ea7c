package parsemark.internal.checker.task.lrautomaton;

import java.util.List;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;
import parsemark.internal.checker.task.Options;

/** The kinds of this package. */
public final class LrAutomatonKinds {
  public static final List<Kind> ALL =
      List.of(automaton(LrMethod.LR0), automaton(LrMethod.LR1), automaton(LrMethod.LALR1));

  private LrAutomatonKinds() {}

  private static Kind automaton(LrMethod method) {
    return new Kind(
        Options.spelling(method) + "-automaton",
        Stage.AUTOMATON,
        "lr",
        List.of("transitions", "items"),
        (subject, options) -> new AutomatonTask(subject.analysis(), method, options));
  }
}
