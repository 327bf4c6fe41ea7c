package parsemark.internal.checker.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** A predictive parse table: the rules in each cell that has any. */
public record Ll1Table(Map<Cell, Set<Rule>> cells) {
  public record Cell(Symbol nonterminal, Symbol lookahead) {}

  /** A rule stands in its left side's row under each member of its SELECT set. */
  public static Ll1Table of(SelectSets select) {
    select.checkSize("work.table", GrammarClass.LL1.title());
    Map<Cell, Set<Rule>> cells = new LinkedHashMap<>();
    for (Rule rule : select.rows().keySet()) {
      for (Symbol lookahead : select.of(rule)) {
        cells
            .computeIfAbsent(new Cell(rule.left(), lookahead), unused -> new LinkedHashSet<>(2))
            .add(rule);
      }
    }
    return new Ll1Table(Collections.unmodifiableMap(cells));
  }

  public Set<Rule> at(Symbol nonterminal, Symbol lookahead) {
    return cells.getOrDefault(new Cell(nonterminal, lookahead), Set.of());
  }

  /** The cells with more than one rule. */
  public List<Cell> conflicts() {
    return cells.entrySet().stream()
        .filter(cell -> cell.getValue().size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }
}
