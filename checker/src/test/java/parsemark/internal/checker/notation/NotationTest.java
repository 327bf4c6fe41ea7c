package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.testing.Grammars;

/** The shared readers, on a grammar of ordinary terminals and on one of punctuation. */
class NotationTest {
  private static final Notation USUAL =
      Notation.of(Grammars.of("P -> P + R | R R'", "R -> num | nu m | ( P ) | ε", "R' -> m"));
  private static final Notation SIGNS =
      Notation.of(Grammars.of("L -> L , B | B", "B -> { L } | B . e | e ; | ( B / B ) | [ ]"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          (R -> (P).) (R -> .ε)     ¶ [R -> ( P ) .] [R -> . ε]
          R -> ε. R' -> m R -> m.m  ¶ [R -> ε .] [R' -> m] [R -> m . m]
          """)
  void keepsTheSideOfEmptyThatTheDotIsOn(String typed, String plain) {
    assertThat(
            USUAL.items().items(USUAL.symbols().line(typed), false).stream()
                .map(USUAL.writer()::item)
                .collect(Collectors.joining(" ")))
        .isEqualTo(plain);
  }

  @Test
  void displaysRulesWithFewQuotes() {
    assertThat(SIGNS.writer().display(SIGNS.grammar().rules().get(0))).isEqualTo("L -> L , B");
  }

  @Test
  void settlesSharedSpellingsByContext() {
    Conventions usual = Conventions.DEFAULT;
    Conventions shared =
        new Conventions(
            "$", "$", true, usual.augment(), usual.lr0Accept(), usual.nfaFinal(), false);
    SymbolReader reader =
        new SymbolReader(List.of(Symbol.terminal("K"), Symbol.nonterminal("K")), shared);
    assertThat(reader.string(reader.line("K 'K' $"), Context.RULE))
        .containsExactly(Symbol.nonterminal("K"), Symbol.terminal("K"));
    assertThat(reader.string(reader.line("K $"), Context.INPUT))
        .containsExactly(Symbol.terminal("K"), Symbol.END);
  }

  @Test
  void takesNoMisspeltSymbolForAHeading() {
    assertThat(USUAL.lines("LR(0) item sets:\n== Conjuntos FIRST ==\n项目集"))
        .allMatch(USUAL.remarks()::isTitle);
    assertThat(USUAL.lines("numm\nm nun\nP: m\nR R'")).noneMatch(USUAL.remarks()::isTitle);
  }
}
