package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.Kernel;

/** Works out from which states the student derived each state, with transitions or without. */
final class StateLineage {
  private final AutomatonReference reference;
  private final StateMatching matching;

  StateLineage(AutomatonReference reference, StateMatching matching) {
    this.reference = reference;
    this.matching = matching;
  }

  /** The state to which the source's own items lead, or else the one to which they should. */
  @Nullable DrawnState impliedTarget(DrawnState source, Symbol symbol) {
    Kernel own = source.gotos.get(symbol);
    DrawnState due = matching.primary(reference.move(source.reference, symbol));
    List<DrawnState> fitting = matching.withKernel(own);
    if (fitting.isEmpty() || (due != null && due.kernel.equals(own))) {
      return due;
    }
    DrawnState first = fitting.get(0);
    return first.original == null ? first : first.original;
  }

  /** Whether the link leads to a state that stands for the one in the reference. */
  boolean leadsRight(DrawnState.Link link) {
    int due = reference.move(link.source().reference, link.symbol());
    return due != AutomatonReference.NONE
        && link.target().reference == due
        && (link.target().role != DrawnState.Role.BENT || link.isFaithful());
  }

  /**
   * Gives each state its entries and its parent. Faithful links are followed first, from the start,
   * so that a faulty state is never excused by itself or by those that come after it.
   */
  void trace(List<DrawnState> drawnStates) {
    Map<DrawnState, List<DrawnState.Link>> links = new HashMap<>();
    for (DrawnState drawn : drawnStates) {
      links.put(drawn, linksFrom(drawn));
      links.get(drawn).forEach(link -> link.target().entries.add(link));
    }
    DrawnState start = matching.primary(0);
    Deque<DrawnState.Link> faithful = new ArrayDeque<>();
    Deque<DrawnState.Link> others = new ArrayDeque<>();
    Consumer<DrawnState> visit =
        drawn ->
            links
                .getOrDefault(drawn, List.of())
                .forEach(link -> (link.isFaithful() ? faithful : others).add(link));
    if (start != null) {
      visit.accept(start);
    }
    while (!faithful.isEmpty() || !others.isEmpty()) {
      DrawnState.Link link = (faithful.isEmpty() ? others : faithful).remove();
      if (link.target().parent == null && !link.target().equals(start)) {
        link.target().parent = link;
        visit.accept(link.target());
      }
    }
    for (DrawnState drawn : drawnStates) {
      if (drawn.parent == null && !drawn.equals(start)) {
        drawn.parent =
            drawn.entries.stream()
                .filter(link -> !link.source().equals(drawn))
                .max(Comparator.comparing(DrawnState.Link::isFaithful))
                .orElse(null);
      }
    }
  }

  private List<DrawnState.Link> linksFrom(DrawnState source) {
    List<DrawnState.Link> links = new ArrayList<>();
    for (List<DrawnState.Link> written : source.moves.values()) {
      written.stream().filter(link -> link.isFaithful() || leadsRight(link)).forEach(links::add);
    }
    Set<Symbol> covered = links.stream().map(DrawnState.Link::symbol).collect(Collectors.toSet());
    for (Symbol symbol : source.gotos.keySet()) {
      DrawnState target = covered.contains(symbol) ? null : impliedTarget(source, symbol);
      if (target != null) {
        links.add(new DrawnState.Link(source, symbol, target, null));
      }
    }
    return links;
  }
}
