package parsemark.internal.checker.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          '^'                          ¦ ^
          ','                          ¦ ,
          E -> E '^' T                 ¦ E → E ^ T
          E' -> '-' T E' ':=' E''      ¦ E' → - T E' := E''
          <a>' -> <a>' '/' <b>'        ¦ <a>' → <a>' / <b>'
          [L -> L . '.' a]             ¦ [L → L • . a]
          [L -> L ',' S .]             ¦ [L → L , S •]
          [L -> L ',' S ., { ',', $ }] ¦ [L → L ',' S •, { ',', $ }]
          [A -> '[' . A ']']           ¦ [A → '[' • A ']']
          { ',' }                      ¦ { ',' }
          M[E, '^']                    ¦ M[E, ^]
          p --'^'--> q                 ¦ p --^--> q
          S => a '$1' => '\\'          ¦ S ⇒ a $1 ⇒ \\
          R -> R '|' R '->' "'"        ¦ R → R '|' R '->' "'"
          S -> 'a . b' 'a -> b'        ¦ S → 'a . b' 'a -> b'
          S -> ''                      ¦ S → ''
          """)
  void quotesStayOnlyWhereATerminalWouldBeMistaken(String plain, String typeset) {
    assertThat(Formula.of(Formula.Kind.TERM, plain).typeset()).isEqualTo(typeset);
  }

  @Test
  void aTerminalNamedLikeAMarkerOrANonterminalStaysQuoted() {
    Conventions usual = Conventions.DEFAULT;
    Conventions course =
        new Conventions(
            "λ", "!", true, usual.augment(), usual.lr0Accept(), usual.nfaFinal(), false);
    Symbol start = Symbol.nonterminal("S");
    Symbol bang = Symbol.terminal("!");
    Symbol twin = Symbol.terminal("S");
    Symbol power = Symbol.terminal("^");
    Formulas formulas = new PlainWriter(List.of(bang, twin, power, start), course).formulas();
    Message message =
        formulas.say(
            "test.it", Set.of(Symbol.END, bang), new Rule(start, List.of(twin)), power, List.of());
    assertThat(message.arguments())
        .map(argument -> ((Formula) argument).typeset())
        .containsExactly("{ '!', ! }", "S → 'S'", "^", "λ");
  }
}
