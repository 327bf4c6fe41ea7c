package parsemark.internal.checker.notation.itemsets;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.grammars.RuleListReader;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.shape.WrittenItem;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;

/** Reads the text of an automaton that has no item with a dot: headers, transitions and names. */
final class StateLines implements Shapes {
  final MoveReader moves;
  final GotoChains chains;
  private final Notation notation;
  private final boolean lookaheads;
  private final StateWords words;
  private final AutomatonSketch sketch;
  private boolean wordedHeaders;

  StateLines(Notation notation, boolean lookaheads, StateWords words, AutomatonSketch sketch) {
    this.notation = notation;
    this.lookaheads = lookaheads;
    this.words = words;
    this.sketch = sketch;
    moves = new MoveReader(words);
    chains = new GotoChains(words, sketch);
  }

  /** Whether a header so far has been more than a number. */
  boolean hasWordedHeaders() {
    return wordedHeaders;
  }

  @Override
  public boolean take(Span text) {
    if (chains.read(text) || (!isRule(text) && takeMoves(text))) {
      return true;
    }
    if (isDotless(text)) {
      List<WrittenItem> items = words.items.items(text, lookaheads);
      sketch.add(areCopiedRules(items) && !sketch.isInState() ? List.of() : items);
      return true;
    }
    if (text.startsWith("}") || Arrow.at(text, 0).equals("=")) {
      closing(text);
      return true;
    }
    return takeHeader(text)
        || (!sketch.isInState() && new RuleListReader(notation).copiesRules(text));
  }

  /**
   * Within a state, a symbol alone may be a loop. A sentence that names a state may be a header, so
   * no items can follow it without another.
   */
  @Override
  public boolean isIdle(Prose prose) {
    Span text = prose.text();
    if (isRemark(text)) {
      return true;
    }
    boolean mayLoop = sketch.isInState() && !prose.symbols().isEmpty() && text.last() != ':';
    boolean idle = prose.isSentence() && !prose.citesItem() && !prose.tiesNumber() && !mayLoop;
    if (idle && !words.names(text).isEmpty()) {
      sketch.leave();
    }
    return idle;
  }

  /** "On a it stays here" is a transition that names no state, and no remark. */
  private boolean isRemark(Span text) {
    List<Span> all = words.in(text);
    boolean loop =
        all.stream().anyMatch(Term.LOOP::is) && all.stream().anyMatch(words.symbols::isSymbol);
    return words.isAction(text)
        || (words.isRemark(text) && !words.remarks.isFactInWords(text) && !loop);
  }

  /** If one word is neither a name nor a linking word, it was meant as the symbol. */
  @Override
  public UnreadableException refusal(Span text) {
    List<Span> strange = words.strangers(text);
    boolean misspelt =
        strange.size() == 1 && words.in(text).size() > 2 && !words.symbols.isString(strange.get(0));
    return misspelt
        ? words.symbols.unknown(strange.get(0))
        : text.error("states.unknown-line", text.shown());
  }

  /**
   * After items may stand their state's name, the last one's transition, its sources or a remark.
   */
  void takeAfterItems(Span tail, Optional<Symbol> next) {
    Span text = tail.inside('(', ')').orElse(tail.startsWith("|") ? tail.after(1) : tail);
    List<Span> names = words.names(text);
    boolean onlyName =
        names.size() == 1
            && Span.isNamePart(text.withoutTrailing(",;.").last())
            && words.isList(text);
    if (words.isComment(tail) || words.isAction(text)) {
      Span name = text.after(1).firstWord();
      if (text.startsWith("=") && words.isState(name)) {
        sketch.close(name);
      }
    } else if (Arrow.at(text, 0).equals("=")) {
      closing(text);
    } else if (names.size() == 1
        && (Term.SAME_STATE.is(text) || (sketch.awaitsName() && !onlyName))) {
      sketch.close(names.get(0));
    } else if (onlyName && next.isPresent() && (Arrow.starts(text) || moves.read(text).isEmpty())) {
      sketch.moveOn(next.get(), names.get(0), text);
    } else if (!chains.readAfterItems(text)
        && !(words.in(text).stream().anyMatch(Term.FROM::is) && enter(moves.entries(text)))
        && !takeMoves(text)
        && !words.isRemark(text)) {
      throw refusal(text);
    }
  }

