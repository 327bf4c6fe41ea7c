package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Sentence;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.tables.TableNotes;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads an automaton of item sets: headers, items and transitions, in lines or in tables. Every
 * line is used, known for a title or a remark, or reported.
 */
public final class AutomatonReader {
  private final Notation notation;
  private final SymbolReader symbols;
  private final boolean lookaheads;
  private final StateWords words;
  private final Remarks remarks;
  private final MoveReader moves;
  private final AutomatonSketch sketch;
  private final GotoChains chains;
  private final HeaderReader headers;

  /** The item read last. Rules before the first are the grammar, copied out. */
  private @Nullable WrittenItem above;

  private boolean countsItems;

  private AutomatonReader(Notation notation, boolean lookaheads) {
    this.notation = notation;
    this.lookaheads = lookaheads;
    symbols = notation.symbols();
    words = new StateWords(symbols);
    remarks = new Remarks(symbols, words);
    moves = new MoveReader(symbols, words);
    sketch = new AutomatonSketch(notation.grammar());
    chains = new GotoChains(symbols, words, sketch);
    headers = new HeaderReader(words, remarks, moves, sketch);
  }

  public static WrittenAutomaton read(Notation notation, boolean lookaheads, String text) {
    List<Span> lines = notation.lines(text);
    return new PlainAutomata(notation)
        .read(lines)
        .orElseGet(() -> anyNotation(notation, lookaheads, lines));
  }

  public static WrittenAutomaton anyNotation(
      Notation notation, boolean lookaheads, List<Span> lines) {
    return new AutomatonReader(notation, lookaheads).read(lines);
  }

  private WrittenAutomaton read(List<Span> typed) {
    StateHeader.learnNames(typed, words, notation.items());
    List<Span> lines =
        StateColumns.stacked(NodeLabels.unfold(typed, words), words, notation.items());
    new MoveGrids(symbols, words, notation.items(), sketch).takeFrom(lines).forEach(this::line);
    WrittenAutomaton automaton = sketch.finish();
    if (automaton.states().isEmpty()) {
      throw new UnreadableException(
          lines.isEmpty() ? Place.START : lines.get(0).place(), Message.of("states.no-states"));
    }
    return automaton;
  }

  private void line(Span line) {
    List<Span> cells = StateRows.cells(line, words, notation.items(), lookaheads);
    if (cells.size() == 1) {
      if (above != null || !isTheory(line)) {
        StateRows.pieces(cells.get(0), words).forEach(this::piece);
      }
    } else if (ItemLine.of(line, notation.items(), words).isPresent() || !readMoves(line)) {
      row(cells);
    }
  }

  /** Whether it is a sentence about items in general, or about the grammar's rules. */
  private boolean isTheory(Span line) {
    boolean pattern = line.contains("α") && !words.isSymbol("α");
    return words.names(line).isEmpty()
        && !sketch.isInState()
        && Sentence.of(line, symbols)
            .filter(sentence -> sentence.citesRule() && (pattern || !sentence.citesItem()))
            .isPresent();
  }

  /** A row is about the state that it names, in whichever column. */
  private void row(List<Span> cells) {
    if (remarks.areTitles(cells) || (above == null && cells.stream().anyMatch(this::isRule))) {
      return;
    }
    List<Span> names = new ArrayList<>();
    List<Span> others = new ArrayList<>();
    for (Span cell : cells) {
      if (chains.isLoneCall(cell)) {
        piece(cell);
      } else {
        (StateHeader.loneName(cell, words).isPresent() ? names : others).add(cell);
      }
    }
    if (names.size() > 1) {
      throw names.get(1).error("states.side-by-side");
    }
    names.forEach(this::piece);
    others.forEach(cell -> StateRows.pieces(cell, words).forEach(this::piece));
  }

