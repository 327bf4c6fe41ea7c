package parsemark.internal.app.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.layout.Notice;
import parsemark.internal.app.roster.Table.Row;
import parsemark.internal.db.courses.RosterStore.Seat;

/** A file read as the instructor has chosen, and held against the students whom the course has. */
public final class Roster {
  private static final int MAX_STUDENTS = 20_000;

  /** Leaves room for the rows that are not students. */
  private static final int MAX_ROWS = MAX_STUDENTS + 1_000;

  private final RosterFile file;
  private final Choices choices;
  private final Enrolled enrolled;
  private final Encoding encoding;
  private final Layout layout;
  private final Table table;
  private final Columns columns;
  private final List<Entry> entries;
  private final List<String> warnings = new ArrayList<>();

  public Roster(RosterFile file, Choices choices, List<Seat> seats) {
    this.file = file;
    this.choices = choices;
    enrolled = new Enrolled(seats);
    encoding = choices.encoding().orElseGet(file::likelyEncoding);
    String text = file.text(encoding);
    Layout found =
        Layout.find(text, choices.separator().map(List::of).orElse(List.of(Separator.values())));
    layout =
        new Layout(found.separator(), choices.header(found.separator()).orElse(found.header()));
    table = Table.split(text, layout.separator(), MAX_ROWS);
    List<String> headings =
        table.rows().stream()
            .filter(row -> row.line() == layout.header())
            .findFirst()
            .map(Row::cells)
            .orElse(List.of());
    List<Row> body = table.rows().stream().filter(row -> row.line() > layout.header()).toList();
    columns = new Columns(headings, body, choices.columns(layout));
    entries = body.stream().map(new Rows(headings, columns, body)::read).toList();

    if (encoding != Encoding.UTF_8 && choices.encoding().isEmpty()) {
      warnings.add(
          "The file does not name its encoding, and looks like %s. If these are misspelled, choose another: %s."
              .formatted(encoding.label(), file.example(encoding)));
    }
    warnings.addAll(columns.doubts());
    findIds();
    entries.forEach(entry -> entry.choose(choices.forLine(entry.line())));
    findRepeats();
  }

  private void findIds() {
    for (Entry entry : taken()) {
      if (!enrolled.has(entry.person().id())) {
        Ids.restore(entry, choices.digits());
      }
      enrolled.recognise(entry);
    }
    List<String> ids = taken().stream().map(entry -> entry.person().id()).toList();
    int length =
        Ids.usualLength(Stream.concat(ids.stream(), enrolled.ids().stream()).distinct().toList());
    boolean doubted = false;
    for (Entry entry : taken()) {
      doubted |= !enrolled.has(entry.person().id()) && Ids.doubtIfShort(entry, length);
    }
    if (doubted) {
      warnings.add(
          "Some ids have fewer than %d digits. If a spreadsheet took their leading zeros, fill the ids with zeros to %d digits."
              .formatted(length, length));
    }
    enrolled.compare(taken(), ids.stream().collect(Collectors.toSet()));
  }

  private void findRepeats() {
    Map<String, Entry> byId = new HashMap<>();
    Likeness.Index<Entry> above = new Likeness.Index<>();
    for (Entry entry : taken()) {
      Person person = entry.person();
      Entry first = byId.putIfAbsent(person.id(), entry);
      if (first == null) {
        above
            .find(person)
            .filter(
                match ->
                    match.likeness() != Likeness.NAME
                        || !Person.differ(person.email(), match.value().person().email()))
            .ifPresent(
                match ->
                    entry.warn(
                        "Likely duplicate: line %d has %s."
                            .formatted(match.value().line(), match.likeness().words())));
        above.add(person, entry);
      } else if (first.person().equals(person)) {
        entry.block(Notice.info("It repeats line " + first.line() + "."));
      } else {
        entry.block(
            Notice.error(
                "Line "
                    + first.line()
                    + " has the same id, with other details. Leave that one out to take this one."));
      }
    }
  }

  /** Why nobody can be enrolled from the file as it is read now. */
  public Optional<String> obstacle() {
    if (table.broken()) {
      return Optional.of(
          "From line "
              + (table.lastLine() + 1)
              + " on, a quotation mark is misplaced or never closed.");
    } else if (table.rows().size() == MAX_ROWS || taken().size() > MAX_STUDENTS) {
      return Optional.of("A roster has at most 20,000 students. Split the file.");
    } else if (entries.isEmpty()) {
      return Optional.of("The roster has no students.");
    } else if (columns.of(Field.STUDENT) < 0) {
      return Optional.of("Choose the column that holds the student ids.");
    }
    return taken().isEmpty() ? Optional.of("Every row is left out.") : Optional.empty();
  }

  /** Whether it can be enrolled unseen: no column is a guess and no row is at fault. */
  public boolean isBeyondDoubt() {
    return columns.doubts().isEmpty() && faults() == 0;
  }

  /** Changes with whatever, beyond a choice for single rows, changes who would be enrolled. */
  public String signature() {
    List<Integer> read = Stream.of(Field.values()).map(columns::of).toList();
    return "%s %s %s %d %d".formatted(encoding, layout.key(), read, choices.digits(), faults());
  }

  public long faults() {
    return entries.stream().filter(Entry::isFaulty).count();
  }

  public List<Entry> entries() {
    return entries;
  }

  /** The rows that will be enrolled. */
  public List<Entry> taken() {
    return entries.stream().filter(Entry::isTaken).toList();
  }

  public boolean isEnrolled(String id) {
    return enrolled.has(id);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The start of each line that could hold the headings, by its number. */
  public Map<Integer, String> firstLines() {
    Map<Integer, String> lines = new LinkedHashMap<>();
    table.rows().stream()
        .limit(Layout.HEADER_WITHIN)
        .forEach(row -> lines.put(row.line(), Columns.brief(String.join(", ", row.filled()))));
    return lines;
  }

  public RosterFile file() {
    return file;
  }

  public Choices choices() {
    return choices;
  }

  public Encoding encoding() {
    return encoding;
  }

  public Layout layout() {
    return layout;
  }

  public Columns columns() {
    return columns;
  }
}
