package parsemark.internal.checker.task.items;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.itemsets.ItemList;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Earlier;

/**
 * Holds one set of items against the reference's, and traces each difference in its closure to the
 * items that the student wrote. What accounts for its seeds is for the caller to say.
 */
public final class ItemSetJudge {
  /** A fact that is missing or extra. */
  public record Difference(ItemFact fact, boolean missing, ItemFault fault) {}

  /** All items of one nonterminal enter a closure in one step, as does each of their lookaheads. */
  private record Step(Symbol left, @Nullable Symbol lookahead, boolean missing) {}

  private final ItemTally tally;
  private final LrConstruction construction;
  private final ListedItems listing;
  private final Map<Item, Set<Symbol>> expected;
  private final ItemSetAdvice advice;
  private final Map<ItemFact, Difference> differences = new LinkedHashMap<>();
  private final Map<Rule, ItemFault> dotless = new LinkedHashMap<>();

  public ItemSetJudge(
      ItemTally tally, ListedItems listing, Map<Item, Set<Symbol>> expected, SeedOrigin origin) {
    this.tally = tally;
    this.construction = tally.construction;
    this.listing = listing;
    this.expected = expected;
    advice = new ItemSetAdvice(tally, listing, expected, origin);
  }

  /**
   * Marks an answer that is one set.
   *
   * @param ownSeeds the seeds that the student's earlier work gives, if it bears on them
   */
  static ItemSetJudge judgeAlone(
      ItemTally tally,
      ItemList answer,
      Map<Item, Set<Symbol>> expected,
      SeedOrigin origin,
      @Nullable Earlier<Map<Item, Set<Symbol>>> ownSeeds) {
    LrConstruction construction = tally.construction;
    tally.noteUnaskedLookaheads(Stream.of(answer));
    ListedItems listing = ListedItems.of(null, Place.START, answer, construction);
    ItemSetJudge set = new ItemSetJudge(tally, listing, expected, origin);
    int right = set.compare();
    for (Difference each : set.inSeeds()) {
      boolean asOwnWorkGives =
          ownSeeds != null && each.fact().isIn(ownSeeds.work()) != each.missing();
      each.fault().earlier = asOwnWorkGives ? ownSeeds : null;
      each.fault().unforced = each.missing() && !asOwnWorkGives;
    }
    set.pairReplacements();
    tally.right(right);
    tally.written(construction.facts(listing.items()) - right);
    tally.finish(construction.facts(expected) - set.hiddenByEarlierWork());
    OtherLookaheads.compareAlone(tally, set);
    return set;
  }

  /** The facts that the student could not have written, and that are therefore no work left out. */
  private int hiddenByEarlierWork() {
    int facts = 0;
    for (Difference each : differences()) {
      if (each.missing() && tally.faults.isFromEarlierWork(each.fault())) {
        Item item = each.fact().item();
        boolean whole = each.fact().lookahead() == null;
        facts +=
            whole ? construction.facts(Map.of(item, expected.getOrDefault(item, Set.of()))) : 1;
      }
    }
    return facts;
  }

  /** Finds the differences, and returns the number of facts that are right. */
  public int compare() {
    int right = 0;
    for (Map.Entry<Item, Set<Symbol>> entry : expected.entrySet()) {
      Item item = entry.getKey();
      Set<Symbol> written = listing.items().get(item);
      if (written == null) {
        note(new ItemFact(item, null), true);
      } else {
        int lookaheads = compareLookaheads(item, written, entry.getValue());
        right += construction.isAsked(item) ? 1 + lookaheads : 0;
      }
    }
    for (Item item : listing.items().keySet()) {
      if (!expected.containsKey(item)) {
        note(new ItemFact(item, null), false);
      }
    }
    listing
        .dotless()
        .forEach((rule, place) -> dotless.put(rule, tally.faults.add(advice.noDot(rule, place))));
    if (!differences.isEmpty()) {
      traceClosure();
    }
    return right;
  }

  private int compareLookaheads(Item item, Set<Symbol> written, Set<Symbol> due) {
    if (!construction.hasLookaheads(item)) {
      return 0;
    }
    tally.spend(due.size());
    int right = 0;
    for (Symbol lookahead : due) {
      if (written.contains(lookahead)) {
        right++;
      } else {
        note(new ItemFact(item, lookahead), true);
      }
    }
    int wrong = written.size() - right;
    if (wrong > 0) {
      boolean guess = wrong > 1 && written.containsAll(construction.grammar.terminals());
      written.stream()
          .filter(lookahead -> !due.contains(lookahead))
          .forEach(lookahead -> note(new ItemFact(item, lookahead), false).guess = guess);
    }
    return right;
  }

  private ItemFault note(ItemFact fact, boolean missing) {
    boolean shown = construction.isAsked(fact.item()) || listing.places().containsKey(fact.item());
    ItemFault fault = tally.faults.add(null);
    if (shown) {
      fault.report = missing ? advice.missing(fact, fault) : advice.extra(fact);
    }
    fault.fact = fact;
    fault.unforced = !missing && listing.assumed().contains(fact);
    differences.put(fact, new Difference(fact, missing, fault));
    return fault;
  }

