package parsemark.internal.checker.notation.itemsets;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.graphs.Graph;
import parsemark.internal.checker.notation.graphs.GraphReader;
import parsemark.internal.checker.notation.layout.Drawing;
import parsemark.internal.checker.notation.layout.Grid;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;

/** Reads an automaton of item sets: its states' items here, and all else by {@link StateLines}. */
public final class AutomatonReader implements Graph {
  private final boolean lookaheads;
  private final StateWords words;
  private final AutomatonSketch sketch;
  private final StateLines others;
  private final Driver withoutItems;
  private boolean countsItems;

  private AutomatonReader(Notation notation, boolean lookaheads) {
    this.lookaheads = lookaheads;
    words = new StateWords(notation);
    sketch = new AutomatonSketch(notation.grammar());
    others = new StateLines(notation, lookaheads, words, sketch);
    withoutItems = new Driver(words.remarks, others);
  }

  public static WrittenAutomaton read(Notation notation, boolean lookaheads, String text) {
    List<Span> lines = notation.lines(text);
    return new PlainAutomata(notation)
        .read(lines)
        .orElseGet(() -> anyNotation(notation, lookaheads, lines));
  }

  public static WrittenAutomaton anyNotation(
      Notation notation, boolean lookaheads, List<Span> lines) {
    AutomatonReader reader = new AutomatonReader(notation, lookaheads);
    StateHeader.learnNames(lines, reader.words);
    new GraphReader(notation.remarks(), reader).read(lines);
    WrittenAutomaton automaton = reader.sketch.finish();
    if (automaton.states().isEmpty()) {
      throw UnreadableException.atStart(lines, "states.no-states");
    }
    return automaton;
  }

  @Override
  public boolean isState(Span cell) {
    return StateHeader.loneName(cell, words).isPresent();
  }

  @Override
  public boolean isLabel(Span cell) {
    return words.symbols.isSymbol(cell);
  }

  @Override
  public boolean mayBeRow(Span line) {
    return !line.containsAny("->", ") =")
        && line.last() != ':'
        && !words.items.startsWithItem(line);
  }

  @Override
  public boolean hasHeaders() {
    return true;
  }

  @Override
  public List<Span> unfolded(Drawing.Node node) {
    return NodeLabels.unfold(node, words);
  }

  @Override
  public List<Span> arranged(List<Span> lines) {
    return StateColumns.stacked(lines, words);
  }

  @Override
  public void takeTable(Grid table) {
    table.columns().forEach(this::symbol);
    for (Grid.Row row : table.rows()) {
      Span source =
          StateHeader.loneName(row.label(), words).orElseThrow(() -> notAState(row.label()));
      row.cells().forEach(cell -> takeCell(source, symbol(cell.heading()), cell.text()));
    }
  }

  /** The reductions in a parse table that stands for the transitions are passed over. */
  private void takeCell(Span source, Symbol symbol, Span cell) {
    if (cell.isOnly("-∅{}") || Term.NO_MOVE.is(cell.firstWord())) {
      return;
    }
    List<Span> targets = words.names(cell);
    if (targets.isEmpty()) {
      throw notAState(cell);
    }
    targets.stream()
        .filter(target -> !target.startsWithOneOf("rR") || source.startsWithOneOf("rR"))
        .forEach(target -> sketch.edge(source, symbol, target, cell));
  }

  @Override
  public void takeArc(Drawing.Arc arc) {
    if (!arc.label().isEmpty()) {
      sketch.edge(arc.from().id(), symbol(arc.label()), arc.to().id(), arc.from().id());
    }
  }

  private Symbol symbol(Span label) {
    return words.symbols.symbol(label, Context.STACK);
  }

  private static UnreadableException notAState(Span text) {
    return text.error("states.not-a-state", text.shown());
  }

  /** Before the first state, a sentence may be about items in general or about the rules. */
  @Override
  public boolean isIdle(Prose prose) {
    boolean pattern = prose.text().contains("α") && !words.symbols.isTerminal("α");
    return prose.isSentence()
        && prose.citesRule()
        && (pattern || !prose.citesItem())
        && words.names(prose.text()).isEmpty();
  }

