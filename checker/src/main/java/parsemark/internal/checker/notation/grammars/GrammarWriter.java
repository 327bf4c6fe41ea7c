package parsemark.internal.checker.notation.grammars;

import java.util.function.Function;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.text.UnreadableException;

/**
 * Writes a grammar, a rule per line, so that its rules read back the same with nothing declared.
 */
public final class GrammarWriter {
  private GrammarWriter() {}

  /**
   * The plain text. All terminals are quoted if a bare one would be split or taken for a marker.
   */
  public static String write(Grammar grammar) {
    PlainWriter writer = Notation.of(grammar).writer();
    String plain = write(grammar, writer::symbol);
    return readsBack(plain, grammar)
        ? plain
        : write(
            grammar,
            symbol ->
                symbol.isTerminal() ? PlainWriter.quoted(symbol.name()) : writer.symbol(symbol));
  }

  private static String write(Grammar grammar, Function<Symbol, String> spelling) {
    boolean first =
        grammar.rules().isEmpty() || grammar.rules().get(0).left().equals(grammar.start());
    return grammar.rules().stream()
        .map(rule -> line(rule, spelling))
        .collect(Collectors.joining("\n", first ? "" : "start: " + grammar.start() + "\n", ""));
  }

  private static String line(Rule rule, Function<Symbol, String> spelling) {
    String right = rule.right().stream().map(spelling).collect(Collectors.joining(" "));
    return rule.left() + " -> " + (right.isEmpty() ? spelling.apply(Symbol.EMPTY) : right);
  }

  private static boolean readsBack(String text, Grammar grammar) {
    try {
      return new GrammarReader(grammar.conventions())
          .read(text)
          .grammar()
          .rules()
          .equals(grammar.rules());
    } catch (UnreadableException misread) {
      return false;
    }
  }
}
