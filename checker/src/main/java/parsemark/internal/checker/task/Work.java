package parsemark.internal.checker.task;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;

/**
 * What tasks hand on to later ones: the student's answer in the engine's own types. A row that was
 * not asked for, or from which nothing may be carried, holds the reference.
 */
public final class Work {
  /** The student's grammar, handed on only when tasks may be based on it. */
  public static final StudentWork.Key<Grammar> GRAMMAR = new StudentWork.Key<>();

  public static final StudentWork.Key<Set<Symbol>> NULLABLE = new StudentWork.Key<>();
  public static final StudentWork.Key<FirstSets> FIRST = new StudentWork.Key<>();
  public static final StudentWork.Key<FollowSets> FOLLOW = new StudentWork.Key<>();
  public static final StudentWork.Key<SelectSets> SELECT = new StudentWork.Key<>();
  public static final StudentWork.Key<Judged<Ll1Table>> LL1_TABLE = new StudentWork.Key<>();
  public static final StudentWork.Key<Pushdown> PUSHDOWN = new StudentWork.Key<>();

  private static final Map<LrMethod, StudentWork.Key<Matched>> AUTOMATA =
      new EnumMap<>(LrMethod.class);
  private static final Map<LrMethod, StudentWork.Key<Judged<LrTable>>> TABLES =
      new EnumMap<>(LrMethod.class);

  static {
    for (LrMethod method : LrMethod.values()) {
      AUTOMATA.put(method, new StudentWork.Key<>());
      TABLES.put(method, new StudentWork.Key<>());
    }
  }

  /**
   * A student's table.
   *
   * @param foundedConflict whether it has a conflict that is right or carried, and so may carry a
   *     verdict
   */
  public record Judged<T>(T table, boolean foundedConflict) {}

  /**
   * A student's automaton under the student's state names, the start state first. Closure items and
   * transitions that the task did not ask for are filled in.
   *
   * @param referenceStates for each of its states that has one, the reference state it stands for
   * @param alternatives the same states with other unwritten closures that fit the answer as well
   */
  public record Matched(
      LrAutomaton automaton,
      Map<Integer, Integer> referenceStates,
      Supplier<List<Matched>> alternatives) {}

  private Work() {}

  /** The automaton that the method's table is built on: the LR(0) one serves SLR(1) too. */
  public static StudentWork.Key<Matched> automaton(LrMethod method) {
    return Objects.requireNonNull(AUTOMATA.get(method == LrMethod.SLR1 ? LrMethod.LR0 : method));
  }

  public static StudentWork.Key<Judged<LrTable>> table(LrMethod method) {
    return Objects.requireNonNull(TABLES.get(method));
  }
}
