package parsemark.internal.checker.task.items;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Rule;

/** Makes one finding of a fact that is missing from a set and one that stands in its place. */
final class ReplacedFacts {
  private final ItemSetAdvice advice;
  private final Map<Object, Deque<ItemSetJudge.Difference>> gaps = new HashMap<>();
  private final Set<ItemFact> filled = new HashSet<>();

  ReplacedFacts(ItemSetAdvice advice, Collection<ItemSetJudge.Difference> differences) {
    this.advice = advice;
    for (ItemSetJudge.Difference each : differences) {
      if (each.missing() && each.fault().unforced && each.fault().report != null) {
        for (Object likeness : likenesses(each.fact())) {
          gaps.computeIfAbsent(likeness, unused -> new ArrayDeque<>()).add(each);
        }
      }
    }
  }

  /** A rule without a dot stands for a missing item of that rule. */
  void offer(Rule dotless, ItemFault fault) {
    take(List.of(dotless)).ifPresent(gap -> replace(gap, null, fault));
  }

  /** An extra fact that nothing accounts for stands for a missing one like it. */
  void offer(ItemSetJudge.Difference difference) {
    ItemFault fault = difference.fault();
    if (!difference.missing() && !fault.isAccountedFor() && !fault.guess) {
      take(likenesses(difference.fact())).ifPresent(gap -> replace(gap, difference.fact(), fault));
    }
  }

  /** What a fact shares with one that may have replaced it, the closest first. */
  private static List<Object> likenesses(ItemFact fact) {
    Rule rule = fact.item().rule();
    return fact.lookahead() == null
        ? List.of(rule, rule.left(), rule.right())
        : List.of(fact.item());
  }

  private Optional<ItemSetJudge.Difference> take(List<Object> likenesses) {
    for (Object likeness : likenesses) {
      Deque<ItemSetJudge.Difference> open = gaps.get(likeness);
      while (open != null && !open.isEmpty()) {
        ItemSetJudge.Difference gap = open.remove();
        if (filled.add(gap.fact())) {
          return Optional.of(gap);
        }
      }
    }
    return Optional.empty();
  }

  private void replace(ItemSetJudge.Difference gap, @Nullable ItemFact fact, ItemFault standIn) {
    ItemFault.Report written = standIn.report;
    if (written != null) {
      gap.fault().report = advice.replaced(gap.fact(), fact, written);
      standIn.report = null;
      standIn.follows(gap.fault());
    }
  }
}
