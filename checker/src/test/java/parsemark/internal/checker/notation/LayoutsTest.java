package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;

/**
 * Answers whose layout on the page matters. A case starts with {@code == status ¶ kind and options
 * ¶ grammar}, where a number in place of the status is that of the causes.
 */
class LayoutsTest {
  static Stream<String> cases() throws IOException {
    try (InputStream file = LayoutsTest.class.getResourceAsStream("/notation/layouts.txt")) {
      return Stream.of(
              new String(file.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== ", -1))
          .skip(1);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReadAsMeant(String text) {
    String[] head = text.substring(0, text.indexOf('\n')).split(" ¶ ", -1);
    String[] task = head[1].split(", ", -1);
    Map<String, List<String>> options = new HashMap<>();
    Stream.of(task)
        .skip(1)
        .map(option -> option.split("=", 2))
        .forEach(pair -> options.put(pair[0], List.of(pair[1])));
    Grammar grammar =
        new GrammarReader(Conventions.DEFAULT).read(head[2].replace(" ; ", "\n")).grammar();
    Mark mark =
        mark(task[0], grammar, new Options(options), text.substring(text.indexOf('\n') + 1));
    long causes = mark.findings().stream().filter(finding -> !finding.carried()).count();
    assertThat(
            mark.status() == Mark.Status.INCORRECT ? String.valueOf(causes) : mark.status().name())
        .as(
            "%s%s",
            text, mark.findings().stream().map(f -> f.explanation().message().text()).toList())
        .isEqualToIgnoringCase(head[0]);
  }

  @Test
  void keepsABackslashThatIsPartOfATerminal() {
    Grammar grammar =
        new GrammarReader(Conventions.DEFAULT)
            .terminals(List.of("\\+"))
            .read("G -> '\\+' G | k + k")
            .grammar();
    assertThat(mark("first", grammar, Options.NONE, "FIRST(G) = {\\+, k}").status())
        .isEqualTo(Mark.Status.CORRECT);
    assertThat(mark("first", grammar, Options.NONE, "FIRST(G) = {'+', k}").status())
        .isEqualTo(Mark.Status.INCORRECT);
  }

  private static Mark mark(String name, Grammar grammar, Options options, String answer) {
    Kind kind = Kinds.named(name).orElseThrow();
    return new Sample(kind, grammar, kind.set(Subject.of(new Analysis(grammar)), options))
        .mark(answer);
  }
}
