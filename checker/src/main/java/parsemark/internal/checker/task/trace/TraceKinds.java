package parsemark.internal.checker.task.trace;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;

/** The kinds of this package. */
public final class TraceKinds {
  public static final List<Kind> ALL =
      List.of(
          new Kind("ll1-trace", Stage.RUN, "trace", List.of("input"), TraceTask::ll1),
          new Kind("pda-trace", Stage.RUN, "trace", List.of("input"), TraceTask::pushdown),
          new Kind("lr-trace", Stage.RUN, "trace", List.of("input", "table"), TraceTask::lr));

  private TraceKinds() {}
}
