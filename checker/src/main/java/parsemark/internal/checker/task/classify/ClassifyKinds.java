package parsemark.internal.checker.task.classify;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.lrtable.TableWork;
import parsemark.internal.checker.task.predictive.PredictiveWork;

/** The kind that asks which classes a grammar is in. */
public final class ClassifyKinds {
  public static final List<Kind> ALL =
      List.of(
          Kind.named("classify", Topic.BOTTOM_UP, "classify")
              .on(Subject.GRAMMAR, ClassifyTask::new)
              .options(ClassifyTask.CLASSES)
              .needs(PredictiveWork.TABLE, PredictiveWork.PUSHDOWN)
              .needs(TableWork.all())
              .rows(Rows.VERDICTS)
              .build());

  private ClassifyKinds() {}
}
