package parsemark.internal.app.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A text split into cells, without its empty rows.
 *
 * @param broken whether it stops early, at a quotation mark that is misplaced or never closed
 */
public record Table(List<Row> rows, boolean broken) {
  private static final int MAX_COLUMNS = 500;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200C\\u200D]]");
  private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");

  /** The line of Excel's {@code sep=;}, or a fence or rule of Markdown. */
  private static final Pattern DECORATION = Pattern.compile("(sep=.?|```.*|[-:|+= ]*)");

  record Row(int line, List<String> cells) {
    String cell(int at) {
      return at < cells.size() ? cells.get(at) : "";
    }

    List<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
  }

  static Table split(String text, Separator separator, int mostRows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.sign())
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      parser.stream()
          .map(
              row ->
                  new Row(
                      (int) parser.getCurrentLineNumber(),
                      row.stream().limit(MAX_COLUMNS).map(Table::tidy).toList()))
          .filter(row -> !DECORATION.matcher(String.join("", row.cells())).matches())
          .limit(mostRows)
          .forEachOrdered(rows::add);
      return new Table(rows, false);
    } catch (IOException | UncheckedIOException broken) {
      return new Table(rows, true);
    }
  }

  int lastLine() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line();
  }

  /** Takes off stray space, and the marks with which a spreadsheet keeps a cell as text. */
  private static String tidy(String cell) {
    String text = SPACE.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ").strip();
    if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
      text = text.substring(2, text.length() - 1);
    } else if (text.length() > 1
        && text.charAt(0) == '\''
        && "=+-@0123456789".indexOf(text.charAt(1)) >= 0) {
      text = text.substring(1);
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
