package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;

/** The sets that tasks hand on. {@link StudentWork#own} gives them only where they are wrong. */
public final class SetWork {
  public static final Work<Set<Symbol>> NULLABLE = Work.named("nullable nonterminals");
  public static final Work<FirstSets> FIRST = Work.named("FIRST sets");
  static final Work<Map<Rule, Set<Symbol>>> FIRST_OF_RULES = Work.named("FIRST of rules");
  public static final Work<FollowSets> FOLLOW =
      derived("FOLLOW sets", OwnSets::follow, NULLABLE, FIRST);

  /** What the FIRST and FOLLOW sets give, whatever was answered for SELECT. */
  public static final Work<SelectSets> SELECT_FROM_SETS =
      derived("implied SELECT sets", OwnSets::selectFromSets, FIRST_OF_RULES, FOLLOW);

  public static final Work<SelectSets> SELECT =
      derived("SELECT sets", OwnSets::select, SELECT_FROM_SETS);

  /** The rows written so far, where several tasks of a sheet each ask for some. */
  static final Work<Map<SetRow, WrittenSet>> FIRST_ROWS = Work.fromAbove("rows of FIRST");

  static final Work<Map<SetRow, WrittenSet>> FOLLOW_ROWS = Work.fromAbove("rows of FOLLOW");

  private SetWork() {}

  private static <T> Work<T> derived(
      String name, Function<OwnSets, OwnSets.Based<T>> method, Work<?>... sources) {
    return Work.derived(
        name,
        student -> {
          List<SetDefinition> definitions = student.subject().get(Subject.GRAMMAR).setDefinitions();
          OwnSets.Based<T> own =
              method.apply(new OwnSets(definitions.get(0), definitions, student));
          return Optional.ofNullable(own.source()).map(source -> source.giving(own.sets()));
        },
        sources);
  }
}
