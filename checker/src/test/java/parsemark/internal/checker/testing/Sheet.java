package parsemark.internal.checker.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;

/** One student's sheet on one grammar, marked task by task. Property tests mark through it. */
public final class Sheet {
  private final Analysis analysis;
  private final StudentWork work;

  public Sheet(Analysis analysis, boolean followThrough) {
    this.analysis = analysis;
    this.work = new StudentWork(Subject.of(analysis), followThrough, Budget.forRequest("Marking"));
  }

  public static Sheet on(Analysis analysis) {
    return new Sheet(analysis, true);
  }

  public static Sheet on(String... rules) {
    return on(new Analysis(Grammars.of(rules)));
  }

  /** Sets a task; the options come as a name, a value, a name and so on. */
  public Task<?> task(String kind, String... options) {
    Map<String, List<String>> values = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      values.computeIfAbsent(options[i], name -> new ArrayList<>()).add(options[i + 1]);
    }
    return Kinds.named(kind).orElseThrow().set(Subject.of(analysis), new Options(values));
  }

  public String solution(String kind, String... options) {
    return solutionOf(task(kind, options));
  }

  public Mark mark(String kind, String answer, String... options) {
    return task(kind, options).mark(kind, answer, work);
  }

  public Mark mark(Task<?> task, String answer) {
    return task.mark("task", answer, work);
  }

  /** What the tasks that were marked have handed on. */
  public StudentWork work() {
    return work;
  }

  /** Marks an answer with no earlier work beside it. */
  public static Mark markAlone(Task<?> task, String answer) {
    return task.mark(
        "task", answer, new StudentWork(Subject.NONE, true, Budget.forRequest("Marking")));
  }

  public static <A> String solutionOf(Task<A> task) {
    return task.write(task.solution());
  }

  public static <A> String asRead(Task<A> task, String answer) {
    return task.write(task.read(answer));
  }

  public static List<Finding> causes(Mark mark) {
    return mark.findings().stream().filter(finding -> !finding.carried()).toList();
  }

  /** The status and every message, which also shows that each can be worded. */
  public static String report(Mark mark) {
    return mark.status()
        + mark.findings().stream()
            .map(finding -> "\n" + finding.explanation().message().text())
            .collect(Collectors.joining());
  }
}
