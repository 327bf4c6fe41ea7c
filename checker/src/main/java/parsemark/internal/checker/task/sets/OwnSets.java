package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Work;

/**
 * The sets from which a student goes on: their answer where an earlier task asked for them, and
 * otherwise what the method gives from their answers before that.
 */
public final class OwnSets {

  /** Sets, and the earlier answer that makes them differ from the reference, if one does. */
  public record Based<T>(T sets, @Nullable Earlier<?> source) {
    public boolean isReference() {
      return source == null;
    }
  }

  final SetDefinition definition;
  private final List<SetDefinition> definitions;
  private final StudentWork student;
  private final Lazy<Based<FirstSets>> first = new Lazy<>(this::findFirst);
  private final Lazy<Based<FollowSets>> follow = new Lazy<>(this::findFollow);
  private final Lazy<Based<SelectSets>> select = new Lazy<>(this::findSelect);

  public OwnSets(SetDefinition definition, List<SetDefinition> definitions, StudentWork student) {
    this.definition = definition;
    this.definitions = definitions;
    this.student = student;
  }

  /** Whether an earlier task has asked for the FIRST sets, and they may be built upon. */
  boolean hasFirst() {
    return student.answered(SetWork.FIRST).isPresent();
  }

  Based<FirstSets> firstFromNullable() {
    return student
        .answered(SetWork.NULLABLE)
        .filter(nullable -> !nullable.work().equals(definition.nullable.symbols()))
        .map(nullable -> new Based<>(definition.firstFrom(nullable.work()), nullable))
        .orElseGet(() -> new Based<>(definition.first(), null));
  }

  Based<FirstSets> first() {
    return first.get();
  }

  private Based<FirstSets> findFirst() {
    return answered(SetWork.FIRST, SetDefinition::first).orElseGet(this::firstFromNullable);
  }

  Based<Set<Symbol>> firstOf(Rule rule) {
    return student
        .answered(SetWork.FIRST_OF_RULES)
        .map(rows -> new Based<>(rows.work().getOrDefault(rule, Set.of()), rows))
        .map(row -> isRight(rule, row.sets()) ? new Based<>(definition.firstOf(rule), null) : row)
        .orElseGet(() -> new Based<>(definition.firstOf(rule, first().sets()), first().source()));
  }

  private boolean isRight(Rule rule, Set<Symbol> row) {
    return definitions.stream().anyMatch(any -> any.firstOf(rule).equals(row));
  }

  Based<FollowSets> followFromFirst() {
    return new Based<>(
        first().isReference() ? definition.follow() : definition.followFrom(first().sets()),
        first().source());
  }

  Based<FollowSets> follow() {
    return follow.get();
  }

  private Based<FollowSets> findFollow() {
    return answered(SetWork.FOLLOW, SetDefinition::follow).orElseGet(this::followFromFirst);
  }

  Based<SelectSets> selectFromSets() {
    Earlier<?> source = follow().source();
    if (!first().isReference() || student.answered(SetWork.FIRST_OF_RULES).isPresent()) {
      for (Rule rule : definition.grammar.rules()) {
        source = source == null ? firstOf(rule).source() : source;
      }
    }
    return source == null
        ? new Based<>(definition.select(), null)
        : new Based<>(definition.selectFrom(rule -> firstOf(rule).sets(), follow().sets()), source);
  }

  public Based<SelectSets> select() {
    return select.get();
  }

  private Based<SelectSets> findSelect() {
    return answered(SetWork.SELECT, SetDefinition::select).orElseGet(this::selectFromSets);
  }

  /** The earlier answer that wrongly puts the lookahead into the rule's SELECT set, or not. */
  public @Nullable Earlier<?> sourceOfSelect(Rule rule, Symbol lookahead) {
    return student.answered(SetWork.SELECT).isPresent()
        ? select().source()
        : sourceInSets(rule, lookahead);
  }

  /** The same among the FIRST and FOLLOW sets alone. */
  @Nullable Earlier<?> sourceInSets(Rule rule, Symbol lookahead) {
    Based<Set<Symbol>> starts = firstOf(rule);
    Set<Symbol> right = definition.firstOf(rule);
    boolean startsDiffer =
        Stream.of(lookahead, Symbol.EMPTY)
            .anyMatch(symbol -> starts.sets().contains(symbol) != right.contains(symbol));
    return startsDiffer ? starts.source() : follow().source();
  }

  FaultyMethods faultyMethods() {
    return new FaultyMethods(definition, first().sets());
  }

  public @Nullable Misconception missingFromSelect(
      Rule rule, Symbol lookahead, Predicate<Symbol> chosenOn) {
    return faultyMethods().missingFromSelect(rule, lookahead, follow().sets(), chosenOn);
  }

  /** An answer that is right in any definition is no fault, so nothing is carried from it. */
  private <T> Optional<Based<T>> answered(Work<T> work, Function<SetDefinition, T> reference) {
    return student
        .answered(work)
        .map(
            earlier ->
                definitions.stream().map(reference).anyMatch(earlier.work()::equals)
                    ? new Based<>(reference.apply(definition), null)
                    : new Based<>(earlier.work(), earlier));
  }
}
