package parsemark.internal.checker.task.items;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.cause.CauseGraph;

/**
 * A fault in a set or an automaton of items, before it is entered on the scorecard. One without a
 * report is never shown: it only links others in the cause graph.
 */
public final class ItemFault {
  /** What the finding will say. */
  public record Report(
      Finding.Type type,
      @Nullable String row,
      @Nullable String element,
      @Nullable Place place,
      Supplier<Explanation> why) {}

  private final CauseGraph<ItemFault> graph;
  public @Nullable Report report;

  /** The student's own work called for something else here, whatever else went wrong. */
  public boolean unforced;

  /** It is part of a list of everything. One such guess does not excuse another. */
  boolean guess;

  /** The earlier work from which the method gives it. */
  @Nullable Earlier<?> earlier;

  /** The item or lookahead that it is about, if any. */
  @Nullable ItemFact fact;

  private boolean follows;

  ItemFault(CauseGraph<ItemFault> graph, @Nullable Report report) {
    this.graph = graph;
    this.report = report;
  }

  /** Records that the method gives this fault from the other, if there is one. */
  public void follows(@Nullable ItemFault other) {
    if (other != null && !other.equals(this)) {
      graph.add(this, other);
      follows = true;
    }
  }

  boolean isAccountedFor() {
    return follows || earlier != null;
  }
}
