package parsemark.internal.checker.task.predictive;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;

/** The kinds of this package. */
public final class PredictiveKinds {
  public static final List<Kind> ALL =
      List.of(
          new Kind(
              "ll1-table",
              Stage.TABLE,
              "topdown",
              List.of(),
              (on, options) -> new Ll1TableTask(on.analysis())),
          new Kind("pda", Stage.TABLE, "topdown", List.of("construction"), PushdownTask::new));

  private PredictiveKinds() {}
}
