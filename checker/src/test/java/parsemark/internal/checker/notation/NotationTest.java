package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.RuleListReader;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.testing.Grammars;

/** The shared readers, on a grammar of ordinary terminals and on one of punctuation. */
class NotationTest {
  private static final Notation USUAL =
      Notation.of(Grammars.of("P -> P + R | R R'", "R -> num | nu m | ( P ) | ε", "R' -> m"));
  private static final Notation SIGNS =
      Notation.of(Grammars.of("L -> L , B | B", "B -> { L } | B . e | e ; | ( B / B ) | [ ]"));

  private static Notation named(String name) {
    return name.equals("usual") ? USUAL : SIGNS;
  }

  private static Span span(Notation notation, String text) {
    return notation.symbols().line(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          usual ¶ num+(RR')   ¶ num + ( R R' )
          usual ¶ P'+'<R>     ¶ P + R
          usual ¶ "nu m" ¶ nu m
          usual ¶ epsilon     ¶ ε
          usual ¶ m eof       ¶ m $
          signs ¶ {e;}.e,     ¶ '{' e ';' '}' '.' e ','
          """)
  void readsStrings(String grammar, String typed, String plain) {
    Notation notation = named(grammar);
    List<Symbol> string = notation.symbols().string(span(notation, typed), Context.STACK);
    assertThat(notation.writer().string(string)).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          usual ¶ [num, (, λ,];  ¶ { num, (, ε }
          usual ¶ (, m, )        ¶ { m, (, ) }
          usual ¶ +/)/#          ¶ { +, ), $ }
          usual ¶ +)$            ¶ { +, ), $ }
          usual ¶ {m} ∪ {+ m}    ¶ { +, m }
          usual ¶ ∅              ¶ { }
          signs ¶ {{, ;}         ¶ { '{', ';' }
          signs ¶ {}}            ¶ { '}' }
          signs ¶ {}             ¶ { }
          signs ¶ {,}            ¶ { ',' }
          signs ¶ {, e, }        ¶ { '{', '}', e }
          signs ¶ ), ,, $        ¶ { ',', ), $ }
          signs ¶ { e ; , $ }    ¶ { ',', e, ';', $ }
          signs ¶ e///$          ¶ { e, '/', $ }
          signs ¶ {e, ,, }       ¶ { ',', e }
          signs ¶ [[, ]]         ¶ { '[', ']' }
          """)
  void readsSets(String grammar, String typed, String plain) {
    Notation notation = named(grammar);
    assertThat(notation.writer().set(notation.sets().read(span(notation, typed), Context.INPUT)))
        .isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          usual ¶ { m, nun }  ¶ 6 ¶ Did you mean num?
          usual ¶ { R'' }     ¶ 3 ¶ “R''” is not a symbol
          usual ¶ { m, e }    ¶ 6 ¶ Did you mean ε?
          usual ¶ { m, 'zz' } ¶ 6 ¶ The symbols are: + num nu m
          usual ¶ { mm }      ¶ 3 ¶ runs two symbols together
          usual ¶ { m, +      ¶ 1 ¶ never closed
          signs ¶ {e, ;       ¶ 1 ¶ never closed
          signs ¶ e / $       ¶ 3 ¶ a terminal or a separator
          """)
  void locatesWhatItCannotRead(String grammar, String typed, int column, String cause) {
    Notation notation = named(grammar);
    assertThatThrownBy(() -> notation.sets().read(span(notation, typed), Context.INPUT))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            UnreadableException.class,
            error -> assertThat(error.place().column()).isEqualTo(column));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          usual ¶ false ¶ Z ::= @P                  ¶ [P' -> . P]
          usual ¶ false ¶ + R → ·(P) | •num         ¶ [R -> . ( P )] [R -> . num]
          usual ¶ false ¶ {R->(.P); P->.P+R, R->.}  ¶ [R -> ( . P )] [P -> . P + R] [R -> .]
          usual ¶ false ¶ (R -> (P).) (R -> .ε)     ¶ [R -> ( P ) .] [R -> . ε]
          usual ¶ false ¶ R -> ε. R' -> m R -> m.m  ¶ [R -> ε .] [R' -> m] [R -> m . m]
          usual ¶ true  ¶ [R->.num, +/$], [R->., m] ¶ [R -> . num, { +, $ }] [R -> ., { m }]
          usual ¶ true  ¶ R -> nu.m + $             ¶ [R -> nu . m, { +, $ }]
          usual ¶ true  ¶ [R -> . num]              ¶ [R -> . num]
          usual ¶ true  ¶ R -> . num                ¶ [R -> ., { num }]
          usual ¶ true  ¶ R -> .num | .(P), m|+     ¶ [R -> . num, { +, m }] [R -> . ( P ), { +, m }]
          usual ¶ true  ¶ R -> num.m, $             ¶ [R -> num . m, { $ }]
          usual ¶ true  ¶ <R->.num; m,$> <R->_, +>  ¶ [R -> . num, { m, $ }] [R -> ., { + }]
          usual ¶ true  ¶ R -> (.P) | m, $          ¶ [R -> ( . P ), { m, $ }]
          signs ¶ false ¶ L -> L.,B                 ¶ [L -> L . ',' B]
          signs ¶ false ¶ B -> .e;, B -> e;.; B->.[] ¶ [B -> . e ';'] [B -> e ';' .] [B -> . '[' ']']
          signs ¶ false ¶ [B -> [.]]                ¶ [B -> '[' . ']']
          signs ¶ false ¶ B -> B.e.                 ¶ [B -> B '.' e .]
          signs ¶ false ¶ B -> B•.e                 ¶ [B -> B . '.' e]
          signs ¶ true  ¶ L -> L.,B, ,/}            ¶ [L -> L . ',' B, { ',', '}' }]
          signs ¶ true  ¶ L -> B., ,                ¶ [L -> B ., { ',' }]
          signs ¶ true  ¶ B -> {L.}, {., }}         ¶ [B -> '{' L . '}', { '}', '.' }]
          signs ¶ true  ¶ L -> .B, $;               ¶ [L -> . B, { $ }]
          """)
  void readsItems(String grammar, boolean withLookaheads, String typed, String plain) {
    Notation notation = named(grammar);
    assertThat(
            notation.items().items(span(notation, typed), withLookaheads).stream()
                .map(notation.writer()::item)
                .collect(Collectors.joining(" ")))
        .isEqualTo(plain);
  }

  @Test
  void takesAPlaceholderForTheLookaheadAfterTheEnd() {
    Notation ended = Notation.of(Grammars.of("Z -> K $", "K -> x"));
    assertThat(ended.items().items(span(ended, "[Z -> .K$, ?] Z -> K.$  ?"), true))
        .map(ended.writer()::item)
        .containsExactly("[Z -> . K $]", "[Z -> K . $]");
  }

  @Test
  void refusesToGuessWhichDotIsTheTerminal() {
    assertThatThrownBy(() -> SIGNS.items().item(span(SIGNS, "B -> B..e"), false))
        .hasMessageContaining("Write the terminal in quotes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      textBlock =
          """
          (3)           ¶ R -> num
          3. R ::= num  ¶ R -> num
          (R → (P))     ¶ R -> ( P )
          R ->          ¶ R -> ε
          R = m m       ¶ R -> m m
          Goal -> P     ¶ P' -> P
          """)
  void readsRules(String typed, String plain) {
    assertThat(USUAL.writer().rule(USUAL.rules().rule(span(USUAL, typed)))).isEqualTo(plain);
  }

  @Test
  void displaysRulesWithFewQuotes() {
    assertThat(SIGNS.writer().display(SIGNS.grammar().rules().get(0))).isEqualTo("L -> L , B");
  }

  @Test
  void refusesANumberThatContradictsItsRule() {
    assertThatThrownBy(() -> USUAL.rules().rule(span(USUAL, "2) R -> num")))
        .hasMessageContaining("not number 2");
  }

  @Test
  void readsAListOfRulesOverTheGivenSymbols() {
    assertThat(new RuleListReader(USUAL).read("Kept:\nP -> P+R\n  | m; R -> ε;"))
        .map(written -> USUAL.writer().rule(written.rule()))
        .containsExactly("P -> P + R", "P -> m", "R -> ε");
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
        .allMatch(USUAL.symbols()::isHeading);
    assertThat(USUAL.lines("numm\nm nun\nP: m\nR R'")).noneMatch(USUAL.symbols()::isHeading);
  }
}