  private void piece(Span whole) {
    Span text = Remarks.withoutTitle(whole);
    if (text.isEmpty() || text.is("-") || text.startsWith("//")) {
      return;
    }
    Optional<ItemLine> line = ItemLine.of(text, notation.items(), words);
    if (above != null && ItemLine.isContinuation(text, words)) {
      add(notation.items().continued(above, text, lookaheads));
    } else if (line.isEmpty()) {
      if (!readBranch(text)) {
        withoutItems(text);
      }
    } else if (line.get().leads().stream().noneMatch(remarks::introducesRule)) {
      withItems(text, line.get());
    }
  }

  private void withItems(Span text, ItemLine line) {
    Span first = line.leads().isEmpty() ? text.before(0) : line.leads().get(0);
    boolean numbered = first.isEmpty() ? text.offsetOf(text.withoutNumber()) > 0 : first.isNumber();
    if (numbered && namesState(line)) {
      sketch.open(words.in(text).get(0), true);
    }
    for (Span lead : line.leads()) {
      if (!lead.isEmpty() && !lead.isNumber()) {
        withoutItems(lead);
      }
    }
    List<WrittenItem> items = notation.items().items(line.items(), lookaheads);
    add(items);
    if (!line.tail().isEmpty()) {
      tail(
          line.tail(),
          items.isEmpty() ? Optional.empty() : items.get(items.size() - 1).item().next());
    }
  }

  /** Reads "on a -> I3:" and the items of that state after it. */
  private boolean readBranch(Span text) {
    int colon = text.indexOf(":");
    Span rest = text.after(colon + 1);
    if (colon < 0 || rest.isEmpty()) {
      return false;
    }
    Optional<ItemLine> items = ItemLine.of(rest, notation.items(), words);
    List<MoveReader.Move> found = items.isEmpty() ? List.of() : moves.read(text.before(colon));
    if (found.size() != 1 || found.get(0).source() != null) {
      return false;
    }
    sketch.branch(found.get(0).symbol(), found.get(0).target(), text);
    withItems(rest, items.orElseThrow());
    return true;
  }

  /**
   * Once states have headers of their own, a number before an item may only count the items. An
   * answer that counts does so from the first item of a state, and no state starts with a closure.
   */
  private boolean namesState(ItemLine line) {
    if (!headers.areMoreThanNumbers()) {
      return true;
    }
    countsItems =
        countsItems
            || !sketch.hasItems()
            || notation.items().items(line.items(), lookaheads).stream()
                .allMatch(item -> item.item().dot() == 0);
    return !countsItems;
  }

  /**
   * After items may stand their state's name, the last one's transition, its sources or a remark.
   */
  private void tail(Span tail, Optional<Symbol> next) {
    Span text = tail.inside('(', ')').orElse(tail.startsWith("|") ? tail.after(1) : tail);
    List<Span> names = words.names(text);
    boolean onlyName =
        names.size() == 1
            && Span.isNamePart(text.withoutTrailing(",;.").last())
            && words.in(text).stream()
                .allMatch(word -> words.isName(word) || StateWords.isJoiner(word));
    boolean arrow = !Arrow.at(text, 0).isEmpty();
    if (words.isComment(tail) || remarks.isAction(text)) {
      Span name = StateWords.firstWord(text.after(1));
      if (text.startsWith("=") && words.isState(name)) {
        sketch.close(name);
      }
      return;
    }
    if (Arrow.at(text, 0).equals("=")) {
      closing(text);
    } else if (names.size() == 1
        && (text.startsWithIgnoreCase("same") || (sketch.awaitsName() && !onlyName))) {
      sketch.close(names.get(0));
    } else if (onlyName && next.isPresent() && (arrow || moves.read(text).isEmpty())) {
      sketch.moveOn(next.get(), names.get(0), text);
    } else if (!chains.readAfterItems(text)
        && !headers.readSources(text)
        && !readMoves(text)
        && !remarks.isRemark(text)) {
      throw unreadable(text);
    }
  }

  private void add(List<WrittenItem> items) {
    sketch.add(items);
    above = items.isEmpty() ? above : items.get(items.size() - 1);
  }

  private boolean areCopiedRules(List<WrittenItem> items) {
    return above == null && items.stream().noneMatch(WrittenItem::hasDot);
  }

