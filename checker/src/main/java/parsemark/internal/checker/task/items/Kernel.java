package parsemark.internal.checker.task.items;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/** The items that make a state what it is. In LALR(1), their lookaheads play no part in that. */
public final class Kernel {
  public final Map<Item, Set<Symbol>> items;
  private final boolean byLookaheads;
  private final int hash;

  Kernel(Map<Item, Set<Symbol>> items, boolean byLookaheads) {
    this.items = items;
    this.byLookaheads = byLookaheads;
    int sum = 0;
    for (Map.Entry<Item, Set<Symbol>> entry : items.entrySet()) {
      int item = entry.getKey().hashCode();
      sum += scramble(item);
      for (Symbol lookahead : byLookaheads ? entry.getValue() : Set.<Symbol>of()) {
        sum += scramble(scramble(item) + lookahead.hashCode());
      }
    }
    hash = sum;
  }

  /** Names such as t1 and t2 have hashes so close that plain sums of them would often collide. */
  private static int scramble(int value) {
    int mixed = (value ^ (value >>> 16)) * 0x9E3779B1;
    return (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
  }

  public Kernel core() {
    return new Kernel(items, false);
  }

  public boolean isEmpty() {
    return items.isEmpty();
  }

  public boolean sharesAnItemWith(Kernel other) {
    return items.keySet().stream().anyMatch(other.items::containsKey);
  }

  /** Whether it has every item and lookahead of the other. */
  public boolean covers(Kernel other) {
    return other.items.entrySet().stream()
        .allMatch(
            entry -> {
              Set<Symbol> lookaheads = items.get(entry.getKey());
              return lookaheads != null && lookaheads.containsAll(entry.getValue());
            });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kernel that
        && hash == that.hash
        && (byLookaheads ? items.equals(that.items) : items.keySet().equals(that.items.keySet()));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
