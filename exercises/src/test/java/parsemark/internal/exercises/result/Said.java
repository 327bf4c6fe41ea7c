package parsemark.internal.exercises.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Table;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.Sheet;
import parsemark.internal.exercises.Solution;

/** Collects what is said to a student. */
final class Said {
  private Said() {}

  /** On the sheet and in the worked solutions. */
  static List<Argument> by(Exercise exercise) {
    Sheet sheet = exercise.sheet();
    List<Argument> said = new ArrayList<>(sheet.conventions());
    sheet
        .tasks()
        .forEach(task -> said.addAll(List.of(task.title(), task.prompt(), task.example())));
    for (Solution solution : exercise.solutions(true)) {
      said.addAll(headings(solution.table()));
      solution
          .working()
          .forEach(
              step -> {
                said.add(step.heading());
                said.addAll(step.lines());
                said.addAll(headings(step.table()));
              });
    }
    return said;
  }

  private static List<? extends Argument> headings(Table table) {
    return table == null ? List.of() : table.header();
  }

  /** In a mark. All of this is stored. */
  static List<Argument> in(List<TaskResult> marks) {
    List<Argument> said = new ArrayList<>();
    for (TaskResult mark : marks) {
      said.addAll(mark.remarks());
      for (FindingView finding : mark.findings()) {
        Stream.of(finding.message(), finding.rowName()).filter(Objects::nonNull).forEach(said::add);
        if (finding.witness() != null && finding.witness().run() != null) {
          finding.witness().run().forEach(step -> said.add(step.action()));
        }
      }
    }
    return said;
  }

  /** The argument, and all that is inside it. */
  static Stream<Argument> within(Argument argument) {
    List<Argument> inner = List.of();
    if (argument instanceof Message message) {
      inner = message.arguments();
    } else if (argument instanceof Argument.Series series) {
      inner = series.items();
    }
    return Stream.concat(Stream.of(argument), inner.stream().flatMap(Said::within));
  }
}
