package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.Minimisation;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.analysis.SubsetDfa;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.nearmiss.Example;

/** The language of a given automaton, with its minimal DFA. */
final class RegularLanguage {
  private static final int WALKS = 16;
  private static final int WALK_LENGTH = 8;

  final Minimisation minimisation;
  private final Nfa nfa;
  private final SubsetDfa dfa;
  private final FiniteAutomaton minimal;
  private final Lazy<List<Example>> samples = new Lazy<>(this::drawSamples);

  RegularLanguage(SubsetConstruction subsets) {
    nfa = subsets.nfa;
    dfa = subsets.dfa;
    minimisation = Minimisation.of(dfa, nfa, Budget.forRequest("work.minimising"));
    minimal = dfa.quotient(nfa, state -> name(minimisation.blocks().get(state)), this::isDead);
  }

  static String name(int block) {
    return "M" + block;
  }

  private boolean isDead(int state) {
    return isDead(nfa, dfa, minimisation.blocks(), state);
  }

  /** In the minimal automaton, the dead state is the one that is not final and is never left. */
  private static boolean isDead(Nfa nfa, SubsetDfa dfa, List<Integer> blocks, int state) {
    return !nfa.accepts(dfa.states().get(state))
        && dfa.moves().get(state).stream().map(blocks::get).allMatch(blocks.get(state)::equals);
  }

  /** Without a dead state. */
  FiniteAutomaton minimal() {
    return minimal;
  }

  List<Symbol> alphabet() {
    return dfa.alphabet();
  }

  /** Whether any subsets that lead to a final state can be merged. */
  boolean subsetsMerge() {
    return live(nfa, dfa, minimisation.blocks()) > minimal.states().size();
  }

  /** Whether a DFA for the language has as many live states as the subset construction gives. */
  boolean isSizedLikeSubsets(FiniteAutomaton answer, Budget budget) {
    Nfa machine = new Nfa(answer);
    SubsetDfa reached = SubsetDfa.of(machine, alphabet(), budget);
    List<Integer> blocks = Minimisation.of(reached, machine, budget).blocks();
    return subsetsMerge()
        && live(machine, reached, blocks) == live(nfa, dfa, minimisation.blocks());
  }

  private static long live(Nfa nfa, SubsetDfa dfa, List<Integer> blocks) {
    return IntStream.range(0, blocks.size())
        .filter(state -> !isDead(nfa, dfa, blocks, state))
        .count();
  }

  Optional<DistinguishingString> differenceFrom(FiniteAutomaton answer, Budget budget) {
    return DistinguishingString.between(answer, minimal, budget);
  }

  List<Example> samples() {
    return samples.get();
  }

  /** Every beginning of some random walks, each of which ends when it meets a dead state. */
  private List<Example> drawSamples() {
    Random random = new Random(1);
    Set<Example> drawn = new LinkedHashSet<>();
    for (int walk = 0; walk < WALKS && !alphabet().isEmpty(); walk++) {
      List<Symbol> string = new ArrayList<>();
      for (int state = 0; string.size() < WALK_LENGTH && !isDead(state); ) {
        int on = random.nextInt(alphabet().size());
        if (isDead(dfa.moves().get(state).get(on))) {
          on = random.nextInt(alphabet().size());
        }
        string.add(alphabet().get(on));
        state = dfa.moves().get(state).get(on);
        drawn.add(new Example(List.copyOf(string), nfa.accepts(dfa.states().get(state))));
      }
    }
    return List.copyOf(drawn);
  }
}