  private void withoutItems(Span text) {
    if (chains.read(text) || remarks.isDrawing(text)) {
      return;
    }
    if (!isRule(text) && readMoves(text)) {
      return;
    }
    if (isDotless(text)) {
      List<WrittenItem> items = notation.items().items(text, lookaheads);
      add(areCopiedRules(items) && !sketch.isInState() ? List.of() : items);
    } else if (text.startsWith("}") || Arrow.at(text, 0).equals("=")) {
      closing(text);
    } else if (!header(text) && !remarks.isIdle(text) && !readSentence(text)) {
      throw unreadable(text);
    }
  }

  /**
   * Passes over a sentence that can state no item or transition. Within a state, a symbol alone may
   * be a loop. One that names a state may be a header, so no items can follow it without another.
   */
  private boolean readSentence(Span text) {
    if (TableNotes.listsRules(text, notation) && !sketch.isInState()) {
      return true;
    }
    Sentence sentence = Sentence.of(text, symbols).orElse(null);
    if (sentence == null
        || sentence.citesItem()
        || sentence.tiesNumber()
        || (sketch.isInState() && !sentence.symbols().isEmpty() && text.last() != ':')) {
      return false;
    }
    if (!words.names(text).isEmpty()) {
      sketch.leave();
    }
    return true;
  }

  private boolean header(Span text) {
    StateHeader header = StateHeader.of(text, words).orElse(null);
    if (header == null
        || (!header.firm() && header.rest().isEmpty() && Remarks.isFactInWords(text, symbols))) {
      return false;
    }
    Span rest = header.rest();
    if (!isDotless(rest) || (!isRule(rest) && !moves.read(rest).isEmpty())) {
      return headers.read(header, text, this::readMoves);
    }
    List<WrittenItem> items = notation.items().items(rest, lookaheads);
    sketch.open(header.name(), !areCopiedRules(items));
    add(areCopiedRules(items) ? List.of() : items);
    return true;
  }

  /** Whether the text, which has no dot, is written like a rule. */
  private boolean isDotless(Span text) {
    if (!notation.items().startsWithItem(text)) {
      return false;
    }
    Span left = words.in(text.withoutNumber()).get(0);
    return !words.isName(left) || words.isSymbol(left);
  }

  /** Whether the line is a rule of the grammar, which {@code B -> 0} may be and no transition. */
  private boolean isRule(Span text) {
    Arrow arrow = Arrow.afterName(text.withoutNumber()).orElse(null);
    Symbol left = arrow == null ? null : symbols.find(arrow.left(), Context.RULE).orElse(null);
    return arrow != null
        && left != null
        && symbols
            .findString(arrow.right(), Context.RULE)
            .filter(right -> notation.grammar().has(new Rule(left, right)))
            .isPresent();
  }

  /** Text that ends a set of items, and may name it. */
  private void closing(Span text) {
    List<Span> names = words.names(text);
    if (names.size() == 1 && text.contains("=")) {
      sketch.close(names.get(0));
    } else if (!words.in(text).isEmpty()) {
      throw unreadable(text);
    }
  }

  private boolean readMoves(Span text) {
    List<MoveReader.Move> found = moves.read(text);
    for (MoveReader.Move move : found) {
      if (move.source() == null) {
        sketch.moveOn(move.symbol(), move.target(), move.text());
      } else {
        sketch.move(move.source(), move.symbol(), move.target(), move.text());
      }
    }
    return !found.isEmpty();
  }

  /** If one word is neither a name nor a joining word, it was meant as the symbol. */
  private UnreadableException unreadable(Span text) {
    List<Span> all = words.in(text);
    List<Span> strange =
        all.stream().filter(word -> !words.isName(word) && !StateWords.isJoiner(word)).toList();
    boolean misspelt = strange.size() == 1 && all.size() > 2 && !words.isSymbols(strange.get(0));
    return misspelt
        ? symbols.unknown(strange.get(0))
        : text.error("states.unknown-line", text.shown());
  }
}
