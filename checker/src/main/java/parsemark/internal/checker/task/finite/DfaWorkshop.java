package parsemark.internal.checker.task.finite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.FiniteAutomaton.Move;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.nearmiss.Edit;
import parsemark.internal.checker.task.nearmiss.Example;
import parsemark.internal.checker.task.nearmiss.Site;
import parsemark.internal.checker.task.nearmiss.Workshop;

/**
 * The small edits to one student's DFA: another start; a final mark set, cleared or moved; a move
 * taken out, put in or changed at either end or in its symbol; a state split in two. Only an edit
 * that changes the run on a failed example can help, so only those are made.
 */
final class DfaWorkshop implements Workshop<FiniteAutomaton> {
  private final RegularLanguage language;
  private final ToDoubleBiFunction<FiniteAutomaton, Budget> merit;
  private final PlainWriter writer;
  private final Map<String, Place> statePlaces;
  private final Map<Move, Place> movePlaces = new HashMap<>();

  /** The name of a state that is split off. No student can write it. */
  private static final String SPLIT_OFF = "?";

  DfaWorkshop(
      Machine answer,
      RegularLanguage language,
      ToDoubleBiFunction<FiniteAutomaton, Budget> merit,
      PlainWriter writer) {
    this.language = language;
    this.merit = merit;
    this.writer = writer;
    statePlaces = answer.states();
    answer.arcs().forEach(arc -> movePlaces.put(arc.move(), arc.place()));
  }

  @Override
  public int size(FiniteAutomaton dfa) {
    return dfa.moves().size() + dfa.finals().size();
  }

  @Override
  public List<Example> samples() {
    return language.samples();
  }

  @Override
  public Optional<Example> counterexample(FiniteAutomaton dfa, Budget budget) {
    return language.differenceFrom(dfa, budget).map(DistinguishingString::example);
  }

  @Override
  public double merit(FiniteAutomaton dfa, Budget budget) {
    return merit.applyAsDouble(dfa, budget);
  }

  @Override
  public ToDoubleFunction<Example> trial(FiniteAutomaton dfa, Budget budget) {
    return example -> {
      List<Move> run = run(dfa, example.string(), budget);
      boolean accepts =
          run.size() == example.string().size() && dfa.finals().contains(end(dfa, run));
      return accepts == example.inLanguage() ? 1 : 0;
    };
  }

  /** The moves that the automaton makes on the string, until it has none. */
  private static List<Move> run(FiniteAutomaton dfa, List<Symbol> string, Budget budget) {
    List<Move> run = new ArrayList<>();
    for (Symbol symbol : string) {
      budget.spend(1 + dfa.moves().size() / 4);
      Move move = move(dfa, end(dfa, run), symbol);
      if (move == null) {
        break;
      }
      run.add(move);
    }
    return run;
  }

  private static @Nullable Move move(FiniteAutomaton dfa, String from, Symbol on) {
    for (Move move : dfa.moves()) {
      if (move.from().equals(from) && move.on().equals(on)) {
        return move;
      }
    }
    return null;
  }

  private static String end(FiniteAutomaton dfa, List<Move> run) {
    return run.isEmpty() ? dfa.start() : run.get(run.size() - 1).to();
  }

  @Override
  public Stream<Edit<FiniteAutomaton>> edits(FiniteAutomaton dfa, Example failed, Budget budget) {
    List<Move> run = run(dfa, failed.string(), budget);
    Set<String> states = dfa.states();
    String last = end(dfa, run);
    Stream<Edit<FiniteAutomaton>> atEnd =
        run.size() == failed.string().size()
            ? finalMarks(dfa, last)
            : whereStuck(dfa, last, failed.string().get(run.size()));
    Stream<Edit<FiniteAutomaton>> onTheWay =
        run.stream()
            .distinct()
            .flatMap(
                move ->
                    changes(dfa, move)
                        .map(changed -> new Edit<>(changed, () -> site("move", move))));
    Stream<Edit<FiniteAutomaton>> starts =
        states.stream()
            .filter(state -> !state.equals(dfa.start()))
            .map(state -> new FiniteAutomaton(state, dfa.finals(), dfa.moves()))
            .map(changed -> new Edit<>(changed, site("start", dfa.start())));
    Stream<Edit<FiniteAutomaton>> splits =
        states.size() == 1 || states.contains(SPLIT_OFF)
            ? Stream.empty()
            : run.stream().distinct().flatMap(move -> splits(dfa, move));
    return Stream.of(atEnd, onTheWay, starts, splits)
        .reduce(Stream.empty(), Stream::concat)
        .peek(edit -> budget.spend(20L + 3L * size(dfa)));
  }

  /** The mark of this state is changed, perhaps in exchange for another's. */
  private Stream<Edit<FiniteAutomaton>> finalMarks(FiniteAutomaton dfa, String state) {
    FiniteAutomaton flipped = flipped(dfa, state);
    boolean wasFinal = dfa.finals().contains(state);
    Stream<FiniteAutomaton> moved =
        dfa.states().stream()
            .filter(other -> dfa.finals().contains(other) != wasFinal)
            .map(other -> flipped(flipped, other));
    return Stream.concat(Stream.of(flipped), moved)
        .map(changed -> new Edit<>(changed, site("final", state)));
  }

