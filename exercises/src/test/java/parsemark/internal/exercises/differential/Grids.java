package parsemark.internal.exercises.differential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays an answer in plain notation out as a grid, in the ways that people draw one. */
final class Grids {
  private static final Pattern CELL = Pattern.compile("(?m)^\\w+\\[(\\S+), (\\S+)\\] = (.*)$");
  private static final Pattern SET = Pattern.compile("(?m)^(\\w+)\\((.+)\\) = \\{ ?(.*?) ?\\}$");
  private static final Pattern STEP = Pattern.compile("(?m)^(.*?) ?\\| (.*) \\| (.*)$");

  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final Random random;
  private final String between;

  private Grids(Random random) {
    this.random = random;
    between = Words.oneOf(random, "<br>", " / ", ", ", "; ");
  }

  /** The text as it is, if it has no lines that make a grid. */
  static String of(String text, Random random) {
    Grids grid = new Grids(random);
    String rest = grid.take(text);
    return grid.rows.isEmpty() ? text : (rest + "\n" + grid.drawn(grid.cells())).stripLeading();
  }

  /** Fills the grid, and gives the lines that are not in it. */
  private String take(String text) {
    boolean braces = random.nextBoolean();
    String rest = take(CELL, text, m -> put(m.group(1), m.group(2), m.group(3)));
    rest =
        take(
            SET,
            rest,
            m -> put(m.group(2), m.group(1), braces ? "{" + m.group(3) + "}" : m.group(3)));
    rest = take(STEP, rest, this::step);
    if (random.nextBoolean()) {
      rest = take(Graphs.STATE, rest, m -> put(m.group(1), "Items", items(m.group(2))));
    }
    rest = take(Graphs.GOTO, rest, m -> put(m.group(1), m.group(2), m.group(3)));
    boolean marked = random.nextBoolean() && Graphs.MOVE.matcher(text).find();
    rest =
        take(
            Graphs.MOVE,
            rest,
            m -> put(marked ? mark(m.group(1), text) : m.group(1), m.group(2), m.group(3)));
    return (marked ? rest.replaceAll("(?m)^(start|final): .*$", "") : rest).strip();
  }

  private static String take(Pattern line, String text, Function<MatchResult, String> use) {
    return line.matcher(text).replaceAll(use).replaceAll("\n+", "\n");
  }

  private String put(String row, String column, String entry) {
    columns.add(column);
    rows.computeIfAbsent(row, any -> new LinkedHashMap<>())
        .merge(column, entry, (first, second) -> first + between + second);
    return "";
  }

  private String step(MatchResult step) {
    String number = String.valueOf(rows.size() + 1);
    return put(number, "Stack", step.group(1))
        + put(number, "Input", step.group(2))
        + put(number, "Action", step.group(3));
  }

  private String items(String lines) {
    return lines.strip().replace("\n  ", between);
  }

  private static String mark(String state, String text) {
    List<String> lines = text.lines().toList();
    return (lines.contains("start: " + state) ? "->" : "")
        + (lines.contains("final: " + state) ? "*" : "")
        + state;
  }

  private List<List<String>> cells() {
    String none = Words.oneOf(random, "", "", "-", "∅", "error");
    List<String> headings = new ArrayList<>(columns);
    if (random.nextInt(3) == 0) {
      headings.sort(Comparator.naturalOrder());
    }
    List<List<String>> cells = new ArrayList<>();
    cells.add(new ArrayList<>(List.of(Words.oneOf(random, "", "", "State", "X", "#"))));
    cells.get(0).addAll(headings);
    rows.forEach(
        (label, entries) -> {
          List<String> row = new ArrayList<>(List.of(label));
          headings.forEach(column -> row.add(entries.getOrDefault(column, none)));
          cells.add(row);
        });
    return random.nextInt(10) > 0
        ? cells
        : IntStream.rangeClosed(0, headings.size())
            .mapToObj(i -> cells.stream().map(row -> row.get(i)).toList())
            .toList();
  }

  private String drawn(List<List<String>> cells) {
    int width = cells.stream().flatMap(List::stream).mapToInt(String::length).max().orElse(0) + 2;
    Function<String, String> bare = cell -> cell;
    Function<String, String> padded = cell -> cell + " ".repeat(width - cell.length());
    return switch (random.nextInt(9)) {
      case 0 -> lines(cells, "| ", " | ", " |", bare).replaceFirst("\n", "\n|---|---|\n");
      case 1 -> lines(cells, "", "| ", "", padded);
      case 2 -> lines(cells, "", "\t", "", bare);
      case 3 -> lines(cells, "", Words.oneOf(random, ",", ";"), "", Grids::quoted);
      case 4, 5 -> lines(cells, "", "", "", padded);
      case 6 -> "┌───┬───┐\n" + lines(cells, "│ ", "│ ", "│", padded) + "\n└───┴───┘";
      case 7 ->
          "<table>\n"
              + lines(cells, "<tr><td>", "</td><td>", "</td></tr>", c -> c.replace("->", "&rarr;"))
              + "\n</table>";
      default ->
          "\\begin{tabular}{|c|c|}\\hline\n"
              + lines(cells, "", " & ", " \\\\ \\hline", Decorations::asMath)
              + "\n\\end{tabular}";
    };
  }

  private static String quoted(String cell) {
    return cell.matches(".*[,;\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private static String lines(
      List<List<String>> cells,
      String open,
      String delimiter,
      String close,
      Function<String, String> write) {
    return cells.stream()
        .map(row -> row.stream().map(write).collect(Collectors.joining(delimiter, open, close)))
        .collect(Collectors.joining("\n"));
  }
}
