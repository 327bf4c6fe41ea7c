package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.ListedItems;
import parsemark.internal.checker.task.items.LrConstruction;

/** A state of the student's automaton, with what marking has found out about it. */
final class DrawnState {
  /** What the state is to the reference state that it stands for. */
  enum Role {
    /** It stands for none. */
    STRAY,
    PRIMARY,
    /** A further state for it, with the other kernel that a faulty source gives. */
    BENT,
    /** It repeats another state of the answer. */
    DUPLICATE
  }

  /** A transition as it was written, or with no place as the items imply it. */
  record Link(DrawnState source, Symbol symbol, DrawnState target, @Nullable Place place) {
    /** Whether the target is what goto gives from the source as the student wrote it. */
    boolean isFaithful() {
      return target.kernel.equals(source.gotos.get(symbol));
    }

    /** Whether goto from the source, as written, gives the fact. */
    boolean brings(ItemFact fact) {
      Kernel moved = source.gotos.get(symbol);
      return moved != null && fact.isIn(moved.items);
    }
  }

  final String name;
  final ListedItems listing;
  final Kernel kernel;

  /** The kernel that goto gives from its own items, on each symbol. */
  final Map<Symbol, Kernel> gotos;

  /** The transitions written from it. */
  final Map<Symbol, List<Link>> moves = new LinkedHashMap<>();

  /** The links by which goto may have led to it, written or implied. */
  final List<Link> entries = new ArrayList<>();

  /** False for a state that transitions name but no header declares. */
  final boolean declared;

  int reference = AutomatonReference.NONE;
  Role role = Role.STRAY;

  /** The link by which the student came upon it, or the state that it repeats. */
  @Nullable Link parent;

  @Nullable DrawnState original;

  DrawnState(String name, ListedItems listing, boolean declared, LrConstruction construction) {
    this.name = name;
    this.listing = listing;
    this.declared = declared;
    kernel = construction.kernel(listing.items());
    gotos = construction.gotos(listing.items());
  }

  /** Whether its items and transitions are held against a reference state. */
  boolean isCompared() {
    return role == Role.PRIMARY || role == Role.BENT;
  }

  boolean hasFaithfulParent() {
    return parent != null && parent.isFaithful();
  }

  /** Whether it is what moving a dot over ε would give: only items of empty rules. */
  boolean holdsOnlyEmptyRules() {
    return !listing.items().isEmpty()
        && listing.items().keySet().stream().allMatch(item -> item.rule().right().isEmpty());
  }

  List<Link> movesOn(Symbol symbol) {
    return moves.getOrDefault(symbol, List.of());
  }

  Message title() {
    return listing.name();
  }
}
