package parsemark.internal.checker.task.lrtable;

import java.util.List;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;

/** The kinds that ask for an ACTION and GOTO table. */
public final class LrTableKinds {
  public static final List<Kind> ALL =
      List.of(
          table(LrMethod.LR0), table(LrMethod.SLR1), table(LrMethod.LALR1), table(LrMethod.LR1));

  private LrTableKinds() {}

  private static Kind table(LrMethod method) {
    return Kind.named(Options.spelling(method) + "-table", Topic.BOTTOM_UP, "lr-table")
        .on(Subject.GRAMMAR, (grammar, options) -> new LrTableTask(grammar, method))
        .needs(TableWork.sources(method))
        .gives(TableWork.of(method))
        .rows(Rows.OWN_STATES)
        .build();
  }
}
