package parsemark.internal.checker.task.items;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Explains the kernel that goto gives from a set which the student did not have to write down.
 *
 * @param way the viable prefix that leads to the kernel, where the task has one
 */
record GotoOrigin(
    LrConstruction construction,
    Map<Item, Set<Symbol>> source,
    Symbol symbol,
    Witness.@Nullable Prefix way)
    implements SeedOrigin {

  @Override
  public Map<Item, Set<Symbol>> seeds() {
    return construction.closure().moved(source, symbol);
  }

  @Override
  public Message whyMissing(ItemFact fact) {
    return Message.of(
        fact.lookahead() == null ? "lr.moved-item" : "lr.moved-lookahead",
        construction.item(fact.beforeMove().item(), source),
        sourceName(),
        construction.symbol(symbol));
  }

  @Override
  public Message whyExtra(ItemFact fact) {
    Item item = fact.item();
    Formula moved = construction.symbol(symbol);
    if (item.dot() == 0 || !item.rule().right().get(item.dot() - 1).equals(symbol)) {
      return Message.of("lr.entered-on", moved);
    }
    Formula before = construction.item(fact.beforeMove().item(), source);
    return Message.of(
        fact.lookahead() == null ? "lr.not-moved" : "lr.lookahead-not-moved",
        before,
        sourceName(),
        moved);
  }

  @Override
  public Witness.@Nullable Prefix prefix(ItemFact fact) {
    return way;
  }

  private Message sourceName() {
    if (way == null) {
      return Message.of("lr.given-closure");
    }
    List<Symbol> before = way.symbols().subList(0, way.symbols().size() - 1);
    return before.isEmpty()
        ? Message.of("lr.start-state")
        : Message.of("lr.state-after", construction.string(before));
  }
}
