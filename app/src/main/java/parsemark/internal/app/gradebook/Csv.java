package parsemark.internal.app.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.web.Call;
import parsemark.internal.app.web.Problem;

/** Writes a CSV file for the program that will open it. */
public enum Csv {
  /** RFC 4180, as the API sends it. */
  SCRIPT,
  /**
   * With a byte-order mark, without which Excel garbles accents. Moodle and Canvas pass over it.
   */
  LMS,
  /** Also keeps Excel from reading an id as a number or a date. */
  EXCEL,
  /** For Excel where decimals have a comma. It splits rows only at semicolons there. */
  EXCEL_WITH_SEMICOLONS;

  private static final Pattern NUMBER_OR_DATE = Pattern.compile("[0-9][0-9eE.,:/ +-]{0,40}");
  private static final Pattern SHOWN_AS_IT_IS = Pattern.compile("0|[1-9][0-9]{0,10}");

  /** The form that {@code ?separator=} names, or else that of the browser's language. */
  public static Csv forExcel(Call call) {
    String languages = Objects.requireNonNullElse(call.http().header("Accept-Language"), "");
    Locale first = Locale.forLanguageTag(languages.split("[,;]", 2)[0].strip());
    boolean decimalComma = DecimalFormatSymbols.getInstance(first).getDecimalSeparator() == ',';
    return switch (call.query("separator").orElse(decimalComma ? "semicolon" : "comma")) {
      case "comma" -> EXCEL;
      case "semicolon" -> EXCEL_WITH_SEMICOLONS;
      default -> throw Problem.malformed("?separator= is comma or semicolon.");
    };
  }

  /** The cell for a text. The one formula that it writes holds only digits and their signs. */
  public String text(@Nullable String text) {
    boolean changedByExcel =
        text != null
            && NUMBER_OR_DATE.matcher(text).matches()
            && !SHOWN_AS_IT_IS.matcher(text).matches();
    return changedByExcel && (this == EXCEL || this == EXCEL_WITH_SEMICOLONS)
        ? "=\"" + text + "\""
        : Cells.text(text);
  }

  String number(double number) {
    String cell = Cells.number(number);
    return this == EXCEL_WITH_SEMICOLONS ? cell.replace('.', ',') : cell;
  }

  /** Answers with a file of cells that {@link #text} and {@link #number} have made. */
  public void send(Call call, String fileName, List<List<String>> table) {
    StringBuilder text = new StringBuilder(this == SCRIPT ? "" : "\uFEFF");
    char separator = this == EXCEL_WITH_SEMICOLONS ? ';' : ',';
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.RFC4180.builder().setDelimiter(separator).get())) {
      printer.printRecords(table);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    call.download(fileName, "text/csv; charset=utf-8", text.toString().getBytes(UTF_8));
  }
}
