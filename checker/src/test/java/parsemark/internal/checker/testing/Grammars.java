package parsemark.internal.checker.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Grammars for tests, made without the readers under test. */
public final class Grammars {
  private static final List<String> NONTERMINALS = List.of("S", "A", "B", "C", "D");
  private static final List<String> TERMINALS =
      List.of(
          "a", "b", "c", "e", "x", "id", "int", "+", "-", "=", "(", ")", ",", ";", "|", "}", "[",
          ".", "0");

  private Grammars() {}

  /** Reads lines like {@code A -> a B | ε}, with a space between all symbols. */
  public static Grammar of(String... lines) {
    return of(Conventions.DEFAULT, lines);
  }

  public static Grammar of(Conventions conventions, String... lines) {
    List<String> lefts = Stream.of(lines).map(line -> line.split(" ", -1)[0]).toList();
    List<Rule> rules = new ArrayList<>();
    for (String line : lines) {
      String[] sides = line.split(" -> ", 2);
      for (String alternative : sides[1].split(" \\| ", -1)) {
        List<Symbol> right =
            Stream.of(alternative.split(" ", -1))
                .filter(word -> !word.equals("ε"))
                .map(word -> symbol(word, lefts))
                .toList();
        rules.add(new Rule(Symbol.nonterminal(sides[0]), right));
      }
    }
    return new Grammar(rules, rules.get(0).left(), conventions);
  }

  private static Symbol symbol(String word, List<String> nonterminals) {
    if (word.equals("$")) {
      return Symbol.END;
    }
    return nonterminals.contains(word) ? Symbol.nonterminal(word) : Symbol.terminal(word);
  }

  /** A small grammar, rich in recursion, ε rules and awkward terminals; often not reduced. */
  public static Grammar random(Random random, Conventions conventions) {
    List<String> lefts = NONTERMINALS.subList(0, 2 + random.nextInt(4));
    List<String> words = new ArrayList<>(TERMINALS);
    Collections.shuffle(words, random);
    words.subList(4, words.size()).clear();
    words.addAll(lefts);
    List<Rule> rules = new ArrayList<>();
    for (String left : lefts) {
      for (int count = 1 + random.nextInt(3); count > 0; count--) {
        List<Symbol> right =
            random
                .ints(random.nextInt(4), 0, words.size())
                .mapToObj(i -> symbol(words.get(i), lefts))
                .toList();
        rules.add(new Rule(Symbol.nonterminal(left), right));
      }
    }
    return new Grammar(rules, rules.get(0).left(), conventions);
  }

  /** A random reduced grammar with at least two terminals that meets the condition. */
  public static Analysis reduced(
      Random random, Conventions conventions, Predicate<Analysis> wanted) {
    while (true) {
      Analysis analysis = new Analysis(random(random, conventions));
      if (analysis.isReduced()
          && analysis.grammar().terminals().size() >= 2
          && wanted.test(analysis)) {
        return analysis;
      }
    }
  }

  public static Analysis reduced(Random random) {
    return reduced(random, Conventions.DEFAULT, any -> true);
  }

  public static Conventions anyConventions(Random random) {
    return new Conventions(
        random.nextInt(4) == 0 ? "$" : "ε",
        random.nextInt(4) == 0 ? "#" : "$",
        true,
        List.of(Conventions.Augment.values()).get(random.nextInt(3)),
        List.of(Conventions.Lr0Accept.values()).get(random.nextInt(2)),
        Conventions.NfaFinal.COMPLETE,
        false);
  }
}
