package parsemark.internal.exercises;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Diagram;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.WorkedStep;

/**
 * The reference answer of one task.
 *
 * @param text in plain notation, which earns full marks when handed back
 * @param working how it is found; empty unless that was asked for
 */
public record Solution(
    String id,
    String kind,
    Message title,
    Message prompt,
    String text,
    @Nullable Table table,
    @Nullable Diagram diagram,
    List<WorkedStep> working) {

  /** About how many characters it holds. */
  long length() {
    return text.length()
        + working.stream().flatMap(Solution::texts).mapToLong(String::length).sum();
  }

  private static Stream<String> texts(WorkedStep step) {
    Stream<List<String>> rows =
        step.table() == null ? Stream.empty() : step.table().rows().stream();
    return Stream.concat(step.lines().stream().map(Argument::text), rows.flatMap(List::stream));
  }
}
