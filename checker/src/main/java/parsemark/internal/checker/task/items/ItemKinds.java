package parsemark.internal.checker.task.items;

import java.util.List;
import java.util.function.BiFunction;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Topic;
import parsemark.internal.checker.task.sets.SetWork;

/** The kinds that ask for one set of items. */
public final class ItemKinds {
  public static final List<Kind> ALL =
      List.of(
          kind("closure", ClosureTask::closure)
              .options(ClosureTask.ITEMS)
              .redrawnBy(ItemsRedraw::new)
              .needs(SetWork.FIRST)
              .gives(ClosureTask.CLOSURE)
              .build(),
          kind("goto", ClosureTask::goTo)
              .options(ClosureTask.ITEMS, ClosureTask.SYMBOL)
              .redrawnBy(ItemsRedraw::new)
              .needs(SetWork.FIRST, ClosureTask.CLOSURE)
              .build(),
          kind("viable-prefix", ViablePrefixTask::new)
              .options(ViablePrefixTask.PREFIX)
              .redrawnBy(ViablePrefixTask::redraw)
              .build());

  private ItemKinds() {}

  private static Kind.Builder kind(String name, BiFunction<Analysis, Options, Task<?>> task) {
    return Kind.named(name, Topic.BOTTOM_UP, "lr").on(Subject.GRAMMAR, task);
  }
}
