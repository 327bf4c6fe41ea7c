package parsemark.internal.checker.task.predictive;

import java.util.Optional;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.OwnTable;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.sets.SetWork;

/** The top-down machines that a student works from: as answered, or as their SELECT sets give. */
public final class PredictiveWork {
  public static final Work<OwnTable<Ll1Table>> TABLE =
      Work.derived("LL(1) table", PredictiveWork::table, SetWork.SELECT);
  public static final Work<Pushdown> PUSHDOWN =
      Work.derived("pushdown automaton", PredictiveWork::pushdown, SetWork.SELECT);

  private PredictiveWork() {}

  private static Optional<Earlier<OwnTable<Ll1Table>>> table(StudentWork student) {
    return student
        .answered(TABLE)
        .or(
            () ->
                student
                    .own(SetWork.SELECT)
                    .map(select -> select.giving(fromSelect(select.work(), student))));
  }

  private static Optional<Earlier<Pushdown>> pushdown(StudentWork student) {
    Grammar grammar = student.subject().get(Subject.GRAMMAR).grammar();
    return student
        .answered(PUSHDOWN)
        .or(
            () ->
                student
                    .own(SetWork.SELECT)
                    .map(select -> select.giving(Pushdown.predictive(grammar, select.work()))));
  }

  /** An overlap of SELECT sets is founded where both members are right or carried. */
  private static OwnTable<Ll1Table> fromSelect(SelectSets select, StudentWork student) {
    Ll1Table table = Ll1Table.of(select);
    SelectSets right = student.subject().get(Subject.GRAMMAR).select();
    SelectSets carried = student.own(SetWork.SELECT_FROM_SETS).map(Earlier::work).orElse(right);
    boolean founded =
        table.conflicts().stream()
            .anyMatch(
                cell ->
                    table.at(cell.nonterminal(), cell.lookahead()).stream()
                            .filter(
                                rule ->
                                    carried.of(rule).contains(cell.lookahead())
                                        || right.of(rule).contains(cell.lookahead()))
                            .count()
                        > 1);

    return new OwnTable<>(table, founded);
  }
}
