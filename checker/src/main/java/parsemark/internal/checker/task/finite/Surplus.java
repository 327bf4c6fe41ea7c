package parsemark.internal.checker.task.finite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Minimisation;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.analysis.SubsetDfa;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;

/** What keeps an automaton from being a minimal DFA. */
final class Surplus {
  private Surplus() {}

  /** The moves that a DFA cannot have: those on ε, and any second one on a symbol. */
  static List<FiniteAutomaton.Move> moves(List<FiniteAutomaton.Move> all) {
    Set<List<Object>> taken = new HashSet<>();
    return all.stream()
        .filter(move -> !move.on().isTerminal() || !taken.add(List.of(move.from(), move.on())))
        .toList();
  }

  /** The states that a DFA can do without, each with the reason. */
  static Map<String, Message> states(FiniteAutomaton dfa, List<Symbol> alphabet, Budget budget) {
    Nfa machine = new Nfa(dfa);
    SubsetDfa reached = SubsetDfa.of(machine, alphabet, budget);
    List<Integer> blocks = Minimisation.of(reached, machine, budget).blocks();
    Map<String, Message> surplus = new LinkedHashMap<>();
    for (String state : dfa.states()) {
      surplus.put(state, Message.of("finite.minimal.unreachable", Formula.state(state)));
    }
    Map<Integer, String> firstOfBlock = new HashMap<>();
    for (int index = 0; index < blocks.size(); index++) {
      for (String state : reached.states().get(index)) {
        String twin = firstOfBlock.putIfAbsent(blocks.get(index), state);
        if (twin == null) {
          surplus.remove(state);
        } else {
          surplus.put(
              state,
              Message.of("finite.minimal.equivalent", Formula.state(twin), Formula.state(state)));
        }
      }
    }
    return surplus;
  }
}
