package parsemark.internal.exercises.differential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A small grammar as bare words, so that the probes do not depend on the code under test. */
record RandomGrammar(List<String> nonterminals, List<String> terminals, List<Rule> rules) {
  private static final int LONGEST_INPUT = 12;
  private static final List<List<String>> NONTERMINALS =
      List.of(
          List.of("S", "A", "B", "C", "D"),
          List.of("S", "A", "B", "C", "D"),
          List.of("E", "E'", "T", "T'", "F"),
          List.of("I", "R", "M", "N", "L"),
          List.of("Stmt", "Expr", "List", "Rest", "Term"));
  private static final List<List<String>> TERMINALS =
      Words.lists(
          "a b c d x y",
          "a b c d e f s r",
          "id num + * ( ) -",
          "if then else id do end 0 1",
          "a e x id int + - = ( ) , ; '|' } { [ ] . : / 0 # > <");

  record Rule(String left, List<String> right) {
    String text() {
      return left + " -> " + (right.isEmpty() ? "ε" : String.join(" ", right));
    }
  }

  /** Three in four have no useless symbols. */
  static RandomGrammar draw(Random random) {
    List<String> lefts = Words.pick(NONTERMINALS, random).subList(0, 1 + random.nextInt(5));
    List<String> pool = new ArrayList<>(Words.pick(TERMINALS, random));
    Collections.shuffle(pool, random);
    RandomGrammar grammar = new RandomGrammar(lefts, pool.subList(0, 5), new ArrayList<>());
    boolean reduced = random.nextInt(4) > 0;
    for (int i = 0; i < lefts.size(); i++) {
      List<String> first = grammar.right(reduced ? i + 1 : 0, random);
      if (reduced && i + 1 < lefts.size()) {
        first.add(random.nextInt(first.size() + 1), lefts.get(i + 1));
      }
      grammar.rules.add(new Rule(lefts.get(i), first));
      for (int more = random.nextInt(3); more > 0; more--) {
        Rule rule = new Rule(lefts.get(i), grammar.right(0, random));
        if (!grammar.rules.contains(rule)) {
          grammar.rules.add(rule);
        }
      }
    }
    return grammar;
  }

  private List<String> right(int firstNonterminal, Random random) {
    List<String> usable = nonterminals.subList(firstNonterminal, nonterminals.size());
    List<String> right = new ArrayList<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      boolean terminal = usable.isEmpty() || random.nextInt(5) < 3;
      right.add(Words.pick(terminal ? terminals : usable, random));
    }
    return right;
  }

  /** The grammar as a student might miscopy it, whose right answers are consistently wrong. */
  RandomGrammar miscopied(Random random) {
    List<Rule> changed = new ArrayList<>(rules);
    int at = random.nextInt(rules.size());
    Rule rule = rules.get(at);
    List<String> right = new ArrayList<>(rule.right());
    if (at > 0 && rules.get(at - 1).left().equals(rule.left()) && random.nextBoolean()) {
      changed.remove(at);
    } else {
      if (right.isEmpty() || random.nextBoolean()) {
        right.add(random.nextInt(right.size() + 1), Words.pick(symbols(), random));
      } else {
        right.remove(random.nextInt(right.size()));
      }
      changed.set(at, new Rule(rule.left(), right));
    }
    return new RandomGrammar(nonterminals, terminals, changed);
  }

  List<String> symbols() {
    List<String> used = new ArrayList<>(nonterminals);
    rules.forEach(rule -> used.addAll(rule.right()));
    return used.stream().distinct().toList();
  }

  String text() {
    return rules.stream().map(Rule::text).collect(Collectors.joining("\n"));
  }

  /** Mostly a sentence of the grammar; otherwise what is left when the derivation is given up. */
  String input(Random random) {
    List<String> form = new ArrayList<>(nonterminals.subList(0, 1));
    for (int step = 0; step < 2 * LONGEST_INPUT && form.size() < LONGEST_INPUT; step++) {
      String next = form.stream().filter(nonterminals::contains).findFirst().orElse("");
      List<Rule> choices = rules.stream().filter(rule -> rule.left().equals(next)).toList();
      if (!choices.isEmpty()) {
        int at = form.indexOf(next);
        form.remove(at);
        form.addAll(at, (step > 6 ? choices.get(0) : Words.pick(choices, random)).right());
      }
    }
    form.removeAll(nonterminals);
    if (!form.isEmpty() && random.nextInt(6) == 0) {
      form.remove(random.nextInt(form.size()));
    }
    return String.join(" ", form);
  }
}
