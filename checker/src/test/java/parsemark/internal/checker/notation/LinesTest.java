package parsemark.internal.checker.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.testing.Grammars;

class LinesTest {
  private final Notation notation =
      Notation.of(Grammars.of("P -> P + Q | - Q | Q", "Q -> * Q | ( P ) | n"));

  static Stream<Arguments> wrapped() {
    return Stream.of(
        arguments("P′ ⟶ n；Q –> n", "P' -> n;Q -> n"),
        arguments("\uFEFFI₁₀：\u00A0｛ϵ，𝛆｝\u200B", "I10: {ε,ε}"),
        arguments(
            "$\\mathrm{FIRST}(P) = \\{\\texttt{n}, \\varepsilon, \\$\\}$", "FIRST(P) = {n, ε, $}"),
        arguments("$\\{n, $\\}$", "{n, $}"),
        arguments("{$, $\\epsilon$}", "{$, ε}"),
        arguments("\\(I_{12} = I_3\\), \\(P^{\\prime} \\to {\\bf n}\\)", "I12 = I3, P' ->  n"),
        arguments("$`Q \\to n`$", "Q -> n"),
        arguments("$P \\Rightarrow_{lm} Q \\overset{2}{\\Rightarrow} n$", "P => Q => n"),
        arguments("1\\xrightarrow{n}2 3\\overset{n}{\\to}4", "1 --n--> 2 3 --n-->4"),
        arguments(
            "\\begin{tabular}{|c|c|}\\hline\n & n \\\\ 0 & s1 \\\\\n\\end{tabular}", "n\n0 \t s1"),
        arguments("```text\n- **Q -> * Q**\n```", "Q -> * Q"),
        arguments("### State `I<sub>4</sub>`\n---", "State I4"),
        arguments("P` -> \\*Q &rarr; '\\*'", "P' -> *Q -> '*'"),
        arguments("+ P -> . Q\n* FIRST(Q) = n", "P -> . Q\nFIRST(Q) = n"),
        arguments("0,\"s1\nr2\",3", "0,\"s1<br>r2\",3"));
  }

  @ParameterizedTest
  @MethodSource("wrapped")
  void takesOffWrapping(String typed, String plain) {
    assertThat(read(typed)).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$ P | n $ | P -> Q",
        "$P|n+n$|P->Q",
        "$P    n+n$    P->Q",
        "$ | $ | accept",
        "(s, $, $)",
        "[Q -> .n, $/+] [P -> .Q, $]",
        "- Q | + n $ | reduce",
        "* Q => * n",
        "**Q => **n",
        "* q1 | q2 | q3"
      })
  void keepsSymbolsThatLookLikeMarkup(String typed) {
    assertThat(read(typed)).isEqualTo(typed);
  }

  @Test
  void refusesCellsThatSpanTooMuch() {
    assertThatThrownBy(() -> notation.lines("<td colspan=999 rowspan=999>k</td>"))
        .isInstanceOf(UnreadableException.class);
  }

  @Test
  void leavesTheTagsOfAnHtmlGrammar() {
    Notation html = Notation.of(Grammars.of("C -> < td > C < / td > | ε"));
    assertThat(html.lines("C => <td>C</td>").get(0)).hasToString("C => <td>C</td>");
  }

  @Test
  void keepsThePlaceOfEachCharacter() {
    Span line = notation.lines("\r\n\r  - $Q \\rightarrow \\text{zz}$").get(0);
    assertThat(line.after(line.indexOf("zz")).place()).isEqualTo(new Place(3, 26));
  }

  @Test
  void splitsOutsideQuotesButNotAtPrimes() {
    Span line = Lines.of("s, ,, ',', P', Q'").get(0);
    assertThat(line.fields(",")).map(Span::toString).containsExactly("s", ",", "','", "P'", "Q'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void decodesFilesWithOrWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    String text = "É –> é’\r\nA -> b\rB -> c";
    for (String saved : name.startsWith("UTF") ? List.of(text, "\uFEFF" + text) : List.of(text)) {
      assertThat(TextFiles.decode(saved.getBytes(charset))).isEqualTo("É –> é’\nA -> b\nB -> c");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"%PDF-1.7", "PK\3\4word", "{\\rtf1 S}", "\0\0\0\0\1\2"})
  void refusesFilesThatAreNotText(String content) {
    assertThatThrownBy(() -> TextFiles.decode(content.getBytes(UTF_8)))
        .hasMessageContaining("not a text file");
  }

  @Test
  void refusesAnEncodingThatWouldChangeTheSymbols() {
    byte[] stray = "A -> ε\nB -> ε?".getBytes(UTF_8);
    stray[stray.length - 1] = (byte) 0xE9;
    assertThatThrownBy(() -> TextFiles.decode(stray))
        .hasMessageContaining("damaged")
        .isInstanceOfSatisfying(
            UnreadableException.class,
            error -> assertThat(error.place()).isEqualTo(new Place(2, 7)));
    assertThatThrownBy(() -> TextFiles.decode("A→a".getBytes(Charset.forName("GBK"))))
        .hasMessageContaining("UTF-8");
  }

  private String read(String typed) {
    return notation.lines(typed).stream().map(Span::toString).collect(Collectors.joining("\n"));
  }
}