  boolean takeMoves(Span text) {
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

  private boolean takeHeader(Span text) {
    StateHeader header = StateHeader.of(text, words).orElse(null);
    if (header == null
        || (!header.firm() && header.rest().isEmpty() && words.remarks.isFactInWords(text))) {
      return false;
    }
    Span rest = header.rest();
    if (!isDotless(rest) || (!isRule(rest) && !moves.read(rest).isEmpty())) {
      return open(header, text);
    }
    List<WrittenItem> items = words.items.items(rest, lookaheads);
    sketch.open(header.name(), !areCopiedRules(items));
    sketch.add(areCopiedRules(items) ? List.of() : items);
    return true;
  }

  /** Reads a header with its entering symbol, its sources, its transitions or a remark. */
  private boolean open(StateHeader header, Span text) {
    Span rest = header.rest().withoutTrailing("{:=");
    boolean comment = rest.startsWith("//");
    Span aside = comment ? rest.after(2) : rest.unwrapped("()[]");
    List<MoveReader.Entry> entries = moves.entries(aside);
    boolean plain =
        aside.isOnly("-")
            || (comment && entries.isEmpty())
            || moves.peel(aside, true) != null
            || (words.names(aside).isEmpty() && words.isRemark(aside));
    if (!plain && entries.isEmpty() && words.isRemark(text)) {
      return false;
    }
    sketch.open(header.name(), header.firm() && (rest.isEmpty() || !header.name().isNumber()));
    wordedHeaders |= header.firm() ? !text.withoutTrailing(".)").isNumber() : rest.isEmpty();
    if (!comment && takeLoop(header.name(), aside)) {
      return true;
    }
    boolean mayLeave = aside.length() == rest.length() && !Term.FROM.is(rest.firstWord());
    return plain || (mayLeave && takeMoves(rest)) || enter(entries);
  }

  /** Reads "loops on a" after the name of a state. */
  private boolean takeLoop(Span state, Span text) {
    List<Span> all = words.in(text);
    boolean loops = all.size() == 3 && Term.LOOP.is(all.get(0)) && Term.linksStates(all.get(1));
    Optional<Symbol> symbol =
        loops ? words.symbols.find(all.get(2), Context.STACK) : Optional.empty();
    symbol.ifPresent(label -> sketch.edge(state, label, state, text));
    return symbol.isPresent();
  }

  private boolean enter(List<MoveReader.Entry> entries) {
    entries.forEach(entry -> sketch.enter(entry.source(), entry.symbol(), entry.text()));
    return !entries.isEmpty();
  }

  /** Text that ends a set of items, and may name it. */
  private void closing(Span text) {
    List<Span> names = words.names(text);
    if (names.size() == 1 && text.contains("=")) {
      sketch.close(names.get(0));
    } else if (!words.in(text).isEmpty()) {
      throw refusal(text);
    }
  }

  private boolean areCopiedRules(List<WrittenItem> items) {
    return sketch.lastItem == null && items.stream().noneMatch(WrittenItem::hasDot);
  }

  /** Whether the text, which has no dot, is written like a rule. */
  private boolean isDotless(Span text) {
    if (!words.items.startsWithItem(text)) {
      return false;
    }
    Span left = words.in(text.withoutNumber()).get(0);
    return !words.isName(left) || words.symbols.isSymbol(left);
  }

  /** Whether the line is a rule of the grammar, which {@code B -> 0} may be and no transition. */
  boolean isRule(Span text) {
    return Arrow.afterName(text.withoutNumber())
        .flatMap(arrow -> notation.rules().find(arrow.left(), arrow.right()))
        .isPresent();
  }
}
