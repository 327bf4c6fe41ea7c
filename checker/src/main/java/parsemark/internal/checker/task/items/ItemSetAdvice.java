package parsemark.internal.checker.task.items;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Finding;

/** Words the differences in one set of items. */
final class ItemSetAdvice {
  private final ItemTally tally;
  private final LrConstruction construction;
  private final Grammar grammar;
  private final ListedItems listing;
  private final Map<Item, Set<Symbol>> expected;
  private final SeedOrigin origin;
  private final Map<Item, Set<Symbol>> seeds;

  ItemSetAdvice(
      ItemTally tally, ListedItems listing, Map<Item, Set<Symbol>> expected, SeedOrigin origin) {
    this.tally = tally;
    this.construction = tally.construction;
    this.grammar = construction.grammar;
    this.listing = listing;
    this.expected = expected;
    this.origin = origin;
    seeds = origin.seeds();
  }

  /** Whether the fact is one that the set starts from, or that no closure could add. */
  boolean isSeed(ItemFact fact) {
    return construction.isKernel(fact.item()) || fact.isIn(seeds);
  }

  ItemFault.Report missing(ItemFact fact, ItemFault fault) {
    return report(
        Finding.Type.MISSING,
        fact,
        () ->
            Explanation.of(lacks(fact).and(whyMissing(fact)))
                .naming(fault.unforced && !isSeed(fact) ? misconception(fact) : null)
                .shownBy(origin.prefix(fact)));
  }

  ItemFault.Report extra(ItemFact fact) {
    return report(
        Finding.Type.EXTRA,
        fact,
        () ->
            Explanation.of(
                has(fact)
                    .and(whyExtra(fact))
                    .and(Message.of(grammar.has(fact.item().rule()) ? "lr.remove" : "lr.recopy"))));
  }

  ItemFault.Report noDot(Rule rule, Place place) {
    Formula text = construction.rule(rule);
    return new ItemFault.Report(
        Finding.Type.EXTRA,
        listing.row(),
        text.plain(),
        place,
        () -> Explanation.of("lr.no-dot", listing.name(), text));
  }

  /**
   * The report on something written in place of what is due.
   *
   * @param standIn null for a rule without a dot
   */
  ItemFault.Report replaced(ItemFact due, @Nullable ItemFact standIn, ItemFault.Report written) {
    Supplier<Explanation> why =
        () -> {
          Message what = standIn == null ? written.why().get().message() : has(standIn);
          if (standIn != null && isMalformed(standIn)) {
            what = what.and(whyExtra(standIn));
          }
          Symbol lookahead = due.lookahead();
          Formula text = lookahead == null ? item(due) : construction.symbol(lookahead);
          return Explanation.of(what.and(Message.of("lr.instead", text)).and(whyMissing(due)))
              .shownBy(origin.prefix(due));
        };
    return new ItemFault.Report(
        Finding.Type.WRONG, written.row(), written.element(), written.place(), why);
  }

  private boolean isMalformed(ItemFact fact) {
    Symbol lookahead = fact.lookahead();
    return !grammar.has(fact.item().rule()) || (lookahead != null && !lookahead.isLookahead());
  }

  private ItemFault.Report report(Finding.Type type, ItemFact fact, Supplier<Explanation> why) {
    String element =
        construction.element(fact, type == Finding.Type.MISSING ? expected : listing.items());
    tally.spend(element.length());
    return new ItemFault.Report(type, listing.row(), element, listing.placeOf(fact.item()), why);
  }

  private Formula item(ItemFact fact) {
    return construction.item(fact.item(), expected);
  }

  private Message lacks(ItemFact fact) {
    Symbol lookahead = fact.lookahead();
    return lookahead == null
        ? Message.of("lr.lacks-item", listing.name(), item(fact))
        : Message.of(
            "lr.lacks-lookahead",
            listing.name(),
            construction.core(fact.item()),
            construction.symbol(lookahead));
  }

  private Message has(ItemFact fact) {
    Symbol lookahead = fact.lookahead();
    Formula core = construction.core(fact.item());
    return lookahead == null
        ? Message.of("lr.has-item", listing.name(), core)
        : Message.of("lr.has-lookahead", listing.name(), core, construction.symbol(lookahead));
  }

