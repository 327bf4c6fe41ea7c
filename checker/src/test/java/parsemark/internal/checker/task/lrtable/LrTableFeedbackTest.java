package parsemark.internal.checker.task.lrtable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.testing.Sheet;

class LrTableFeedbackTest {
  @Test
  void aWitnessMayBeLongerThanABlindSearchReaches() {
    Sheet sheet =
        Sheet.on(
            "S -> E E E E E E E E [ W ] m | n W n",
            "W -> w",
            "E -> a | b | c | ( S ) | < S > | p E E q");
    String table = sheet.solution("lalr1-table");
    String lacking =
        table
            .lines()
            .filter(line -> !line.matches("ACTION\\[\\d+, '?]'?] = r.*"))
            .collect(Collectors.joining("\n"));
    Mark mark = sheet.mark("lalr1-table", lacking);
    assertThat(mark.findings()).hasSize(1);
    assertThat(((Witness.Input) mark.findings().get(0).explanation().witness()).symbols())
        .hasSize(12);
  }

  @Test
  void thousandsOfRowsWithManySlipsAreMatchedWithinTheBudget() {
    List<String> rules = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      rules.add("N%d -> a N%d b c | d%d".formatted(i, (i + 1) % 500, i % 7));
    }
    Sheet sheet = Sheet.on(rules.toArray(String[]::new));
    List<String> lines = sheet.solution("lalr1-table").lines().toList();
    List<String> kept =
        IntStream.range(0, lines.size()).filter(at -> at % 97 != 0).mapToObj(lines::get).toList();
    Mark mark = sheet.mark("lalr1-table", String.join("\n", kept));
    assertThat(mark.findings()).hasSize(lines.size() - kept.size());
  }
}
