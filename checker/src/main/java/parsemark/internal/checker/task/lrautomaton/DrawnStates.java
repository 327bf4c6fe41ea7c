package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.itemsets.WrittenAutomaton;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.ListedItems;
import parsemark.internal.checker.task.items.LrConstruction;

/**
 * Makes a {@link DrawnState} of each state of an answer, filling in the closures that were not
 * asked for.
 */
record DrawnStates(WrittenAutomaton answer, ItemTally tally, boolean transitions) {
  /** The states with every unwritten closure as its kernel gives it. */
  List<DrawnState> byTheBook() {
    return drawnStates(Map.of(), Map.of());
  }

  /**
   * The states with as much of each unwritten closure as the transitions show.
   *
   * @param inferred the closures that are known better, by the name of their state
   */
  List<DrawnState> asShown(Map<String, ListedItems> inferred) {
    return drawnStates(
        inferred,
        tally.construction.kernelOnly && transitions
            ? answer.moves().stream().collect(Collectors.groupingBy(WrittenAutomaton.Move::source))
            : Map.of());
  }

  private List<DrawnState> drawnStates(
      Map<String, ListedItems> inferred, Map<Integer, List<WrittenAutomaton.Move>> evidence) {
    List<DrawnState> drawnStates = new ArrayList<>();
    for (WrittenAutomaton.State state : answer.states()) {
      ListedItems listing = inferred.get(state.name());
      if (listing == null) {
        listing = listing(state, evidence.getOrDefault(drawnStates.size(), List.of()));
      }
      drawnStates.add(new DrawnState(state.name(), listing, state.declared(), tally.construction));
    }
    if (!transitions) {
      drawnStates.removeIf(drawn -> !drawn.declared);
      return drawnStates;
    }
    for (WrittenAutomaton.Move move : answer.moves()) {
      DrawnState source = drawnStates.get(move.source());
      source
          .moves
          .computeIfAbsent(move.symbol(), unused -> new ArrayList<>(1))
          .add(
              new DrawnState.Link(
                  source, move.symbol(), drawnStates.get(move.target()), move.place()));
    }
    return drawnStates;
  }

  private ListedItems listing(WrittenAutomaton.State state, List<WrittenAutomaton.Move> evidence) {
    LrConstruction construction = tally.construction;
    ListedItems listing = ListedItems.of(state.name(), state.place(), state.items(), construction);
    tally.card.budget().spendOnFacts(2L + listing.items().size() / 2);
    if (construction.kernelOnly) {
      listing = listing.implying(tally.closureOf(construction.kernel(listing.items()).items));
    }
    return evidence.isEmpty() ? listing : listing.keeping(shownBy(evidence));
  }

  /** A closure that is not written shows in the kernels that the state's transitions lead to. */
  private Predicate<ItemFact> shownBy(List<WrittenAutomaton.Move> moves) {
    Map<Symbol, List<WrittenAutomaton.Move>> bySymbol =
        moves.stream().collect(Collectors.groupingBy(WrittenAutomaton.Move::symbol));
    return fact -> {
      ItemFact moved = new ItemFact(fact.item().advanced(), fact.lookahead());
      List<WrittenAutomaton.Move> on =
          bySymbol.getOrDefault(fact.item().next().orElseThrow(), List.of());
      tally.spend(on.size());
      return on.stream()
          .anyMatch(move -> moved.isIn(answer.states().get(move.target()).items().items()));
    };
  }
}
