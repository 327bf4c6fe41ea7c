package parsemark.internal.exercises;

import java.util.List;
import java.util.Random;
import parsemark.internal.checker.analysis.Sentences;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.task.registry.Kinds;
import parsemark.internal.checker.testing.Grammars;
import parsemark.internal.exercises.document.ExerciseDocument;
import parsemark.internal.exercises.document.ExerciseException;
import parsemark.internal.exercises.document.TaskSpec;

/** Exercises of one task, on a random grammar or automaton. */
final class RandomExercises {
  private static final int TRIES = 500;

  private RandomExercises() {}

  static Exercise of(String kind, Random random) {
    ExerciseException last = ExerciseException.bad("Nothing was tried.");
    for (int i = 0; i < TRIES; i++) {
      Grammar grammar = Grammars.reduced(random).grammar();
      if (kind.equals("reduced-grammar") || kind.equals("generating") || kind.equals("reachable")) {
        grammar = Grammars.random(random, Conventions.DEFAULT);
      }
      ExerciseDocument document =
          ExerciseDocument.of(
              kind, GrammarWriter.write(grammar), List.of(task(kind, grammar, random)));
      try {
        return Exercise.of(document.onAutomaton(automaton(random)));
      } catch (ExerciseException cannotBeSet) {
        last = cannotBeSet;
      }
    }
    throw last;
  }

  private static TaskSpec task(String kind, Grammar grammar, Random random) {
    PlainWriter writer = Notation.of(grammar).writer();
    Rule rule = grammar.rules().get(random.nextInt(grammar.rules().size()));
    List<String> options = Kinds.named(kind).orElseThrow().optionNames();
    TaskSpec task = TaskSpec.of(kind);
    if (options.contains("input")) {
      List<Symbol> sentence =
          new Sentences(grammar.start(), grammar.rules())
              .using(rule, 4, 8, random)
              .orElse(List.of());
      return task.with("input", List.of(writer.spaced(sentence)));
    }
    if (options.contains("prefix")) {
      return task.with("prefix", List.of(writer.spaced(rule.right().stream().limit(2).toList())));
    }
    if (kind.equals("closure") || kind.equals("goto")) {
      List<Symbol> lookaheads = random.nextBoolean() ? List.of() : List.of(Symbol.END);
      task = task.with("items", List.of(writer.item(new Item(rule, 0), lookaheads)));
    }
    return options.contains("symbol")
        ? task.with("symbol", rule.right().stream().limit(1).map(writer::symbol).toList())
        : task;
  }

  private static String automaton(Random random) {
    StringBuilder text = new StringBuilder("start: q0\nfinal: q3\n");
    for (int move = 0; move < 7; move++) {
      int from = move < 3 ? move : random.nextInt(4);
      int to = move < 3 ? move + 1 : random.nextInt(4);
      text.append("q%d --%s--> q%d\n".formatted(from, "aabbε".charAt(random.nextInt(5)), to));
    }
    return text.toString();
  }
}
