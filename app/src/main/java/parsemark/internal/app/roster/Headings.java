package parsemark.internal.app.roster;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Tells from a row of headings which column holds what. */
final class Headings {
  private static final String CANVAS_ID = "canvasid";

  private Headings() {}

  /** How many different columns of a row would be understood if it were the header. */
  static long known(List<String> row) {
    return read(row, at -> true).values().stream().distinct().count();
  }

  /** The columns that the headings name, among those that are in use. */
  static Map<Field, Integer> read(List<String> headings, IntPredicate inUse) {
    List<String> keys = keys(headings);
    for (int at = 0; at < keys.size(); at++) {
      if (!inUse.test(at)) {
        keys.set(at, "");
      }
    }
    Map<Field, Integer> positions = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      Stream<String> lastResort = field == Field.STUDENT ? Stream.of(CANVAS_ID) : Stream.empty();
      Stream.concat(field.headings().stream(), lastResort)
          .map(keys::indexOf)
          .filter(at -> at >= 0)
          .filter(at -> field != Field.SPARE_ID || !at.equals(positions.get(Field.STUDENT)))
          .findFirst()
          .ifPresent(at -> positions.put(field, at));
    }
    return positions;
  }

  /** Beside a column of ids, Student is the name. In a Canvas export, ID is Canvas's own number. */
  private static List<String> keys(List<String> headings) {
    List<String> keys = new ArrayList<>(headings.stream().map(Words::key).toList());
    boolean canvas =
        keys.contains("sisuserid")
            || keys.contains("sisloginid")
            || (keys.contains("section")
                && (keys.contains("student") || keys.indexOf("lastname") == 0));
    if (Words.list("student-number").stream().filter(keys::contains).count() > 1) {
      keys.replaceAll(key -> key.equals("student") ? "studentname" : key);
    }
    keys.replaceAll(key -> canvas && key.equals("id") ? CANVAS_ID : key);
    return keys;
  }
}
