package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Comments;
import parsemark.internal.checker.notation.shape.Equalities;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads and writes transition functions such as {@code f*(s, a, A) = (s, C B)}. */
public final class FunctionNotation {
  private static final int MAX_STATE = 12;
  private static final int MAX_CHAINED = 32;

  private final Notation notation;
  private final SymbolReader symbols;
  private final boolean classic;
  private final String bottom;

  /** For the predictive automaton or, with {@code δ} and no star, for the classic one. */
  public FunctionNotation(Notation notation, boolean classic) {
    this.notation = notation;
    this.classic = classic;
    StringBuilder name = new StringBuilder("h0");
    while (notation.symbols().find(new Span(name.toString(), 1), Context.RULE).isPresent()) {
      name.append('0');
    }
    bottom = name.toString();
    symbols = classic ? notation.symbols() : withBottom(notation.symbols(), bottom);
  }

  /** A reader that also knows the stack's bottom, under the given name and the usual ones. */
  public static SymbolReader withBottom(SymbolReader symbols, String name) {
    Map<String, Symbol> spellings = new LinkedHashMap<>();
    List.of(name, "h_0", "Z0", "z0").forEach(spelling -> spellings.put(spelling, Pushdown.BOTTOM));
    return symbols.with(spellings);
  }

  /** A symbol of the stack or of the input. */
  public String symbol(Symbol symbol) {
    return symbol.equals(Pushdown.BOTTOM) ? bottom : notation.writer().symbol(symbol);
  }

  public String string(List<Symbol> string) {
    return string.isEmpty()
        ? symbol(Symbol.EMPTY)
        : string.stream().map(this::symbol).collect(Collectors.joining(" "));
  }

  public String write(Move move) {
    String name = classic ? "δ" : move.consumes() ? "f" : "f*";
    String state = classic ? "q" : "s";
    return name
        + "("
        + state
        + ", "
        + symbol(move.input())
        + ", "
        + symbol(move.top())
        + ") = ("
        + state
        + ", "
        + string(move.pushed())
        + ")";
  }

  /** The functions, and where each stands. */
  public Map<Move, Place> read(String text) {
    Map<Move, Place> moves = new LinkedHashMap<>();
    String state = null;
    for (Span line : notation.lines(text)) {
      Span rest =
          symbols.isHeading(line)
              ? line.before(0)
              : Comments.without(line, symbols).withoutNumber();
      while (!rest.isEmpty()) {
        state = state == null ? stateOf(rest).toString() : state;
        rest = readFunction(rest, state, moves);
      }
    }
    if (moves.isEmpty()) {
      throw new UnreadableException(
          Place.START, Message.of("topdown-notation.no-functions", example()));
    }
    return moves;
  }

  private Span stateOf(Span function) {
    int open = function.indexOf("(");
    int comma = function.indexOf(",", open + 1);
    if (open < 0 || comma < open + 2 || comma > open + MAX_STATE) {
      throw notAFunction(function);
    }
    return function.sub(open + 1, comma).trim();
  }

  /** Reads the function that starts the text, and gives the text after it. */
  private Span readFunction(Span text, String state, Map<Move, Place> moves) {
    List<Move> heads = new ArrayList<>();
    Span rest = readHead(text, state, heads);
    while (Character.isLetter(rest.charAt(0)) && heads.size() < MAX_CHAINED) {
      rest = readHead(rest, state, heads);
    }
    return readResults(
        rest,
        state,
        pushed ->
            heads.forEach(
                head ->
                    moves.putIfAbsent(
                        new Move(
                            head.consumes(), head.input(), head.top(), pushed(head.top(), pushed)),
                        text.place())));
  }

  /** Adds a move with these arguments and nothing pushed, and gives what it is said to equal. */
  private Span readHead(Span text, String state, List<Move> heads) {
    Span name = text.before(text.indexOf("("));
    if (name.length() > MAX_STATE || name.chars().anyMatch(c -> "=>,".indexOf(c) >= 0)) {
      throw notAFunction(text);
    }
    Span afterState = afterState(text, state);
    Span input = field(afterState, ',');
    Span afterInput = afterState.after(input.length()).after(1);
    Span top = field(afterInput, ')');
    Span sign = afterInput.after(top.length()).after(1);
    if (Arrow.at(sign, 0).isEmpty()) {
      throw notAFunction(text);
    }
    Symbol ahead =
        classic && symbols.isPlainEmpty(input)
            ? Symbol.EMPTY
            : symbols.symbol(input, classic ? Context.FIRST : Context.INPUT);
    Symbol onTop = symbols.symbol(top, Context.STACK);
    boolean consumes = classic ? !ahead.equals(Symbol.EMPTY) : !name.contains("*");
    heads.add(new Move(consumes, ahead, onTop, List.of()));
    return Equalities.afterSign(sign);
  }

  private List<Symbol> pushed(Symbol top, Span text) {
    Rule start = notation.grammar().startRule();
    boolean pushesEnd = top.equals(start.left()) && start.right().contains(Symbol.END);
    return symbols.isPlainEmpty(text)
        ? List.of()
        : symbols.string(text, pushesEnd ? Context.STACK : Context.RULE);
  }

  private Span afterState(Span tuple, String state) {
    Span named = stateOf(tuple);
    if (!named.is(state)) {
      throw named.error("topdown-notation.one-state", named.shown(), state);
    }
    return tuple.after(tuple.indexOf(",", tuple.indexOf("(") + 1) + 1);
  }

  /** The text up to the mark. A field is never blank, so a mark that starts it is a terminal. */
  private Span field(Span text, char mark) {
    int end = text.indexOf(String.valueOf(mark), text.next(0));
    if (end < 0) {
      throw notAFunction(text);
    }
    return text.before(end);
  }

  /** Reads {@code (q, α)} or <code>{(q, α), (q, β)}</code>, up to the next function. */
  private Span readResults(Span text, String state, Consumer<Span> pushes) {
    Span rest = text.startsWith("{") ? text.after(1) : text;
    while (true) {
      if (!rest.startsWith("(")) {
        throw notAFunction(text);
      }
      Span pushed = afterState(rest, state);
      int close = closingBracket(pushed, state);
      pushes.accept(pushed.before(close));
      rest = afterSeparators(pushed.after(close + 1));
      if (!rest.startsWith("(") || !rest.after(1).startsWith(state)) {
        return rest.withoutNumber();
      }
    }
  }

  /** A bracket closes the result when the line ends there, or a tuple with the state comes next. */
  private int closingBracket(Span text, String state) {
    for (int at = text.indexOf(")"); at >= 0; at = text.indexOf(")", at + 1)) {
      Span next = afterSeparators(text.after(at + 1)).withoutNumber().sub(0, 3 * MAX_STATE);
      int open = next.indexOf("(");
      Span tuple = next.after(open + 1);
      boolean named = open >= 0 && !next.before(open).contains(")") && tuple.startsWith(state);
      if (next.isEmpty() || (named && tuple.after(state.length()).startsWith(","))) {
        return at;
      }
    }
    throw notAFunction(text);
  }

  private static Span afterSeparators(Span text) {
    int at = 0;
    while (",;.|}∪ \t".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.after(at);
  }

  private String example() {
    return classic ? "δ(q, " + symbol(Symbol.EMPTY) + ", A) = (q, a B)" : "f(s, a, A) = (s, C B)";
  }

  private UnreadableException notAFunction(Span text) {
    return text.error("topdown-notation.function-expected", text.wholeLine().shown(), example());
  }
}
