package parsemark.internal.checker.notation.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.notation.layout.Lines;
import parsemark.internal.checker.notation.shape.ItemBodies.Lookaheads;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Finds the items on a line, and takes off the brackets and separators around them. Immutable. */
public final class ItemReader {
  private static final String LEADERS = "{[(+*- \t";
  private static final String OPENERS = "[(<";
  private static final String CLOSERS = "])>";
  private static final String TRAILERS = ",;}";

  private final Grammar grammar;
  private final SymbolReader symbols;
  private final ItemBodies bodies;

  /** Where an item starts, and where its left side and its arrow do. */
  private record Head(int start, int name, int arrow) {}

  public ItemReader(Grammar grammar, SymbolReader symbols, SetReader sets, RuleReader rules) {
    this.grammar = grammar;
    this.symbols = symbols;
    bodies = new ItemBodies(grammar, symbols, sets, rules);
  }

  /**
   * Whether the text starts with an item. With {@code :} or {@code =} for an arrow it must name a
   * nonterminal and have no other arrow, so {@code I0: A -> .a} does not.
   */
  public boolean startsWithItem(Span text) {
    Optional<Arrow> arrow = Arrow.afterName(text.after(nameStart(text)));
    if (arrow.isEmpty() || !arrow.get().isWeak()) {
      return arrow.isPresent();
    }
    Span right = arrow.get().right();
    return (symbols.isNonterminal(arrow.get().left()) || arrow.get().left().is(Lines.ADDED_START))
        && !right.isEmpty()
        && !right.contains("->")
        && !right.contains("::=");
  }

  /** The one item that the text must be. */
  public WrittenItem item(Span text, boolean withLookaheads) {
    List<WrittenItem> items = items(text, withLookaheads);
    if (items.size() != 1) {
      throw text.error("notation.one-item", text.shown());
    }
    return items.get(0);
  }

  /**
   * All items of a line or of part of one. Blank text, lone braces and ∅ have none.
   *
   * @param withLookaheads whether lookaheads are due. Those that are clearly written are read
   *     either way.
   */
  public List<WrittenItem> items(Span text, boolean withLookaheads) {
    Span line = text.trim();
    List<WrittenItem> items = new ArrayList<>();
    if (line.isOnly("{}[],;∅")) {
      return items;
    }
    int name = nameStart(line);
    Arrow first =
        Arrow.afterName(line.after(name))
            .orElseThrow(() -> line.error("notation.item-expected", line.shown()));
    char opener = line.before(name).last();
    Head head = new Head(0, name, line.skipSpaces(name + first.left().length()));
    boolean braced = line.before(name).contains("{");
    while (true) {
      int body = head.arrow() + first.spelling().length();
      Optional<Head> next = nextHead(line, body, first.spelling(), opener);
      Span left = line.sub(head.name(), head.arrow()).trim();
      Span rest = line.sub(body, next.map(Head::start).orElse(line.length())).trim();
      char bracket = line.sub(head.start(), head.name()).trim().last();
      items.addAll(read(left, rest, bracket, next.isPresent() || braced, withLookaheads));
      if (next.isEmpty()) {
        return items;
      }
      head = next.get();
    }
  }

  /** The items of a line such as {@code | . b}, which has the left side of the item above it. */
  public List<WrittenItem> continued(WrittenItem above, Span line, boolean withLookaheads) {
    Span left = new Span(above.item().rule().left().name(), 0);
    return bare(left, line.after(line.indexOf("|") + 1), false, withLookaheads);
  }

  /** The index after any brace, list number, closure mark and bracket. */
  private static int nameStart(Span line) {
    int at = line.offsetOf(line.withoutNumber());
    while (LEADERS.indexOf(line.charAt(at)) >= 0
        || (line.charAt(at) == '<' && Arrow.nameEnd(line, at) == at)) {
      at++;
    }
    return at;
  }

