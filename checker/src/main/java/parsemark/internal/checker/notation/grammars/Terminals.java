package parsemark.internal.checker.notation.grammars;

import java.util.Set;
import parsemark.internal.checker.notation.layout.Spellings;
import parsemark.internal.checker.notation.text.Span;

/**
 * What is known of a grammar's terminals before it is read.
 *
 * @param complete whether there can be no others, as in a student's grammar
 */
record Terminals(Set<String> names, boolean complete) implements Spellings {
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
