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
import parsemark.internal.checker.task.items.Construction;
import parsemark.internal.checker.task.items.Fact;
import parsemark.internal.checker.task.items.Origin;

/** Explains a state's kernel by the states that lead to it, under the student's names for them. */
final class StateOrigin implements Origin {
  private final Ledger ledger;
  private final Reference reference;
  private final Construction construction;
  private final Draft draft;

  StateOrigin(Ledger ledger, Draft draft) {
    this.ledger = ledger;
    this.draft = draft;
    reference = ledger.reference;
    construction = ledger.marking.construction;
  }

  @Override
  public Map<Item, Set<Symbol>> seeds() {
    return reference.kernel(draft.reference).items;
  }

  @Override
  public Message whyMissing(Fact fact) {
    if (draft.reference == 0) {
      return startItem();
    }
    Fact before = fact.beforeMove();
    int source = source(state -> before.isIn(reference.items(state)));
    Message why =
        Message.of(
            fact.lookahead() == null ? "lr.moved-item" : "lr.moved-lookahead",
            construction.item(before.item(), reference.items(source)),
            title(source),
            construction.symbol(reference.entering(draft.reference)));
    if (!draft.declared) {
      return why.and(Message.of("lr.undeclared", Formula.state(draft.name)));
    }
    boolean gathered = fact.lookahead() != null && construction.mergesCores();
    return gathered ? why.and(Message.of("lr.gathered")) : why;
  }

  @Override
  public Message whyExtra(Fact fact) {
    if (draft.reference == 0) {
      return startItem();
    }
    Item item = fact.item();
    Symbol entering = reference.entering(draft.reference);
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
  public Witness.@Nullable Prefix prefix(Fact fact) {
    return reference
        .prefix(draft.reference, fact, ledger.marking.card.witnessBudget())
        .map(Witness.Prefix::new)
        .orElse(null);
  }

  private Message startItem() {
    Item start = new Item(construction.grammar.startRule(), 0);
    return Message.of("lr.start-item", construction.item(start, seeds()));
  }

  /**
   * A reference state that leads here: the one the student came by, or one they have, if it fits.
   */
  private int source(Predicate<Integer> fits) {
    Draft.Link parent = draft.parent;
    int taken = parent == null ? Reference.NONE : parent.source().reference;
    return reference.sources(draft.reference).stream()
        .filter(fits)
        .min(
            Comparator.comparing((Integer state) -> state != taken)
                .thenComparing(state -> ledger.matching.primary(state) == null))
        .orElseThrow();
  }

  private Message title(int state) {
    Draft.Link parent = draft.parent;
    if (parent != null && parent.source().reference == state) {
      return parent.source().title();
    }
    return AutomatonAdvice.title(ledger, state);
  }
}
