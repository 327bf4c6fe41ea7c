package parsemark.internal.checker.task;

import java.util.List;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** The option {@code input} of a trace or a derivation. */
public final class InputOption {
  private static final int MAX_LENGTH = 1_000;

  private InputOption() {}

  /** The terminals, without an end marker after them. */
  public static List<Symbol> read(Options options, Notation notation) {
    SymbolReader symbols = notation.symbols();
    List<Symbol> written =
        options.read("input", text -> symbols.string(symbols.line(text), Context.INPUT));
    List<Symbol> input = withoutEnd(written);
    for (Symbol symbol : input) {
      if (!symbol.isTerminal()) {
        throw new SetupException(
            Message.of("setup.input-not-terminals", notation.writer().formulas().symbol(symbol)));
      }
    }
    if (input.size() > MAX_LENGTH) {
      throw new SetupException(Message.of("setup.long-input", input.size(), MAX_LENGTH));
    }
    return input;
  }

  public static List<Symbol> withoutEnd(List<Symbol> string) {
    boolean marked = !string.isEmpty() && string.get(string.size() - 1).equals(Symbol.END);
    return List.copyOf(marked ? string.subList(0, string.size() - 1) : string);
  }
}
