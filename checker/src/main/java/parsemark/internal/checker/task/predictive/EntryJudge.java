package parsemark.internal.checker.task.predictive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.sets.Differences;
import parsemark.internal.checker.task.sets.OwnSets;
import parsemark.internal.checker.task.sets.TopDownWording;
import parsemark.internal.checker.task.sets.WhyInSet;
import parsemark.internal.checker.task.sets.WhyNotInSet;

/** Marks one table or one set of transition functions, entry by entry. */
final class EntryJudge<E> {
  final SetDefinition definition;
  final OwnSets own;
  final WhyInSet whyIn;
  final WhyNotInSet whyNotIn;
  final Set<E> expected;

  /** The entries written, and the optional ones that were not. */
  final Set<E> believed;

  private final PredictiveTask<E> task;
  private final Map<E, Place> answer;
  private final Scorecard card;
  private final Counterexamples counterexamples;
  private final Lazy<Set<E>> fromOwnWork = new Lazy<>(this::buildFromOwnWork);
  private final Lazy<Map<Rule, Set<Symbol>>> chosenOn = new Lazy<>(this::lookaheadsOfRules);

  private final Map<Symbol, Place> rowPlaces = new HashMap<>();

  /** The first fault for each miscopied rule, which others with the same fault follow. */
  private final Map<List<Optional<Rule>>, Fault> miscopied = new HashMap<>();

  /** Entries can replace each other if they are for one cell, and both or neither are carried. */
  private record Slot(Symbol top, Symbol input, boolean carried) {}

  EntryJudge(PredictiveTask<E> task, Map<E, Place> answer, Scorecard card) {
    this.task = task;
    this.answer = answer;
    this.card = card;
    definition =
        SetDefinition.closest(
            task.definitions,
            any -> Differences.between(task.reference(any).entries(), answer.keySet()).size());
    own = new OwnSets(definition, task.definitions, card.work());
    whyIn = new WhyInSet(definition, task.words, card.witnessBudget());
    whyNotIn = new WhyNotInSet(definition, task.words);
    expected = task.reference(definition).entries();
    believed = new LinkedHashSet<>(answer.keySet());
    expected.stream().filter(task.optionalIn(answer.keySet())).forEach(believed::add);
    counterexamples =
        new Counterexamples(
            task.reference(definition).search(),
            () -> task.machine(believed),
            task::describe,
            card.witnessBudget());
  }

  private Set<E> buildFromOwnWork() {
    return own.select().isReference() ? expected : task.entries(own.select().sets());
  }

  /** Whether the entry is right, or is what the construction gives from earlier answers. */
  boolean isFounded(E entry) {
    return expected.contains(entry) || sourceOf(entry) != null;
  }

  /** The earlier answer from which it follows that the entry is missing, or extra. */
  private @Nullable Earlier<?> sourceOf(E entry) {
    if (fromOwnWork.get().contains(entry) == expected.contains(entry)) {
      return null;
    }
    Move move = task.moveOf(entry);
    return own.sourceOfSelect(TopDownMachine.ruleOf(move).orElseThrow(), move.input());
  }

  /** The faulty method, if any, by which the student did not choose the rule on the lookahead. */
  @Nullable Misconception whyNotChosen(Rule rule, Symbol lookahead) {
    return own.missingFromSelect(
        rule, lookahead, chosenOn.get().getOrDefault(rule, Set.of())::contains);
  }

  private Map<Rule, Set<Symbol>> lookaheadsOfRules() {
    Map<Rule, Set<Symbol>> lookaheads = new HashMap<>();
    for (E entry : believed) {
      Move move = task.moveOf(entry);
      TopDownMachine.ruleOf(move)
          .ifPresent(
              rule -> lookaheads.computeIfAbsent(rule, r -> new HashSet<>()).add(move.input()));
    }
    return lookaheads;
  }

  void enterFacts() {
    List<E> differences = Differences.between(expected, believed);
    card.budget().spendOnFacts(differences.size());
    card.right((int) answer.keySet().stream().filter(expected::contains).count());
    Map<Slot, List<E>> slots = new LinkedHashMap<>();
    for (E difference : differences) {
      Move move = task.moveOf(difference);
      slots
          .computeIfAbsent(
              new Slot(move.top(), move.input(), sourceOf(difference) != null),
              slot -> new ArrayList<>())
          .add(difference);
    }
    slots.values().forEach(this::enterSlot);
  }