  /** The items that are asked for with lookaheads, and are both written and due. */
  List<Item> sharedItems() {
    return expected.keySet().stream()
        .filter(
            item ->
                construction.isAsked(item)
                    && construction.hasLookaheads(item)
                    && listing.items().containsKey(item))
        .toList();
  }

  Set<Symbol> writtenLookaheads(Item item) {
    return listing.items().getOrDefault(item, Set.of());
  }

  Set<Symbol> dueLookaheads(Item item) {
    return expected.getOrDefault(item, Set.of());
  }

  public Collection<Difference> differences() {
    return differences.values();
  }

  /** The differences that no closure accounts for. */
  public List<Difference> inSeeds() {
    return differences().stream().filter(each -> advice.isSeed(each.fact())).toList();
  }

  /** The fault in the fact or in its whole item. */
  public @Nullable ItemFault faultIn(ItemFact fact) {
    Difference found = differences.get(fact);
    found = found == null ? differences.get(new ItemFact(fact.item(), null)) : found;
    return found == null ? null : found.fault();
  }

  private void traceClosure() {
    Map<Step, List<ItemFault>> steps = new LinkedHashMap<>();
    for (Difference each : differences()) {
      Rule rule = each.fact().item().rule();
      if (!advice.isSeed(each.fact()) && construction.grammar.has(rule)) {
        Step step = new Step(rule.left(), each.fact().lookahead(), each.missing());
        steps.computeIfAbsent(step, unused -> new ArrayList<>()).add(each.fault());
      }
    }
    Map<Symbol, List<Item>> written = LrConstruction.byNext(listing.items());
    Map<Symbol, List<Item>> due = LrConstruction.byNext(expected);
    steps.forEach(
        (step, faults) -> {
          ItemFault head = faults.get(0);
          List<Item> bringers = written.getOrDefault(step.left(), List.of());
          if (step.missing()) {
            traceMissing(step, head, bringers, due.getOrDefault(step.left(), List.of()));
          } else {
            traceExtra(step, head, bringers);
          }
          boolean someRules =
              step.lookahead() == null
                  && faults.size() < construction.grammar.rulesOf(step.left()).size();
          for (ItemFault other : faults.subList(1, faults.size())) {
            other.follows(head);
            other.unforced = head.unforced && someRules;
          }
        });
    markGuessedItems(steps);
  }

  private void traceMissing(Step step, ItemFault fault, List<Item> written, List<Item> due) {
    Earlier<FirstSets> own = tally.first;
    for (Item item : written) {
      if (brings(item, listing.items(), step, construction.first())) {
        if (own == null || brings(item, listing.items(), step, own.work())) {
          fault.unforced = true;
        } else {
          fault.earlier = own;
        }
      }
    }
    for (Item item : due) {
      if (brings(item, expected, step, construction.first())) {
        fault.follows(faultIn(new ItemFact(item, step.lookahead())));
      }
    }
  }

  private void traceExtra(Step step, ItemFault fault, List<Item> written) {
    Earlier<FirstSets> own = tally.first;
    for (Item item : written) {
      if (brings(item, listing.items(), step, construction.first())) {
        fault.follows(faultIn(new ItemFact(item, step.lookahead())));
      }
      // Without its own lookaheads too, which may only have come round from this very step.
      for (Map<Item, Set<Symbol>> set : List.of(listing.items(), Map.<Item, Set<Symbol>>of())) {
        if (own != null
            && brings(item, set, step, own.work())
            && !brings(item, set, step, construction.first())) {
          fault.earlier = own;
        }
      }
    }
  }

  private boolean brings(Item item, Map<Item, Set<Symbol>> set, Step step, FirstSets first) {
    tally.spend(4L + item.rest().size());
    return construction.brings(item, set, step.lookahead(), first);
  }

  /** Writing down every rule of the grammar is no closure, so nothing is carried within it. */
  private void markGuessedItems(Map<Step, List<ItemFault>> steps) {
    List<Step> extra =
        steps.keySet().stream()
            .filter(step -> !step.missing() && step.lookahead() == null)
            .toList();
    if (extra.size() > 1 && listsEveryRule()) {
      extra.forEach(step -> steps.getOrDefault(step, List.of()).forEach(each -> each.guess = true));
    }
  }

  private boolean listsEveryRule() {
    Grammar grammar = construction.grammar;
    return grammar.rules().stream()
        .allMatch(
            rule ->
                rule.equals(grammar.startRule())
                    || listing.places().containsKey(new Item(rule, 0)));
  }

  /** Takes out of the items what was listed only to be safe, so that no later task inherits it. */
  public void dropGuesses(Map<Item, Set<Symbol>> items) {
    for (Difference each : differences()) {
      ItemFact fact = each.fact();
      if (each.fault().guess && tally.faults.costs(each.fault())) {
        items.computeIfPresent(
            fact.item(),
            (item, ahead) -> {
              Set<Symbol> rest = new LinkedHashSet<>(ahead);
              return rest.remove(fact.lookahead()) ? rest : null;
            });
      }
    }
  }

  /** To be called last, when all that accounts for each difference is known. */
  public void pairReplacements() {
    ReplacedFacts replacements = new ReplacedFacts(advice, differences());
    dotless.forEach(replacements::offer);
    differences().forEach(replacements::offer);
  }
}
