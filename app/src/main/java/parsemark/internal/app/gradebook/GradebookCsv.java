package parsemark.internal.app.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;
import parsemark.internal.db.Database;
import parsemark.internal.db.catalog.StoredExercise;
import parsemark.internal.db.courses.Student;

/** The gradebook as a file: plain, or in the shape that Moodle or Canvas imports. */
public enum GradebookCsv {
  PLAIN,
  /** Moodle matches a student by any one column, which the teacher picks. */
  MOODLE,
  /** Canvas takes only its own headings, in their order. */
  CANVAS;

  private static final Pattern ENDS_IN_NUMBER = Pattern.compile("\\([0-9]{1,20}\\)$");

  /** Answers a script with the path's course in the format that {@code ?format=} names. */
  public static void send(Call call, Database db) {
    asked(call).write(call, db, Csv.SCRIPT);
  }

  /** The same for a person, who may open the file in Excel. */
  public static void download(Call call, Database db) {
    GradebookCsv format = asked(call);
    format.write(call, db, format == PLAIN ? Csv.forExcel(call) : Csv.LMS);
  }

  private static GradebookCsv asked(Call call) {
    String name = call.query("format").orElse("plain");
    return Stream.of(values())
        .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(name))
        .findFirst()
        .orElseThrow(() -> Problem.malformed("?format= is plain, moodle or canvas."));
  }

  private void write(Call call, Database db, Csv csv) {
    Gradebook book = db.read(handle -> Gradebook.of(handle, call.course()));
    String format = name().toLowerCase(Locale.ROOT);
    csv.send(call, call.course().slug() + "-" + format + ".csv", table(book, csv));
  }

  private List<List<String>> table(Gradebook book, Csv csv) {
    List<List<String>> table = new ArrayList<>();
    table.add(line(headings(), book, exercise -> csv.text(heading(book, exercise))));
    if (this == CANVAS) {
      List<String> start = List.of("Points Possible", "", "", "", "");
      table.add(line(start, book, exercise -> csv.number(exercise.maxPoints())));
    }
    for (Gradebook.Row row : book.rows()) {
      List<String> start = identity(row.student()).map(csv::text).toList();
      table.add(line(start, book, exercise -> row.points(exercise).map(csv::number).orElse("")));
    }
    return table;
  }

  private static List<String> line(
      List<String> start, Gradebook book, Function<StoredExercise, String> cell) {
    return Stream.concat(start.stream(), book.exercises().stream().map(cell)).toList();
  }

  /** The title, unless it is ambiguous or Canvas would take a number at its end for an id. */
  private String heading(Gradebook book, StoredExercise exercise) {
    if (this == PLAIN) {
      return exercise.slug();
    }
    String title = exercise.title();
    boolean shared = book.exercises().stream().filter(one -> one.title().equals(title)).count() > 1;
    boolean likeAnId = this == CANVAS && ENDS_IN_NUMBER.matcher(title).find();
    return shared || likeAnId ? title + " [" + exercise.slug() + "]" : title;
  }

  private List<String> headings() {
    return switch (this) {
      case PLAIN -> List.of("student");
      case MOODLE -> List.of("ID number", "Email address", "User ID", "Full name");
      case CANVAS -> List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section");
    };
  }

  private Stream<String> identity(Student student) {
    String id = student.externalId();
    String name = Objects.requireNonNullElse(student.name(), id);
    String email = Objects.requireNonNullElse(student.email(), "");
    String lmsId = Objects.requireNonNullElse(student.lmsId(), "");
    return switch (this) {
      case PLAIN -> Stream.of(id);
      case MOODLE -> Stream.of(id, email, lmsId, name);
      case CANVAS -> Stream.of(name, lmsId, id, email, "");
    };
  }
}