  @Override
  public UnreadableException refusal(Span text) {
    return others.refusal(text);
  }

  @Override
  public boolean take(Span line) {
    List<Span> cells = StateRows.cells(line, words, lookaheads);
    if (cells.size() > 1) {
      if (ItemLine.of(line, words).isPresent() || !others.takeMoves(line)) {
        row(cells);
      }
    } else if (sketch.lastItem == null
        && !sketch.isInState()
        && isIdle(words.remarks.prose(line))) {
      return false;
    } else {
      cell(cells.get(0));
    }
    return true;
  }

  /** A row is about the state that it names, in whichever column. */
  private void row(List<Span> cells) {
    if (cells.stream().allMatch(words::isHeading)
        || (sketch.lastItem == null && cells.stream().anyMatch(others::isRule))) {
      return;
    }
    List<Span> calls = cells.stream().filter(others.chains::isLoneCall).toList();
    List<Span> names =
        cells.stream().filter(cell -> !calls.contains(cell) && isState(cell)).toList();
    calls.forEach(this::piece);
    if (names.size() > 1) {
      throw names.get(1).error("states.side-by-side");
    }
    names.forEach(this::piece);
    cells.stream()
        .filter(cell -> !calls.contains(cell) && !names.contains(cell))
        .forEach(this::cell);
  }

  private void cell(Span cell) {
    StateRows.pieces(cell, words).forEach(this::piece);
  }

  private void piece(Span whole) {
    Span text = Remarks.withoutNumberedTitle(whole);
    if (text.isEmpty() || text.is("-") || text.startsWith("//")) {
      return;
    }
    Optional<ItemLine> line = ItemLine.of(text, words);
    if (sketch.lastItem != null && ItemLine.isContinuation(text, words)) {
      sketch.add(words.items.continued(sketch.lastItem, text, lookaheads));
    } else if (line.isEmpty()) {
      if (!takeBranch(text)) {
        withoutItems.read(text);
      }
    } else if (line.get().leads().stream().noneMatch(this::introducesRule)) {
      withItems(text, line.get());
    }
  }

  /** Whether it is like "reduce by", after which a rule and a full stop make no item. */
  private boolean introducesRule(Span lead) {
    return Span.isWordPart(lead.last()) && words.isAction(lead);
  }

  private void withItems(Span text, ItemLine line) {
    Span first = line.leads().isEmpty() ? text.none() : line.leads().get(0);
    boolean numbered = first.isEmpty() ? text.offsetOf(text.withoutNumber()) > 0 : first.isNumber();
    if (numbered && namesState(line)) {
      sketch.open(words.in(text).get(0), true);
    }
    withoutItems.read(
        line.leads().stream().filter(lead -> !lead.isEmpty() && !lead.isNumber()).toList());
    List<WrittenItem> items = words.items.items(line.items(), lookaheads);
    sketch.add(items);
    if (!line.tail().isEmpty()) {
      others.takeAfterItems(
          line.tail(),
          items.isEmpty() ? Optional.empty() : items.get(items.size() - 1).item().next());
    }
  }

  /** Reads "on a -> I3:" and the items of that state after it. */
  private boolean takeBranch(Span text) {
    int colon = text.indexOf(":");
    Span rest = text.after(colon + 1);
    Optional<ItemLine> items =
        colon < 0 || rest.isEmpty() ? Optional.empty() : ItemLine.of(rest, words);
    List<MoveReader.Move> found =
        items.isEmpty() ? List.of() : others.moves.read(text.before(colon));
    if (found.size() != 1 || found.get(0).source() != null) {
      return false;
    }
    sketch.branch(found.get(0).symbol(), found.get(0).target(), text);
    withItems(rest, items.orElseThrow());
    return true;
  }

  /**
   * Whether the number before an item names a state. Under headers such as "State 1" it only counts
   * the items if it stands before a state's first item, or before one with its dot at the start.
   */
  private boolean namesState(ItemLine line) {
    if (others.hasWordedHeaders() && !countsItems) {
      countsItems =
          !sketch.hasItems()
              || words.items.items(line.items(), lookaheads).stream()
                  .allMatch(item -> item.item().dot() == 0);
    }
    return !countsItems;
  }
}
