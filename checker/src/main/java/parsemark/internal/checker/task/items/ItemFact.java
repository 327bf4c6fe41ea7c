package parsemark.internal.checker.task.items;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/** An item of a set or, when it has a lookahead, that one lookahead of the item. */
public record ItemFact(Item item, @Nullable Symbol lookahead) {
  public boolean isIn(Map<Item, Set<Symbol>> items) {
    Set<Symbol> lookaheads = items.get(item);
    return lookaheads != null && (lookahead == null || lookaheads.contains(lookahead));
  }

  /** The fact from which goto gives this one. */
  public ItemFact beforeMove() {
    return new ItemFact(new Item(item.rule(), item.dot() - 1), lookahead);
  }
}
