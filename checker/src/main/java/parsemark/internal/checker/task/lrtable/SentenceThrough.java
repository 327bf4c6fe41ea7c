package parsemark.internal.checker.task.lrtable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrTable.Cell;
import parsemark.internal.checker.analysis.ShortestStrings;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/**
 * Finds a shortest sentence whose parse looks up one cell of the right table. It writes a grammar
 * of just those sentences, whose nonterminals also name the state in which they begin, and takes
 * its shortest string. The work grows with the automaton, and not with the sentence.
 */
final class SentenceThrough {
  private static final int MAX_LENGTH = 200;

  /** What is asked of the string that a nonterminal derives. */
  private enum Duty {
    /** Parsing it looks up the cell. */
    USES,
    /** The cell's state reduces right after its last terminal. */
    ENDS,
    /** Its first terminal is the cell's column. */
    STARTS
  }

  private final TableReference reference;
  private final Cell cell;
  private final ShortestStrings plain;
  private final List<Rule> rules = new ArrayList<>();

  private SentenceThrough(TableReference reference, Cell cell) {
    this.reference = reference;
    this.cell = cell;
    reference.grammar().rules().forEach(rule -> rules.add(new Rule(rule.left(), input(rule))));
    plain = new ShortestStrings(rules);
  }

  /** The sentence, unless there is none or the budget runs out. */
  static Optional<List<Symbol>> of(TableReference reference, Cell cell, Budget budget) {
    return budget.trySpend(50L * reference.grammar().rules().size())
        ? new SentenceThrough(reference, cell).find(budget)
        : Optional.empty();
  }

  private Optional<List<Symbol>> find(Budget budget) {
    for (Rule rule : reference.grammar().rules()) {
      if (!budget.trySpend(cost(rule))) {
        return Optional.empty();
      }
      addStarting(with(Duty.STARTS, 0, rule.left()), List.of(), input(rule));
    }
    for (int state = 0; state < reference.table().rows().size(); state++) {
      for (Item item : reference.state(state).items().keySet()) {
        if (!budget.trySpend(item.dot() == 0 ? cost(item.rule()) : 1)) {
          return Optional.empty();
        }
        if (item.dot() == 0) {
          addRules(state, item.rule());
        }
      }
    }
    Duty whole = cell.column().equals(Symbol.END) ? Duty.ENDS : Duty.USES;
    Symbol start = with(whole, 0, reference.grammar().startRule().left());
    return new ShortestStrings(rules).of(List.of(start), MAX_LENGTH);
  }

  private static long cost(Rule rule) {
    long size = 1L + rule.right().size();
    return 4 * size * size * size + 40;
  }

  /** Follows the rule through the automaton, and hands each duty to each of its symbols. */
  private void addRules(int from, Rule rule) {
    List<Symbol> right = input(rule);
    Symbol uses = with(Duty.USES, from, rule.left());
    Symbol ends = with(Duty.ENDS, from, rule.left());
    int state = from;
    for (int at = 0; at < right.size(); at++) {
      Symbol symbol = right.get(at);
      List<Symbol> before = right.subList(0, at);
      List<Symbol> after = right.subList(at + 1, right.size());
      if (state == cell.row() && symbol.equals(cell.column())) {
        rules.add(new Rule(uses, right));
      }
      if (symbol.isNonterminal()) {
        List<Symbol> ending = joined(before, with(Duty.ENDS, state, symbol), List.of());
        rules.add(new Rule(uses, joined(before, with(Duty.USES, state, symbol), after)));
        addStarting(uses, ending, after);
        if (plain.length(after) == 0) {
          rules.add(new Rule(ends, ending));
        }
      }
      state = reference.state(state).moves().getOrDefault(symbol, 0);
    }
    int last = reference.state(state).moves().getOrDefault(Symbol.END, state);
    if (state == cell.row() || (last == cell.row() && right.size() < rule.right().size())) {
      rules.add(new Rule(ends, right));
    }
  }

  /** Adds a rule for each way in which the rest can start with the cell's column. */
  private void addStarting(Symbol left, List<Symbol> before, List<Symbol> rest) {
    for (int at = 0; at < rest.size() && plain.length(rest.subList(0, at)) == 0; at++) {
      Symbol symbol = rest.get(at);
      if (symbol.isNonterminal() || symbol.equals(cell.column())) {
        Symbol starts = symbol.isNonterminal() ? with(Duty.STARTS, 0, symbol) : symbol;
        rules.add(new Rule(left, joined(before, starts, rest.subList(at + 1, rest.size()))));
      }
    }
  }

  private static List<Symbol> input(Rule rule) {
    return rule.right().stream().filter(symbol -> !symbol.equals(Symbol.END)).toList();
  }

  /** No name in a grammar has a line break, so these clash with none. */
  private static Symbol with(Duty duty, int state, Symbol nonterminal) {
    return Symbol.nonterminal(nonterminal.name() + "\n" + duty + state);
  }

  private static List<Symbol> joined(List<Symbol> before, Symbol symbol, List<Symbol> after) {
    List<Symbol> all = new ArrayList<>(before);
    all.add(symbol);
    all.addAll(after);
    return all;
  }
}