  private Message whyMissing(ItemFact fact) {
    if (isSeed(fact)) {
      return origin.whyMissing(fact);
    }
    Item bringer = bringer(fact);
    Formula text = construction.item(bringer, expected);
    Formula left = construction.symbol(fact.item().rule().left());
    Symbol lookahead = fact.lookahead();
    if (lookahead == null) {
      return Message.of("lr.brings-item", text, left);
    }
    Formula symbol = construction.symbol(lookahead);
    List<Symbol> rest = bringer.advanced().rest();
    if (rest.isEmpty()) {
      return Message.of("lr.brings-own", text, left, symbol);
    }
    String key = construction.first().of(rest).contains(lookahead) ? "first" : "past";
    return Message.of("lr.brings-" + key, text, left, symbol, construction.string(rest));
  }

  /** The item that brings a fact into the closure, if possible one that the student has. */
  private Item bringer(ItemFact fact) {
    List<Item> bringers =
        LrConstruction.byNext(expected).getOrDefault(fact.item().rule().left(), List.of()).stream()
            .filter(item -> brings(item, expected, fact))
            .toList();
    return bringers.stream()
        .filter(item -> listing.items().containsKey(item) && brings(item, listing.items(), fact))
        .findFirst()
        .orElse(bringers.get(0));
  }

  private boolean brings(Item item, Map<Item, Set<Symbol>> set, ItemFact fact) {
    return construction.brings(item, set, fact.lookahead(), construction.first());
  }

  private Message whyExtra(ItemFact fact) {
    Rule rule = fact.item().rule();
    Symbol lookahead = fact.lookahead();
    if (!grammar.has(rule)) {
      return rule.left().equals(grammar.startRule().left())
          ? Message.of("lr.other-start-rule", construction.rule(grammar.startRule()))
          : Message.of("lr.no-rule", construction.rule(rule));
    }
    if (lookahead != null && !lookahead.isLookahead()) {
      return Message.of(lookahead.isNonterminal() ? "lr.nonterminal-ahead" : "lr.empty-ahead");
    }
    if (isSeed(fact)) {
      return origin.whyExtra(fact);
    }
    Formula left = construction.symbol(rule.left());
    List<Item> bringers = LrConstruction.byNext(expected).getOrDefault(rule.left(), List.of());
    if (bringers.isEmpty()) {
      return Message.of("lr.not-brought", left);
    }
    if (lookahead == null) {
      return Message.of("lr.nothing-follows", left);
    }

    return Message.of(
        "lr.lookahead-not-brought",
        left,
        construction.some(bringers, expected),
        construction.symbol(lookahead));
  }

  private @Nullable Misconception misconception(ItemFact fact) {
    Symbol lookahead = fact.lookahead();
    if (lookahead == null) {
      return Misconception.CLOSURE_INCOMPLETE;
    }
    return comesRoundOnly(fact.item().rule().left(), lookahead)
        ? Misconception.LOOKAHEAD_NOT_ITERATED
        : null;
  }

  /**
   * Runs the faulty closure, in which a nonterminal keeps the lookaheads it has when its rules are
   * added, and says whether that loses the lookahead.
   */
  private boolean comesRoundOnly(Symbol left, Symbol lookahead) {
    Map<Symbol, Boolean> hasIt = new HashMap<>();
    Deque<Map.Entry<Item, Set<Symbol>>> pending = new ArrayDeque<>(seeds.entrySet());
    while (!pending.isEmpty()) {
      Map.Entry<Item, Set<Symbol>> entry = pending.remove();
      Item item = entry.getKey();
      if (!tally.card.witnessBudget().trySpend(4L + item.rest().size())) {
        return false;
      }
      Symbol next = item.next().filter(Symbol::isNonterminal).orElse(null);
      if (next == null) {
        continue;
      }
      boolean gets = brings(item, Map.of(item, entry.getValue()), new ItemFact(item, lookahead));
      Boolean had = hasIt.get(next);
      if (had == null || (gets && !had)) {
        hasIt.put(next, gets);
        Set<Symbol> passed = gets ? Set.of(lookahead) : Set.of();
        for (Rule rule : next.equals(left) ? List.<Rule>of() : grammar.rulesOf(next)) {
          pending.add(Map.entry(new Item(rule, 0), passed));
        }
      }
    }
    return !hasIt.getOrDefault(left, true);
  }
}
