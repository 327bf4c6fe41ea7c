package parsemark.internal.checker.task.sets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.registry.Kinds;

/** A sheet of tasks on one grammar, marked in the order in which they are answered. */
public final class Homework {
  private final Analysis analysis;
  private final StudentWork work;

  public Homework(Analysis analysis, boolean followThrough) {
    this.analysis = analysis;
    work = new StudentWork(Subject.of(analysis), followThrough, Budget.forRequest("Marking"));
  }

  public Homework(Analysis analysis) {
    this(analysis, true);
  }

  /** Sets a task such as {@code follow} or {@code follow for=A,B}. */
  public static Task<?> set(Analysis analysis, String task) {
    String[] words = task.split("[ =]", -1);
    Options options =
        words.length == 1
            ? Options.NONE
            : new Options(Map.of(words[1], List.of(words[2].split(",", -1))));
    return Kinds.named(words[0]).orElseThrow().set(Subject.of(analysis), options);
  }

  public static <A> String solve(Task<A> task) {
    return task.write(task.solution());
  }

  public static <A> String rewrite(Task<A> task, String answer) {
    return task.write(task.read(answer));
  }

  public Mark answer(String task, String text) {
    return set(analysis, task).mark(task.split(" ", -1)[0], text, work);
  }

  /** Answers a task on nonterminals or on rules with these sets. */
  public Mark answer(String task, Map<?, Set<Symbol>> sets) {
    Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
    sets.forEach(
        (key, set) ->
            rows.put(
                key instanceof Rule rule ? SetRow.of(rule) : SetRow.of((Symbol) key),
                WrittenSet.of(set)));
    return answer(task, ((SetTask) set(analysis, task)).write(rows));
  }

  public static List<Finding> causes(Mark mark) {
    return mark.findings().stream().filter(finding -> !finding.carried()).toList();
  }
}
