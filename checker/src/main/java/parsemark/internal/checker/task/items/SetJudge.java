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
import parsemark.internal.checker.notation.graphs.ItemList;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Earlier;

/**
 * Holds one set of items against the reference's, and traces each difference in its closure to the
 * items that the student wrote. What accounts for its seeds is for the caller to say.
 */
public final class SetJudge {
  /** A fact that is missing or extra. */
  public record Difference(Fact fact, boolean missing, Defect defect) {}

  /** All items of one nonterminal enter a closure in one step, as does each of their lookaheads. */
  private record Step(Symbol left, @Nullable Symbol lookahead, boolean missing) {}

  private final Marking marking;
  private final Construction construction;
  private final Listing listing;
  private final Map<Item, Set<Symbol>> expected;
  private final SetAdvice advice;
  private final Map<Fact, Difference> differences = new LinkedHashMap<>();
  private final Map<Rule, Defect> dotless = new LinkedHashMap<>();

  public SetJudge(
      Marking marking, Listing listing, Map<Item, Set<Symbol>> expected, Origin origin) {
    this.marking = marking;
    this.construction = marking.construction;
    this.listing = listing;
    this.expected = expected;
    advice = new SetAdvice(marking, listing, expected, origin);
  }

  /**
   * Marks an answer that is one set.
   *
   * @param ownSeeds the seeds that the student's earlier work gives, if it bears on them
   */
  static SetJudge judgeAlone(
      Marking marking,
      ItemList answer,
      Map<Item, Set<Symbol>> expected,
      Origin origin,
      @Nullable Earlier<Map<Item, Set<Symbol>>> ownSeeds) {
    Construction construction = marking.construction;
    marking.noteUnaskedLookaheads(Stream.of(answer));
    Listing listing = Listing.of(null, Place.START, answer, construction);
    SetJudge set = new SetJudge(marking, listing, expected, origin);
    int right = set.compare();
    for (Difference each : set.inSeeds()) {
      boolean asOwnWorkGives =
          ownSeeds != null && each.fact().isIn(ownSeeds.work()) != each.missing();
      each.defect().earlier = asOwnWorkGives ? ownSeeds : null;
      each.defect().slip = each.missing() && !asOwnWorkGives;
    }
    set.pairReplacements();
    marking.right(right);
    marking.written(construction.facts(listing.items()) - right);
    marking.finish(construction.facts(expected) - set.hiddenByEarlierWork());
    return set;
  }

  /** The facts that the student could not have written, and that are therefore no work left out. */
  private int hiddenByEarlierWork() {
    int facts = 0;
    for (Difference each : differences()) {
      if (each.missing() && marking.blame.isFromEarlierWork(each.defect())) {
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
        note(new Fact(item, null), true);
      } else {
        int lookaheads = compareLookaheads(item, written, entry.getValue());
        right += construction.isAsked(item) ? 1 + lookaheads : 0;
      }
    }
    for (Item item : listing.items().keySet()) {
      if (!expected.containsKey(item)) {
        note(new Fact(item, null), false);
      }
    }
    listing
        .dotless()
        .forEach((rule, place) -> dotless.put(rule, marking.blame.add(advice.noDot(rule, place))));
    if (!differences.isEmpty()) {
      traceClosure();
    }
    return right;
  }

  private int compareLookaheads(Item item, Set<Symbol> written, Set<Symbol> due) {
    if (!construction.hasLookaheads(item)) {
      return 0;
    }
    marking.spend(due.size());
    int right = 0;
    for (Symbol lookahead : due) {
      if (written.contains(lookahead)) {
        right++;
      } else {
        note(new Fact(item, lookahead), true);
      }
    }
    int wrong = written.size() - right;
    if (wrong > 0) {
      boolean guess = wrong > 1 && written.containsAll(construction.grammar.terminals());
      written.stream()
          .filter(lookahead -> !due.contains(lookahead))
          .forEach(lookahead -> note(new Fact(item, lookahead), false).guess = guess);
    }
    return right;
  }

