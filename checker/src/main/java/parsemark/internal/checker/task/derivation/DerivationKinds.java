package parsemark.internal.checker.task.derivation;

import java.util.List;
import parsemark.internal.checker.task.InputOption;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Topic;

/** The kind that asks for a derivation. */
public final class DerivationKinds {
  public static final List<Kind> ALL =
      List.of(
          InputOption.addTo(Kind.named("derivation", Topic.GRAMMARS, "derivation"))
              .on(Subject.GRAMMAR, DerivationTask::new)
              .options(DerivationTask.ORDER)
              .build());

  private DerivationKinds() {}
}
