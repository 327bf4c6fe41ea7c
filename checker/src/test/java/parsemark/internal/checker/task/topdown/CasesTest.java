package parsemark.internal.checker.task.topdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.sets.Homework;
import parsemark.internal.checker.testing.Grammars;

/**
 * Runs the cases in {@code topdown/*.txt}. A case is a title, a grammar, and answers, each followed
 * by its status and all its findings. A line after {@code ?} is part of some message.
 */
class CasesTest {
  static Stream<Named<String>> cases() throws IOException {
    List<Named<String>> cases = new ArrayList<>();
    for (String file : List.of("marking", "misconceptions", "notation")) {
      try (InputStream in = CasesTest.class.getResourceAsStream("/topdown/" + file + ".txt")) {
        String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        Stream.of(text.split("(?m)^# ", -1))
            .skip(1)
            .forEach(one -> cases.add(Named.of(one.lines().findFirst().orElseThrow(), one)));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void marksAsExpected(String text) {
    String[] parts = text.split("(?m)^@", -1);
    List<String> head = parts[0].lines().skip(1).toList();
    Analysis analysis =
        new Analysis(
            Grammars.of(
                conventions(head),
                head.stream().filter(line -> line.contains(" -> ")).toArray(String[]::new)));
    Homework homework = new Homework(analysis);
    for (String part : List.of(parts).subList(1, parts.length)) {
      String task = part.lines().findFirst().orElseThrow();
      String[] halves = part.substring(task.length() + 1).split("(?m)^! ", 2);
      homework = head.contains("apart") ? new Homework(analysis) : homework;
      Mark mark = homework.answer(task, halves[0]);
      String messages =
          mark.findings().stream()
              .map(f -> f.explanation().message().text())
              .collect(Collectors.joining("\n"));
      List<String> expected = halves[1].lines().filter(line -> !line.isBlank()).toList();
      assertThat(summary(mark))
          .as("%s%n%s", halves[0], messages)
          .containsExactlyElementsOf(
              expected.stream().filter(line -> !line.startsWith("?")).toList());
      expected.stream()
          .filter(line -> line.startsWith("?"))
          .forEach(line -> assertThat(messages).contains(line.substring(2)));
    }
  }

  private static Conventions conventions(List<String> head) {
    Conventions usual = Conventions.DEFAULT;
    return new Conventions(
        head.contains("empty is $") ? "$" : usual.empty(),
        usual.end(),
        !head.contains("no empty in FIRST"),
        usual.augment(),
        usual.lr0Accept(),
        usual.nfaFinal(),
        false);
  }

  private static List<String> summary(Mark mark) {
    List<String> lines = new ArrayList<>(List.of(Options.spelling(mark.status())));
    for (Finding finding : mark.findings()) {
      Misconception named = finding.explanation().misconception();
      lines.add(
          Stream.of(
                  finding.carried() ? "~" : null,
                  Options.spelling(finding.type()),
                  finding.row(),
                  finding.element(),
                  named == null ? null : named.code())
              .filter(Objects::nonNull)
              .collect(Collectors.joining(" ")));
    }
    return mark.status() == Mark.Status.UNREADABLE ? lines.subList(0, 1) : lines;
  }
}
