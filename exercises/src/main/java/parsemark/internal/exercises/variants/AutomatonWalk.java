package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.FiniteAutomaton.Move;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.machines.FiniteAutomatonReader;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.ExerciseDocument;

/** The walk from an exercise's finite automaton to a variant's, on the same states and symbols. */
final class AutomatonWalk implements Walk<FiniteAutomaton> {
  private final Exercise exercise;
  private final FiniteAutomaton original;
  private final List<Object> traits;
  private final Workload workload;

  AutomatonWalk(Exercise exercise, FiniteAutomaton original) {
    this.exercise = exercise;
    this.original = original;
    traits = traits(original);
    workload = new Workload(exercise);
  }

  @Override
  public FiniteAutomaton original() {
    return original;
  }

  @Override
  public int distance() {
    return 2 + original.moves().size() / 3;
  }

  @Override
  public FiniteAutomaton change(FiniteAutomaton from, Dice dice) {
    List<Move> moves = new ArrayList<>(from.moves());
    List<String> finals = new ArrayList<>(from.finals());
    String state = dice.pick(List.copyOf(original.states()));
    if (!finals.isEmpty() && dice.below(5) == 0) {
      finals.set(dice.below(finals.size()), state);
    } else if (!moves.isEmpty()) {
      int at = dice.below(moves.size());
      Move old = moves.get(at);
      moves.set(
          at,
          dice.pick(
              List.of(
                  new Move(old.from(), old.on(), state),
                  new Move(state, old.on(), old.to()),
                  new Move(old.from(), dice.pick(original.moves()).on(), old.to()))));
    }
    return new FiniteAutomaton(from.start(), finals, moves);
  }

  @Override
  public boolean isAlike(FiniteAutomaton candidate) {
    return traits(candidate).equals(traits) && workload.isMetBy(Subject.of(candidate));
  }

  private static List<Object> traits(FiniteAutomaton automaton) {
    List<Move> moves = automaton.moves();
    List<Move> silent = moves.stream().filter(move -> move.on().equals(Symbol.EMPTY)).toList();
    return List.of(
        automaton.states(),
        Set.copyOf(automaton.alphabet()),
        automaton.finals().size(),
        moves.size(),
        silent.size(),
        silent.stream().anyMatch(move -> move.from().equals(move.to())),
        moves.stream().map(m -> List.of(m.from(), m.on())).distinct().count() == moves.size(),
        reached(List.of(automaton.start()), moves, Move::from, Move::to),
        reached(automaton.finals(), moves, Move::to, Move::from));
  }

  /** How many states are reached from some, along the moves or against them. */
  private static int reached(
      List<String> first,
      List<Move> moves,
      Function<Move, String> from,
      Function<Move, String> to) {
    Set<String> found = new HashSet<>(first);
    List<String> next;
    do {
      next = moves.stream().filter(move -> found.contains(from.apply(move))).map(to).toList();
    } while (found.addAll(next));
    return found.size();
  }

  @Override
  public Optional<ExerciseDocument> exerciseOn(FiniteAutomaton candidate, Dice dice) {
    if (shape(candidate).equals(shape(original))) {
      return Optional.empty();
    }
    return Optional.of(exercise.document().onAutomaton(FiniteAutomatonReader.write(candidate)));
  }

  /** What no renaming of the states changes: for each, whether it is final, and its degrees. */
  private static List<String> shape(FiniteAutomaton automaton) {
    return automaton.states().stream()
        .map(
            state ->
                List.of(
                        state.equals(automaton.start()),
                        automaton.finals().contains(state),
                        automaton.moves().stream().filter(m -> m.from().equals(state)).count(),
                        automaton.moves().stream().filter(m -> m.to().equals(state)).count())
                    .toString())
        .sorted()
        .toList();
  }
}
