package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.variants.WordFamily.Role;

/**
 * New names for a grammar's terminals, each from the {@link WordFamily} of the old one. Brackets,
 * punctuation and words of no family keep theirs: the instructor's word is better than a guess.
 */
final class TerminalNames {
  private final Grammar grammar;
  private final Dice dice;
  private final Map<Symbol, Symbol> renamed = new HashMap<>();
  private final Set<String> taken;

  private TerminalNames(Grammar grammar, Dice dice) {
    this.grammar = grammar;
    this.dice = dice;
    taken = namesIn(grammar);
  }

  /** The names that a new terminal cannot have. */
  static Set<String> namesIn(Grammar grammar) {
    Set<String> names = new HashSet<>();
    grammar.nonterminals().forEach(symbol -> names.add(symbol.name()));
    grammar.terminals().forEach(symbol -> names.add(symbol.name()));
    names.add(grammar.conventions().empty());
    names.add(grammar.conventions().end());
    return names;
  }

  /** Whether the terminals are bare letters or digits, which mean nothing. */
  static boolean areLetters(Grammar grammar) {
    return grammar.terminals().stream()
        .map(Symbol::name)
        .allMatch(name -> name.length() == 1 && Character.isLetterOrDigit(name.charAt(0)));
  }

  /** Leaves out the letters that answers use for other things, such as s, r, f, q and e. */
  static Grammar letters(Grammar grammar, Dice dice) {
    TerminalNames naming = new TerminalNames(grammar, dice);
    grammar.terminals().forEach(terminal -> naming.taken.remove(terminal.name()));
    for (Symbol terminal : grammar.terminals()) {
      Stream<String> spare = IntStream.iterate(1, n -> n + 1).mapToObj(n -> "t" + n);
      naming.name(
          terminal, Stream.concat(dice.shuffled(WordFamily.with("a").choices()).stream(), spare));
    }
    return naming.result();
  }

  static Grammar words(Grammar grammar, Dice dice) {
    TerminalNames naming = new TerminalNames(grammar, dice);
    WordFamily.playing(Role.CONSTRUCT).forEach(naming::nameConstruct);
    for (Symbol terminal : dice.shuffled(grammar.terminals())) {
      Optional<WordFamily> family = WordFamily.of(terminal, grammar);
      if (family.isPresent() && !naming.renamed.containsKey(terminal)) {
        naming.taken.remove(terminal.name());
        naming.name(
            terminal,
            Stream.concat(
                dice.shuffled(family.get().choices()).stream(), Stream.of(terminal.name())));
      }
    }
    return naming.result();
  }

  private void nameConstruct(WordFamily family) {
    List<List<String>> rows =
        family.choices().stream().map(choice -> List.of(choice.split(" ", -1))).toList();
    Map<Integer, Symbol> words =
        rows.stream().map(this::present).reduce(Map.of(), (a, b) -> b.size() > a.size() ? b : a);
    if (words.size() < 2 || !words.containsKey(0) || !standAlone(Set.copyOf(words.values()))) {
      return;
    }
    words.values().forEach(word -> taken.remove(word.name()));
    List<String> row =
        dice.shuffled(rows).stream()
            .filter(some -> words.keySet().stream().map(some::get).noneMatch(taken::contains))
            .findFirst()
            .orElseThrow();
    words.forEach((column, word) -> name(word, Stream.of(row.get(column))));
  }

  /** The words of a construct that the grammar has, by their place in it. */
  private Map<Integer, Symbol> present(List<String> construct) {
    Map<Integer, Symbol> words = new TreeMap<>();
    for (int column = 0; column < construct.size(); column++) {
      Symbol word = Symbol.terminal(construct.get(column));
      if (grammar.terminals().contains(word) && !renamed.containsKey(word)) {
        words.put(column, word);
      }
    }
    return words;
  }

  /** A construct that shares a rule with other keywords, as with a closing "fi", stays as it is. */
  private boolean standAlone(Set<Symbol> words) {
    return grammar.rules().stream()
        .map(Rule::right)
        .filter(right -> right.stream().anyMatch(words::contains))
        .flatMap(List::stream)
        .filter(symbol -> symbol.isTerminal() && Character.isLetter(symbol.name().charAt(0)))
        .allMatch(word -> words.contains(word) || WordFamily.plays(Role.OPERAND, word, grammar));
  }

  private void name(Symbol terminal, Stream<String> candidates) {
    String name = candidates.filter(some -> !taken.contains(some)).findFirst().orElseThrow();
    taken.add(name);
    renamed.put(terminal, Symbol.terminal(name));
  }

  private Grammar result() {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      rules.add(
          new Rule(
              rule.left(), rule.right().stream().map(s -> renamed.getOrDefault(s, s)).toList()));
    }
    return new Grammar(rules, grammar.start(), grammar.conventions());
  }
}
