package parsemark.internal.checker.task.items;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Shortcut;

/** Compares the lookaheads of an answer with those that a weaker method has for the same items. */
public final class OtherLookaheads {
  private OtherLookaheads() {}

  /** One set may be given with any lookaheads, so FOLLOW says nothing about it. */
  static void compareAlone(ItemTally tally, ItemSetJudge set) {
    compare(tally, List.of(set), LrMethod.LR0, item -> Set.of());
  }

  /** Compares the states of an automaton whose faults have been entered. */
  public static void compareStates(ItemTally tally, Collection<ItemSetJudge> sets) {
    LrConstruction construction = tally.construction;
    if (construction.lookaheads && !tally.faults.isEmpty()) {
      Set<Symbol> all = Set.copyOf(construction.grammar.lookaheads());
      FollowSets follow = construction.analysis.follow();
      compare(tally, sets, LrMethod.SLR1, item -> follow.of(item.rule().left()));
      compare(tally, sets, LrMethod.LR0, item -> Set.of());
      compare(tally, sets, LrMethod.LR0, item -> all);
    }
  }

  private static void compare(
      ItemTally tally,
      Collection<ItemSetJudge> sets,
      LrMethod other,
      Function<Item, Set<Symbol>> gives) {
    List<ItemFault> shared = new ArrayList<>();
    long avoided = 0;
    for (ItemSetJudge set : sets) {
      Set<Item> alike = new HashSet<>();
      for (Item item : set.sharedItems()) {
        Set<Symbol> faulty = gives.apply(item);
        if (faulty.equals(set.writtenLookaheads(item))) {
          alike.add(item);
        } else if (!faulty.equals(set.dueLookaheads(item))) {
          avoided++;
        }
      }
      // One fault stands for each item, so that both sides count items.
      for (ItemSetJudge.Difference each : set.differences()) {
        boolean counts = each.fact().lookahead() != null && tally.faults.costs(each.fault());
        if (counts && alike.remove(each.fact().item())) {
          shared.add(each.fault());
        }
      }
    }
    String asked = tally.construction.method.title();
    tally.faults.resemble(
        Shortcut.diagnosis(other.title(), asked, Misconception.LOOKAHEADS_OF_ANOTHER_METHOD),
        shared,
        avoided);
  }
}
