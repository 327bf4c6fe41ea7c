package parsemark.internal.checker.notation.machines;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.SymbolReader;

/**
 * Reads a DFA whose states are sets of a given automaton's states or, if it writes no set at all,
 * have mere names. Which of the two it is follows from the text and the question alone.
 */
public final class SubsetReader {
  private static final String DEAD = NamedStates.set(List.of());

  private final SymbolReader symbols;
  private final SubsetStates subsets;
  private final Set<String> givenStates;
  private final Set<FiniteAutomaton.Move> givenMoves;

  public SubsetReader(SymbolReader symbols, FiniteAutomaton given) {
    this.symbols = symbols;
    subsets = new SubsetStates(symbols, given);
    givenStates = given.states();
    givenMoves = new HashSet<>(given.moves());
  }

  public Machine read(String text) {
    Optional<Machine> named = named(text);
    if (named.isPresent() && !meansSets(named.get())) {
      named.get().complete();
      return named.get();
    }
    return MachineReader.read(text, subsets, symbols);
  }

  /** Whether no state but the dead one is written as a set. */
  public static boolean hasNames(Machine machine) {
    List<String> live = live(machine);
    return !live.isEmpty() && live.stream().noneMatch(state -> state.startsWith("{"));
  }

  /** The automaton with each state as the set that holds just it. */
  public static Machine asSingletons(Machine machine) {
    UnaryOperator<String> set = state -> NamedStates.set(List.of(state));
    UnaryOperator<Machine.Mention> mention =
        m -> new Machine.Mention(set.apply(m.state()), m.place());
    return new Machine(
        machine.starts().stream().map(mention).toList(),
        machine.finals().stream().map(mention).toList(),
        machine.arcs().stream()
            .map(
                arc ->
                    new Machine.Arc(
                        new FiniteAutomaton.Move(
                            set.apply(arc.move().from()),
                            arc.move().on(),
                            set.apply(arc.move().to())),
                        arc.place()))
            .toList());
  }

  private static List<String> live(Machine machine) {
    return machine.states().keySet().stream().filter(state -> !state.equals(DEAD)).toList();
  }

  private Optional<Machine> named(String text) {
    try {
      return Optional.of(MachineReader.read(text, new NamedStates(symbols), symbols))
          .filter(SubsetReader::hasNames);
    } catch (UnreadableException notNames) {
      return Optional.empty();
    }
  }

  /**
   * Names that are run together from the given ones, as in pq, are sets. Names that are all given
   * ones may be the student's own all the same: they are, unless the moves are the question's too.
   */
  private boolean meansSets(Machine machine) {
    List<String> names = live(machine);
    long several = names.stream().filter(subsets::isRunTogether).count();
    long foreign =
        names.stream().filter(n -> !givenStates.contains(n) && !subsets.spellsSet(n)).count();
    if (several > 0 && !isCounting(names)) {
      return several >= foreign;
    }
    return foreign == 0
        && (machine.starts().size() != 1
            || machine.arcs().stream()
                .map(Machine.Arc::move)
                .allMatch(move -> givenMoves.contains(move) || !givenStates.contains(move.to())));
  }

  /** Whether the names are numbers in a row, of which 10 is no set of 1 and 0. */
  private static boolean isCounting(List<String> names) {
    return names.size() > 2
        && names.stream()
            .allMatch(n -> n.matches("\\d{1,6}") && Integer.parseInt(n) <= names.size());
  }
}
