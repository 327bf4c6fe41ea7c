package parsemark.internal.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import parsemark.internal.app.gradebook.Cells;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.result.FindingView;
import parsemark.internal.exercises.result.Result;
import parsemark.internal.exercises.result.TaskResult;
import parsemark.internal.exercises.result.WordedJson;

/** The ways in which {@code grade} writes marks, one student at a time. */
enum Report {
  /** A row per student, with the points of each task. */
  CSV,
  /** A JSON object per line, with every finding. */
  JSON,
  /** Every finding in words. */
  TEXT;

  private static final CSVFormat ROWS = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Loads Jackson only when it is needed, not whenever any command starts. */
  private static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper().registerModule(WordedJson.module());
  }

  void begin(Exercise exercise, Writer out) throws IOException {
    if (this == CSV) {
      List<String> header = new ArrayList<>(List.of("student", "score", "points", "maxPoints"));
      exercise.tasks().forEach(task -> header.add(Cells.text(task.id())));
      header.add("problem");
      ROWS.printRecord(out, header.toArray());
    }
  }

  void write(MarkedFile marked, Exercise exercise, Writer out) throws IOException {
    switch (this) {
      case CSV -> ROWS.printRecord(out, row(marked, exercise).toArray());
      case JSON -> out.write(Json.MAPPER.writeValueAsString(marked) + "\n");
      case TEXT -> out.write(Terminal.safe(words(marked)));
    }
  }

  /** A file that could not be marked gets empty cells, so that nobody takes it for a zero. */
  private static List<String> row(MarkedFile marked, Exercise exercise) {
    List<String> row = new ArrayList<>(List.of(Cells.text(marked.student())));
    Result result = marked.result();
    if (result == null) {
      row.addAll(Collections.nCopies(3 + exercise.tasks().size(), ""));
    } else {
      row.add(Cells.number(result.score()));
      row.add(Cells.number(result.points()));
      row.add(Cells.number(result.maxPoints()));
      result.tasks().forEach(task -> row.add(Cells.number(task.points())));
    }
    row.add(Cells.text(Terminal.safe(String.join(" ", marked.problems()))));
    return row;
  }

  private static String words(MarkedFile marked) {
    Result result = marked.result();
    if (result == null) {
      return say("not-marked", marked.student(), String.join(" ", marked.problems())) + "\n";
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        say(
            "sheet",
            marked.student(),
            Cells.number(result.points()),
            Cells.number(result.maxPoints())));
    marked.problems().forEach(problem -> lines.add("  Problem: " + problem));
    for (TaskResult task : result.tasks()) {
      lines.add(
          "  "
              + say(
                  "task",
                  task.id(),
                  task.status(),
                  Cells.number(task.points()),
                  Cells.number(task.maxPoints())));
      task.findings().forEach(finding -> lines.add("    " + words(finding).text()));
      if (task.omitted() > 0) {
        lines.add("    " + say("omitted", task.omitted()));
      }
      task.remarks().forEach(remark -> lines.add("    " + remark.text()));
    }
    return String.join("\n", lines) + "\n";
  }

  private static Message words(FindingView finding) {
    Integer line = finding.line();
    Message placed =
        line == null ? finding.message() : Message.of("printed.at-line", line, finding.message());
    return finding.carried() ? Message.of("printed.carried", placed) : placed;
  }

  private static String say(String key, Object... arguments) {
    return Message.of("printed." + key, arguments).text();
  }
}
