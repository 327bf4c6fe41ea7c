package parsemark.internal.checker.notation.machines;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;

/** What a text says about a finite automaton, before its states and symbols are read. */
final class MachineDraft {
  /** A name for a state, as in {@code A = {p, q}}. */
  record Definition(Span name, Span state) {}

  final List<Span> starts = new ArrayList<>();
  final List<Span> finalStates = new ArrayList<>();
  final List<Span> finalLists = new ArrayList<>();
  final List<WrittenMove> moves = new ArrayList<>();
  final List<Definition> definitions = new ArrayList<>();

  private final Set<String> used = new HashSet<>();
  private final boolean items;

  MachineDraft(MachineSyntax syntax) {
    items = syntax.statesAreItems();
  }

  void define(Span name, Span state) {
    definitions.add(new Definition(name, state));
  }

  void start(Span state) {
    starts.add(use(state));
  }

  void move(Span from, Span label, Span to) {
    StateLabel target = items ? new StateLabel(to, false, false) : StateLabel.of(to);
    WrittenMove move = new WrittenMove(use(from), label, use(target.state()));
    moves.add(move);
    if (target.isFinal()) {
      finalStates.add(move.to());
    }
  }

  void move(WrittenMove move) {
    move(move.from(), move.label(), move.to());
  }

  /** Whether the text has stood for the start or for an end of a move. */
  boolean uses(Span name) {
    return used.contains(name.withoutTrailing(",;.").toString());
  }

  private Span use(Span text) {
    Span state = naming(text);
    used.add(state.withoutTrailing(",;.").toString());
    return state;
  }

  /** The state that a chain such as {@code closure(p) = {p, q} = A} ends in, and names. */
  Span naming(Span chain) {
    if (items || !chain.contains("=")) {
      return chain;
    }
    List<Span> parts = chain.withoutTrailing(",;.").split("=");
    Optional<Span> set = parts.stream().filter(MachineDraft::isSet).reduce((a, later) -> later);
    Optional<Span> name = parts.stream().filter(Span::isName).reduce((a, later) -> later);
    if (!parts.stream().allMatch(MachineDraft::isTerm)
        || (set.isEmpty() && parts.get(0).isName())) {
      return chain;
    }
    if (set.isEmpty() || name.isEmpty()) {
      return parts.get(parts.size() - 1);
    }
    define(name.get(), set.get());
    return name.get();
  }

  /** Whether the text is one thing or a union, and so does not run on into another statement. */
  private static boolean isTerm(Span text) {
    List<Span> parts = Brackets.parts(text);
    long unions = parts.stream().filter(part -> part.is("∪") || part.is("U")).count();
    return parts.size() == 2 * unions + 1;
  }

  static boolean isSet(Span text) {
    return text.is("∅") || (NamedStates.holdsSets(text) && Brackets.parts(text).size() == 1);
  }
}
