package parsemark.internal.checker.notation.sets;

import java.util.ArrayList;
import java.util.List;
import parsemark.internal.checker.notation.text.Span;

/** Cuts a dictionary as a program prints it, <code>{'A': {'a'}, 'B': ['b']}</code>, into rows. */
final class Dictionaries {
  private Dictionaries() {}

  static boolean hasEntry(Span line) {
    return line.contains(":") && nextKey(line, 0) >= 0;
  }

  /** Any title before the dictionary, and then its entries. */
  static List<Span> rows(Span line) {
    List<Span> rows = new ArrayList<>();
    int key = nextKey(line, 0);
    Span title = line.before(key).withoutTrailing("{=:");
    if (!title.isEmpty()) {
      rows.add(title);
    }
    while (key >= 0) {
      int next = nextKey(line, line.next(key));
      Span row = line.sub(key, next < 0 ? line.length() : next).withoutTrailing(",");
      Span inner = row.withoutLast();
      row = row.last() == '}' && inner.endsWithOneOf("}])") ? inner : row;
      rows.add(row.endsWith(": set()") ? row.before(row.length() - "set()".length()) : row);
      key = next;
    }
    return rows;
  }

  /** The index of the next quoted name that has a colon and a collection after it, or -1. */
  private static int nextKey(Span line, int from) {
    for (int at = from; at < line.length(); at = line.next(at)) {
      int end = line.next(at);
      if (end > at + 2 && line.charAt(end) == ':') {
        int value = line.skipSpaces(end + 1);
        if (line.charAt(value) == '{' || line.charAt(value) == '[' || line.has("set()", value)) {
          return at;
        }
      }
    }
    return -1;
  }
}
