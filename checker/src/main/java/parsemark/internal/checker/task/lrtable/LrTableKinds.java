package parsemark.internal.checker.task.lrtable;

import java.util.List;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;
import parsemark.internal.checker.task.Options;

/** The kinds of this package. */
public final class LrTableKinds {
  public static final List<Kind> ALL =
      List.of(
          table(LrMethod.LR0), table(LrMethod.SLR1), table(LrMethod.LALR1), table(LrMethod.LR1));

  private LrTableKinds() {}

  private static Kind table(LrMethod method) {
    return new Kind(
        Options.spelling(method) + "-table",
        Stage.TABLE,
        "lr-table",
        List.of(),
        (subject, options) -> new LrTableTask(subject.analysis(), method));
  }
}
