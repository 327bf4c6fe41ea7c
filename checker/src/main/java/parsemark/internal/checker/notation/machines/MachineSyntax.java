package parsemark.internal.checker.notation.machines;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;

/** What the states and the labels of one kind of finite automaton look like. */
public interface MachineSyntax {
  /** The plain spelling of the one state that the text must be. */
  String state(Span text);

  default boolean statesAreItems() {
    return false;
  }

  /** The states that one move leads to. */
  default List<String> targets(Span text) {
    return List.of(state(text));
  }

  /**
   * The states of a list, such as the final ones.
   *
   * @param known the states that the moves name, which settles whether {@code {p, q}} is one or two
   */
  List<String> listed(Span text, Set<String> known);

  /** The symbol or ε that the text is, if it is one. */
  Optional<Symbol> findLabel(Span text);

  Symbol label(Span text);
}
