package parsemark.internal.checker.task.trace;

import java.util.List;
import java.util.function.BiFunction;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.task.InputOption;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.lrtable.TableWork;
import parsemark.internal.checker.task.predictive.PredictiveWork;

/** The kinds that ask for a parser's run on an input. */
public final class TraceKinds {
  public static final List<Kind> ALL =
      List.of(
          trace("ll1-trace", Topic.TOP_DOWN, TraceTask::ll1).needs(PredictiveWork.TABLE).build(),
          trace("pda-trace", Topic.TOP_DOWN, TraceTask::pushdown)
              .needs(PredictiveWork.PUSHDOWN)
              .build(),
          trace("lr-trace", Topic.BOTTOM_UP, TraceTask::lr)
              .options(TraceTask.TABLE)
              .needs(TableWork.all())
              .build());

  private TraceKinds() {}

  private static Kind.Builder trace(
      String name, Topic topic, BiFunction<Analysis, Options, Task<?>> task) {
    return InputOption.addTo(Kind.named(name, topic, "trace")).on(Subject.GRAMMAR, task);
  }
}
