package parsemark.internal.exercises.document;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;

/**
 * Gives a value back the line breaks that YAML turns into spaces where {@code |} is left out. A
 * long line that was only wrapped, by hand or by a program that writes YAML, stays one line.
 */
final class Folding {
  private static final Pattern ARROW =
      Pattern.compile("--?>|→|⟶|::?=|=>|\\\\to\\b|\\\\rightarrow|=|:");
  private static final String LEFT_SIDE =
      "(\\(?[0-9]{1,4}[.):]?\\s*)?(<[^>]{1,99}>|[^\\s|]{1,99}?)\\s*";

  /** Programs wrap at column 80, of which indentation takes a few. */
  private static final int WRAP_WIDTH = 70;

  private Folding() {}

  /** The lines of a value as they stand in the file; none where YAML joins none. */
  static List<String> lines(String source, ScalarStyle style) {
    String inner =
        switch (style) {
          case PLAIN -> source;
          case FOLDED -> source.substring(source.indexOf('\n') + 1);
          case SINGLE_QUOTED -> unquoted(source).replace("''", "'");
          // Whoever writes escapes writes line breaks as \n.
          case DOUBLE_QUOTED -> source.contains("\\") ? "" : unquoted(source);
          default -> "";
        };
    return inner.strip().lines().map(String::strip).toList();
  }

  private static String unquoted(String source) {
    return source.substring(1, source.length() - 1);
  }

  /**
   * The value with its lines, if one that YAML joined starts a rule with the first rule's arrow.
   */
  static String asRules(Node.Scalar value) {
    Matcher arrow = ARROW.matcher(value.text());
    if (value.lines().size() < 2 || !arrow.find()) {
      return value.text();
    }
    Pattern rule = Pattern.compile("%%|" + LEFT_SIDE + Pattern.quote(arrow.group()));
    return unfoldedIf(value, (above, line) -> rule.matcher(line).lookingAt());
  }

  /** The same, and also if a line ends where its next word would still have fitted. */
  static String asLines(Node.Scalar value) {
    String lines =
        unfoldedIf(
            value, (above, line) -> above.length() + line.split(" ", 2)[0].length() < WRAP_WIDTH);
    return lines.equals(value.text()) ? asRules(value) : lines;
  }

  private static String unfoldedIf(Node.Scalar value, BiPredicate<String, String> deliberate) {
    List<String> lines = value.lines();
    boolean unfold =
        IntStream.range(1, lines.size())
            .filter(at -> !lines.get(at - 1).isEmpty() && !lines.get(at).isEmpty())
            .anyMatch(at -> deliberate.test(lines.get(at - 1), lines.get(at)));
    return unfold ? String.join("\n", lines) + "\n" : value.text();
  }
}
