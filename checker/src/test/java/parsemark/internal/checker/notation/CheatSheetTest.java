package parsemark.internal.checker.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.registry.Kinds;

/** The examples of docs/notation.md. A block names its kind and option after the fence. */
class CheatSheetTest {
  private static final Pattern BLOCK =
      Pattern.compile("```text (\\S+)(?: (\\w+)=(.*))?\n([^`]*)```");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private final String page;
  private final List<MatchResult> blocks;
  private final Grammar grammar;

  CheatSheetTest() throws IOException {
    page = Files.readString(Path.of("..", "docs", "notation.md"));
    blocks = BLOCK.matcher(page).results().toList();
    grammar = new GrammarReader(Conventions.DEFAULT).read(blocks.get(0).group(4)).grammar();
  }

  @Test
  void everyExampleIsARightAnswer() {
    assertThat(page.lines().filter(line -> line.startsWith("```"))).hasSize(2 * blocks.size());
    for (MatchResult block : blocks.subList(1, blocks.size())) {
      Kind kind = Kinds.named(block.group(1)).orElseThrow();
      Options options =
          block.group(2) == null
              ? Options.NONE
              : new Options(Map.of(block.group(2), List.of(block.group(3))));
      Mark mark =
          new Sample(kind, grammar, kind.set(Subject.of(new Analysis(grammar)), options))
              .mark(block.group(4));
      assertThat(mark.status()).as(block.group() + mark.findings()).isEqualTo(Mark.Status.CORRECT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Arrow          | L %s S . L, $
          Empty string   | L -> %s S . L, $
          End of input   | L -> S . L, %s
          Dot of an item | L -> S %s L, $
          """)
  void everySignIsRead(String row, String pattern) {
    Notation notation = Notation.of(grammar);
    String line =
        page.lines().filter(text -> text.startsWith("| " + row + " |")).findFirst().orElseThrow();
    assertThat(CODE.matcher(line).results())
        .map(
            sign ->
                notation
                    .items()
                    .item(notation.symbols().line(pattern.formatted(sign.group(1))), true))
        .map(notation.writer()::item)
        .containsOnly("[L -> S . L, { $ }]");
  }
}
