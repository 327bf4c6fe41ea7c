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
final class SetAdvice {
  private final Marking marking;
  private final Construction construction;
  private final Grammar grammar;
  private final Listing listing;
  private final Map<Item, Set<Symbol>> expected;
  private final Origin origin;
  private final Map<Item, Set<Symbol>> seeds;

  SetAdvice(Marking marking, Listing listing, Map<Item, Set<Symbol>> expected, Origin origin) {
    this.marking = marking;
    this.construction = marking.construction;
    this.grammar = construction.grammar;
    this.listing = listing;
    this.expected = expected;
    this.origin = origin;
    seeds = origin.seeds();
  }

  /** Whether the fact is one that the set starts from, or that no closure could add. */
  boolean isSeed(Fact fact) {
    return construction.isKernel(fact.item()) || fact.isIn(seeds);
  }

  Defect.Report missing(Fact fact, Defect defect) {
    return report(
        Finding.Type.MISSING,
        fact,
        () ->
            Explanation.of(lacks(fact).and(whyMissing(fact)))
                .naming(defect.slip && !isSeed(fact) ? misconception(fact) : null)
                .shownBy(origin.prefix(fact)));
  }

  Defect.Report extra(Fact fact) {
    return report(
        Finding.Type.EXTRA,
        fact,
        () ->
            Explanation.of(
                has(fact)
                    .and(whyExtra(fact))
                    .and(Message.of(grammar.has(fact.item().rule()) ? "lr.remove" : "lr.recopy"))));
  }

  Defect.Report noDot(Rule rule, Place place) {
    Formula text = construction.rule(rule);
    return new Defect.Report(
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
  Defect.Report replaced(Fact due, @Nullable Fact standIn, Defect.Report written) {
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
    return new Defect.Report(
        Finding.Type.WRONG, written.row(), written.element(), written.place(), why);
  }

  private boolean isMalformed(Fact fact) {
    Symbol lookahead = fact.lookahead();
    return !grammar.has(fact.item().rule()) || (lookahead != null && !lookahead.isLookahead());
  }

  private Defect.Report report(Finding.Type type, Fact fact, Supplier<Explanation> why) {
    String element =
        construction.element(fact, type == Finding.Type.MISSING ? expected : listing.items());
    marking.spend(element.length());
    return new Defect.Report(type, listing.row(), element, listing.placeOf(fact.item()), why);
  }

  private Formula item(Fact fact) {
    return construction.item(fact.item(), expected);
  }

  private Message lacks(Fact fact) {
    Symbol lookahead = fact.lookahead();
    return lookahead == null
        ? Message.of("lr.lacks-item", listing.name(), item(fact))
        : Message.of(
            "lr.lacks-lookahead",
            listing.name(),
            construction.core(fact.item()),
            construction.symbol(lookahead));
  }

  private Message has(Fact fact) {
    Symbol lookahead = fact.lookahead();
    Formula core = construction.core(fact.item());
    return lookahead == null
        ? Message.of("lr.has-item", listing.name(), core)
        : Message.of("lr.has-lookahead", listing.name(), core, construction.symbol(lookahead));
  }

  private Message whyMissing(Fact fact) {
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
  private Item bringer(Fact fact) {
    List<Item> bringers =
        Construction.byNext(expected).getOrDefault(fact.item().rule().left(), List.of()).stream()
            .filter(item -> brings(item, expected, fact))
            .toList();
    return bringers.stream()
        .filter(item -> listing.items().containsKey(item) && brings(item, listing.items(), fact))
        .findFirst()
        .orElse(bringers.get(0));
  }

  private boolean brings(Item item, Map<Item, Set<Symbol>> set, Fact fact) {
    return construction.brings(item, set, fact.lookahead(), construction.first());
  }

  private Message whyExtra(Fact fact) {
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
    List<Item> bringers = Construction.byNext(expected).getOrDefault(rule.left(), List.of());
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

  private @Nullable Misconception misconception(Fact fact) {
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
      if (!marking.card.witnessBudget().trySpend(4L + item.rest().size())) {
        return false;
      }
      Symbol next = item.next().filter(Symbol::isNonterminal).orElse(null);
      if (next == null) {
        continue;
      }
      boolean gets = brings(item, Map.of(item, entry.getValue()), new Fact(item, lookahead));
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
