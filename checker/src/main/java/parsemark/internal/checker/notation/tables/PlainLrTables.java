package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;

/** A short cut past {@link LrTableReader} for a table that is in plain notation throughout. */
public record PlainLrTables(Notation notation) {
  private static final String HOLDS = "] = ";

  /** One line: {@code ACTION[0, a] = s3} or {@code GOTO[0, A] = 2}. */
  private record Line(Span state, Symbol column, Span entry) {}

  /** Nothing unless every line is plain, and every state has a number and a row. */
  public Optional<WrittenLrTable> read(List<Span> typed) {
    List<Line> lines = new ArrayList<>(typed.size());
    List<LrTable.Row> rows = new ArrayList<>();
    Map<String, Integer> indexes = new HashMap<>();
    Map<Integer, Place> rowPlaces = new HashMap<>();
    for (Span text : typed) {
      Line line = line(text);
      if (line == null) {
        return Optional.empty();
      }
      lines.add(line);
      if (indexes.putIfAbsent(line.state.toString(), rows.size()) == null) {
        rowPlaces.put(rows.size(), line.state.place());
        rows.add(new LrTable.Row(line.state.toString(), new LinkedHashMap<>()));
      }
    }
    Map<LrTable.Cell, Place> places = new HashMap<>();
    for (Line line : lines) {
      Integer row = indexes.get(line.state.toString());
      LrAction action = action(line.entry, indexes);
      if (row == null || action == null) {
        return Optional.empty();
      }
      rows.get(row).cells().computeIfAbsent(line.column, any -> new LinkedHashSet<>(2)).add(action);
      places.putIfAbsent(new LrTable.Cell(row, line.column), line.entry.place());
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new WrittenLrTable(new LrTable(rows), rowPlaces, places));
  }

  private @Nullable Line line(Span text) {
    boolean isGoto = text.startsWith("GOTO[");
    int open = isGoto ? "GOTO[".length() : "ACTION[".length();
    int comma = text.skipDigits(open);
    int close = text.indexOf(HOLDS, comma);
    if (!(isGoto || text.startsWith("ACTION[")) || comma == open || !text.has(", ", comma)) {
      return null;
    }
    Symbol column = notation.plain().symbol(text.sub(comma + 2, close).toString());
    return column == null || column.isNonterminal() != isGoto
        ? null
        : new Line(text.sub(open, comma), column, text.after(close + HOLDS.length()));
  }

  private @Nullable LrAction action(Span entry, Map<String, Integer> rows) {
    if (entry.is("acc")) {
      return new LrAction.Accept();
    }
    if (entry.charAt(0) != 'r') {
      Integer target =
          rows.get(entry.sub(entry.charAt(0) == 's' ? 1 : 0, entry.length()).toString());
      return target == null ? null : new LrAction.Shift(target);
    }
    Rule rule = rule(entry.sub(1, entry.length()));
    return rule == null || rule.equals(notation.grammar().startRule())
        ? null
        : new LrAction.Reduce(rule);
  }

  private @Nullable Rule rule(Span text) {
    if (text.isNumber()) {
      return notation.rules().byNumber(text).orElse(null);
    }
    return text.inside('(', ')').map(rule -> notation.plain().rule(rule.toString())).orElse(null);
  }
}
