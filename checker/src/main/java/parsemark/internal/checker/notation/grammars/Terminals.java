package parsemark.internal.checker.notation.grammars;

import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.layout.Spellings;
import parsemark.internal.checker.notation.text.Span;

/**
 * What is known of a grammar's terminals before it is read.
 *
 * @param complete whether there can be no others, as in a student's grammar
 * @param aliases other names that an answer may give them
 */
record Terminals(Set<String> names, boolean complete, Map<String, Symbol> aliases)
    implements Spellings {
  Terminals(Set<String> names) {
    this(names, false, Map.of());
  }

  Symbol resolved(Symbol symbol) {
    return symbol.isTerminal() && !isTerminal(symbol.name())
        ? aliases.getOrDefault(symbol.name(), symbol)
        : symbol;
  }

  @Override
  public boolean isTerminal(String name) {
    return names.contains(name);
  }

  @Override
  public boolean rulesOut(String name) {
    return complete && !names.contains(name);
  }

  /** A grammar's lines never start with a symbol, and one that starts with # is a comment. */
  @Override
  public boolean isComment(Span line) {
    return line.startsWith("#");
  }
}
