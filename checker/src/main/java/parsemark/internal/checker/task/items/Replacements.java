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
final class Replacements {
  private final SetAdvice advice;
  private final Map<Object, Deque<SetJudge.Difference>> gaps = new HashMap<>();
  private final Set<Fact> filled = new HashSet<>();

  Replacements(SetAdvice advice, Collection<SetJudge.Difference> differences) {
    this.advice = advice;
    for (SetJudge.Difference each : differences) {
      if (each.missing() && each.defect().slip && each.defect().report != null) {
        for (Object likeness : likenesses(each.fact())) {
          gaps.computeIfAbsent(likeness, unused -> new ArrayDeque<>()).add(each);
        }
      }
    }
  }

  /** A rule without a dot stands for a missing item of that rule. */
  void offer(Rule dotless, Defect defect) {
    take(List.of(dotless)).ifPresent(gap -> replace(gap, null, defect));
  }

  /** An extra fact that nothing accounts for stands for a missing one like it. */
  void offer(SetJudge.Difference difference) {
    Defect defect = difference.defect();
    if (!difference.missing() && !defect.isAccountedFor() && !defect.guess) {
      take(likenesses(difference.fact())).ifPresent(gap -> replace(gap, difference.fact(), defect));
    }
  }

  /** What a fact shares with one that may have replaced it, the closest first. */
  private static List<Object> likenesses(Fact fact) {
    Rule rule = fact.item().rule();
    return fact.lookahead() == null
        ? List.of(rule, rule.left(), rule.right())
        : List.of(fact.item());
  }

  private Optional<SetJudge.Difference> take(List<Object> likenesses) {
    for (Object likeness : likenesses) {
      Deque<SetJudge.Difference> open = gaps.get(likeness);
      while (open != null && !open.isEmpty()) {
        SetJudge.Difference gap = open.remove();
        if (filled.add(gap.fact())) {
          return Optional.of(gap);
        }
      }
    }
    return Optional.empty();
  }

  private void replace(SetJudge.Difference gap, @Nullable Fact fact, Defect standIn) {
    Defect.Report written = standIn.report;
    if (written != null) {
      gap.defect().report = advice.replaced(gap.fact(), fact, written);
      standIn.report = null;
      standIn.follows(gap.defect());
    }
  }
}
