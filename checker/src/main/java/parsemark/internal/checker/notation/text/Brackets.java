package parsemark.internal.checker.notation.text;

import java.util.ArrayList;
import java.util.List;

/** Finds what stands inside and outside brackets. */
public final class Brackets {
  private Brackets() {}

  /** The indexes of the marks that stand outside all brackets, and then the length of the text. */
  public static List<Integer> ends(Span text, String marks) {
    List<Integer> ends = new ArrayList<>();
    int depth = 0;
    for (int at = 0; at < text.length(); at = text.next(at)) {
      char c = text.charAt(at);
      depth += "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
      if (depth <= 0 && marks.indexOf(c) >= 0) {
        ends.add(at);
      }
    }
    ends.add(text.length());
    return ends;
  }

  /** The parts of a list between commas, semicolons and blanks that stand outside all brackets. */
  public static List<Span> parts(Span list) {
    List<Span> parts = new ArrayList<>();
    int start = 0;
    for (int end : ends(list, ",; \t")) {
      if (end > start) {
        parts.add(list.sub(start, end));
      }
      start = end + 1;
    }
    return parts;
  }

  /** The inside of the one pair of brackets around the whole text, or else the text. */
  public static Span inside(Span text) {
    return parts(text).size() == 1 ? text.unwrapped("{}[]()") : text;
  }

  /** The brackets that end the line and stand apart from it, with what they hold; or nothing. */
  public static Span aside(Span line) {
    char closer = line.last();
    char opener = closer == ')' ? '(' : '[';
    int depth = 0;
    for (int at = line.length() - 1; at > 0 && line.endsWithOneOf(")]"); at--) {
      depth += line.charAt(at) == closer ? 1 : line.charAt(at) == opener ? -1 : 0;
      if (depth == 0) {
        return line.after(Span.isSpace(line.charAt(at - 1)) ? at : line.length());
      }
    }
    return line.after(line.length());
  }
}
