package parsemark.internal.app.roster;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.app.roster.Table.Row;

/**
 * How a text is split into columns, and where its headings are.
 *
 * @param header the line of the headings, or 0 when there are none
 */
public record Layout(Separator separator, int header) {
  static final int HEADER_WITHIN = 20;

  private record Candidate(Layout layout, long known, int width) {}

  /** The layout with the most known headings or, without any, with the most columns. */
  static Layout find(String text, List<Separator> separators) {
    return separators.stream()
        .flatMap(separator -> candidates(separator, Table.split(text, separator, HEADER_WITHIN)))
        .max(Comparator.comparingLong(Candidate::known).thenComparingInt(Candidate::width))
        .orElseThrow()
        .layout();
  }

  private static Stream<Candidate> candidates(Separator separator, Table start) {
    List<Row> rows = start.rows();
    int width = usualWidth(rows);
    Stream<Candidate> known =
        rows.stream()
            .filter(Layout::mayBeHeader)
            .map(
                row ->
                    new Candidate(
                        new Layout(separator, row.line()), Headings.known(row.cells()), width));
    List<Row> full = rows.stream().filter(row -> row.cells().size() == width).toList();
    boolean headed = full.size() > 1 && !holdsData(full.get(0)) && holdsData(full.get(1));
    Layout unknown = new Layout(separator, headed ? full.get(0).line() : 0);
    return Stream.concat(known, Stream.of(new Candidate(unknown, 0, width)));
  }

  /** One known word beside a number or an email is more likely a student called Sid. */
  private static boolean mayBeHeader(Row row) {
    boolean data = row.cells().stream().anyMatch(cell -> cell.matches("[0-9]+|.+@.+"));
    return Headings.known(row.cells()) > (data ? 1 : 0);
  }

  private static int usualWidth(List<Row> rows) {
    var counts =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()));
    return counts.keySet().stream()
        .max(
            Comparator.<Integer>comparingLong(width -> counts.getOrDefault(width, 0L))
                .thenComparingInt(width -> width))
        .orElse(0);
  }

  private static boolean holdsData(Row row) {
    return String.join("", row.cells()).chars().anyMatch(c -> c == '@' || Character.isDigit(c));
  }

  /** Names the layout in a form, whose choice of columns holds only for it. */
  public String key() {
    return separator + ":" + header;
  }
}
