package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.grammar.Warning;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.grammars.GrammarReader.Reading;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.testing.Grammars;

class GrammarReaderTest {
  static final String BISON =
      """
      %{
      #include "calc.h" /* } */
      %}
      %union { int n; }
      %token <n> NUM 258 "number"
      %left '+'
      %start sum
      %%
      tail: %empty | '\\n' tail
      sum[all]: sum '+' sum { if (x) { puts("}"); } }
         | '-' { mark('{'); } "number" tail %prec '+' // negative
         ;
      %%
      int main() { '
      """;
  static final String JFLAP =
      """
      <?xml version="1.0" encoding="UTF-8"?><!--Created with JFLAP 7.1.--><structure>&#13;
        <type>grammar</type>
        <production><left>S</left><right>id&lt;S</right></production>
        <production><left>S</left><right/></production>
      </structure>
      """;

  private final GrammarReader reader = new GrammarReader(Conventions.DEFAULT);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K -> x K y | M\nM -> z | ε",
        "K→xKy|M\r\n\r\nM→z|λ",
        "K ::= x K y\n   |  M\nM ::= z\nM ::= ''",
        "K = xKy; K = M; M = z; M = ;",
        "K : x K y\n  | M\n  ;\nM : z | /* nothing */ ;",
        "K --> 'x' K \"y\" |\n   M\nM –> z\n  –> eps",
        "$K \\to xKy \\mid M$, $M \\rightarrow z \\mid \\epsilon$",
        "\\begin{align*}\nK &\\to x\\,K\\,y \\\\ &\\mid M \\\\\nM &\\to \\texttt{z} \\mid \\varepsilon\n\\end{align*}",
        "# nested\n- **K** => `x` K y | M\n- M := z | %empty",
        "G = ({K, M}, {x, y, z}, P, K)\nP = { K -> xKy | M, M -> z | Є }",
        "G[K]: K->xKy|M    M->z|",
        "K -> x K y .\nK -> M .\nM -> z | ."
      })
  void readsEveryLayoutAlike(String typed) {
    assertThat(shown(reader.read(typed))).isEqualTo("K -> x K y; K -> M; M -> z; M -> ε");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          E -> (E)E'|id⏎E' -> +E       ¶ E -> ( E ) E'; E -> id; E' -> + E     ¶ token-guessed
          E -> ifEthenE | aid          ¶ E -> if E then E; E -> a i d          ¶ word-split
          E -> IF E THEN EE | x:=y;    ¶ E -> IF E THEN E E; E -> x ':=' y ';' ¶ word-split
          E -> a E b | ab              ¶ E -> a E b; E -> a b                  ¶ word-split
          E -> x E | y E | aEb         ¶ E -> x E; E -> y E; E -> aEb          ¶ word-kept
          a-list -> end-of a-list|n-1  ¶ a-list -> 'end-of' a-list; a-list -> n '-' 1 ¶
          <a b> ::= <a b>x|<c>         ¶ <a b> -> <a b> x; <a b> -> '<c>'      ¶ no-rule
          E -> λ x . E | E || E | e    ¶ E -> 'λ' x '.' E; E -> E '||' E; E -> e ¶ sign-as-terminal
          E -> 'E' | x B               ¶ E -> 'E'; E -> x B                    ¶ no-rule
          E -> xE / y / ∈              ¶ E -> x E; E -> y; E -> ε              ¶ slash-separates
          E->E+T/T⏎T->(E)/x            ¶ E -> E + T; E -> T; T -> ( E ); T -> x ¶ slash-separates
          E -> E / x⏎E -> x            ¶ E -> E '/' x; E -> x                  ¶
          E -> x | &                   ¶ E -> x; E -> '&'                      ¶ perhaps-empty
          Z -> E eof⏎E -> x            ¶ Z -> E eof; E -> x                    ¶ read-as-end
          E -> $ E | x                 ¶ E -> '$' E; E -> x                    ¶ end-as-terminal
          E -> x | x                   ¶ E -> x                                ¶ duplicate-rule
          E -> x⏎U -> y                ¶ E -> x; U -> y                        ¶ unreachable
          E -> x | U⏎U -> U            ¶ E -> x; E -> U; U -> U                ¶ non-generating
          E -> x E;⏎E -> y;            ¶ E -> x E ';'; E -> y ';'              ¶ trailing-terminal
          """)
  void reportsEveryGuess(String typed, String plain, String warning) {
    Reading reading = reader.read(typed.replace('⏎', '\n'));
    assertThat(shown(reading)).isEqualTo(plain);
    assertThat(codes(reading)).containsAll(warning == null ? List.of() : List.of(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      textBlock =
          """
          1) K -> x | M⏎2) M -> z          ¶ 1.1 1.2 2
          4 | K ::= x⏎5 |   | M⏎6 | M ::= z ¶ 4 5 6
          (1) K -> x⏎  | M⏎(2) M -> z      ¶ 1.1 1.2 2
          K -> x (3)⏎K -> M (2)⏎M -> z (1) ¶ 3 2 1
          7. K -> x | M⏎M -> z             ¶ 1 2 3
          """)
  void keepsTheAuthorsNumbers(String typed, String numbers) {
    Grammar grammar = reader.read(typed.replace('⏎', '\n')).grammar();
    assertThat(grammar.rules()).map(grammar::number).containsExactly(numbers.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¶',
      quoteCharacter = '§',
      textBlock =
          """
          // nothing               ¶ 1 ¶ 1 ¶ no rules
          K -> x⏎   y z            ¶ 2 ¶ 4 ¶ is not a rule
          K -> x⏎x K -> y          ¶ 2 ¶ 1 ¶ must be one nonterminal
          K -> 0⏎0 -> y            ¶ 2 ¶ 1 ¶ must be one nonterminal
          K -> x K | $             ¶ 1 ¶ 12 ¶ is the end marker
          start: Kk⏎K -> x         ¶ 1 ¶ 8 ¶ Did you mean K?
          %%⏎k : x { oops ;        ¶ 2 ¶ 7 ¶ never closed
          %%⏎k : k + x ;           ¶ 2 ¶ 7 ¶ signs in quotes
          <?xml version="1.0"?>⏎<structure><type>fa</type></structure> ¶ 2 ¶ 1 ¶ Only a grammar
          <!DOCTYPE s [<!ENTITY e "x">]><s>&e;</s> ¶ 1 ¶ 1 ¶ DOCTYPE
          """)
  void locatesWhatItCannotRead(String typed, int line, int column, String cause) {
    assertThatThrownBy(() -> reader.read(typed.replace('⏎', '\n')))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            UnreadableException.class,
            error -> assertThat(error.place()).isEqualTo(new Place(line, column)));
  }

  @Test
  void letsDeclaredTerminalsSettleTheSplit() {
    assertThat(shown(reader.terminals(List.of("i", "d", "ab")).read("K -> idK|ab")))
        .isEqualTo("K -> i d K; K -> ab");
    assertThat(shown(reader.terminals(List.of("|", "λ")).read("K -> K | K\nK -> λ")))
        .isEqualTo("K -> K '|' K; K -> 'λ'");
  }

  @Test
  void holdsAStudentToTheKnownTerminals() {
    GrammarReader student =
        reader.knownTerminals(List.of(Symbol.terminal("num"), Symbol.terminal("+")));
    assertThat(shown(student.read("Sum -> numRest;\nRest -> +Sum | ;")))
        .isEqualTo("Sum -> num Rest; Rest -> + Sum; Rest -> ε");
    assertThatThrownBy(() -> student.read("K -> nun + K"))
        .hasMessageContaining("Did you mean num?");
    GrammarReader bars = reader.knownTerminals(List.of(Symbol.terminal("|")));
    assertThat(shown(bars.read("K -> K '|' | ε"))).isEqualTo("K -> K '|'; K -> ε");
    assertThatThrownBy(() -> bars.read("K -> K |")).hasMessageContaining("in quotes");
  }

  @Test
  void readsABisonFile() {
    Reading reading = reader.read(BISON);
    assertThat(shown(reading))
        .isEqualTo("tail -> ε; tail -> '\\n' tail; sum -> sum + sum; sum -> '-' NUM tail");
    assertThat(reading.grammar().start().name()).isEqualTo("sum");
    assertThat(codes(reading)).containsExactly("precedence-ignored", "action-skipped");
  }

  @Test
  void readsAJflapFile() {
    assertThat(shown(reader.read(JFLAP))).isEqualTo("S -> i d '<' S; S -> ε");
  }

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

  private static String shown(Reading reading) {
    PlainWriter writer = Notation.of(reading.grammar()).writer();
    return reading.grammar().rules().stream().map(writer::rule).collect(Collectors.joining("; "));
  }

  private static List<String> codes(Reading reading) {
    return reading.warnings().stream().map(Warning::code).toList();
  }
}
