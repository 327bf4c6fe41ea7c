package parsemark.internal.checker.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Some rules of a grammar, found by their left side or by a symbol on their right. */
public final class RuleIndex {
  /** The symbol at index {@code at} of a right side. */
  public record Use(Rule rule, int at) {
    public Symbol symbol() {
      return rule.right().get(at);
    }

    public List<Symbol> before() {
      return rule.right().subList(0, at);
    }

    public List<Symbol> after() {
      return rule.right().subList(at + 1, rule.right().size());
    }
  }

  private final List<Rule> all;
  private final Set<Rule> members;
  private final Map<Symbol, List<Rule>> byLeft;
  private final Map<Symbol, List<Use>> uses = new HashMap<>();

  public RuleIndex(List<Rule> all) {
    this.all = all;
    members = new HashSet<>(all);
    byLeft = all.stream().collect(Collectors.groupingBy(Rule::left));
    for (Rule rule : all) {
      for (int at = 0; at < rule.right().size(); at++) {
        uses.computeIfAbsent(rule.right().get(at), s -> new ArrayList<>()).add(new Use(rule, at));
      }
    }
  }

  public List<Rule> all() {
    return all;
  }

  public boolean has(Rule rule) {
    return members.contains(rule);
  }

  public List<Rule> of(Symbol left) {
    return byLeft.getOrDefault(left, List.of());
  }

  public List<Use> usesOf(Symbol symbol) {
    return uses.getOrDefault(symbol, List.of());
  }
}
