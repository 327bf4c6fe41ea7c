package parsemark.internal.checker.task.classify;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.lrtable.TableWork;
import parsemark.internal.checker.task.predictive.PredictiveWork;
import parsemark.internal.checker.task.sets.SetWork;

/** Whether a student's own tables say that the grammar is in a class. */
record OwnVerdicts(Analysis analysis, StudentWork student) {
  Optional<Earlier<Boolean>> on(GrammarClass asked) {
    if (asked.method().isPresent()) {
      return student
          .own(TableWork.of(asked.method().get()))
          .flatMap(
              own ->
                  verdict(
                      own,
                      !own.work().table().conflicts().isEmpty(),
                      own.work().foundedConflict()));
    }
    Optional<Earlier<Pushdown>> functions = student.answered(PredictiveWork.PUSHDOWN);
    if (functions.isPresent() && student.answered(PredictiveWork.TABLE).isEmpty()) {
      return byFunctions(functions.get());
    }
    return student
        .own(PredictiveWork.TABLE)
        .flatMap(
            own ->
                verdict(
                    own, !own.work().table().conflicts().isEmpty(), own.work().foundedConflict()));
  }

  private Optional<Earlier<Boolean>> byFunctions(Earlier<Pushdown> functions) {
    Set<Pushdown.Move> moves = functions.work().moves();
    Set<Pushdown.Move> founded = new HashSet<>(movesFrom(analysis.select()));
    student.own(SetWork.SELECT).ifPresent(select -> founded.addAll(movesFrom(select.work())));
    founded.retainAll(moves);
    return verdict(functions, overlap(moves), overlap(founded));
  }

  private Set<Pushdown.Move> movesFrom(SelectSets select) {
    return Pushdown.predictive(analysis.grammar(), select).moves();
  }

  /** A conflict that is itself an error gives no verdict. */
  private static Optional<Earlier<Boolean>> verdict(
      Earlier<?> source, boolean conflict, boolean founded) {
    return conflict && !founded ? Optional.empty() : Optional.of(source.giving(!conflict));
  }

  private static boolean overlap(Set<Pushdown.Move> moves) {
    return moves.stream().map(move -> List.of(move.top(), move.input())).distinct().count()
        < moves.size();
  }
}
