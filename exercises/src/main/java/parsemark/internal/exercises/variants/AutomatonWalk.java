package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.Comparator;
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
  private final Shrinking shrinking;

  AutomatonWalk(Exercise exercise, FiniteAutomaton original) {
    this.exercise = exercise;
    this.original = original;
    traits = traits(original);
    shrinking = Shrinking.of(original);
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
    return shrinking.merged() > 0 && dice.flip()
        ? Shrinking.of(from).redirectTogether(from, dice)
        : changeOne(from, dice);
  }

  private FiniteAutomaton changeOne(FiniteAutomaton from, Dice dice) {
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
    return traits(candidate).equals(traits)
        && shrinking.isLike(Shrinking.of(candidate))
        && workload.isMetBy(Subject.of(candidate));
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
  public boolean hasOriginalShape(FiniteAutomaton candidate) {
    return shape(candidate).equals(shape(original));
  }

  /** The symbols trade names, as do all states but the start. Moves are listed in order. */
  @Override
  public FiniteAutomaton renamed(FiniteAutomaton automaton, Dice dice) {
    List<String> states = List.copyOf(original.states());
    List<String> names = new ArrayList<>(states.subList(0, 1));
    names.addAll(dice.shuffled(states.subList(1, states.size())));
    Function<String, String> name = state -> names.get(states.indexOf(state));
    List<Symbol> alphabet = automaton.alphabet();
    List<Symbol> letters = dice.shuffled(alphabet);
    Function<Symbol, Symbol> letter =
        on -> on.isTerminal() ? letters.get(alphabet.indexOf(on)) : on;
    Comparator<String> inOrder =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    return new FiniteAutomaton(
        automaton.start(),
        automaton.finals().stream().map(name).sorted(inOrder).toList(),
        automaton.moves().stream()
            .map(
                move ->
                    new Move(
                        name.apply(move.from()), letter.apply(move.on()), name.apply(move.to())))
            .sorted(
                Comparator.comparing(Move::from, inOrder)
                    .thenComparing(move -> move.on().name())
                    .thenComparing(Move::to, inOrder))
            .toList());
  }

  @Override
  public String text(FiniteAutomaton automaton) {
    return FiniteAutomatonReader.write(automaton);
  }

  @Override
  public Optional<ExerciseDocument> exerciseOn(FiniteAutomaton automaton, Dice dice) {
    return Optional.of(exercise.document().onAutomaton(text(automaton)));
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
