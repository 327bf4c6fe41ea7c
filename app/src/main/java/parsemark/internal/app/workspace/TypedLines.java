package parsemark.internal.app.workspace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.app.drawing.Flaw;
import parsemark.internal.app.drawing.Flaws;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Table;
import parsemark.internal.exercises.result.FindingView;

/** An answer's lines as they were typed, and where in them a finding belongs. */
final class TypedLines {
  /** Of a longer answer, only the surroundings of its findings are shown. */
  private static final int SHORT = 30;

  /** How far to look for the line that heads a row, and how far an indented block may reach. */
  private static final int SEARCHED = 2000;

  private static final int BLOCK = 15;

  private final List<String> lines;
  private final Form form;
  private final boolean linesAreSteps;

  TypedLines(String text, Form form, @Nullable Table asRead) {
    List<String> typed = text.lines().toList();
    this.form = form;
    linesAreSteps =
        form instanceof Form.Steps && asRead != null && asRead.rows().size() == typed.size();
    lines = linesAreSteps && typed.size() <= SEARCHED ? inColumns(typed) : typed;
  }

  /** Lines of {@code stack | input | action} with their bars one below the other. */
  private static List<String> inColumns(List<String> lines) {
    List<List<String>> cells =
        lines.stream().map(line -> List.of(line.split(" \\| ", -1))).toList();
    if (cells.stream().anyMatch(row -> row.size() != 3)
        || lines.stream().anyMatch(line -> line.length() > 200)) {
      return lines;
    }
    String layout = "%-" + widest(cells, 0) + "s | %" + widest(cells, 1) + "s | %s";
    return cells.stream().map(row -> layout.formatted(row.toArray())).toList();
  }

  private static int widest(List<List<String>> cells, int column) {
    return cells.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
  }

  boolean isShort() {
    return lines.size() <= SHORT;
  }

  /** The lines worth showing: all of a short answer, else the flawed ones in their context. */
  IntStream shown(Set<Integer> flawed) {
    BitSet shown = new BitSet();
    shown.set(0, isShort() ? lines.size() : 0);
    for (int line : flawed.stream().filter(index -> index >= 0).toList()) {
      int first = line;
      int last = line;
      while (first > 0 && line - first < BLOCK && isIndented(first)) {
        first--;
      }
      while (last + 1 < lines.size() && last - line < BLOCK && isIndented(last + 1)) {
        last++;
      }
      boolean alone = first == last;
      shown.set(
          alone ? Math.max(0, line - 1) : first, Math.min(lines.size(), last + (alone ? 2 : 1)));
    }
    return shown.stream().filter(line -> flawed.contains(line) || !lines.get(line).isBlank());
  }

  private boolean isIndented(int line) {
    return lines.get(line).startsWith(" ") || lines.get(line).startsWith("\t");
  }

  /**
   * The index of its line, or -1. The lower feedback levels give only a row, which is looked for.
   */
  int lineOf(FindingView finding) {
    Integer line = finding.line();
    String row = finding.row();
    if (line != null) {
      return line <= lines.size() ? line - 1 : -1;
    }
    return row == null
        ? -1
        : IntStream.range(0, Math.min(lines.size(), SEARCHED))
            .filter(index -> heads(index, row))
            .findFirst()
            .orElse(-1);
  }

  private boolean heads(int index, String row) {
    if (linesAreSteps) {
      return row.endsWith(" " + (index + 1));
    }
    String head = row + ":";
    if (form instanceof Form.Sets sets) {
      head =
          sets.rows().stream()
              .filter(each -> each.name().equals(row) && !each.label().isEmpty())
              .map(Form.Row::label)
              .findFirst()
              .orElse(head);
    }
    return lines.get(index).stripLeading().startsWith(head);
  }

  /** The line, with each element that stands where its finding points set apart. */
  List<AnnotatedAnswer.Piece> stretches(int index, List<FindingView> findings) {
    String line = lines.get(index);
    List<AnnotatedAnswer.Piece> pieces = new ArrayList<>();
    int done = 0;
    List<FindingView> written =
        findings.stream()
            .filter(finding -> !finding.type().equals("missing"))
            .sorted(Comparator.comparingInt(TypedLines::offset))
            .toList();
    for (FindingView finding : written) {
      String element = finding.element();
      int at = offset(finding);
      if (element != null && at >= done && line.startsWith(element, at)) {
        pieces.add(new AnnotatedAnswer.Piece(line.substring(done, at), Flaw.NONE));
        pieces.add(new AnnotatedAnswer.Piece(element, new Flaws(List.of(finding)).worst()));
        done = at + element.length();
      }
    }
    pieces.add(new AnnotatedAnswer.Piece(line.substring(done), Flaw.NONE));
    return pieces;
  }

  private static int offset(FindingView finding) {
    return Objects.requireNonNullElse(finding.column(), 0) - 1;
  }
}
