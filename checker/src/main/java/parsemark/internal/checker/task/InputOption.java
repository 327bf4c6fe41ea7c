package parsemark.internal.checker.task;

import static parsemark.internal.checker.task.Option.Trait.REDRAWN;
import static parsemark.internal.checker.task.Option.Trait.REQUIRED;
import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.ShortestStrings;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.random.RandomStrings;

/** The option {@code input} of a trace or a derivation. */
public final class InputOption {
  private static final Option<List<String>> INPUT =
      Option.text("input", Option.Type.TEXT, REQUIRED, SHOWN, REDRAWN);
  private static final int MAX_LENGTH = 1_000;
  private static final int MAX_STAND_IN = 200;

  private InputOption() {}

  /** Gives the kind this option, with what becomes of it on another grammar. */
  public static Kind.Builder addTo(Kind.Builder kind) {
    return kind.options(INPUT).redrawnBy(InputOption::redraw).standIns(InputOption::standIns);
  }

  /** An input stays in or out of the language, and about as long. */
  private static Redraw redraw(Subject original, Options options) {
    RandomStrings old = new RandomStrings(original.get(Subject.GRAMMAR));
    return (variant, hidden) -> {
      RandomStrings fresh = new RandomStrings(variant.get(Subject.GRAMMAR));
      return dice -> {
        List<Symbol> was = old.read(options.get(INPUT), Context.INPUT);
        return fresh
            .input(old.isSentence(was), was.size(), dice)
            .map(input -> options.with(INPUT, List.of(fresh.write(input))));
      };
    };
  }

  /**
   * That a student's grammar rejects the input, or has a conflict on it, is for the mark to say.
   */
  private static List<Options> standIns(Subject own, Options options) {
    Grammar grammar = own.get(Subject.GRAMMAR).grammar();
    List<Symbol> shortest =
        new ShortestStrings(LanguageComparison.languageRules(grammar))
            .of(List.of(grammar.start()), MAX_STAND_IN)
            .orElse(List.of());
    return Stream.of(Notation.of(grammar).writer().spaced(shortest), "")
        .map(input -> options.with(INPUT, List.of(input)))
        .toList();
  }

  /** The terminals, without an end marker after them. */
  public static List<Symbol> read(Options options, Notation notation) {
    SymbolReader symbols = notation.symbols();
    List<Symbol> written =
        options.read(INPUT, text -> symbols.string(symbols.line(text), Context.INPUT));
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