  private void enterSlot(List<E> differences) {
    Map<Move, E> missing = new LinkedHashMap<>();
    differences.stream()
        .filter(expected::contains)
        .forEach(entry -> missing.put(task.moveOf(entry), entry));
    List<E> unmatched = new ArrayList<>();
    for (E extra : differences.subList(missing.size(), differences.size())) {
      E reversed = missing.remove(TopDownMachine.mirrored(task.moveOf(extra)));
      if (reversed == null) {
        unmatched.add(extra);
      } else {
        enterWrong(extra, reversed);
      }
    }
    Iterator<E> rest = missing.values().iterator();
    for (E extra : unmatched) {
      if (rest.hasNext()) {
        enterWrong(extra, rest.next());
      } else {
        enter(Finding.Type.EXTRA, extra, () -> shown(task.whyExtra(extra, this), null, extra));
      }
    }
    rest.forEachRemaining(
        entry ->
            enter(
                Finding.Type.MISSING,
                entry,
                () -> shown(task.whyMissing(entry, this), entry, null)));
  }

  /** A rule that is miscopied in the same way under each of its lookaheads is one fault. */
  private void enterWrong(E written, E right) {
    Fault fault =
        enter(
            Finding.Type.WRONG,
            written,
            () -> shown(task.whyWrong(written, right, this), right, written));
    Optional<Rule> copy = TopDownMachine.ruleOf(task.moveOf(written));
    if (copy.isPresent() && !task.grammar.has(copy.get())) {
      Fault first =
          miscopied.putIfAbsent(List.of(copy, TopDownMachine.ruleOf(task.moveOf(right))), fault);
      if (first != null) {
        fault.follows(first);
      }
    }
  }

  private Fault enter(Finding.Type type, E entry, Supplier<Explanation> why) {
    Earlier<?> source = sourceOf(entry);
    String advice =
        switch (type) {
          case MISSING -> "add";
          case EXTRA -> "remove";
          case WRONG, UNREADABLE -> "replace";
        };
    Fault fault =
        card.fault(
            type,
            task.rowOf(entry),
            task.elementOf(entry),
            () -> TopDownWording.advised(why.get(), source, advice));
    return (source == null ? fault : fault.carriedFrom(source)).at(placeOf(entry)).about(entry);
  }

  /** A missing entry is placed at the first one for the same top of the stack. */
  private @Nullable Place placeOf(E entry) {
    if (rowPlaces.isEmpty()) {
      answer.forEach((written, at) -> rowPlaces.putIfAbsent(task.moveOf(written).top(), at));
    }
    Place place = answer.get(entry);
    return place != null ? place : rowPlaces.get(task.moveOf(entry).top());
  }

  /** Adds the shorter of the inputs that show the lack of one entry and the harm of the other. */
  private Explanation shown(Explanation why, @Nullable E missing, @Nullable E extra) {
    Explanation bare = why.shownBy(null);
    if (Math.max(expected.size(), believed.size()) > Counterexamples.MAX_MOVES) {
      return bare;
    }
    Optional<Counterexamples.Found> rejected =
        Optional.ofNullable(missing).map(task::moveOf).flatMap(counterexamples::lacking);
    Optional<Counterexamples.Found> accepted =
        Optional.ofNullable(extra)
            .map(task::moveOf)
            .filter(this::mayOverreach)
            .flatMap(counterexamples::through);
    return Stream.concat(rejected.stream(), accepted.stream())
        .min(Comparator.comparingInt(found -> found.witness().symbols().size()))
        .map(
            found ->
                new Explanation(
                    why.message().and(failure(found)), why.misconception(), found.witness()))
        .orElse(bare);
  }

  /** A move that applies a rule of the grammar, or matches a terminal, accepts nothing wrongly. */
  private boolean mayOverreach(Move move) {
    return !TopDownMachine.ruleOf(move)
        .map(task.grammar::has)
        .orElse(move.consumes() && move.input().equals(move.top()) && move.pushed().isEmpty());
  }

  private Message failure(Counterexamples.Found found) {
    List<Symbol> input = found.witness().symbols();
    String key = found.accepted() ? "accepts" : "rejects";
    return task.words.why(input.isEmpty() ? key + "-empty" : key, input);
  }
}
