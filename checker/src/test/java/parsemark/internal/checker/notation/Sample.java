package parsemark.internal.checker.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Sentences;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Kind;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.checker.testing.Sheet;

/** A task of any kind, set on a random grammar or automaton. */
record Sample(Kind kind, Grammar grammar, Task<?> task) {
  private static final List<String> TAME = List.of("a", "b", "c", "id", "num", "+", "*", "(", ")");

  /** A sample whose terminals are tame, or else often punctuation. */
  static Sample of(Kind kind, Random random, boolean tame) {
    while (true) {
      Grammar drawn = Grammars.reduced(random).grammar();
      Grammar grammar = tame ? tamed(drawn, random) : drawn;
      try {
        Subject subject =
            Subject.of(new Analysis(grammar)).with(Subject.AUTOMATON, automaton(random));
        return new Sample(kind, grammar, kind.set(subject, options(kind, grammar, random)));
      } catch (SetupException unfit) {
        // The task cannot be set on this grammar, so another is drawn.
      }
    }
  }

  private static Grammar tamed(Grammar grammar, Random random) {
    int shift = random.nextInt(TAME.size());
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> right = new ArrayList<>();
      for (Symbol symbol : rule.right()) {
        int index = (shift + 2 * grammar.terminals().indexOf(symbol)) % TAME.size();
        right.add(symbol.isTerminal() ? Symbol.terminal(TAME.get(index)) : primed(symbol));
      }
      rules.add(new Rule(primed(rule.left()), right));
    }
    return new Grammar(rules, grammar.start(), Conventions.DEFAULT);
  }

  private static Symbol primed(Symbol nonterminal) {
    return nonterminal.name().equals("B") ? Symbol.nonterminal("A'") : nonterminal;
  }

  private static FiniteAutomaton automaton(Random random) {
    List<Symbol> labels = List.of(Symbol.terminal("a"), Symbol.terminal("b"), Symbol.EMPTY);
    List<FiniteAutomaton.Move> moves = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Symbol label = labels.get(i < 2 ? i : random.nextInt(3));
      moves.add(
          new FiniteAutomaton.Move(
              "q" + (i % 3), label, "q" + (i < 2 ? i + 1 : random.nextInt(4))));
    }
    return new FiniteAutomaton("q0", List.of("q2"), moves);
  }

  private static Options options(Kind kind, Grammar grammar, Random random) {
    PlainWriter writer = Notation.of(grammar).writer();
    Rule rule = grammar.rules().get(random.nextInt(grammar.rules().size()));
    List<Symbol> sentence =
        new Sentences(grammar.start(), grammar.rules())
            .using(rule, 3, 10, random)
            .orElse(List.of());
    String first = writer.string(grammar.rules().get(0).right().stream().limit(1).toList());
    List<Symbol> lookaheads = random.nextBoolean() ? List.of(Symbol.END) : List.of();
    Map<String, List<String>> values = new HashMap<>();
    values.put("input", List.of(writer.string(sentence)));
    values.put("prefix", List.of(first));
    values.put("symbol", List.of(first));
    if (!kind.name().endsWith("automaton")) {
      values.put("items", List.of(writer.item(new Item(grammar.startRule(), 0), lookaheads)));
    }
    values.keySet().retainAll(kind.optionNames());
    return new Options(values);
  }

  String solution() {
    return Sheet.solutionOf(task);
  }

  /** The solution or, every other time, the solution without one of its later facts. */
  String answer(Random random) {
    List<String> lines = new ArrayList<>(solution().lines().toList());
    int at = lines.size() < 3 ? 0 : 1 + random.nextInt(lines.size() - 1);
    if (at > 0
        && random.nextBoolean()
        && !lines.get(at).endsWith(":")
        && !kind.name().equals("grammar")) {
      lines.remove(at);
    }
    return String.join("\n", lines);
  }

  Mark mark(String answer) {
    return Sheet.markAlone(task, answer);
  }
}
