package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.graphs.WrittenAutomaton;
import parsemark.internal.checker.task.items.Construction;
import parsemark.internal.checker.task.items.Fact;
import parsemark.internal.checker.task.items.Listing;
import parsemark.internal.checker.task.items.Marking;

/** Turns a written automaton into drafts, filling in the closures that were not asked for. */
record Drafts(WrittenAutomaton answer, Marking marking, boolean transitions) {
  /** The drafts with every unwritten closure as its kernel gives it. */
  List<Draft> byTheBook() {
    return drafts(Map.of(), Map.of());
  }

  /**
   * The drafts with as much of each unwritten closure as the transitions show.
   *
   * @param inferred the closures that are known better, by the name of their state
   */
  List<Draft> asShown(Map<String, Listing> inferred) {
    return drafts(
        inferred,
        marking.construction.kernelOnly && transitions
            ? answer.moves().stream().collect(Collectors.groupingBy(WrittenAutomaton.Move::source))
            : Map.of());
  }

  private List<Draft> drafts(
      Map<String, Listing> inferred, Map<Integer, List<WrittenAutomaton.Move>> evidence) {
    List<Draft> drafts = new ArrayList<>();
    for (WrittenAutomaton.State state : answer.states()) {
      Listing listing = inferred.get(state.name());
      if (listing == null) {
        listing = listing(state, evidence.getOrDefault(drafts.size(), List.of()));
      }
      drafts.add(new Draft(state.name(), listing, state.declared(), marking.construction));
    }
    if (!transitions) {
      drafts.removeIf(draft -> !draft.declared);
      return drafts;
    }
    for (WrittenAutomaton.Move move : answer.moves()) {
      Draft source = drafts.get(move.source());
      source
          .moves
          .computeIfAbsent(move.symbol(), unused -> new ArrayList<>(1))
          .add(new Draft.Link(source, move.symbol(), drafts.get(move.target()), move.place()));
    }
    return drafts;
  }

  private Listing listing(WrittenAutomaton.State state, List<WrittenAutomaton.Move> evidence) {
    Construction construction = marking.construction;
    Listing listing = Listing.of(state.name(), state.place(), state.items(), construction);
    marking.card.budget().spendOnFacts(2L + listing.items().size() / 2);
    if (construction.kernelOnly) {
      listing = listing.implying(marking.closureOf(construction.kernel(listing.items()).items));
    }
    return evidence.isEmpty() ? listing : listing.keeping(shownBy(evidence));
  }

  /** A closure that is not written shows in the kernels that the state's transitions lead to. */
  private Predicate<Fact> shownBy(List<WrittenAutomaton.Move> moves) {
    Map<Symbol, List<WrittenAutomaton.Move>> bySymbol =
        moves.stream().collect(Collectors.groupingBy(WrittenAutomaton.Move::symbol));
    return fact -> {
      Fact moved = new Fact(fact.item().advanced(), fact.lookahead());
      List<WrittenAutomaton.Move> on =
          bySymbol.getOrDefault(fact.item().next().orElseThrow(), List.of());
      marking.spend(on.size());
      return on.stream()
          .anyMatch(move -> moved.isIn(answer.states().get(move.target()).items().items()));
    };
  }
}
