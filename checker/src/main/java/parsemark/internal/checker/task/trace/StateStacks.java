package parsemark.internal.checker.task.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.task.lrtable.TableRunner;

/** Turns stacks that show only an LR parser's states into the symbols that those stand for. */
final class StateStacks {
  private record Edge(int from, int to) {}

  /** The steps that a run makes with one depth of stack and one rest of the input. */
  private record Stage(int depth, List<Symbol> input) {}

  private record Guess(String name, int row) {}

  private final LrTable reference;
  private final ReferenceRun run;

  StateStacks(LrTable reference, ReferenceRun run) {
    this.reference = reference;
    this.run = run;
  }

  /**
   * The steps with symbols on their stacks.
   *
   * @param named the student's own table, whose names hold unless the run plainly uses others
   */
  List<Step> decode(List<Step> written, Optional<LrTable> named) {
    List<Step> steps = bottomFirst(written);
    Map<String, Integer> guessed = guessRows(steps);
    List<Step> byGuess =
        decode(steps, reference, name -> guessed.getOrDefault(StateNames.key(name), -1));
    return named
        .map(
            table -> {
              StateNames names =
                  StateNames.of(table.rows().stream().map(LrTable.Row::name).toList());
              return decode(steps, table, name -> names.find(name).orElse(-1));
            })
        .filter(
            byName ->
                2 * run.shares(byName) >= run.shares(byGuess)
                    || run.shares(byGuess) < steps.size() - 1)
        .orElse(byGuess);
  }

  private static List<Step> bottomFirst(List<Step> steps) {
    String start = steps.get(0).states().get(0);
    if (2 * steps.stream().filter(step -> step.states().indexOf(start) == 0).count()
        > steps.size() + 1) {
      return steps;
    }
    return steps.stream()
        .map(
            step -> {
              List<String> states = new ArrayList<>(step.states());
              Collections.reverse(states);
              return new Step(step.at(), states, step.action(), step.place());
            })
        .toList();
  }

  /** A state that the table does not reach from the one below stays in the stack as itself. */
  private static List<Step> decode(List<Step> steps, LrTable table, ToIntFunction<String> rowOf) {
    Map<Edge, Symbol> symbols = new HashMap<>();
    for (int row = 0; row < table.rows().size(); row++) {
      for (Symbol column : table.rows().get(row).cells().keySet()) {
        int from = row;
        TableRunner.target(table, row, column)
            .ifPresent(to -> symbols.putIfAbsent(new Edge(from, to), column));
      }
    }
    List<Step> decoded = new ArrayList<>();
    for (Step step : steps) {
      List<Symbol> stack = new ArrayList<>();
      int below = -1;
      for (int depth = 0; depth < step.states().size(); depth++) {
        String name = step.states().get(depth);
        int row = rowOf.applyAsInt(name);
        if (depth > 0 || row != 0) {
          stack.add(
              symbols.getOrDefault(new Edge(below, row), Symbol.nonterminal("‹" + name + "›")));
        }
        below = row;
      }
      decoded.add(step.with(stack));
    }
    return decoded;
  }

  /** Lays the steps beside the reference's, and gives each name the state it most often meets. */
  private Map<String, Integer> guessRows(List<Step> steps) {
    Map<Stage, List<Step>> wanted =
        run.steps.stream()
            .collect(
                Collectors.groupingBy(
                    step -> new Stage(step.at().stack().size() + 1, step.at().input())));
    Map<Guess, Integer> votes = new LinkedHashMap<>();
    steps.stream()
        .collect(
            Collectors.groupingBy(
                step -> new Stage(step.states().size(), step.at().input()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (stage, own) -> {
              List<Step> right = wanted.getOrDefault(stage, List.of());
              int next = 0;
              for (Step step : own) {
                while (own.size() < right.size()
                    && next < right.size() - 1
                    && !step.action().fits(right.get(next).action())) {
                  next++;
                }
                if (next < right.size()) {
                  vote(step, right.get(next++), own.size() == right.size() ? 3 : 1, votes);
                }
              }
            });
    Map<String, Integer> rows = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    votes.entrySet().stream()
        .sorted(Map.Entry.<Guess, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .forEach(
            guess -> {
              if (!rows.containsKey(guess.name()) && taken.add(guess.row())) {
                rows.put(guess.name(), guess.row());
              }
            });
    return rows;
  }

  private void vote(Step own, Step right, int weight, Map<Guess, Integer> votes) {
    int row = 0;
    for (int depth = 0; depth < own.states().size(); depth++) {
      row =
          depth == 0
              ? 0
              : TableRunner.target(reference, row, right.at().stack().get(depth - 1)).orElseThrow();
      votes.merge(new Guess(StateNames.key(own.states().get(depth)), row), weight, Integer::sum);
    }
  }
}
