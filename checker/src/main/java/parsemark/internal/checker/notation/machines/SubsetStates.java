package parsemark.internal.checker.notation.machines;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.lexicon.Term;
import parsemark.internal.checker.notation.text.Brackets;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Suggestions;
import parsemark.internal.checker.notation.token.SymbolReader;

/** States that are sets of a given automaton's states: <code>{p, q}</code>, {@code [p q]}, pq. */
public final class SubsetStates extends NamedStates {

  private final Nfa nfa;
  private final List<String> names;
  private final int longest;

  public SubsetStates(SymbolReader symbols, FiniteAutomaton given) {
    super(symbols);
    nfa = new Nfa(given);
    names = List.copyOf(given.states());
    longest = names.stream().mapToInt(String::length).max().orElse(0);
  }

  /** The members of a state in its plain spelling. */
  public static Set<String> members(String state) {
    String inside = state.substring(1, state.length() - 1);
    return inside.isEmpty() ? Set.of() : new LinkedHashSet<>(List.of(inside.split(", ", -1)));
  }

  @Override
  public String state(Span text) {
    if (text.isEmpty()) {
      throw text.error("machines.state-expected", "");
    }
    Set<String> members = new HashSet<>();
    for (Span word : Brackets.parts(Brackets.inside(text.withoutTrailing(",;.")))) {
      if (nfa.has(word.toString()) || !Term.DEAD_STATE.is(word)) {
        split(word, members);
      }
    }
    return set(nfa.sorted(members));
  }

  @Override
  public List<String> listed(Span text, Set<String> known) {
    Span list = text.withoutTrailing(",;.");
    Span inside = Brackets.inside(list);
    return Brackets.parts(holdsSets(inside) ? inside : list).stream().map(this::state).toList();
  }

  /** Whether the word is a set without braces: some given names run together, or a dead state. */
  boolean spellsSet(String word) {
    return membersOf(word).isPresent();
  }

  boolean isRunTogether(String word) {
    return membersOf(word).filter(members -> members.size() > 1).isPresent();
  }

  private Optional<Set<String>> membersOf(String word) {
    try {
      return Optional.of(members(state(new Span(word, 1))));
    } catch (UnreadableException noSet) {
      return Optional.empty();
    }
  }

  /** Names may be run together; the longest wins. */
  private void split(Span word, Set<String> members) {
    for (int at = 0; at < word.length(); ) {
      int end = Math.min(word.length(), at + longest);
      while (end > at && !nfa.has(word.sub(at, end).toString())) {
        end--;
      }
      if (end == at) {
        Message advice =
            Suggestions.closest(word.shown(), names)
                .map(meant -> Message.of("notation.did-you-mean", meant))
                .orElseGet(() -> Message.of("machines.write-sets"));
        throw new UnreadableException(
            word.place(), Message.of("machines.unknown-state", word.shown()).and(advice));
      }
      members.add(word.sub(at, end).toString());
      at = end;
    }
  }
}
