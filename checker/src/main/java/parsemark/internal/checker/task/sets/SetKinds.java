package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Rows;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Topic;

/** The kinds that ask for FIRST, FOLLOW or SELECT sets. */
public final class SetKinds {
  public static final List<Kind> ALL =
      List.of(
          perNonterminal("first", FirstTask::ofNonterminals)
              .needs(SetWork.NULLABLE, SetWork.FIRST_ROWS)
              .gives(SetWork.FIRST, SetWork.FIRST_ROWS)
              .build(),
          perRule("first-rules", FirstTask::ofRules)
              .needs(SetWork.NULLABLE, SetWork.FIRST)
              .gives(SetWork.FIRST, SetWork.FIRST_OF_RULES)
              .build(),
          perNonterminal("follow", FollowTask::new)
              .needs(SetWork.NULLABLE, SetWork.FIRST, SetWork.FOLLOW_ROWS)
              .gives(SetWork.FOLLOW, SetWork.FOLLOW_ROWS)
              .build(),
          perRule("select", SelectTask::new)
              .needs(SetWork.SELECT_FROM_SETS)
              .gives(SetWork.SELECT)
              .build());

  private SetKinds() {}

  private static Kind.Builder perNonterminal(
      String name, BiFunction<Analysis, Options, Task<?>> task) {
    return Kind.named(name, Topic.TOP_DOWN, "topdown")
        .on(Subject.GRAMMAR, task)
        .options(SetTask.FOR)
        .standIns((own, options) -> List.of(options.with(SetTask.FOR, List.of())))
        .rows(Rows.NONTERMINALS);
  }

  private static Kind.Builder perRule(String name, Function<Analysis, Task<?>> task) {
    return Kind.named(name, Topic.TOP_DOWN, "topdown")
        .on(Subject.GRAMMAR, (grammar, options) -> task.apply(grammar));
  }
}
