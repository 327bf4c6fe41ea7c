package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.random.Dice;

/** One small random change to a grammar of bare letters. Its nonterminals keep their names. */
final class Mutation {
  private final Grammar grammar;
  private final Dice dice;
  private final List<Rule> rules;
  private final int index;
  private final List<Symbol> right;
  private Symbol left;

  private Mutation(Grammar grammar, Dice dice) {
    this.grammar = grammar;
    this.dice = dice;
    rules = new ArrayList<>(grammar.rules());
    index = dice.below(rules.size());
    left = rules.get(index).left();
    right = new ArrayList<>(rules.get(index).right());
  }

  /** The changed grammar, or the same one when the rule that was drawn must stay as it is. */
  static Grammar of(Grammar grammar, Dice dice) {
    return new Mutation(grammar, dice).apply();
  }

  private Grammar apply() {
    Rule old = rules.remove(index);
    if (old.equals(grammar.startRule()) || right.contains(Symbol.END)) {
      return grammar;
    }
    if (right.isEmpty()) {
      moveToAnotherLeft();
    } else {
      List<Runnable> changes =
          List.of(
              this::insertTerminal,
              this::insertTerminal,
              this::insertNonterminal,
              this::deleteSymbol,
              this::moveSymbol,
              this::replaceSymbol,
              this::replaceSymbol,
              this::moveToAnotherLeft,
              () -> addSibling(old),
              this::dropRule);
      dice.pick(changes).run();
    }
    if (!right.isEmpty() || old.right().isEmpty() || rules.isEmpty()) {
      rules.add(index, new Rule(left, right));
    }
    return inOrder(grammar, rules);
  }

  /** The grammar with these rules, those of each nonterminal together and its ε rule last. */
  static Grammar inOrder(Grammar grammar, List<Rule> unsorted) {
    List<Rule> rules = new ArrayList<>(unsorted);
    rules.sort(
        Comparator.<Rule>comparingInt(rule -> grammar.nonterminals().indexOf(rule.left()))
            .thenComparing(rule -> rule.right().isEmpty()));
    return new Grammar(rules, grammar.start(), grammar.conventions());
  }

  private void insertTerminal() {
    right.add(dice.below(right.size() + 1), terminal());
  }

  private void insertNonterminal() {
    right.add(dice.below(right.size() + 1), dice.pick(grammar.nonterminals()));
  }

  private void deleteSymbol() {
    right.remove(dice.below(right.size()));
  }

  private void moveSymbol() {
    Symbol moved = right.remove(dice.below(right.size()));
    right.add(dice.below(right.size() + 1), moved);
  }

  private void replaceSymbol() {
    int at = dice.below(right.size());
    right.set(at, right.get(at).isTerminal() ? terminal() : dice.pick(grammar.nonterminals()));
  }

  private void moveToAnotherLeft() {
    left = dice.pick(grammar.nonterminals());
  }

  private void addSibling(Rule old) {
    rules.add(index, old);
    right.set(dice.below(right.size()), terminal());
  }

  private void dropRule() {
    right.clear();
  }

  /** A terminal of the grammar or, more often, a new one. */
  private Symbol terminal() {
    if (!grammar.terminals().isEmpty() && dice.below(3) == 0) {
      return dice.pick(grammar.terminals());
    }
    int number = 1;
    while (grammar.terminals().contains(Symbol.terminal("t" + number))) {
      number++;
    }
    return Symbol.terminal("t" + number);
  }
}