  /** The move is lacking, or is drawn on another symbol, from another state or backwards. */
  private Stream<Edit<FiniteAutomaton>> whereStuck(FiniteAutomaton dfa, String state, Symbol on) {
    Stream<Edit<FiniteAutomaton>> added =
        dfa.states().stream()
            .map(
                to -> new Edit<>(with(dfa, null, new Move(state, on, to)), site("lacking", state)));
    Stream<Edit<FiniteAutomaton>> misdrawn =
        dfa.moves().stream()
            .filter(move -> move.from().equals(state) || move.on().equals(on))
            .flatMap(
                move ->
                    (move.to().equals(state) && move.on().equals(on)
                            ? Stream.of(move.to(), move.from())
                            : Stream.of(move.to()))
                        .map(to -> with(dfa, move, new Move(state, on, to)))
                        .map(changed -> new Edit<>(changed, () -> site("move", move))));
    return Stream.concat(added, misdrawn);
  }

  /** Without the move, with another target, and with another symbol, whose move gets this one's. */
  private Stream<FiniteAutomaton> changes(FiniteAutomaton dfa, Move move) {
    Stream<FiniteAutomaton> retargeted =
        dfa.states().stream()
            .filter(to -> !to.equals(move.to()))
            .map(to -> with(dfa, move, new Move(move.from(), move.on(), to)));
    Stream<FiniteAutomaton> relabelled =
        language.alphabet().stream()
            .filter(on -> !on.equals(move.on()))
            .map(
                on -> {
                  Move twin = move(dfa, move.from(), on);
                  FiniteAutomaton changed = with(dfa, move, new Move(move.from(), on, move.to()));
                  return twin == null
                      ? changed
                      : with(changed, twin, new Move(move.from(), move.on(), twin.to()));
                });
    return Stream.of(Stream.of(with(dfa, move, null)), retargeted, relabelled)
        .reduce(Stream.empty(), Stream::concat);
  }

  /**
   * The move leads to a copy of its target that differs in one thing. Two states were merged that
   * some input tells apart, which is the very point of minimising and so counts twice.
   */
  private Stream<Edit<FiniteAutomaton>> splits(FiniteAutomaton dfa, Move move) {
    List<Move> moves = new ArrayList<>(dfa.moves());
    moves.set(moves.indexOf(move), new Move(move.from(), move.on(), SPLIT_OFF));
    dfa.moves().stream()
        .filter(out -> out.from().equals(move.to()))
        .forEach(out -> moves.add(new Move(SPLIT_OFF, out.on(), out.to())));
    FiniteAutomaton plain = new FiniteAutomaton(dfa.start(), dfa.finals(), moves);
    FiniteAutomaton copied = dfa.finals().contains(move.to()) ? flipped(plain, SPLIT_OFF) : plain;
    Stream<FiniteAutomaton> otherMove =
        language.alphabet().stream()
            .flatMap(
                on -> {
                  Move old = move(copied, SPLIT_OFF, on);
                  return Stream.concat(
                      Stream.of(with(copied, old, null)),
                      copied.states().stream()
                          .map(to -> with(copied, old, new Move(SPLIT_OFF, on, to))));
                });
    return Stream.concat(Stream.of(flipped(copied, SPLIT_OFF)), otherMove)
        .map(changed -> new Edit<>(changed, 2, 2, site("merged", move.to())));
  }

  private static FiniteAutomaton flipped(FiniteAutomaton dfa, String state) {
    List<String> finals = new ArrayList<>(dfa.finals());
    if (!finals.remove(state)) {
      finals.add(state);
    }
    return new FiniteAutomaton(dfa.start(), finals, dfa.moves());
  }

  private static FiniteAutomaton with(FiniteAutomaton dfa, @Nullable Move out, @Nullable Move in) {
    List<Move> moves = new ArrayList<>(dfa.moves());
    moves.remove(out);
    if (in != null) {
      moves.add(in);
    }
    return new FiniteAutomaton(dfa.start(), dfa.finals(), moves);
  }

  private Supplier<Site> site(String what, String state) {
    return () ->
        statePlaces.containsKey(state)
            ? new Site(
                state,
                statePlaces.get(state),
                Message.of("nearmiss.automaton." + what, Formula.state(state)))
            : ofEarlierEdit();
  }

  private Site site(String what, Move move) {
    return movePlaces.containsKey(move)
        ? new Site(
            move.from(),
            movePlaces.get(move),
            Message.of("nearmiss.automaton." + what, Formula.term(Machine.write(move, writer))))
        : ofEarlierEdit();
  }

  private static Site ofEarlierEdit() {
    return new Site(null, null, Message.of("nearmiss.then-again"));
  }
}
