package parsemark.internal.checker.task.items;

import java.util.List;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;

/** The kinds of this package. */
public final class ItemKinds {
  public static final List<Kind> ALL =
      List.of(
          new Kind("closure", Stage.AUTOMATON, "lr", List.of("items"), ClosureTask::closure),
          new Kind("goto", Stage.AUTOMATON, "lr", List.of("items", "symbol"), ClosureTask::goTo),
          new Kind(
              "viable-prefix", Stage.AUTOMATON, "lr", List.of("prefix"), ViablePrefixTask::new));

  private ItemKinds() {}
}