  private Optional<Head> nextHead(Span line, int from, String arrow, char opener) {
    boolean mayBeSymbols =
        symbols.isTerminal(arrow) || (symbols.isTerminal("-") && symbols.isTerminal(">"));
    for (int at = line.indexOf(arrow, from); at >= 0; at = line.indexOf(arrow, at + 1)) {
      int name = nameBefore(line, from, at);
      Span before = line.sub(from, name).withoutTrailing("+");
      boolean bracket = OPENERS.indexOf(opener) >= 0 && before.endsWithOneOf(OPENERS);
      Span previous = bracket ? before.sub(0, before.length() - 1).withoutTrailing("+") : before;
      boolean barred = previous.endsWithOneOf("|/") && !symbols.isTerminal(previous.last());
      previous = barred ? previous.sub(0, previous.length() - 1) : previous;
      boolean separated = barred || (bracket ? CLOSERS + ",;" : ",;").indexOf(previous.last()) >= 0;
      boolean plus = symbols.isTerminal("+") && !bracket && !separated;
      if (name < at && (separated || !mayBeSymbols)) {
        return Optional.of(new Head(plus ? name : from + previous.length(), name, at));
      }
    }
    return Optional.empty();
  }

  /** The start of the left side before an arrow, or the arrow's index if there is none. */
  private int nameBefore(Span line, int from, int arrow) {
    int end = from + line.sub(from, arrow).withoutTrailing("").length();
    int word = end;
    while (word > Math.max(from, end - Span.MAX_NAME) && Span.isNamePart(line.charAt(word - 1))) {
      word--;
    }
    for (int start = Math.max(from, end - Span.MAX_NAME); start <= word; start++) {
      if (!Span.isSpace(line.charAt(start)) && symbols.isNonterminal(line.sub(start, end))) {
        return start;
      }
    }
    return word < end ? word : arrow;
  }

  private List<WrittenItem> read(
      Span left, Span rest, char bracket, boolean trailerDue, boolean withLookaheads) {
    int kind = OPENERS.indexOf(bracket);
    if (kind < 0) {
      return bare(left, rest, trailerDue, withLookaheads);
    }
    String closer = CLOSERS.substring(kind, kind + 1);
    Span closed = rest.withoutTrailing(TRAILERS + ".");
    if (!closed.endsWith(closer)) {
      throw left.error("notation.unclosed", String.valueOf(bracket), closer);
    }
    Lookaheads due = withLookaheads ? Lookaheads.AFTER_COMMA : Lookaheads.NOT_DUE;
    return bodies.read(left, closed.withoutLast(), due);
  }

  /** Without brackets, the marks at an item's end may be its own or separate it from the next. */
  private List<WrittenItem> bare(Span left, Span rest, boolean trailerDue, boolean withLookaheads) {
    Lookaheads due = withLookaheads ? Lookaheads.ANYHOW : Lookaheads.NOT_DUE;
    List<Span> readings = new ArrayList<>(List.of(rest));
    for (Span body = rest; readings.size() < 3 && body.endsWithOneOf(TRAILERS); ) {
      body = body.withoutLast();
      readings.add(trailerDue && readings.size() == 1 ? 0 : readings.size(), body);
    }
    if (readings.size() == 1) {
      return bodies.read(left, rest, due);
    }
    List<WrittenItem> readable = List.of();
    for (Span body : readings) {
      List<WrittenItem> items = attempt(left, body, due);
      if (!items.isEmpty() && items.stream().allMatch(item -> isSound(item, withLookaheads))) {
        return items;
      }
      readable = readable.isEmpty() ? items : readable;
    }
    return readable.isEmpty() ? bodies.read(left, rest, due) : readable;
  }

  private List<WrittenItem> attempt(Span left, Span body, Lookaheads due) {
    try {
      return bodies.read(left, body, due);
    } catch (UnreadableException notThisReading) {
      return List.of();
    }
  }

  private boolean isSound(WrittenItem written, boolean withLookaheads) {
    return grammar.has(written.item().rule())
        && written.hasDot()
        && written.lookaheads().isEmpty() != withLookaheads;
  }
}
