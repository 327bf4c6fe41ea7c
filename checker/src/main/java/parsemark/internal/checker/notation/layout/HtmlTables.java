package parsemark.internal.checker.notation.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parsemark.internal.checker.notation.text.Span;

/** Turns each row of an HTML table into a line with tabs. A merged cell fills all that it spans. */
final class HtmlTables {
  private static final int MAX_COPIED = 100_000;
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)<(/?+)(table|caption|thead|tbody|tfoot|tr|td|th)(?=[ >])([^<>]{0,300}+)>");
  private static final Pattern EXTENT =
      Pattern.compile("(?i)(col|row)span ?+= ?+[\"']?+(\\d{1,3}+)");

  private record Merged(String text, int lastRow) {}

  private final List<Span> lines = new ArrayList<>();
  private final List<String> cells = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();

  /** By column, the cells that reach down from earlier rows. */
  private final Map<Integer, Merged> merged = new HashMap<>();

  private boolean inCell;
  private int width;
  private int height;
  private int row;
  private int rowLine;
  private int copied;

  private HtmlTables() {}

  /** Whether the text has such a table, and the grammar is not one of HTML itself. */
  static boolean standIn(String text, Spellings own) {
    return (text.contains("</td>") || text.contains("</TD>"))
        && own.rulesOut("</td>")
        && !own.isString(new Span("</td>", 1));
  }

  static List<Span> flatten(List<Span> typed) {
    HtmlTables tables = new HtmlTables();
    typed.forEach(tables::read);
    tables.endCell(typed.get(typed.size() - 1));
    tables.endRow();
    return tables.lines;
  }

  private void read(Span line) {
    Matcher tag = TAG.matcher(line);
    int at = 0;
    while (tag.find()) {
      addText(line.sub(at, tag.start()));
      at = tag.end();
      endCell(line);
      String name = tag.group(2).toLowerCase(Locale.ROOT);
      if (!name.equals("td") && !name.equals("th")) {
        endRow();
      } else if (tag.group(1).isEmpty()) {
        startCell(tag.group(3), line.line());
      }
    }
    addText(line.sub(at, line.length()));
  }

  private void addText(Span text) {
    if (inCell) {
      cell.append(text.trim()).append(' ');
    } else {
      lines.add(text);
    }
  }

  private void startCell(String attributes, int line) {
    rowLine = cells.isEmpty() ? line : rowLine;
    inCell = true;
    width = 1;
    height = 1;
    Matcher extent = EXTENT.matcher(attributes);
    while (extent.find()) {
      int count = Math.max(1, Integer.parseInt(extent.group(2)));
      if (extent.group(1).equalsIgnoreCase("col")) {
        width = count;
      } else {
        height = count;
      }
    }
  }

  private void endCell(Span line) {
    if (!inCell) {
      return;
    }
    String text = cell.toString().replace('\t', ' ').strip();
    copied += (int) Math.min(MAX_COPIED + 1L, ((long) width * height - 1) * (text.length() + 1));
    if (copied > MAX_COPIED) {
      throw line.error("notation.merged-cells");
    }
    fillFromAbove();
    for (int i = 0; i < width; i++) {
      merged.put(cells.size(), new Merged(text, row + height - 1));
      cells.add(text);
    }
    cell.setLength(0);
    inCell = false;
  }

  private void fillFromAbove() {
    Merged above = merged.get(cells.size());
    while (above != null && above.lastRow() >= row) {
      cells.add(above.text());
      above = merged.get(cells.size());
    }
  }

  private void endRow() {
    if (!cells.isEmpty()) {
      fillFromAbove();
      lines.add(new Span(String.join("\t", cells), rowLine));
      cells.clear();
      row++;
    }
  }
}
