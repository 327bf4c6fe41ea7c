package parsemark.internal.checker.task.sets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * The misconceptions about sets. Each is run on the student's own rows, and named when it gives the
 * wrong fact where the right method does not.
 *
 * @param first the FIRST sets that the student went by
 */
record FaultyMethods(SetDefinition definition, FirstSets first) {
  /** For an element missing from FIRST of these rules: only their first symbols were looked at. */
  @Nullable Misconception missingFromFirst(List<Rule> rules, Symbol element) {
    boolean explains =
        element.isLookahead()
            && rules.stream().anyMatch(rule -> startsWith(rule.right(), element))
            && rules.stream().noneMatch(rule -> firstSymbolGives(rule.right(), element));
    return explains ? Misconception.FIRST_STOPS_AT_NULLABLE : null;
  }

  /** For an extra one: FIRST of a first symbol was copied whole. */
  @Nullable Misconception extraInFirst(List<Rule> rules, Symbol element) {
    return element.equals(Symbol.EMPTY) && leaksInto(rules)
        ? Misconception.EMPTY_LEAKS_INTO_FIRST
        : null;
  }

  /** Whether ε comes up through first symbols from one that can vanish, and not round a cycle. */
  private boolean leaksInto(List<Rule> rules) {
    Set<Symbol> seen = new HashSet<>();
    Deque<Rule> pending = new ArrayDeque<>(rules);
    while (!pending.isEmpty()) {
      List<Symbol> right = pending.remove().right();
      if (firstSymbolGives(right, Symbol.EMPTY) && seen.add(right.get(0))) {
        if (definition.nullable.symbols().contains(right.get(0))) {
          return true;
        }
        pending.addAll(definition.grammar.rulesOf(right.get(0)));
      }
    }
    return false;
  }

  @Nullable Misconception missingFromFollow(Symbol row, Symbol element, FollowSets follow) {
    Grammar grammar = definition.grammar;
    boolean isStart = row.equals(grammar.start()) || row.equals(grammar.startRule().right().get(0));
    if (isStart && element.equals(Symbol.END)) {
      return Misconception.END_MARKER_FORGOTTEN;
    }
    List<RuleIndex.Use> uses = definition.forFollow.usesOf(row);
    if (uses.stream().noneMatch(use -> gives(use, element, follow))) {
      return null;
    }
    boolean stopped = uses.stream().noneMatch(use -> neighbourGives(use, element, follow));
    // Students put the end marker nearly everywhere, so alone it does not show that they looked on.
    boolean copiedPart =
        uses.stream().noneMatch(use -> startsWith(use.after(), element))
            && uses.stream()
                .filter(use -> gives(use, element, follow))
                .map(use -> use.rule().left())
                .filter(left -> !left.equals(row))
                .distinct()
                .flatMap(left -> follow.of(left).stream())
                .filter(other -> follow.of(row).contains(other))
                .filter(other -> !stopped || other.isTerminal())
                .anyMatch(other -> uses.stream().noneMatch(use -> startsWith(use.after(), other)));
    if (copiedPart) {
      return Misconception.FOLLOW_PARTLY_INHERITED;
    }
    return stopped ? Misconception.FOLLOW_STOPS_AT_NULLABLE : null;
  }

  @Nullable Misconception extraInFollow(Symbol row, Symbol element) {
    if (element.equals(Symbol.EMPTY)) {
      return Misconception.EMPTY_IN_FOLLOW;
    }
    return first.of(row).contains(element) ? Misconception.OWN_FIRST_IN_FOLLOW : null;
  }

  /** For a lookahead on which a rule is not chosen, given those on which it is. */
  @Nullable Misconception missingFromSelect(
      Rule rule, Symbol element, FollowSets follow, Predicate<Symbol> chosenOn) {
    Set<Symbol> starts = first.of(rule.right());
    if (starts.contains(element)) {
      return missingFromFirst(List.of(rule), element);
    }
    Set<Symbol> after = follow.of(rule.left());
    boolean explains =
        starts.contains(Symbol.EMPTY)
            && after.contains(element)
            && after.stream().filter(chosenOn).allMatch(starts::contains);
    return explains ? Misconception.SELECT_IGNORES_FOLLOW : null;
  }

  private boolean gives(RuleIndex.Use use, Symbol element, FollowSets follow) {
    return startsWith(use.after(), element)
        || (vanishes(use.after()) && follow.of(use.rule().left()).contains(element));
  }

  private boolean neighbourGives(RuleIndex.Use use, Symbol element, FollowSets follow) {
    return use.after().isEmpty()
        ? follow.of(use.rule().left()).contains(element)
        : firstSymbolGives(use.after(), element);
  }

  private boolean firstSymbolGives(List<Symbol> string, Symbol element) {
    return !string.isEmpty() && first.of(string.get(0)).contains(element);
  }

  private boolean startsWith(List<Symbol> string, Symbol element) {
    return StringFronts.giver(string, element, first) >= 0;
  }

  private boolean vanishes(List<Symbol> string) {
    return StringFronts.blocker(string, first) < 0;
  }
}
