package parsemark.internal.checker.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** The transition functions of a pushdown automaton with one state. */
public record Pushdown(Set<Move> moves) {
  /** The stack bottom {@code h0}, which no rule can push. */
  public static final Symbol BOTTOM = new Symbol("h0", Symbol.Kind.END);

  /**
   * With {@code input} ahead, replaces {@code top} by {@code pushed}, as the function writes it.
   *
   * @param consumes false for {@code f*}, which only looks, and for a classic move on ε
   */
  public record Move(boolean consumes, Symbol input, Symbol top, List<Symbol> pushed) {}

  /** The predictive automaton: the top of its stack is at the right, so strings are mirrored. */
  public static Pushdown predictive(Grammar grammar, SelectSets select) {
    select.checkSize("work.functions");
    Set<Move> moves = new LinkedHashSet<>();
    grammar.rules().forEach(rule -> moves.addAll(predictiveMoves(rule, select)));
    grammar.rules().stream()
        .flatMap(rule -> rule.right().stream().skip(1))
        .filter(Symbol::isLookahead)
        .forEach(terminal -> moves.add(match(terminal)));
    moves.add(new Move(false, Symbol.END, BOTTOM, List.of()));
    return new Pushdown(Collections.unmodifiableSet(moves));
  }

  /** A rule that starts with a terminal consumes it. Any other looks at its SELECT set. */
  public static List<Move> predictiveMoves(Rule rule, SelectSets select) {
    List<Symbol> right = rule.right();
    if (!right.isEmpty() && right.get(0).isTerminal()) {
      return List.of(
          new Move(true, right.get(0), rule.left(), mirror(right.subList(1, right.size()))));
    }
    List<Symbol> pushed = mirror(right);
    return select.of(rule).stream()
        .map(ahead -> new Move(false, ahead, rule.left(), pushed))
        .toList();
  }

  /** The nondeterministic automaton that guesses a rule: unmirrored, and blind to the input. */
  public static Pushdown classic(Grammar grammar) {
    Set<Move> moves = new LinkedHashSet<>();
    grammar
        .rules()
        .forEach(rule -> moves.add(new Move(false, Symbol.EMPTY, rule.left(), rule.right())));
    grammar.terminals().forEach(terminal -> moves.add(match(terminal)));
    return new Pushdown(Collections.unmodifiableSet(moves));
  }

  public static List<Symbol> mirror(List<Symbol> string) {
    List<Symbol> mirrored = new ArrayList<>(string);
    Collections.reverse(mirrored);
    return List.copyOf(mirrored);
  }

  private static Move match(Symbol terminal) {
    return new Move(true, terminal, terminal, List.of());
  }
}
