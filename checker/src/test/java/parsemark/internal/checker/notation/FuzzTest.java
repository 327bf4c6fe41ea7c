package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Mutations;
import parsemark.internal.checker.testing.Styles;

/** Damaged text gives every reader a result, or an error with a cause and a place in that text. */
class FuzzTest {
  private static final String BISON =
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
  private static final String JFLAP =
      """
      <?xml version="1.0" encoding="UTF-8"?><!--Created with JFLAP 7.1.--><structure>&#13;
        <type>grammar</type>
        <production><left>S</left><right>id&lt;S</right></production>
        <production><left>S</left><right/></production>
      </structure>
      """;

  @ParameterizedTest
  @MethodSource("parsemark.internal.checker.notation.StylesTest#kinds")
  void answers(String kind) {
    Random random = new Random(kind.hashCode());
    for (int round = 0; round < 12; round++) {
      Sample sample = Sample.of(Kinds.named(kind).orElseThrow(), random, round % 2 == 0);
      String typed = Styles.mix(kind, sample.solution(), random);
      for (int mutant = 0; mutant < 20; mutant++) {
        survives(Mutations.of(typed, random), text -> mark(sample, text));
      }
    }
  }

  private static void mark(Sample sample, String text) {
    Mark mark = sample.mark(text);
    assertThat(mark.score()).isBetween(0.0, 1.0);
    assertThat(mark.findings())
        .noneMatch(finding -> finding.explanation().message().text().isBlank());
    if (mark.status() != Mark.Status.BLANK) {
      sample.task().read(text);
    }
  }

  @Test
  void grammars() {
    Random random = new Random(7);
    GrammarReader reader = new GrammarReader(Conventions.DEFAULT);
    for (int round = 0; round < 150; round++) {
      Sample sample = Sample.of(Kinds.named("first").orElseThrow(), random, round % 2 == 0);
      String typed = Styles.mix("grammar", GrammarWriter.write(sample.grammar()), random);
      for (String seed : List.of(typed, typed, BISON, JFLAP)) {
        for (int mutant = 0; mutant < 5; mutant++) {
          survives(
              Mutations.of(seed, random),
              text -> assertThat(reader.read(text).grammar().rules()).isNotEmpty());
        }
      }
    }
  }

  @Test
  void automata() {
    Random random = new Random(8);
    for (int round = 0; round < 2000; round++) {
      String typed =
          Styles.mix("minimal-dfa", "start: p\nfinal: q\np --a--> q\nq --ε--> p", random);
      survives(Mutations.of(typed, random), FiniteAutomatonReader::read);
    }
  }

  @Test
  void files() {
    Random random = new Random(9);
    byte[] alphabet = {0, 'a', '\n', '\r', -1, -2, -17, -69, -65, -50, -75, -40};
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = new byte[random.nextInt(9)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertThat(TextFiles.decode(bytes)).doesNotContain("\r", "\0");
      } catch (UnreadableException error) {
        assertThat(error.place().column()).isPositive();
      }
    }
  }

  private static void survives(String text, Consumer<String> reader) {
    try {
      reader.accept(text);
    } catch (UnreadableException error) {
      assertThat(error.getMessage()).isNotBlank();
      assertThat(error.place().line()).as(text).isBetween(1, text.split("\r\n|\r|\n", -1).length);
      assertThat(error.place().column()).as(text).isBetween(1, text.length() + 1);
    } catch (RuntimeException failure) {
      throw new AssertionError(text, failure);
    }
  }
}
