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
final class Lineage {
  private final Reference reference;
  private final Matching matching;

  Lineage(Reference reference, Matching matching) {
    this.reference = reference;
    this.matching = matching;
  }

  /** The state to which the source's own items lead, or else the one to which they should. */
  @Nullable Draft impliedTarget(Draft source, Symbol symbol) {
    Kernel own = source.gotos.get(symbol);
    Draft due = matching.primary(reference.move(source.reference, symbol));
    List<Draft> fitting = matching.withKernel(own);
    if (fitting.isEmpty() || (due != null && due.kernel.equals(own))) {
      return due;
    }
    Draft first = fitting.get(0);
    return first.original == null ? first : first.original;
  }

  /** Whether the link leads to a state that stands for the one in the reference. */
  boolean leadsRight(Draft.Link link) {
    int due = reference.move(link.source().reference, link.symbol());
    return due != Reference.NONE
        && link.target().reference == due
        && (link.target().role != Draft.Role.BENT || link.isFaithful());
  }

  /**
   * Gives each state its entries and its parent. Faithful links are followed first, from the start,
   * so that a faulty state is never excused by itself or by those that come after it.
   */
  void trace(List<Draft> drafts) {
    Map<Draft, List<Draft.Link>> links = new HashMap<>();
    for (Draft draft : drafts) {
      links.put(draft, linksFrom(draft));
      links.get(draft).forEach(link -> link.target().entries.add(link));
    }
    Draft start = matching.primary(0);
    Deque<Draft.Link> faithful = new ArrayDeque<>();
    Deque<Draft.Link> others = new ArrayDeque<>();
    Consumer<Draft> visit =
        draft ->
            links
                .getOrDefault(draft, List.of())
                .forEach(link -> (link.isFaithful() ? faithful : others).add(link));
    if (start != null) {
      visit.accept(start);
    }
    while (!faithful.isEmpty() || !others.isEmpty()) {
      Draft.Link link = (faithful.isEmpty() ? others : faithful).remove();
      if (link.target().parent == null && !link.target().equals(start)) {
        link.target().parent = link;
        visit.accept(link.target());
      }
    }
    for (Draft draft : drafts) {
      if (draft.parent == null && !draft.equals(start)) {
        draft.parent =
            draft.entries.stream()
                .filter(link -> !link.source().equals(draft))
                .max(Comparator.comparing(Draft.Link::isFaithful))
                .orElse(null);
      }
    }
  }

  private List<Draft.Link> linksFrom(Draft source) {
    List<Draft.Link> links = new ArrayList<>();
    for (List<Draft.Link> written : source.moves.values()) {
      written.stream().filter(link -> link.isFaithful() || leadsRight(link)).forEach(links::add);
    }
    Set<Symbol> covered = links.stream().map(Draft.Link::symbol).collect(Collectors.toSet());
    for (Symbol symbol : source.gotos.keySet()) {
      Draft target = covered.contains(symbol) ? null : impliedTarget(source, symbol);
      if (target != null) {
        links.add(new Draft.Link(source, symbol, target, null));
      }
    }
    return links;
  }
}
