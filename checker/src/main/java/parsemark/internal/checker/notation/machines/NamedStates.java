package parsemark.internal.checker.notation.machines;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;

/** States with names of the writer's own choice, which may be sets such as <code>{p, q}</code>. */
public class NamedStates implements MachineSyntax {
  private final SymbolReader symbols;

  public NamedStates(SymbolReader symbols) {
    this.symbols = symbols;
  }

  @Override
  public String state(Span text) {
    Span whole = text.withoutTrailing(",;.");
    Span inside = Brackets.inside(whole);
    boolean dead = whole.is("∅") || whole.isIgnoreCase("ø");
    if (inside.length() < whole.length() || dead) {
      return set(
          dead
              ? List.of()
              : Brackets.parts(inside).stream()
                  .map(NamedStates::name)
                  .sorted()
                  .distinct()
                  .toList());
    }
    return name(whole);
  }

  @Override
  public List<String> listed(Span text, Set<String> known) {
    Span list = text.withoutTrailing(",;.");
    Span inside = Brackets.inside(list);
    if (list.is("∅")
        || (inside.length() < list.length() && !holdsSets(inside) && known.contains(state(list)))) {
      return list.is("∅") ? List.of() : List.of(state(list));
    }
    return Brackets.parts(inside).stream().map(this::state).toList();
  }

  @Override
  public Optional<Symbol> findLabel(Span text) {
    return symbols.find(text, Context.RULE);
  }

  @Override
  public Symbol label(Span text) {
    return symbols.symbol(text, Context.RULE);
  }

  /** How a set of states is written. */
  public static String set(Collection<String> states) {
    return "{" + String.join(", ", states) + "}";
  }

  static boolean holdsSets(Span list) {
    return list.startsWith("{") || list.startsWith("[");
  }

  static String name(Span text) {
    if (!text.isName() || text.length() > Span.MAX_NAME) {
      throw text.error("machines.state-expected", text.shown());
    }
    return text.toString();
  }
}
