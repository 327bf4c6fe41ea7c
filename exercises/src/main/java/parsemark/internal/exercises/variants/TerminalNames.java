package parsemark.internal.exercises.variants;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.random.Dice;

/** New names for a grammar's terminals, each fit for the part that it plays in the rules. */
final class TerminalNames {
  /** Leaves out the letters that answers use for other things, such as s, r, f, q and e. */
  private static final List<String> LETTERS =
      List.of("a", "b", "c", "d", "k", "m", "n", "p", "t", "u", "v", "w", "x", "y", "z");

  private static final List<List<String>> BRACKETS =
      List.of(
          List.of("(", ")"),
          List.of("(", ")"),
          List.of("do", "od"),
          List.of("if", "fi"),
          List.of("open", "close"),
          List.of("let", "in"));
  private static final List<String> ATOMS =
      List.of("id", "num", "str", "nil", "name", "int", "char", "this");
  private static final List<String> OPERATORS =
      List.of("+", "*", "-", "=", ";", "!", "and", "or", "div", "mod");
  private static final List<String> KEYWORDS =
      List.of("not", "new", "call", "show", "var", "with", "of", "get", "put", "try", "use", "ref");

  private final Grammar grammar;
  private final Dice dice;
  private final Map<Symbol, Symbol> renamed = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private TerminalNames(Grammar grammar, Dice dice) {
    this.grammar = grammar;
    this.dice = dice;
    grammar.nonterminals().forEach(symbol -> taken.add(symbol.name()));
    taken.add(grammar.conventions().empty());
    taken.add(grammar.conventions().end());
  }

  /** Renames to letters when the original uses only those, and otherwise to tokens. */
  static Grammar like(Grammar original, Grammar grammar, Dice dice) {
    TerminalNames naming = new TerminalNames(grammar, dice);
    boolean letters =
        original.terminals().stream()
            .map(Symbol::name)
            .allMatch(name -> name.length() == 1 && Character.isLetterOrDigit(name.charAt(0)));
    if (!letters) {
      grammar.rules().forEach(rule -> naming.nameBrackets(rule.right()));
    }
    for (Symbol terminal : grammar.terminals()) {
      naming.name(terminal, letters ? LETTERS : naming.pool(terminal));
    }
    return new Grammar(
        grammar.rules().stream().map(naming::rename).toList(),
        grammar.start(),
        grammar.conventions());
  }

  /** Two terminals that always come together, with a nonterminal between them, are brackets. */
  private void nameBrackets(List<Symbol> right) {
    for (int at = 1; at < right.size() - 1; at++) {
      if (right.get(at).isNonterminal() && right.get(at - 1).isTerminal()) {
        Symbol open = right.get(at - 1);
        right.subList(at, right.size()).stream()
            .filter(close -> close.isTerminal() && arePair(open, close))
            .findFirst()
            .ifPresent(close -> nameBrackets(open, close));
      }
    }
  }

  private boolean arePair(Symbol open, Symbol close) {
    return !open.equals(close)
        && !renamed.containsKey(open)
        && !renamed.containsKey(close)
        && grammar.rules().stream()
            .map(Rule::right)
            .allMatch(
                right ->
                    Collections.frequency(right, open) == Collections.frequency(right, close)
                        && right.indexOf(open) <= right.indexOf(close));
  }

  private void nameBrackets(Symbol open, Symbol close) {
    dice.shuffled(BRACKETS).stream()
        .filter(pair -> Collections.disjoint(pair, taken))
        .findFirst()
        .ifPresent(
            pair -> {
              name(open, pair.subList(0, 1));
              name(close, pair.subList(1, 2));
            });
  }

  private List<String> pool(Symbol terminal) {
    List<List<Symbol>> uses =
        grammar.rules().stream().map(Rule::right).filter(r -> r.contains(terminal)).toList();
    if (uses.stream().anyMatch(right -> right.size() == 1)) {
      return ATOMS;
    }
    return uses.stream().anyMatch(right -> right.indexOf(terminal) > 0) ? OPERATORS : KEYWORDS;
  }

  private void name(Symbol terminal, List<String> pool) {
    if (renamed.containsKey(terminal)) {
      return;
    }
    Stream<String> spare =
        Stream.concat(
            dice.shuffled(KEYWORDS).stream(),
            IntStream.iterate(1, n -> n + 1).mapToObj(n -> "t" + n));
    String name =
        Stream.concat(dice.shuffled(pool).stream(), spare)
            .filter(candidate -> !taken.contains(candidate))
            .findFirst()
            .orElseThrow();
    taken.add(name);
    renamed.put(terminal, Symbol.terminal(name));
  }

  private Rule rename(Rule rule) {
    return new Rule(
        rule.left(), rule.right().stream().map(s -> renamed.getOrDefault(s, s)).toList());
  }
}
