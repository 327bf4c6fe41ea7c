package parsemark.internal.checker.task.classify;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;

/** The kinds of this package. */
public final class ClassifyKinds {
  public static final List<Kind> ALL =
      List.of(new Kind("classify", Stage.RUN, "classify", List.of("classes"), ClassifyTask::new));

  private ClassifyKinds() {}
}
