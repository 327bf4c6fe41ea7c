package parsemark.internal.checker.notation.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Span;

/** What the states and the labels of one kind of finite automaton look like. */
public interface MachineSyntax {
  /** The plain spelling of the one state that the text must be. */
  String state(Span text);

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

  /** The parts of a list between commas, semicolons and blanks that stand outside all brackets. */
  static List<Span> parts(Span list) {
    List<Span> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at <= list.length(); at++) {
      char c = list.charAt(at);
      depth += "{[(".indexOf(c) >= 0 ? 1 : 0;
      depth -= "}])".indexOf(c) >= 0 ? 1 : 0;
      if (at == list.length() || (depth <= 0 && ",; \t".indexOf(c) >= 0)) {
        if (at > start) {
          parts.add(list.sub(start, at));
        }
        start = at + 1;
      }
    }
    return parts;
  }

  /** The inside of the one pair of brackets around the whole text, or else the text. */
  static Span unwrapped(Span text) {
    if (parts(text).size() != 1) {
      return text;
    }
    return text.inside('{', '}')
        .or(() -> text.inside('[', ']'))
        .or(() -> text.inside('(', ')'))
        .orElse(text);
  }
}
