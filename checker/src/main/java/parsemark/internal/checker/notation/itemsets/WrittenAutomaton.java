package parsemark.internal.checker.notation.itemsets;

import java.util.List;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;

/** An automaton of item sets as it was written, right or wrong. */
public record WrittenAutomaton(List<State> states, List<Move> moves) {
  /**
   * A state under the name it was first given.
   *
   * @param declared false for a name that only transitions mention
   */
  public record State(String name, Place place, boolean declared, ItemList items) {}

  /** A transition between the states at two indexes. */
  public record Move(int source, Symbol symbol, int target, Place place) {}
}
