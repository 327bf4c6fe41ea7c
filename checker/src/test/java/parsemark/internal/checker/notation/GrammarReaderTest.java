package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.testing.Grammars;

class GrammarReaderTest {
  private final GrammarReader reader = new GrammarReader(Conventions.DEFAULT);

  @Test
  void refusesTooManyRules() {
    assertThatThrownBy(() -> reader.read("K -> x" + " | y".repeat(Grammar.MAX_RULES)))
        .hasMessageContaining("more than 3000 rules");
  }

  @Test
  void readsBackWhatItWrites() {
    List<String> awkward =
        List.of(
            "ab", "AB", "aS", "S", "A'", "eps", "ε", "λ", "$", "#", "eof", "->", "::=", "|", "||",
            "'", "\"", "\\", "\\n", "//", "/*", "*/", "**", "*", "`", "%%", "(", "1", ")", ";", ",",
            ".", "x_1", "<b>", "&lt;", "a b", "empty", "^", "{", "}");
    Random random = new Random(4);
    for (int round = 0; round < 1500; round++) {
      Grammar shape = Grammars.random(random, Conventions.DEFAULT);
      int shift = random.nextInt(awkward.size());
      int stride = 1 + random.nextInt(7);
      List<Rule> rules =
          shape.rules().stream()
              .map(
                  rule ->
                      renamed(
                          rule,
                          symbol ->
                              awkward.get(
                                  (shift + stride * shape.terminals().indexOf(symbol))
                                      % awkward.size())))
              .toList();
      Grammar grammar = new Grammar(rules, rules.get(rules.size() - 1).left(), Conventions.DEFAULT);
      String text = GrammarWriter.write(grammar);
      Grammar read = reader.read(text).grammar();
      assertThat(read.rules()).as(text).isEqualTo(grammar.rules());
      assertThat(read.start()).as(text).isEqualTo(grammar.start());
    }
  }

  private static Rule renamed(Rule rule, Function<Symbol, String> names) {
    return new Rule(
        rule.left(),
        rule.right().stream()
            .map(symbol -> symbol.isTerminal() ? Symbol.terminal(names.apply(symbol)) : symbol)
            .toList());
  }
}
