package parsemark.internal.checker.task.derivation;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;

/** The kinds of this package. */
public final class DerivationKinds {
  public static final List<Kind> ALL =
      List.of(
          new Kind(
              "derivation",
              Stage.RUN,
              "derivation",
              List.of("input", "order"),
              DerivationTask::new));

  private DerivationKinds() {}
}
