package parsemark.internal.checker.notation.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.shape.Call;
import parsemark.internal.checker.notation.text.Arrow;
import parsemark.internal.checker.notation.text.Cursor;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** Reads transition functions such as {@code f*(s, a, A) = (s, C B)}. */
public final class FunctionReader implements Shapes {
  private static final int MAX_STATE = 12;
  private static final int MAX_CHAINED = 32;
  private static final String SEPARATORS = ",;.|}∪";

  private final Rule startRule;
  private final SymbolReader symbols;
  private final Remarks remarks;
  private final boolean classic;
  private final String example;
  private final Map<Move, Place> moves = new LinkedHashMap<>();

  /** What the first function calls the automaton's single state. */
  private String state = "";

  private FunctionReader(Notation notation, boolean classic) {
    FunctionWriter writer = new FunctionWriter(notation, classic);
    this.classic = classic;
    startRule = notation.grammar().startRule();
    symbols =
        classic
            ? notation.symbols()
            : notation.symbols().withBottom(writer.symbol(Pushdown.BOTTOM));
    remarks = new Remarks(symbols);
    example =
        classic
            ? "δ(q, " + writer.symbol(Symbol.EMPTY) + ", A) = (q, a B)"
            : "f(s, a, A) = (s, C B)";
  }

  /** The functions of the predictive automaton or of the classic one, and where each stands. */
  public static Map<Move, Place> read(Notation notation, boolean classic, String text) {
    FunctionReader reader = new FunctionReader(notation, classic);
    new Driver(reader.remarks, reader).read(notation.lines(text));
    if (reader.moves.isEmpty()) {
      throw UnreadableException.ofAnswer("topdown-notation.no-functions", reader.example);
    }
    return reader.moves;
  }

  @Override
  public boolean take(Span line) {
    Span rest = remarks.withoutComment(line).withoutNumber();
    while (!rest.isEmpty()) {
      rest = function(rest).withoutNumber();
    }
    return true;
  }

  /** Reads the functions that start the text and share their results, and gives the text after. */
  private Span function(Span text) {
    List<Move> heads = new ArrayList<>();
    Span rest = text;
    do {
      Call call = Call.read(rest, 3, symbols, this::refusal);
      heads.add(head(call));
      rest = Arrow.skip(call.rest());
    } while (Character.isLetter(rest.charAt(0)) && heads.size() < MAX_CHAINED);
    Cursor in = new Cursor(rest);
    in.match("{");
    do {
      Span pushed = result(in);
      for (Move head : heads) {
        moves.putIfAbsent(
            new Move(head.consumes(), head.input(), head.top(), pushed(head.top(), pushed)),
            text.place());
      }
    } while (in.skip(SEPARATORS).peek("(") && in.rest().after(1).startsWith(state));
    return in.rest();
  }

  /** A move with the call's arguments, and nothing pushed. */
  private Move head(Call call) {
    requireState(call.argument(0));
    if (call.name().length() > MAX_STATE || !Arrow.starts(call.rest())) {
      throw refusal(call.name());
    }
    Span input = call.argument(1);
    Symbol ahead =
        classic && symbols.isPlainEmpty(input)
            ? Symbol.EMPTY
            : symbols.symbol(input, classic ? Context.FIRST : Context.INPUT);
    boolean consumes = classic ? !ahead.equals(Symbol.EMPTY) : !call.name().contains("*");
    return new Move(consumes, ahead, symbols.symbol(call.argument(2), Context.STACK), List.of());
  }

  private void requireState(Span name) {
    if (name.isEmpty() || name.length() >= MAX_STATE) {
      throw refusal(name);
    }
    state = state.isEmpty() ? name.toString() : state;
    if (!name.is(state)) {
      throw name.error("topdown-notation.one-state", name.shown(), state);
    }
  }

  /** The α of {@code (q, α)}. */
  private Span result(Cursor in) {
    Span start = in.rest();
    in.expect("(", () -> refusal(start));
    requireState(in.take(in.rest().indexOf(",")).trim());
    in.take(1);
    Span rest = in.rest();
    for (int at = rest.indexOf(")"); at >= 0; at = rest.indexOf(")", at + 1)) {
      if (endsResult(rest.after(at + 1))) {
        return in.take(at + 1).withoutLast();
      }
    }
    throw refusal(rest);
  }

  /** A bracket closes the result when the line ends there, or a tuple with the state comes next. */
  private boolean endsResult(Span after) {
    Cursor in =
        new Cursor(new Cursor(after).skip(SEPARATORS).rest().withoutNumber().sub(0, 3 * MAX_STATE));
    return in.atEnd()
        || (!in.take(in.rest().indexOf("(")).contains(")")
            && in.match("(")
            && in.match(state)
            && in.peek(","));
  }

  private List<Symbol> pushed(Symbol top, Span text) {
    boolean pushesEnd = top.equals(startRule.left()) && startRule.right().contains(Symbol.END);
    return symbols.isPlainEmpty(text)
        ? List.of()
        : symbols.string(text, pushesEnd ? Context.STACK : Context.RULE);
  }

  @Override
  public boolean resemblesProse() {
    return true;
  }

  @Override
  public UnreadableException refusal(Span text) {
    return text.error("topdown-notation.function-expected", text.wholeLine().shown(), example);
  }
}
