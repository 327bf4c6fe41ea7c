package parsemark.internal.exercises.variants;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Minimisation;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.analysis.SubsetDfa;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.FiniteAutomaton.Move;
import parsemark.internal.checker.task.random.Dice;

/** What becomes of a finite automaton when it is made deterministic and then minimal. */
record Shrinking(SubsetDfa dfa, Minimisation minimisation) {
  static Shrinking of(FiniteAutomaton automaton) {
    Budget budget = Budget.forRequest("work.minimising");
    Nfa nfa = new Nfa(automaton);
    SubsetDfa dfa = SubsetDfa.of(nfa, automaton.alphabet(), budget);
    return new Shrinking(dfa, Minimisation.of(dfa, nfa, budget));
  }

  /** How many states minimising saves. */
  int merged() {
    return dfa.states().size() - Set.copyOf(minimisation.blocks()).size();
  }

  /**
   * Whether the other has about as many states, saves about as many, and takes about as many
   * rounds. Where making it deterministic is all the work, minimising is not the point.
   */
  boolean isLike(Shrinking other) {
    boolean deterministic = dfa.states().stream().allMatch(set -> set.size() <= 1);
    if (merged() == 0 && !deterministic) {
      return true;
    }
    return Math.abs(other.dfa.states().size() - dfa.states().size()) <= dfa.states().size() / 4
        && Math.abs(other.merged() - merged()) <= merged() / 4
        && Math.abs(other.minimisation.rounds().size() - minimisation.rounds().size()) <= 1;
  }

  /**
   * Sends one move elsewhere, and with it the same move of each equivalent state. Changing one
   * alone would nearly always tell those states apart.
   */
  FiniteAutomaton redirectTogether(FiniteAutomaton automaton, Dice dice) {
    if (automaton.moves().isEmpty()) {
      return automaton;
    }
    Move drawn = dice.pick(automaton.moves());
    List<String> sources = equivalents(drawn.from());
    List<String> targets = equivalents(dice.pick(List.copyOf(automaton.states())));
    return new FiniteAutomaton(
        automaton.start(),
        automaton.finals(),
        automaton.moves().stream()
            .map(
                move ->
                    sources.contains(move.from()) && move.on().equals(drawn.on())
                        ? new Move(move.from(), move.on(), dice.pick(targets))
                        : move)
            .toList());
  }

  private List<String> equivalents(String state) {
    int at = dfa.states().indexOf(Set.of(state));
    List<Integer> blocks = minimisation.blocks();
    return at < 0
        ? List.of(state)
        : IntStream.range(0, blocks.size())
            .filter(other -> blocks.get(other).equals(blocks.get(at)))
            .mapToObj(dfa.states()::get)
            .filter(set -> set.size() == 1)
            .flatMap(Set::stream)
            .toList();
  }
}
