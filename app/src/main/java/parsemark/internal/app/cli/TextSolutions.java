package parsemark.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.exercises.Solution;
import parsemark.internal.exercises.document.AnswerFile;

/** Writes solutions as a file of answers, which {@code grade} reads back. */
final class TextSolutions {
  private TextSolutions() {}

  static String of(List<Solution> solutions) {
    StringJoiner sections = new StringJoiner("\n\n");
    for (Solution solution : solutions) {
      if (!solution.working().isEmpty()) {
        sections.add(AnswerFile.heading(AnswerFile.WORKING + " " + solution.id()));
        solution.working().forEach(step -> sections.add(step(step)));
      }
      sections.add(AnswerFile.heading(solution.id()) + "\n" + solution.text().stripTrailing());
    }
    return sections.toString();
  }

  private static String step(WorkedStep step) {
    List<String> lines = new ArrayList<>(List.of(step.heading().text()));
    lines.addAll(Language.ENGLISH.texts(step.lines()));
    if (step.table() != null) {
      lines.addAll(aligned(step.table()));
    }
    return String.join("\n  ", lines);
  }

  private static List<String> aligned(Table table) {
    List<List<String>> rows =
        Stream.concat(Stream.of(Language.ENGLISH.texts(table.header())), table.rows().stream())
            .map(row -> row.stream().map(cell -> cell.replace("\n", " / ")).toList())
            .toList();
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    return rows.stream().map(row -> padded(row, widths)).toList();
  }

  private static String padded(List<String> row, int[] widths) {
    StringJoiner line = new StringJoiner(" | ");
    for (int i = 0; i < row.size(); i++) {
      line.add(row.get(i) + " ".repeat(widths[i] - row.get(i).length()));
    }
    return line.toString().stripTrailing();
  }
}
