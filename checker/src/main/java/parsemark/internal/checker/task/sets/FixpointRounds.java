package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.WorkedStep;

/** The worked solution of FIRST or FOLLOW: the rules are gone through until nothing is new. */
final class FixpointRounds {
  /** Beyond about this many elements in all its tables, a solution is not read any more. */
  private static final int MAX_SHOWN = 5_000;

  private final SetTask task;
  private final TopDownWording words;
  private final Equations equations;
  private final Map<SetRow, Set<Symbol>> sets = new LinkedHashMap<>();

  FixpointRounds(SetTask task, Function<Budget, Equations> equations) {
    this.task = task;
    words = task.words;
    this.equations = equations.apply(Budget.forRequest("work.set-rounds", task.name));
    this.equations.rows().forEach(row -> sets.put(row, new LinkedHashSet<>()));
  }

  List<WorkedStep> list() {
    List<WorkedStep> rounds = new ArrayList<>();
    int shown = 0;
    while (shown < MAX_SHOWN) {
      Message heading = words.say("working.round", rounds.size() + 1);
      List<Message> lines = round();
      if (lines.isEmpty()) {
        rounds.add(new WorkedStep(heading, List.of(words.say("working.done"))));
        return rounds;
      }
      rounds.add(new WorkedStep(heading, lines, table()));
      shown += sets.size() + sets.values().stream().mapToInt(Set::size).sum();
    }
    rounds.add(new WorkedStep(words.say("working.rest"), List.of(words.say("working.cut"))));
    return rounds;
  }

  private List<Message> round() {
    List<Message> lines = new ArrayList<>();
    for (SetRow row : sets.keySet()) {
      for (Equations.Part part : equations.parts(row, this::setOf)) {
        Set<Symbol> added = new LinkedHashSet<>(part.elements());
        added.removeIf(setOf(row)::contains);
        if (setOf(row).addAll(added)) {
          lines.add(line(row, part.rule(), added));
        }
      }
    }
    return lines;
  }

  private Message line(SetRow row, @Nullable Rule rule, Set<Symbol> added) {
    if (rule == null) {
      return words.say("working.seed", task.label(row), Symbol.END);
    }
    Set<Symbol> shown = task.shown(added);
    Message vanishes = words.say("working.vanishes", rule, rule.left());
    if (shown.isEmpty()) {
      return vanishes;
    }
    Message adds = words.say("working.adds", rule, shown, task.label(row));
    return shown.size() < added.size() ? adds.and(vanishes) : adds;
  }

  private Set<Symbol> setOf(SetRow row) {
    return Objects.requireNonNull(sets.get(row));
  }

  private Table table() {
    return new Table(
        List.of(words.say("nonterminal"), Argument.of(task.name)),
        sets.keySet().stream()
            .map(row -> List.of(words.of(row), words.set(task.shown(setOf(row)))))
            .toList());
  }
}
