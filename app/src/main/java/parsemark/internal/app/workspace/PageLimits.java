package parsemark.internal.app.workspace;

import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.app.layout.Words;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Table;

/** How much of a long answer goes on a page. */
public final class PageLimits {
  public static final int MAX_STEPS = 150;
  private static final int MAX_CELLS = 6000;
  private static final int MAX_CHARACTERS = 60_000;

  private static final Message CUT = Message.of("workspace.cut");

  private PageLimits() {}

  public static boolean fitsPage(Table table) {
    return (long) table.rows().size() * table.header().size() <= MAX_CELLS;
  }

  /** The text, or its beginning and a line that says so. */
  public static String shortened(String text) {
    return text.length() <= MAX_CHARACTERS
        ? text
        : text.substring(0, MAX_CHARACTERS) + "\n" + Words.text(CUT);
  }

  /** The lines, or the first of them and one that says so. */
  public static List<? extends Argument> shortened(List<? extends Argument> lines) {
    int length = 0;
    for (int i = 0; i < lines.size(); i++) {
      length += lines.get(i).text().length();
      if (length > MAX_CHARACTERS) {
        return Stream.concat(lines.stream().limit(i), Stream.of(CUT)).toList();
      }
    }
    return lines;
  }
}
