package parsemark.internal.checker.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.testing.Grammars;

class EarleyTest {
  private static Budget budget() {
    return Budget.forRequest("The test");
  }

  static List<List<Symbol>> allStrings(Grammar grammar, int length) {
    List<List<Symbol>> strings = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < strings.size() && strings.get(i).size() < length; i++) {
      for (Symbol terminal : grammar.terminals()) {
        strings.add(Stream.concat(strings.get(i).stream(), Stream.of(terminal)).toList());
      }
    }
    return strings;
  }

  @Test
  void acceptsExactlyTheLanguageAndDerivesEachSentence() {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      Grammar grammar = Grammars.random(random, Conventions.DEFAULT);
      Set<List<Symbol>> sentences = new Textbook(grammar).sentences(3);
      Earley parser = new Earley(grammar);
      for (List<Symbol> input : allStrings(grammar, 3)) {
        assertThat(parser.accepts(input, budget()))
            .as("%s on %s", grammar, input)
            .isEqualTo(sentences.contains(input));
      }
      for (List<Symbol> sentence : sentences) {
        boolean leftmost = random.nextBoolean();
        List<List<Symbol>> forms = parser.derivation(sentence, leftmost, budget()).orElseThrow();
        assertThat(forms).startsWith(List.of(grammar.start())).endsWith(sentence);
        for (int i = 1; i < forms.size(); i++) {
          assertThat(successors(grammar, forms.get(i - 1), leftmost)).contains(forms.get(i));
        }
      }
    }
  }

  private static List<List<Symbol>> successors(
      Grammar grammar, List<Symbol> form, boolean leftmost) {
    int[] open = IntStream.range(0, form.size()).filter(i -> form.get(i).isNonterminal()).toArray();
    int at = open[leftmost ? 0 : open.length - 1];
    return grammar.rulesOf(form.get(at)).stream()
        .map(
            rule ->
                Stream.of(form.subList(0, at), rule.right(), form.subList(at + 1, form.size()))
                    .flatMap(List::stream)
                    .toList())
        .toList();
  }

  @Test
  void aComparisonFindsAShortestDifference() {
    Random random = new Random(8);
    for (int round = 0; round < 40; round++) {
      Grammar whole = Grammars.reduced(random).grammar();
      List<Rule> fewer = new ArrayList<>(whole.rules());
      fewer.remove(random.nextInt(fewer.size()));
      Grammar part = new Grammar(fewer, whole.start(), whole.conventions());
      Set<List<Symbol>> lost = new HashSet<>(new Textbook(whole).sentences(4));
      lost.removeAll(new Textbook(part).sentences(4));
      if (!lost.isEmpty()) {
        LanguageComparison.Difference found = LanguageComparison.of(part, whole).difference();
        assertThat(found.inFirst()).isFalse();
        assertThat(lost)
            .contains(found.string())
            .allMatch(other -> other.size() >= found.string().size());
      }
    }
  }

  @Test
  void aComparisonOfEqualLanguagesSaysHowFarItLooked() {
    LanguageComparison lists =
        LanguageComparison.of(
            Grammars.of("L -> L , x | x"), Grammars.of("L -> M x", "M -> M x , | ε"));
    assertThat(lists).isEqualTo(new LanguageComparison(null, LanguageComparison.ALL, 0));
    LanguageComparison sums =
        LanguageComparison.of(
            Grammars.of("E -> E + E | [ E ] | n"), Grammars.of("E -> T + E | T", "T -> [ E ] | n"));
    assertThat(sums.difference()).isNull();
    assertThat(sums.exhaustiveUpTo()).isBetween(10, 40);
    assertThat(sums.samples()).isPositive();
  }

  @Test
  void aDifferenceBeyondTheExhaustiveSearchIsFoundBySampling() {
    String filler = "x ".repeat(60);
    LanguageComparison result =
        LanguageComparison.of(
            Grammars.of("S -> " + filler + "y"), Grammars.of("S -> " + filler + "z"));
    assertThat(result.difference().string()).hasSize(61);
  }

  @Test
  void findsLeftRecursionBehindNullableSymbolsAndThroughOtherRules() {
    assertThat(LeftRecursion.cycle(Grammars.of("S -> x S | y").rules())).isEmpty();
    assertThat(LeftRecursion.cycle(Grammars.of("S -> A | B", "A -> C", "B -> C", "C -> x").rules()))
        .isEmpty();
    assertThat(
            LeftRecursion.cycle(
                Grammars.of("S -> A", "A -> N B x | y", "N -> ε", "B -> A z").rules()))
        .extracting(item -> item.rule().left().name() + item.dot())
        .containsExactly("A1", "B0");
  }
}
