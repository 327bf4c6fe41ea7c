package parsemark.internal.checker.notation.tables;

import java.util.List;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.text.Span;

/** Writes transition functions such as {@code f*(s, a, A) = (s, C B)}. */
public final class FunctionWriter {

  private final Notation notation;

  private final boolean classic;
  private final String bottom;

  /** For the predictive automaton or, with {@code δ} and no star, for the classic one. */
  public FunctionWriter(Notation notation, boolean classic) {
    this.notation = notation;
    this.classic = classic;
    StringBuilder name = new StringBuilder("h0");
    while (notation.symbols().isSymbol(new Span(name.toString(), 1))) {
      name.append('0');
    }
    bottom = name.toString();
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
    String form =
        classic
            ? "δ(q, %s, %s) = (q, %s)"
            : (move.consumes() ? "f" : "f*") + "(s, %s, %s) = (s, %s)";
    return form.formatted(symbol(move.input()), symbol(move.top()), string(move.pushed()));
  }
}
