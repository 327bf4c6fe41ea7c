package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Kind.Stage;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;

/** The kinds of this package. */
public final class SetKinds {
  public static final List<Kind> ALL =
      List.of(
          withRows("first", Stage.FIRST, FirstTask::ofNonterminals),
          plain("first-rules", Stage.FIRST_OF_RULES, FirstTask::ofRules),
          withRows("follow", Stage.FOLLOW, FollowTask::new),
          plain("select", Stage.SELECT, SelectTask::new));

  private SetKinds() {}

  private static Kind plain(String name, Stage stage, Function<Analysis, Task<?>> task) {
    return new Kind(name, stage, "topdown", List.of(), (on, options) -> task.apply(on.analysis()));
  }

  private static Kind withRows(
      String name, Stage stage, BiFunction<Subject, Options, Task<?>> task) {
    return new Kind(name, stage, "topdown", List.of("for"), task);
  }
}
