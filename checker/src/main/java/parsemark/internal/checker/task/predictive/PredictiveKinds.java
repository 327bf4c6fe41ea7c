package parsemark.internal.checker.task.predictive;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.sets.SetWork;

/** The kinds that ask for a predictive parser. */
public final class PredictiveKinds {
  public static final List<Kind> ALL =
      List.of(
          Kind.named("ll1-table", Topic.TOP_DOWN, "topdown")
              .on(Subject.GRAMMAR, (grammar, options) -> new Ll1TableTask(grammar))
              .needs(SetWork.SELECT)
              .gives(PredictiveWork.TABLE)
              .rows(Rows.NONTERMINALS)
              .build(),
          Kind.named("pda", Topic.TOP_DOWN, "topdown")
              .on(Subject.GRAMMAR, PushdownTask::new)
              .options(PushdownTask.CONSTRUCTION)
              .needs(SetWork.SELECT)
              .gives(PredictiveWork.PUSHDOWN)
              .build());

  private PredictiveKinds() {}
}