  private Defect note(Fact fact, boolean missing) {
    boolean shown = construction.isAsked(fact.item()) || listing.places().containsKey(fact.item());
    Defect defect = marking.blame.add(null);
    if (shown) {
      defect.report = missing ? advice.missing(fact, defect) : advice.extra(fact);
    }
    defect.slip = !missing && listing.assumed().contains(fact);
    differences.put(fact, new Difference(fact, missing, defect));
    return defect;
  }

  public Collection<Difference> differences() {
    return differences.values();
  }

  /** The differences that no closure accounts for. */
  public List<Difference> inSeeds() {
    return differences().stream().filter(each -> advice.isSeed(each.fact())).toList();
  }

  /** The defect in the fact or in its whole item. */
  public @Nullable Defect defectIn(Fact fact) {
    Difference found = differences.get(fact);
    found = found == null ? differences.get(new Fact(fact.item(), null)) : found;
    return found == null ? null : found.defect();
  }

  private void traceClosure() {
    Map<Step, List<Defect>> steps = new LinkedHashMap<>();
    for (Difference each : differences()) {
      Rule rule = each.fact().item().rule();
      if (!advice.isSeed(each.fact()) && construction.grammar.has(rule)) {
        Step step = new Step(rule.left(), each.fact().lookahead(), each.missing());
        steps.computeIfAbsent(step, unused -> new ArrayList<>()).add(each.defect());
      }
    }
    Map<Symbol, List<Item>> written = Construction.byNext(listing.items());
    Map<Symbol, List<Item>> due = Construction.byNext(expected);
    steps.forEach(
        (step, defects) -> {
          Defect head = defects.get(0);
          List<Item> bringers = written.getOrDefault(step.left(), List.of());
          if (step.missing()) {
            traceMissing(step, head, bringers, due.getOrDefault(step.left(), List.of()));
          } else {
            traceExtra(step, head, bringers);
          }
          boolean someRules =
              step.lookahead() == null
                  && defects.size() < construction.grammar.rulesOf(step.left()).size();
          for (Defect other : defects.subList(1, defects.size())) {
            other.follows(head);
            other.slip = head.slip && someRules;
          }
        });
    markGuessedItems(steps);
  }

  private void traceMissing(Step step, Defect defect, List<Item> written, List<Item> due) {
    Earlier<FirstSets> own = marking.first;
    for (Item item : written) {
      if (brings(item, listing.items(), step, construction.first())) {
        if (own == null || brings(item, listing.items(), step, own.work())) {
          defect.slip = true;
        } else {
          defect.earlier = own;
        }
      }
    }
    for (Item item : due) {
      if (brings(item, expected, step, construction.first())) {
        defect.follows(defectIn(new Fact(item, step.lookahead())));
      }
    }
  }

  private void traceExtra(Step step, Defect defect, List<Item> written) {
    Earlier<FirstSets> own = marking.first;
    for (Item item : written) {
      if (brings(item, listing.items(), step, construction.first())) {
        defect.follows(defectIn(new Fact(item, step.lookahead())));
      }
      // Without its own lookaheads too, which may only have come round from this very step.
      for (Map<Item, Set<Symbol>> set : List.of(listing.items(), Map.<Item, Set<Symbol>>of())) {
        if (own != null
            && brings(item, set, step, own.work())
            && !brings(item, set, step, construction.first())) {
          defect.earlier = own;
        }
      }
    }
  }

  private boolean brings(Item item, Map<Item, Set<Symbol>> set, Step step, FirstSets first) {
    marking.spend(4L + item.rest().size());
    return construction.brings(item, set, step.lookahead(), first);
  }

  /** Writing down every rule of the grammar is no closure, so nothing is carried within it. */
  private void markGuessedItems(Map<Step, List<Defect>> steps) {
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
      Fact fact = each.fact();
      if (each.defect().guess && marking.blame.costs(each.defect())) {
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
    Replacements replacements = new Replacements(advice, differences());
    dotless.forEach(replacements::offer);
    differences().forEach(replacements::offer);
  }
}
