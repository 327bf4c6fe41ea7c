package parsemark.internal.checker.task.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.SpanTable;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

class NearMissTest {
  private static final Grammar STATEMENTS =
      Grammars.of(
          "S -> n = E | do L od | if E then S fi",
          "L -> S M",
          "M -> ; S M | ε",
          "E -> T R",
          "R -> + T R | - T R | ε",
          "T -> n | [ E ]");

  /** Every rule left out, and every symbol left out or replaced. */
  private static List<List<Rule>> slips(Grammar grammar, Random random) {
    List<Symbol> symbols = new ArrayList<>(grammar.terminals());
    symbols.addAll(grammar.nonterminals());
    List<List<Rule>> slips = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      if (grammar.rulesOf(rule.left()).size() > 1) {
        slips.add(grammar.rules().stream().filter(other -> !other.equals(rule)).toList());
      }
      for (int at = 0; at < rule.right().size(); at++) {
        List<Symbol> right = new ArrayList<>(rule.right());
        right.remove(at);
        if (random.nextBoolean()) {
          right.add(at, symbols.get(random.nextInt(symbols.size())));
        }
        Rule changed = new Rule(rule.left(), right);
        slips.add(grammar.rules().stream().map(old -> old.equals(rule) ? changed : old).toList());
      }
    }
    return slips;
  }

  @Test
  void anyOneSlipIsOneCauseAndKeepsThreeQuarters() {
    GrammarTask task = new GrammarTask(new Analysis(STATEMENTS), Options.NONE);
    for (List<Rule> rules : slips(STATEMENTS, new Random(1))) {
      if (!rules.equals(STATEMENTS.rules())) {
        String text =
            GrammarWriter.write(new Grammar(rules, STATEMENTS.start(), STATEMENTS.conventions()));
        Mark mark = Sheet.markAlone(task, text);

        assertThat(mark.score()).as(text).isEqualTo(0.75);
        assertThat(Sheet.causes(mark)).as(text).hasSize(1);
      }
    }
  }

  @Test
  void theSpanTableAgreesWithEarley() {
    Random random = new Random(2);
    Budget budget = Budget.forRequest("work.search");
    for (int round = 0; round < 100; round++) {
      Grammar grammar = Grammars.reduced(random).grammar();
      List<Symbol> symbols = new ArrayList<>(grammar.terminals());
      symbols.addAll(grammar.nonterminals());
      int[][] rules =
          grammar.rules().stream()
              .map(
                  rule ->
                      IntStream.concat(
                              IntStream.of(symbols.indexOf(rule.left())),
                              rule.right().stream().mapToInt(symbols::indexOf))
                          .toArray())
              .toArray(int[][]::new);
      int[] input =
          grammar.terminals().isEmpty()
              ? new int[0]
              : random.ints(6, 0, grammar.terminals().size()).toArray();
      SpanTable table = new SpanTable(rules, symbols.size(), input, budget);
      List<Symbol> string = IntStream.of(input).mapToObj(symbols::get).toList();
      for (int to = 0; to <= input.length; to++) {
        assertThat(table.derives(symbols.indexOf(grammar.start()), 0, to))
            .isEqualTo(new Earley(grammar).accepts(string.subList(0, to), budget));
      }
    }
  }

  @Test
  void aGrammarThatCountsOnlySoFarIsFoundOut() {
    Grammar nested = Grammars.of("S -> [ S ] S | ε");
    Grammar counted = Grammars.of("S -> x S y | ε");
    for (int depth : List.of(21, 45, 70)) {
      assertThat(difference(nested, depth, "N%d -> [ N%d ] N%1$d | ε", "N%d -> ε"))
          .hasSizeGreaterThan(2 * depth);
      // One length is left out, and all after it are there.
      assertThat(difference(counted, depth, "N%d -> x N%d y | ε", "N%d -> x Z y\nZ -> x Z y | ε"))
          .hasSize(2 * depth);
    }
  }

  private static List<Symbol> difference(Grammar whole, int depth, String level, String last) {
    String levels =
        IntStream.range(0, depth)
            .mapToObj(n -> level.formatted(n, n + 1))
            .collect(Collectors.joining("\n"));
    Grammar bounded = Grammars.of((levels + "\n" + last.formatted(depth)).split("\n", -1));
    return LanguageComparison.of(bounded, whole).difference().string();
  }
}
