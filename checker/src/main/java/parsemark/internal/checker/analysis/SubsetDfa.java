package parsemark.internal.checker.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;

/**
 * The subset construction, with the empty set as a state like any other.
 *
 * @param states breadth first from the start
 * @param moves for each state, its target on each symbol of the alphabet
 */
public record SubsetDfa(
    List<Symbol> alphabet, List<Set<String>> states, List<List<Integer>> moves) {
  public static SubsetDfa of(Nfa nfa, List<Symbol> alphabet, Budget budget) {
    List<Set<String>> states = new ArrayList<>(List.of(nfa.start(budget)));
    Map<Set<String>, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    List<List<Integer>> moves = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      List<Integer> row = new ArrayList<>();
      for (Symbol symbol : alphabet) {
        Set<String> target = nfa.next(states.get(state), symbol, budget);
        budget.spendOnFacts(1);
        Integer known = numbers.putIfAbsent(target, states.size());
        row.add(known == null ? states.size() : known);
        if (known == null) {
          budget.spendOnFacts(target.size());
          states.add(target);
        }
      }
      moves.add(row);
      if (states.size() > CodedAutomaton.MAX_STATES) {
        throw new TooLargeException(Message.of("work.too-many-subsets", CodedAutomaton.MAX_STATES));
      }
    }
    return new SubsetDfa(alphabet, states, moves);
  }

  /** The automaton in which states that get the same name are one, without moves to dead states. */
  public FiniteAutomaton quotient(Nfa nfa, IntFunction<String> name, IntPredicate dead) {
    List<String> finals = new ArrayList<>();
    List<FiniteAutomaton.Move> named = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      if (nfa.accepts(states.get(state))) {
        finals.add(name.apply(state));
      }
      for (int on = 0; on < alphabet.size(); on++) {
        int target = moves.get(state).get(on);
        if (!dead.test(target)) {
          named.add(
              new FiniteAutomaton.Move(name.apply(state), alphabet.get(on), name.apply(target)));
        }
      }
    }
    return new FiniteAutomaton(name.apply(0), finals, named);
  }

  /** Whether the state is the empty set. */
  public boolean isEmpty(int state) {
    return states.get(state).isEmpty();
  }
}
