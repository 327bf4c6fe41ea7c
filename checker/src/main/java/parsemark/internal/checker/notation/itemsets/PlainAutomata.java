package parsemark.internal.checker.notation.itemsets;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainSpellings;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Span;

/** A short cut past {@link AutomatonReader} for an answer that is in plain notation throughout. */
public record PlainAutomata(Notation notation) {
  private static final String GOTO = "goto(";
  private static final String LEADS_TO = ") = ";
  private static final String LOOKAHEADS = ", { ";

  /** Nothing unless every line is plain, and every item is one of the grammar's. */
  public Optional<WrittenAutomaton> read(List<Span> lines) {
    if (lines.isEmpty() || !isHeader(lines.get(0))) {
      return Optional.empty();
    }
    AutomatonSketch sketch = new AutomatonSketch(notation.grammar());
    for (Span line : lines) {
      if (isHeader(line)) {
        sketch.open(line.withoutLast(), true);
      } else if (!(line.startsWith(GOTO) ? readMove(line, sketch) : readItem(line, sketch))) {
        return Optional.empty();
      }
    }
    return Optional.of(sketch.finish());
  }

  private static boolean isHeader(Span line) {
    return line.last() == ':'
        && PlainSpellings.isStateName(line.sub(0, line.length() - 1).toString());
  }

  /** Reads {@code goto(I0, a) = I1}. */
  private boolean readMove(Span line, AutomatonSketch sketch) {
    String text = line.toString();
    int comma = text.indexOf(", ");
    int close = text.lastIndexOf(LEADS_TO);
    Symbol symbol =
        comma < 0 || close < comma
            ? null
            : notation.plain().symbol(text.substring(comma + 2, close));
    Span source = line.sub(GOTO.length(), comma);
    Span target = line.sub(close + LEADS_TO.length(), line.length());
    if (symbol == null
        || !PlainSpellings.isStateName(source.toString())
        || !PlainSpellings.isStateName(target.toString())) {
      return false;
    }
    sketch.move(source, symbol, target, line);
    return true;
  }

  /** Reads {@code [A -> a . B]} or <code>[A -> a . B, { b, $ }]</code>. */
  private boolean readItem(Span line, AutomatonSketch sketch) {
    if (line.charAt(0) != '[' || line.last() != ']') {
      return false;
    }
    Span inside = line.sub(1, line.length() - 1);
    String text = inside.toString();
    int set = text.endsWith(" }") ? text.indexOf(LOOKAHEADS) : -1;
    Item item = notation.plain().item(set < 0 ? text : text.substring(0, set));
    Set<Symbol> lookaheads =
        set < 0 ? Set.of() : lookaheads(inside.sub(set + LOOKAHEADS.length(), text.length() - 2));
    if (item == null || lookaheads == null) {
      return false;
    }
    sketch.add(List.of(new WrittenItem(item, WrittenItem.Dot.PLAIN, lookaheads, inside)));
    return true;
  }

  private @Nullable Set<Symbol> lookaheads(Span list) {
    Set<Symbol> found = new LinkedHashSet<>();
    for (Span name : list.split(", ")) {
      Symbol symbol = notation.plain().symbol(name.toString());
      if (symbol == null || !symbol.isLookahead()) {
        return null;
      }
      found.add(symbol);
    }
    return found;
  }
}
