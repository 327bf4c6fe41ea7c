package parsemark.internal.checker.task.finite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Nfa;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.task.nearmiss.Example;

/** A shortest string that exactly one of two automata accepts. */
record DistinguishingString(List<Symbol> string, boolean acceptedByAnswer) {
  private static final int MAX_STEPS_SHOWN = 200;

  private record Pair(Set<String> answer, Set<String> reference) {}

  private record Arrival(Pair from, Symbol on) {}

  /** Runs both automata in step, breadth first. There is none if their languages are the same. */
  static Optional<DistinguishingString> between(
      FiniteAutomaton answer, FiniteAutomaton reference, Budget budget) {
    Nfa own = new Nfa(answer);
    Nfa given = new Nfa(reference);
    Pair start = new Pair(own.start(budget), given.start(budget));
    List<Symbol> alphabet =
        Stream.concat(reference.alphabet().stream(), answer.alphabet().stream())
            .distinct()
            .toList();
    Map<Pair, Arrival> arrivals = new HashMap<>();
    Deque<Pair> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      Pair pair = pending.remove();
      if (own.accepts(pair.answer()) != given.accepts(pair.reference())) {
        Deque<Symbol> string = new ArrayDeque<>();
        for (Arrival way = arrivals.get(pair); way != null; way = arrivals.get(way.from())) {
          string.push(way.on());
        }
        return Optional.of(
            new DistinguishingString(List.copyOf(string), own.accepts(pair.answer())));
      }
      for (Symbol symbol : alphabet) {
        Pair next =
            new Pair(
                own.next(pair.answer(), symbol, budget),
                given.next(pair.reference(), symbol, budget));
        if (!next.equals(start) && arrivals.putIfAbsent(next, new Arrival(pair, symbol)) == null) {
          budget.spendOnFacts(1);
          pending.add(next);
        }
      }
    }
    return Optional.empty();
  }

  Example example() {
    return new Example(string, !acceptedByAnswer);
  }

  Message message(PlainWriter writer) {
    return writer
        .formulas()
        .say(acceptedByAnswer ? "finite.accepts-too-much" : "finite.accepts-too-little", string);
  }

  /** The string, with the answer's run on it. */
  Witness witness(FiniteAutomaton answer, PlainWriter writer, Budget budget) {
    Nfa machine = new Nfa(answer);
    List<Witness.Step> run = new ArrayList<>();
    Set<String> states = machine.start(budget);
    for (int at = 0;
        at <= string.size() && !states.isEmpty() && string.size() <= MAX_STEPS_SHOWN;
        at++) {
      Set<String> next =
          at < string.size() ? machine.next(states, string.get(at), budget) : Set.of();
      Message action =
          at == string.size()
              ? Message.of(acceptedByAnswer ? "finite.step.accept" : "finite.step.reject")
              : Message.of(
                  next.isEmpty() ? "finite.step.stuck" : "finite.step.move",
                  writer.formulas().symbol(string.get(at)),
                  next.stream().map(Formula::state).toList());
      run.add(
          new Witness.Step(
              String.join(", ", states), writer.string(string.subList(at, string.size())), action));
      states = next;
    }
    return new Witness.Input(string, run);
  }
}
