package parsemark.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Language;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Typesetting;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.exercises.Sheet;
import parsemark.internal.exercises.Solution;

/** Writes a solution sheet as a LaTeX document that needs only the packages every system has. */
final class LatexSolutions {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{longtable}
      \\setlength{\\parindent}{0pt}
      \\begin{document}""";
  private static final int WIDE = 8;

  private final List<String> out = new ArrayList<>(List.of(PREAMBLE));

  private LatexSolutions() {}

  static String of(Sheet sheet, List<Solution> solutions) {
    LatexSolutions latex = new LatexSolutions();
    latex.heading("section", sheet.title());
    if (sheet.grammar() != null && !sheet.grammar().original().isEmpty()) {
      latex.lines(sheet.grammar().original());
      latex.out.add("In plain rules, which the tasks are about:\\par");
    }
    latex.lines(
        sheet.rules().stream()
            .map(r -> "(" + r.number() + ") " + r.text().replaceFirst(" -> ", " → "))
            .toList());
    if (sheet.automaton() != null) {
      latex.lines(Typesetting.signs(sheet.automaton()).lines().toList());
    }
    solutions.forEach(latex::solution);
    latex.out.add("\\end{document}");
    return String.join("\n", latex.out);
  }

  private void solution(Solution solution) {
    heading("subsection", typeset(solution.title()));
    out.add(LatexText.of(typeset(solution.prompt())) + "\\par");
    for (WorkedStep step : solution.working()) {
      heading("subsubsection", typeset(step.heading()));
      lines(step.lines().stream().map(LatexSolutions::typeset).toList());
      if (step.table() != null) {
        table(step.table());
      }
    }
    if (!solution.working().isEmpty()) {
      heading("subsubsection", typeset(Message.of("printed.answer")));
    }
    if (solution.table() == null) {
      lines(Typesetting.signs(solution.text()).lines().toList());
    } else {
      table(solution.table());
    }
  }

  private static String typeset(Argument message) {
    return Language.ENGLISH.typeset(message);
  }

  private void heading(String level, String text) {
    out.add("\n\\" + level + "*{" + LatexText.of(text) + "}");
  }

  private void lines(List<String> lines) {
    if (!lines.isEmpty()) {
      out.add("\\begin{flushleft}");
      for (String line : lines) {
        out.add((line.startsWith(" ") ? "\\quad " : "") + LatexText.of(line.strip()) + "\\par");
      }
      out.add("\\end{flushleft}");
    }
  }

  private void table(Table table) {
    int columns = table.header().size();
    String size = columns > WIDE ? "\\footnotesize\\setlength{\\tabcolsep}{3pt}" : "";
    out.add("{" + size + "\\begin{longtable}[l]{|" + "l|".repeat(columns) + "}\\hline");
    out.add(row(table.header().stream().map(LatexSolutions::typeset).toList()) + "\\endhead");
    table.rows().forEach(cells -> out.add(row(cells.stream().map(Typesetting::signs).toList())));
    out.add("\\end{longtable}}");
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(LatexSolutions::cell)
        .collect(Collectors.joining(" & ", "", " \\\\ \\hline"));
  }

  private static String cell(String text) {
    String lines = text.lines().map(LatexText::of).collect(Collectors.joining(" \\\\ "));
    return text.contains("\n") ? "\\begin{tabular}[t]{@{}l@{}}" + lines + "\\end{tabular}" : lines;
  }
}
