package parsemark.internal.app.roster;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the instructor has set in the preview's form. What is absent or makes no sense is unset. */
public record Choices(Map<String, List<String>> form) {
  public static final Choices NONE = new Choices(Map.of());

  private static final int MAX_DIGITS = 30;

  Optional<Encoding> encoding() {
    return named("encoding", Encoding.available().stream());
  }

  Optional<Separator> separator() {
    return named("separator", Stream.of(Separator.values()));
  }

  /** The line of the headings. One that was only carried over from another separator is unset. */
  Optional<Integer> header(Separator separator) {
    return number("header")
        .filter(
            line ->
                text("layout").startsWith(separator + ":") || !text("layout").endsWith(":" + line));
  }

  /** The columns, if they were chosen for this layout. */
  Optional<Map<Field, Integer>> columns(Layout layout) {
    Map<Field, Integer> columns = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      number("column." + field).ifPresent(at -> columns.put(field, at));
    }
    return text("layout").equals(layout.key()) ? Optional.of(columns) : Optional.empty();
  }

  /** How many digits to fill numeric ids to, with zeros in front; 0 for none. */
  public int digits() {
    return Math.min(number("digits").orElse(0), MAX_DIGITS);
  }

  String forLine(int line) {
    return text("line." + line);
  }

  private <E extends Enum<E>> Optional<E> named(String field, Stream<E> values) {
    return values.filter(value -> value.name().equals(text(field))).findFirst();
  }

  public Optional<Integer> number(String field) {
    return Optional.of(text(field).strip())
        .filter(text -> text.matches("[0-9]{1,9}"))
        .map(Integer::valueOf);
  }

  private String text(String field) {
    return form.getOrDefault(field, List.of()).stream().findFirst().orElse("");
  }
}
