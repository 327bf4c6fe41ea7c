package parsemark.internal.checker.task.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.sets.SetAnswers;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class FollowThroughPropertiesTest {
  /** The sets that the textbook's rounds give when one fact is forced in, or kept out. */
  private static Map<Symbol, Set<Symbol>> withSlip(
      Analysis analysis, String kind, Symbol row, Symbol element) {
    Map<Symbol, Set<Symbol>> sets = new LinkedHashMap<>();
    analysis.grammar().nonterminals().forEach(symbol -> sets.put(symbol, new LinkedHashSet<>()));
    boolean isFirst = kind.equals("first");
    boolean dropped =
        (isFirst ? analysis.first().of(row) : analysis.follow().of(row)).contains(element);
    BiConsumer<Symbol, Set<Symbol>> add =
        (to, more) ->
            more.stream()
                .filter(x -> !(dropped && to.equals(row) && x.equals(element)))
                .forEach(Objects.requireNonNull(sets.get(to))::add);
    add.accept(row, Set.of(element));
    add.accept(analysis.grammar().start(), isFirst ? Set.of() : Set.of(Symbol.END));
    for (int round = 0; round < 12; round++) {
      for (Rule rule : analysis.grammar().rules()) {
        List<Symbol> right = rule.right();
        add.accept(rule.left(), isFirst ? new FirstSets(sets).of(right) : Set.of());
        for (int at = 0; at < right.size() && !isFirst; at++) {
          Set<Symbol> next = analysis.first().of(right.subList(at + 1, right.size()));
          if (next.remove(Symbol.EMPTY)) {
            next.addAll(new FollowSets(sets).of(rule.left()));
          }
          if (right.get(at).isNonterminal()) {
            add.accept(right.get(at), next);
          }
        }
      }
    }
    return sets;
  }

  private static Map<Symbol, Set<Symbol>> withSlip(Analysis analysis, String kind, Random random) {
    List<Symbol> rows = analysis.grammar().nonterminals();
    List<Symbol> elements = new ArrayList<>(analysis.grammar().terminals());
    elements.add(kind.equals("first") ? Symbol.EMPTY : Symbol.END);
    return withSlip(
        analysis,
        kind,
        rows.get(random.nextInt(rows.size())),
        elements.get(random.nextInt(elements.size())));
  }

  /** Whether some row lists every terminal wrongly, from which nothing is carried. */
  private static <K> boolean hedges(
      Map<K, Set<Symbol>> sets, Map<K, Set<Symbol>> right, Grammar grammar) {
    return sets.entrySet().stream()
        .anyMatch(
            row ->
                row.getValue().containsAll(grammar.terminals())
                    && !right
                        .getOrDefault(row.getKey(), Set.of())
                        .containsAll(grammar.terminals()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "follow"})
  void oneSlipCarriedThroughHasOneCause(String kind) {
    Random random = new Random(8);
    int consequences = 0;
    for (int round = 0; round < 1000; round++) {
      Analysis analysis = Grammars.reduced(random);
      Map<Symbol, Set<Symbol>> sets = withSlip(analysis, kind, random);
      if (!hedges(
          sets,
          kind.equals("first") ? analysis.first().rows() : analysis.follow().rows(),
          analysis.grammar())) {
        Mark mark = SetAnswers.mark(Sheet.on(analysis), kind, sets);
        assertThat(Sheet.causes(mark)).as("%s%n%s", analysis.grammar(), sets).hasSize(1);
        assertThat(mark.score()).isLessThan(1);
        consequences += mark.findings().size() - 1;
      }
    }
    assertThat(consequences).isGreaterThan(100);
  }

  @Test
  void aSlipInFirstCostsNothingInLaterTasks() {
    Random random = new Random(9);
    int carried = 0;
    for (int round = 0; round < 400; round++) {
      Analysis analysis = Grammars.reduced(random);
      Grammar grammar = analysis.grammar();
      FirstSets first = new FirstSets(withSlip(analysis, "first", random));
      FollowSets follow = FollowSets.of(grammar, grammar.rules(), first);
      SelectSets select = SelectSets.of(grammar, first, follow);
      Sheet sheet = Sheet.on(analysis);
      Mark slipped = SetAnswers.mark(sheet, "first", first.rows());
      int facts = analysis.first().rows().values().stream().mapToInt(Set::size).sum();
      if (hedges(first.rows(), analysis.first().rows(), grammar)
          || 2 * slipped.findings().size() > facts) {
        continue;
      }
      List<Mark> later = new ArrayList<>();
      if (random.nextBoolean()) {
        later.add(SetAnswers.mark(sheet, "follow", follow.rows()));
      }
      if (random.nextBoolean()) {
        later.add(SetAnswers.mark(sheet, "select", select.rows()));
      }
      for (String kind : List.of("ll1-table", "pda")) {
        later.add(
            sheet.mark(kind, built((PredictiveTask<?>) Sheet.on(analysis).task(kind), select)));
      }
      assertThat(later).as("%s%n%s", grammar, first).allMatch(mark -> mark.score() == 1);
      carried += (int) later.stream().filter(mark -> mark.status() == Mark.Status.CARRIED).count();

      Sheet strict = new Sheet(analysis, false);
      SetAnswers.mark(strict, "first", first.rows());
      assertThat(SetAnswers.mark(strict, "follow", follow.rows()).findings())
          .noneMatch(Finding::carried);
    }
    assertThat(carried).isGreaterThan(50);
  }

  private static <E> String built(PredictiveTask<E> task, SelectSets select) {
    return task.entries(select).stream().map(task::text).collect(Collectors.joining("\n"));
  }
}
