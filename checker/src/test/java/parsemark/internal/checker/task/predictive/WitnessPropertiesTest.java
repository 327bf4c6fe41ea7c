package parsemark.internal.checker.task.predictive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.sets.SetAnswers;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class WitnessPropertiesTest {
  @ParameterizedTest
  @ValueSource(strings = {"first", "follow"})
  void everyElementHasADerivationThatReplays(String kind) {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      Analysis analysis = Grammars.reduced(random);
      Grammar grammar = analysis.grammar();
      Map<Symbol, Set<Symbol>> nothing = new LinkedHashMap<>();
      grammar.nonterminals().forEach(symbol -> nothing.put(symbol, Set.of()));
      for (Finding finding : SetAnswers.mark(Sheet.on(analysis), kind, nothing).findings()) {
        List<List<Symbol>> forms = replayed(finding, grammar);
        List<String> last =
            new ArrayList<>(forms.get(forms.size() - 1).stream().map(Symbol::name).toList());
        if (kind.equals("first")) {
          last.add("ε");
          assertThat(forms.get(0).get(0).name()).isEqualTo(finding.row());
          assertThat(last).startsWith(finding.element());
        } else {
          last.add("$");
          assertThat(forms.get(0)).containsExactly(grammar.start());
          assertThat(last).containsSequence(finding.row(), finding.element());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nullable", "generating", "reachable"})
  void everyPropertyHasADerivationThatReplays(String kind) {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      Grammar grammar = Grammars.random(random, Conventions.DEFAULT);
      for (Finding finding : Sheet.on(new Analysis(grammar)).mark(kind, "{ }").findings()) {
        List<List<Symbol>> forms = replayed(finding, grammar);
        List<Symbol> last = forms.get(forms.size() - 1);
        switch (kind) {
          case "nullable" -> assertThat(last).isEmpty();
          case "generating" -> assertThat(last).noneMatch(Symbol::isNonterminal);
          default -> assertThat(last).anyMatch(symbol -> symbol.name().equals(finding.element()));
        }
      }
    }
  }

  private static List<List<Symbol>> replayed(Finding finding, Grammar grammar) {
    Witness witness = Objects.requireNonNull(finding.explanation().witness(), grammar::toString);
    List<List<Symbol>> forms = ((Witness.Derivation) witness).forms();
    for (int step = 1; step < forms.size(); step++) {
      assertThat(successors(forms.get(step - 1), grammar)).contains(forms.get(step));
    }
    return forms;
  }

  private static List<List<Symbol>> successors(List<Symbol> form, Grammar grammar) {
    List<List<Symbol>> next = new ArrayList<>();
    for (int at = 0; at < form.size(); at++) {
      for (Rule rule : grammar.rulesOf(form.get(at))) {
        next.add(
            Stream.of(form.subList(0, at), rule.right(), form.subList(at + 1, form.size()))
                .flatMap(List::stream)
                .toList());
      }
    }
    return next;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ll1-table", "pda"})
  void aMissingEntryIsShownByTheShortestSentenceThatFails(String kind) {
    Random random = new Random(6);
    for (int round = 0; round < 40; round++) {
      Analysis analysis =
          Grammars.reduced(random, Conventions.DEFAULT, any -> any.isIn(GrammarClass.LL1));
      checkEachEntryLeftOut((PredictiveTask<?>) Sheet.on(analysis).task(kind), analysis, kind);
    }
  }

  private static <E> void checkEachEntryLeftOut(
      PredictiveTask<E> task, Analysis analysis, String kind) {
    TopDownMachine right = task.machine(task.solution().keySet());
    List<List<Symbol>> sentences =
        inputs(analysis.grammar()).stream().filter(input -> accepts(right, input)).toList();
    for (E entry : task.solution().keySet()) {
      Map<E, Place> answer = task.solution();
      answer.remove(entry);
      TopDownMachine machine = task.machine(answer.keySet());
      Optional<List<Symbol>> shortest =
          sentences.stream().filter(input -> !accepts(machine, input)).findFirst();
      if (shortest.isPresent() && !answer.isEmpty()) {
        Finding finding = Sheet.on(analysis).mark(kind, task.write(answer)).findings().get(0);
        Witness.Input witness =
            (Witness.Input)
                Objects.requireNonNull(
                    finding.explanation().witness(), () -> analysis.grammar() + "\n" + entry);
        assertThat(witness.symbols()).hasSameSizeAs(shortest.get()).isIn(sentences);
        assertThat(accepts(machine, witness.symbols())).isFalse();
        assertThat(witness.run().get(witness.run().size() - 1).action().text()).isEqualTo("error");
      }
    }
  }

  /** All inputs of up to four symbols, the shorter ones first. */
  private static List<List<Symbol>> inputs(Grammar grammar) {
    List<List<Symbol>> inputs = new ArrayList<>(List.of(List.of()));
    for (int i = 0; inputs.get(i).size() < 4; i++) {
      for (Symbol terminal : grammar.terminals()) {
        inputs.add(Stream.concat(inputs.get(i).stream(), Stream.of(terminal)).toList());
      }
    }
    return inputs;
  }

  private static boolean accepts(TopDownMachine machine, List<Symbol> input) {
    return machine.run(machine.start(input), new Budget("Running", 20_000)).outcome()
        == TopDownMachine.Outcome.ACCEPTED;
  }

  @Test
  void aWitnessOfTheClassicAutomatonIsInOneLanguageOnly() {
    Random random = new Random(7);
    int witnesses = 0;
    for (int round = 0; round < 40; round++) {
      Analysis analysis = Grammars.reduced(random);
      Grammar grammar = analysis.grammar();
      List<Rule> rules = new ArrayList<>(grammar.rules());
      Rule rule = rules.remove(random.nextInt(rules.size()));
      rules.add(new Rule(rule.left(), Pushdown.mirror(rule.right())));
      Grammar changed = new Grammar(rules, grammar.start(), Conventions.DEFAULT);
      String[] classic = {"construction", "classic"};
      String answer = Sheet.on(new Analysis(changed)).solution("pda", classic);
      for (Finding finding : Sheet.on(analysis).mark("pda", answer, classic).findings()) {
        if (finding.explanation().witness() instanceof Witness.Input input) {
          witnesses++;
          Budget budget = Budget.forRequest("Parsing");
          assertThat(new Earley(grammar).accepts(input.symbols(), budget))
              .isNotEqualTo(new Earley(changed).accepts(input.symbols(), budget));
        }
      }
    }
    assertThat(witnesses).isGreaterThan(5);
  }

  @Test
  void aDerivationOfExponentialLengthIsLeftOut() {
    Stream<String> doubling =
        IntStream.range(0, 70).mapToObj(i -> "N%d -> N%d N%d".formatted(i, i + 1, i + 1));
    Grammar grammar =
        Grammars.of(
            Stream.of(Stream.of("S -> N0 a"), doubling, Stream.of("N70 -> ε"))
                .flatMap(lines -> lines)
                .toArray(String[]::new));
    Mark mark = Sheet.on(new Analysis(grammar)).mark("first", "FIRST(S) = { }", "for", "S");
    assertThat(mark.findings()).singleElement().matches(f -> f.explanation().witness() == null);
  }
}
