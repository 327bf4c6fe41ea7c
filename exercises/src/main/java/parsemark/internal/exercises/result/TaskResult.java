package parsemark.internal.exercises.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.exercises.document.TaskSpec;

/**
 * The mark of one task.
 *
 * @param status {@code correct}, {@code carried}, {@code incorrect}, {@code blank} or {@code
 *     unreadable}
 * @param omitted how many more findings there are
 * @param remarks what a student is told at every feedback level
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record TaskResult(
    String id,
    String kind,
    String status,
    double score,
    double points,
    double maxPoints,
    List<FindingView> findings,
    int omitted,
    List<Message> remarks) {

  public static TaskResult of(TaskSpec task, Mark mark, Conventions conventions) {
    double score = task.scoring().score(mark, task.points());
    Stream<Message> rule = task.scoring().inWords().stream().filter(any -> score != mark.score());
    return new TaskResult(
        task.id(),
        task.kind(),
        Options.spelling(mark.status()),
        score,
        score * task.points(),
        task.points(),
        mark.findings().stream().map(finding -> FindingView.of(finding, conventions)).toList(),
        mark.omitted(),
        Stream.concat(mark.remarks().stream(), rule).toList());
  }

  public boolean has(Mark.Status wanted) {
    return status.equals(Options.spelling(wanted));
  }

  TaskResult showing(List<FindingView> shown) {
    return new TaskResult(id, kind, status, score, points, maxPoints, shown, 0, remarks);
  }
}
