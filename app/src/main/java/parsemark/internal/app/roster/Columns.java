package parsemark.internal.app.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import parsemark.internal.app.roster.Table.Row;

/**
 * Which column holds what: as chosen, or else as the headings say, or else as the cells suggest.
 */
public final class Columns {
  private static final int SAMPLE_ROWS = 200;
  private static final int MAX_LABEL = 30;

  private final List<String> headings;
  private final List<Row> sample;
  private final int width;
  private final Map<Field, Integer> positions = new EnumMap<>(Field.class);
  private final List<String> doubts = new ArrayList<>();

  Columns(List<String> headings, List<Row> body, Optional<Map<Field, Integer>> chosen) {
    this.headings = headings;
    sample = body.subList(0, Math.min(body.size(), SAMPLE_ROWS));
    width =
        headings.isEmpty()
            ? sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0)
            : headings.size();
    if (chosen.isPresent()) {
      positions.putAll(chosen.get());
      positions.values().removeIf(at -> at >= width);
      return;
    }
    // Moodle exports an ID number even where nobody has one.
    positions.putAll(
        Headings.read(headings, at -> body.stream().anyMatch(row -> !row.cell(at).isEmpty())));
    pairNames();
    doubtRepeatedHeadings();
    guessTheRest();
  }

  public int width() {
    return width;
  }

  /** The column of a field, or -1. */
  public int of(Field field) {
    return positions.getOrDefault(field, -1);
  }

  /** A column's heading or number, with its first value. */
  public String describe(int at) {
    return name(at) + values(at).stream().findFirst().map(one -> ": " + brief(one)).orElse("");
  }

  /** What the instructor should check, since it is a guess. */
  List<String> doubts() {
    return doubts;
  }

  String cell(Row row, Field field) {
    return of(field) < 0 ? "" : row.cell(of(field));
  }

  String name(int at) {
    boolean headed = at < headings.size() && !headings.get(at).isEmpty();
    return headed ? brief(headings.get(at)) : "Column " + (at + 1);
  }

  static String brief(String text) {
    return text.codePointCount(0, text.length()) <= MAX_LABEL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LABEL)) + "…";
  }

  /** Beside "Vorname" or "Apellidos", a plain "Name" is the other half, unless it holds both. */
  private void pairNames() {
    boolean first = of(Field.FIRST_NAME) >= 0;
    if (of(Field.NAME) < 0 || first == (of(Field.LAST_NAME) >= 0)) {
      return;
    }
    Field half = first ? Field.FIRST_NAME : Field.LAST_NAME;
    long whole =
        sample.stream().filter(row -> cell(row, Field.NAME).contains(cell(row, half))).count();
    if (2 * whole <= sample.size()) {
      positions.put(first ? Field.LAST_NAME : Field.FIRST_NAME, of(Field.NAME));
      positions.remove(Field.NAME);
    }
  }

  private void doubtRepeatedHeadings() {
    List<String> keys = headings.stream().map(Words::key).toList();
    positions.values().stream()
        .distinct()
        .filter(at -> keys.indexOf(keys.get(at)) != keys.lastIndexOf(keys.get(at)))
        .forEach(at -> doubts.add("Two columns are headed “" + name(at) + "”. One is read."));
  }

  private void guessTheRest() {
    boolean unknown = of(Field.STUDENT) < 0;
    if (unknown) {
      unread(value -> value.contains("@")).stream()
          .findFirst()
          .ifPresent(at -> positions.putIfAbsent(Field.EMAIL, at));
    }
    Optional<Integer> numbers =
        unread(value -> !value.contains("@") && value.chars().anyMatch(Character::isDigit)).stream()
            .filter(this::identifies)
            .findFirst();
    if (unknown) {
      numbers
          .or(() -> Optional.ofNullable(positions.get(Field.EMAIL)))
          .ifPresent(at -> positions.put(Field.STUDENT, at));
      doubts.add("No heading says where the student ids are, so the columns are a guess.");
    } else if (of(Field.STUDENT) == of(Field.EMAIL) && numbers.isPresent()) {
      doubts.add("The email is read as the id, though “" + name(numbers.get()) + "” may hold ids.");
    }
    if (of(Field.NAME) < 0 && of(Field.FIRST_NAME) < 0 && of(Field.LAST_NAME) < 0) {
      guessNames();
    }
  }

  private void guessNames() {
    List<Integer> words =
        unread(value -> value.matches("\\p{L}[\\p{L}\\p{M}\\p{P} ]*")).stream()
            .filter(at -> 2 * values(at).stream().distinct().count() > values(at).size())
            .toList();
    if (words.isEmpty()) {
      return;
    }
    if (Headings.known(headings) > 0) {
      doubts.add("No names are read, though “" + name(words.get(0)) + "” may hold some.");
    } else if (words.size() == 1) {
      positions.put(Field.NAME, words.get(0));
    } else {
      positions.put(Field.FIRST_NAME, words.get(0));
      positions.put(Field.LAST_NAME, words.get(1));
    }
  }

  /** Whether a column's values differ, and do not just count the rows. */
  private boolean identifies(int at) {
    List<String> values = values(at);
    boolean counts =
        IntStream.range(0, Math.min(values.size(), 3))
            .allMatch(n -> values.get(n).equals("" + (n + 1)));
    return !counts && values.stream().distinct().count() >= 0.9 * sample.size();
  }

  /** The columns that are not read yet, and most of whose values pass a test. */
  private List<Integer> unread(Predicate<String> test) {
    return IntStream.range(0, width)
        .filter(at -> !positions.containsValue(at))
        .filter(at -> 2 * values(at).stream().filter(test).count() > values(at).size())
        .boxed()
        .toList();
  }

  private List<String> values(int at) {
    return sample.stream().map(row -> row.cell(at)).filter(cell -> !cell.isEmpty()).toList();
  }
}
