package parsemark.internal.checker.task.lrautomaton;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.LrConstruction;
import parsemark.internal.checker.task.items.SeedOrigin;

/** Explains a state's kernel by the states that lead to it, under the student's names for them. */
final class KernelOrigin implements SeedOrigin {
  private final AutomatonFaults faults;
  private final AutomatonReference reference;
  private final LrConstruction construction;
  private final DrawnState drawn;

  KernelOrigin(AutomatonFaults faults, DrawnState drawn) {
    this.faults = faults;
    this.drawn = drawn;
    reference = faults.reference;
    construction = faults.tally.construction;
  }

  @Override
  public Map<Item, Set<Symbol>> seeds() {
    return reference.kernel(drawn.reference).items;
  }

  @Override
  public Message whyMissing(ItemFact fact) {
    if (drawn.reference == 0) {
      return startItem();
    }
    ItemFact before = fact.beforeMove();
    int source = source(state -> before.isIn(reference.items(state)));
    Message why =
        Message.of(
            fact.lookahead() == null ? "lr.moved-item" : "lr.moved-lookahead",
            construction.item(before.item(), reference.items(source)),
            title(source),
            construction.symbol(reference.entering(drawn.reference)));
    if (!drawn.declared) {
      return why.and(Message.of("lr.undeclared", Formula.state(drawn.name)));
    }
    boolean gathered = fact.lookahead() != null && construction.mergesCores();
    return gathered ? why.and(Message.of("lr.gathered")) : why;
  }

  @Override
  public Message whyExtra(ItemFact fact) {
    if (drawn.reference == 0) {
      return startItem();
    }
    Item item = fact.item();
    Symbol entering = reference.entering(drawn.reference);
    Formula symbol = construction.symbol(entering);
    if (item.dot() == 0 || !item.rule().right().get(item.dot() - 1).equals(entering)) {
      return Message.of("lr.entered-on", symbol);
    }
    Item before = fact.beforeMove().item();
    int source = source(any -> true);
    Symbol lookahead = fact.lookahead();
    if (lookahead == null) {
      return Message.of("lr.not-moved", construction.core(before), title(source), symbol);
    }
    return construction.mergesCores()
        ? Message.of("lr.not-gathered", construction.core(before), construction.symbol(lookahead))
        : Message.of(
            "lr.lookahead-not-moved",
            construction.item(before, reference.items(source)),
            title(source),
            symbol);
  }

  @Override
  public Witness.@Nullable Prefix prefix(ItemFact fact) {
    return reference
        .prefix(drawn.reference, fact, faults.tally.card.witnessBudget())
        .map(Witness.Prefix::new)
        .orElse(null);
  }

  private Message startItem() {
    Item start = new Item(construction.grammar.startRule(), 0);
    return Message.of("lr.start-item", construction.item(start, seeds()));
  }

  /**
   * A reference state that leads here: the one the student came by, or one they have, if it fits.
   * None may fit in LALR(1), where a closure leaves out the items to which no lookahead comes.
   */
  private int source(Predicate<Integer> fits) {
    DrawnState.Link parent = drawn.parent;
    int taken = parent == null ? AutomatonReference.NONE : parent.source().reference;
    return reference.sources(drawn.reference).stream()
        .min(
            Comparator.comparing((Integer state) -> !fits.test(state))
                .thenComparing(state -> state != taken)
                .thenComparing(state -> faults.matching.primary(state) == null))
        .orElseThrow();
  }

  private Message title(int state) {
    DrawnState.Link parent = drawn.parent;
    if (parent != null && parent.source().reference == state) {
      return parent.source().title();
    }
    return AutomatonAdvice.title(faults, state);
  }
}
