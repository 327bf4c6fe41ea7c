package parsemark.internal.checker.task.predictive;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.sets.TopDownWording;

/**
 * A task whose answer is a top-down machine, built from the SELECT sets.
 *
 * @param <E> an entry of the machine
 */
abstract class PredictiveTask<E> implements Task<Map<E, Place>> {
  /** The entries in one definition, and the machine that they make. */
  record Reference<E>(Set<E> entries, Lazy<RunSearch> search) {}

  final Grammar grammar;
  final TopDownWording words;
  final List<SetDefinition> definitions;
  private final Map<SetDefinition, Lazy<Reference<E>>> references = new HashMap<>();
  private final List<Shortcut<Map<E, Place>>> shortcuts =
      List.of(Shortcut.blanket(() -> answerOf(blanket())));

  PredictiveTask(Analysis analysis) {
    grammar = analysis.grammar();
    words = new TopDownWording(grammar);
    definitions = analysis.setDefinitions();
    definitions.forEach(
        definition -> references.put(definition, new Lazy<>(() -> solve(definition))));
  }

  private Reference<E> solve(SetDefinition definition) {
    Set<E> entries = entries(definition.select());
    return new Reference<>(entries, new Lazy<>(() -> new RunSearch(machine(entries))));
  }

  final Reference<E> reference(SetDefinition definition) {
    return Objects.requireNonNull(references.get(definition)).get();
  }

  /** What the construction gives from these SELECT sets. */
  abstract Set<E> entries(SelectSets select);

  /** The entries that one can write down without working anything out. */
  abstract List<E> blanket();

  abstract TopDownMachine machine(Set<E> entries);

  /** The entry as a move of {@link #machine}. */
  abstract Move moveOf(E entry);

  /** The entry in plain notation. */
  abstract String text(E entry);

  /** The row and the element of a finding about the entry. */
  abstract @Nullable String rowOf(E entry);

  abstract String elementOf(E entry);

  /** Whether the entry may be left out of an answer with these entries. */
  abstract Predicate<E> optionalIn(Set<E> written);

  abstract Explanation whyMissing(E entry, EntryJudge<E> judge);

  abstract Explanation whyExtra(E entry, EntryJudge<E> judge);

  abstract Explanation whyWrong(E written, E expected, EntryJudge<E> judge);

  /** A line of a run; without a move, the machine is stuck. */
  abstract Witness.Step describe(Configuration at, @Nullable Move move);

  abstract void handOn(EntryJudge<E> judge, Scorecard card);

  @Override
  public final String write(Map<E, Place> answer) {
    return answer.keySet().stream().map(this::text).collect(Collectors.joining("\n"));
  }

  @Override
  public final Map<E, Place> solution() {
    return answerOf(reference(definitions.get(0)).entries());
  }

  private Map<E, Place> answerOf(Collection<E> entries) {
    Map<E, Place> answer = new LinkedHashMap<>();
    entries.forEach(entry -> answer.put(entry, Place.START));
    return answer;
  }

  /** The answer with each entry changed, and left in its place. */
  final Map<E, Place> changed(Map<E, Place> answer, UnaryOperator<E> change) {
    Map<E, Place> changed = new LinkedHashMap<>();
    answer.forEach((entry, place) -> changed.putIfAbsent(change.apply(entry), place));
    return changed;
  }

  @Override
  public final List<Shortcut<Map<E, Place>>> shortcuts() {
    return shortcuts;
  }

  @Override
  public final void mark(Map<E, Place> answer, Scorecard card) {
    EntryJudge<E> judge = new EntryJudge<>(this, answer, card);
    judge.enterFacts();
    handOn(judge, card);
  }
}
