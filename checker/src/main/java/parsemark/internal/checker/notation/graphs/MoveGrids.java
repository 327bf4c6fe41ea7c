package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.layout.GridReader;
import parsemark.internal.checker.notation.shape.ItemReader;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads tables of transitions: a row for each state and a column for each symbol. */
final class MoveGrids {
  private final SymbolReader symbols;
  private final StateWords words;
  private final ItemReader items;
  private final AutomatonSketch sketch;
  private final GridReader reader;

  MoveGrids(SymbolReader symbols, StateWords words, ItemReader items, AutomatonSketch sketch) {
    this.symbols = symbols;
    this.words = words;
    this.items = items;
    this.sketch = sketch;
    reader = new GridReader(words::isSymbol, cell -> StateHeader.loneName(cell, words).isPresent());
  }

  /** Reads the tables among the lines, and returns the other lines. */
  List<Span> takeFrom(List<Span> lines) {
    List<Span> others = new ArrayList<>(lines.size());
    int start = 0;
    for (int at = 0; at <= lines.size(); at++) {
      if (at == lines.size() || isNoRow(lines.get(at))) {
        List<Span> run = lines.subList(start, at);
        others.addAll(run.size() < 2 ? run : read(run));
        others.addAll(lines.subList(at, Math.min(at + 1, lines.size())));
        start = at + 1;
      }
    }
    return others;
  }

  private boolean isNoRow(Span line) {
    return line.contains("->")
        || line.contains(") =")
        || line.last() == ':'
        || items.startsWithItem(line);
  }

  private List<Span> read(List<Span> lines) {
    GridReader.Found found = reader.read(lines);
    List<Span> others = new ArrayList<>(found.others());
    for (Grid grid : found.grids()) {
      List<Symbol> columns =
          grid.columns().stream().map(heading -> symbols.symbol(heading, Context.STACK)).toList();
      for (Grid.Row row : grid.rows()) {
        Span source =
            StateHeader.loneName(row.label(), words).orElseThrow(() -> notAState(row.label()));
        row.cells().forEach(cell -> read(source, columns.get(cell.column()), cell.text()));
        if (row.label().length() == row.label().wholeLine().length()) {
          others.add(row.label()); // A name on its own may be the header of the next state.
        }
      }
    }
    others.sort(Comparator.comparingInt(Span::line));
    return others;
  }

  private void read(Span source, Symbol symbol, Span cell) {
    if (cell.withoutTrailing("-∅{}").isEmpty()
        || StateWords.isActionWord(StateWords.firstWord(cell))) {
      return;
    }
    List<Span> targets = words.names(cell);
    if (targets.isEmpty()) {
      throw notAState(cell);
    }
    for (Span target : targets) {
      boolean reduction = target.startsWithIgnoreCase("r") && !source.startsWithIgnoreCase("r");
      if (!reduction) {
        sketch.edge(source, symbol, target, cell);
      }
    }
  }

  private static UnreadableException notAState(Span text) {
    return text.error("states.not-a-state", text.shown());
  }
}
