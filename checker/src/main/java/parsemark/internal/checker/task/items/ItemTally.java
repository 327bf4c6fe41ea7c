package parsemark.internal.checker.task.items;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Closure;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.sets.SetWork;

/** The right facts and the faults of one answer about items, which all its judges add to. */
public final class ItemTally {
  public final LrConstruction construction;
  public final Scorecard card;
  public final ItemFaults faults;

  /** The student's FIRST sets, if they differ from the reference and may be carried. */
  public final @Nullable Earlier<FirstSets> first;

  private final Lazy<Closure> closure;
  private int right;
  private long written;

  public ItemTally(LrConstruction construction, Scorecard card) {
    this.construction = construction;
    this.card = card;
    faults = new ItemFaults(card);
    Earlier<FirstSets> own =
        construction.lookaheads
            ? card.work()
                .answered(SetWork.FIRST)
                .filter(sets -> !sets.work().equals(construction.first()))
                .orElse(null)
            : null;
    first = own;
    closure =
        new Lazy<>(
            () ->
                own == null
                    ? construction.closure()
                    : Closure.lr1(construction.grammar, own.work()));
  }

  /**
   * The closure that the student's own FIRST sets give. An item needs no lookahead to be closed.
   */
  public Map<Item, Set<Symbol>> closureOf(Map<Item, Set<Symbol>> items) {
    Map<Item, Set<Symbol>> closed = closure.get().of(items, card.budget());
    if (construction.lookaheads && items.containsValue(Set.of())) {
      closed = new LinkedHashMap<>(closed);
      for (Item item : construction.coreClosure().of(items, card.budget()).keySet()) {
        closed.putIfAbsent(item, Set.of());
      }
    }
    card.budget().spendOnFacts(closed.size());
    return closed;
  }

  /** Says so if lookaheads were written where the items have none. */
  public void noteUnaskedLookaheads(Stream<ItemList> lists) {
    if (!construction.lookaheads
        && lists.flatMap(list -> list.items().values().stream()).anyMatch(set -> !set.isEmpty())) {
      card.remark(Message.of("lr.lookaheads-not-asked"));
    }
  }

  public void spend(long steps) {
    card.budget().spend(steps);
  }

  public void right(int facts) {
    right += facts;
    written(facts);
  }

  /** Counts facts as work done, though not as right. */
  public void written(int facts) {
    written += facts;
  }

  /** Enters the faults, and bounds the score by the share of the work that was done. */
  public void finish(long referenceFacts) {
    card.right(right);
    faults.enter();
    if (written < referenceFacts) {
      card.atMost((double) written / referenceFacts);
    }
  }
}
