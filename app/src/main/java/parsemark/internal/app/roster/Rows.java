package parsemark.internal.app.roster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.roster.Table.Row;

/** Reads each row by itself: who it is, whether it is a student at all, and whether it is whole. */
final class Rows {
  private static final int MAX_CELL = 255;
  private static final Set<String> NOTHING = Set.of("", "na", "null", "none");
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern DIGIT = Pattern.compile("[0-9]");
  private static final Pattern CANVAS_TEST_LOGIN = Pattern.compile("[0-9a-f]{40}");

  /** UTF-8 that was once read as Windows-1252, or a letter that a code page did not have. */
  private static final Pattern GARBLED =
      Pattern.compile("[ÃÅÄ][\\u0080-\\u00BF‚„…‰–œŸ]|\\?\\p{L}|\\?\\?");

  private final List<String> headings;
  private final Columns columns;

  /** How many rows have an id of each shape. */
  private final Map<String, Long> shapes;

  private final int size;

  Rows(List<String> headings, Columns columns, List<Row> body) {
    this.headings = headings;
    this.columns = columns;
    size = body.size();
    shapes =
        body.stream()
            .collect(
                Collectors.groupingBy(
                    row -> shape(columns.cell(row, Field.STUDENT)), Collectors.counting()));
  }

  Entry read(Row row) {
    String id = columns.cell(row, Field.STUDENT);
    String name = columns.cell(row, Field.NAME);
    if (name.isEmpty()) {
      name = columns.cell(row, Field.FIRST_NAME) + " " + columns.cell(row, Field.LAST_NAME);
    }
    Person person =
        new Person(
            isNothing(id) ? given(row, Field.SPARE_ID) : id,
            name.strip(),
            given(row, Field.EMAIL),
            given(row, Field.LMS_ID));
    Entry entry = new Entry(row.line(), person);
    Optional<Notice> other = otherThanAStudent(row, person);
    Optional<String> fault = fault(row, person);
    if (other.isPresent()) {
      entry = new Entry(row.line(), fault.isPresent() ? person.withId("") : person);
      entry.leaveOut(other.get());
    } else if (fault.isPresent()) {
      entry.refuse(fault.get());
    } else {
      if (isNothing(id)) {
        entry.warn(
            "It has no id, so its “%s” is used."
                .formatted(columns.name(columns.of(Field.SPARE_ID))));
      }
      if (GARBLED.matcher(person.name()).find()) {
        entry.warn("The name looks garbled. Export the file again, as UTF-8.");
      }
    }
    return entry;
  }

  private String given(Row row, Field field) {
    String cell = columns.cell(row, field);
    return isNothing(cell) ? "" : cell;
  }

  /** Empty, or a dash or "N/A" that stands for nothing. */
  private static boolean isNothing(String cell) {
    return cell.length() <= 4 && NOTHING.contains(Words.key(cell));
  }

  private Optional<Notice> otherThanAStudent(Row row, Person person) {
    String start = row.filled().get(0);
    if (row.cells().equals(headings)) {
      return Optional.of(Notice.info("It repeats the headings."));
    } else if (start.equals("Points Possible") || person.equals(new Person("", "", "", ""))) {
      return Optional.of(Notice.info("“%s” is not a student.".formatted(Columns.brief(start))));
    } else if (isTestStudent(row, person)) {
      return Optional.of(Notice.info("This is the test student of Canvas."));
    } else if (isFooter(row, person)) {
      return Optional.of(
          Notice.warning("“%s” looks like a total or a note.".formatted(Columns.brief(start))));
    }
    return Optional.empty();
  }

  private boolean isTestStudent(Row row, Person person) {
    boolean numberless = columns.cell(row, Field.STUDENT).isEmpty();
    return !person.lmsId().isEmpty()
        && (person.nameKey().equals("student test")
            || (numberless && CANVAS_TEST_LOGIN.matcher(person.id()).matches()));
  }

  /** A student may be called Sum or Mean, but then has an email or an id like the others'. */
  private boolean isFooter(Row row, Person person) {
    if (person.email().contains("@")) {
      return false;
    }
    String id = columns.cell(row, Field.STUDENT);
    String start = row.filled().get(0);
    List<String> words = Words.in(start);
    if (words.stream().limit(2).anyMatch(Words.list("total")::contains)) {
      return id.isEmpty() || isOdd(id) || (start.equals(id) && person.name().isEmpty());
    }
    boolean alone = columns.width() > 1 && row.filled().size() == 1;
    return alone && words.size() > 1 && WORD.matcher(id).find() && isOdd(id);
  }

  /** Whether few rows have an id of this shape. */
  private boolean isOdd(String id) {
    return shapes.getOrDefault(shape(id), 0L) <= Math.max(1, size / 20);
  }

  /** Keeps the number of digits, and where the words are. */
  private static String shape(String id) {
    return DIGIT.matcher(WORD.matcher(id).replaceAll("a")).replaceAll("0");
  }

  private Optional<String> fault(Row row, Person person) {
    List<String> read = List.of(person.id(), person.name(), person.email(), person.lmsId());
    if (!row.cells().stream().skip(columns.width()).allMatch(String::isEmpty)) {
      return Optional.of("It has more cells than the header. Put a name with a comma in quotes.");
    } else if (person.id().isEmpty()) {
      return Optional.of("It has no student id.");
    } else if (read.stream().anyMatch(cell -> cell.length() > MAX_CELL)) {
      return Optional.of("It has a cell of more than " + MAX_CELL + " characters.");
    } else if (read.stream().anyMatch(cell -> cell.contains("\uFFFD"))) {
      return Optional.of("It has a letter that cannot be read in this encoding.");
    } else if (!person.email().isEmpty() && !person.email().contains("@")) {
      return Optional.of("It has “" + person.email() + "” where an email address belongs.");
    }
    return Stream.of(person.id(), person.lmsId())
        .filter(Ids::isRounded)
        .findFirst()
        .map(
            id ->
                "A spreadsheet has rounded the id to “"
                    + id
                    + "”. Export the list again, and format that column as text.");
  }
}
