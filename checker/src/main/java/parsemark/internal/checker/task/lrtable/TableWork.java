package parsemark.internal.checker.task.lrtable;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.OwnTable;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.lrautomaton.AutomatonWork;
import parsemark.internal.checker.task.lrautomaton.OwnAutomaton;
import parsemark.internal.checker.task.sets.SetWork;

/** The LR tables that a student works from: as answered, or as their automaton and sets give. */
public final class TableWork {
  private static final Map<LrMethod, Work<OwnTable<LrTable>>> TABLES =
      new EnumMap<>(LrMethod.class);

  static {
    for (LrMethod method : LrMethod.values()) {
      TABLES.put(
          method,
          Work.derived(
              method.title() + " table",
              student -> student.answered(of(method)).or(() -> built(method, student)),
              sources(method)));
    }
  }

  private TableWork() {}

  public static Work<OwnTable<LrTable>> of(LrMethod method) {
    return Objects.requireNonNull(TABLES.get(method));
  }

  /** The tables of all methods. */
  public static Work<?>[] all() {
    return TABLES.values().toArray(Work<?>[]::new);
  }

  /** What the method's table is built from. */
  static Work<?>[] sources(LrMethod method) {
    return method == LrMethod.SLR1
        ? new Work<?>[] {AutomatonWork.of(method), SetWork.FOLLOW}
        : new Work<?>[] {AutomatonWork.of(method)};
  }

  /** The student's FOLLOW sets, if they are wrong and the method places its reductions by them. */
  static Optional<Earlier<FollowSets>> follow(LrMethod method, StudentWork student) {
    return method == LrMethod.SLR1 ? student.own(SetWork.FOLLOW) : Optional.empty();
  }

  private static Optional<Earlier<OwnTable<LrTable>>> built(LrMethod method, StudentWork student) {
    Analysis analysis = student.subject().get(Subject.GRAMMAR);
    Optional<Earlier<OwnAutomaton>> automaton = student.own(AutomatonWork.of(method));
    Optional<Earlier<FollowSets>> follow = follow(method, student);
    Optional<Earlier<?>> source = follow.<Earlier<?>>map(own -> own).or(() -> automaton);
    return source.map(
        earlier -> {
          LrAutomaton states =
              automaton
                  .map(own -> own.work().automaton())
                  .orElseGet(() -> analysis.automaton(method));
          FollowSets columns = follow.map(Earlier::work).orElse(analysis.follow());
          LrTable table =
              student
                  .budget()
                  .covering(() -> LrTable.of(analysis.grammar(), method, states, columns));
          return earlier.giving(new OwnTable<>(table, true));
        });
  }

  /** A table under the state names that the student has used, whatever its mark. */
  public static Optional<LrTable> named(Analysis analysis, LrMethod method, StudentWork student) {
    List<LrMethod> alike =
        method == LrMethod.LR1
            ? List.of(method)
            : List.of(method, LrMethod.LALR1, LrMethod.SLR1, LrMethod.LR0);
    return alike.stream().flatMap(each -> written(analysis, each, student).stream()).findFirst();
  }

  private static Optional<LrTable> written(
      Analysis analysis, LrMethod method, StudentWork student) {
    return student
        .written(of(method))
        .map(OwnTable::table)
        .or(
            () ->
                student
                    .written(AutomatonWork.of(method))
                    .map(
                        own ->
                            LrTable.of(
                                analysis.grammar(), method, own.automaton(), analysis.follow())));
  }
}
