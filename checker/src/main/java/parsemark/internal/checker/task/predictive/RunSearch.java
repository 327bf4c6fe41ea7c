package parsemark.internal.checker.task.predictive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.ShortestStrings;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Searches the runs of one top-down machine, which may have conflicts and may loop. */
final class RunSearch {
  private static final int MAX_STATES = 4_000;
  private static final int STEPS_PER_STATE = 30;

  /** How far a stack may outgrow the input before its run is put back, as one that may loop. */
  private static final int SLACK = 6;

  /**
   * A run that chooses its input as it goes.
   *
   * @param ahead the next input symbol, or ε while no move has looked at it
   * @param used whether the move sought has been made
   */
  private record State(List<Symbol> stack, List<Symbol> read, Symbol ahead, boolean used) {}

  private record Node(
      State state, @Nullable Node before, @Nullable Move move, int bound, int order) {}

  /** An input, and the moves that accept it. */
  record Accepted(List<Symbol> input, List<Move> moves) {}

  final TopDownMachine machine;
  private final Map<Symbol, List<Move>> byTop = new HashMap<>();
  private final Map<Symbol, List<Move>> byPushed = new HashMap<>();
  private final Map<Symbol, Integer> lengths = new HashMap<>();

  RunSearch(TopDownMachine machine) {
    this.machine = machine;
    List<Rule> rules = new ArrayList<>();
    for (Move move : machine.moves()) {
      if (!move.input().isNonterminal() && !move.input().equals(Pushdown.BOTTOM)) {
        byTop.computeIfAbsent(move.top(), unused -> new ArrayList<>()).add(move);
        move.pushed()
            .forEach(s -> byPushed.computeIfAbsent(s, unused -> new ArrayList<>()).add(move));
        Stream<Symbol> read = Stream.of(move.input()).filter(unused -> reads(move));
        rules.add(
            new Rule(
                onStack(move.top()),
                Stream.concat(read, move.pushed().stream().map(RunSearch::onStack)).toList()));
      }
    }
    ShortestStrings shortest = new ShortestStrings(rules.stream().distinct().toList());
    byTop.keySet().forEach(top -> lengths.put(top, shortest.length(List.of(onStack(top)))));
  }

  /** A stack symbol as a nonterminal, which derives what is read while it is taken off. */
  private static Symbol onStack(Symbol symbol) {
    return Symbol.nonterminal(symbol.kind() + symbol.name());
  }

  private static boolean reads(Move move) {
    return move.consumes() && move.input().isTerminal();
  }

  /** The least input that can take these symbols off the stack. */
  private int length(List<Symbol> stack) {
    int length = 0;
    for (Symbol symbol : stack) {
      length =
          Math.min(
              ShortestStrings.ENDLESS,
              length + lengths.getOrDefault(symbol, ShortestStrings.ENDLESS));
    }
    return length;
  }

  /** Whether the input is shown to have no accepting run. */
  boolean rejects(List<Symbol> input, Budget budget) {
    Set<Configuration> seen = new HashSet<>();
    Deque<Configuration> pending = new ArrayDeque<>(List.of(machine.start(input)));
    while (!pending.isEmpty()) {
      Configuration at = pending.remove();
      if (at.isAccepting() || seen.size() > MAX_STATES || !pay(at.stack(), at.input(), budget)) {
        return false;
      }
      if (length(at.stack()) <= at.input().size() && seen.add(at)) {
        for (Move move : machine.moves(at)) {
          if (!pay(at.stack(), move.pushed(), budget)) {
            return false;
          }
          pending.add(at.after(move));
        }
      }
    }
    return true;
  }

  private static boolean pay(List<Symbol> some, List<Symbol> more, Budget budget) {
    return budget.trySpend(STEPS_PER_STATE + 4L * (some.size() + more.size()));
  }

  /**
   * The shortest wanted input with a run that makes the move, by A* search.
   *
   * @param allowedBefore the moves that the run may make until then
   */
  Optional<Accepted> shortestWith(
      Move sought, Predicate<Move> allowedBefore, Predicate<List<Symbol>> wanted, Budget budget) {
    Map<Symbol, Integer> toMove = detours(sought::equals, budget);
    Map<Symbol, Integer> toLookahead =
        sought.input().isTerminal()
            ? detours(move -> move.input().equals(sought.input()) && reads(move), budget)
            : toMove;
    PriorityQueue<Node> open =
        new PriorityQueue<>(
            Comparator.comparingInt(Node::bound).thenComparingInt(node -> -node.order()));
    State start = new State(machine.start(List.of()).stack(), List.of(), Symbol.EMPTY, false);
    open.add(new Node(start, null, null, 0, 0));
    Set<State> seen = new HashSet<>();
    while (!open.isEmpty() && seen.size() < MAX_STATES) {
      Node node = open.remove();
      State state = node.state();
      if (state.stack().isEmpty()
          && state.used()
          && !state.ahead().isTerminal()
          && wanted.test(state.read())) {
        return Optional.of(new Accepted(state.read(), movesTo(node)));
      }
      for (Move move : movesFrom(state)) {
        if (!pay(state.stack(), state.read(), budget)
            || !budget.trySpend(4L * move.pushed().size())) {
          return Optional.empty();
        }
        State next = after(state, move, move.equals(sought));
        int detour = next.used() ? 0 : Math.max(least(toMove, next), least(toLookahead, next));
        int bound = next.read().size() + length(next.stack()) + detour;
        if ((next.used() || allowedBefore.test(move))
            && bound < ShortestStrings.ENDLESS
            && seen.add(next)) {
          open.add(
              new Node(
                  next, node, move, Math.max(bound, next.stack().size() - SLACK), seen.size()));
        }
      }
    }
    return Optional.empty();
  }

  private List<Move> movesFrom(State state) {
    if (state.stack().isEmpty()) {
      return List.of();
    }
    Symbol top = state.stack().get(state.stack().size() - 1);
    return state.ahead().equals(Symbol.EMPTY)
        ? byTop.getOrDefault(top, List.of())
        : machine.moves(top, state.ahead());
  }

  private static State after(State state, Move move, boolean isSought) {
    List<Symbol> stack =
        new Configuration(state.stack(), List.of(move.input())).after(move).stack();
    boolean used = state.used() || isSought;
    if (reads(move)) {
      List<Symbol> read = new ArrayList<>(state.read());
      read.add(move.input());
      return new State(stack, read, Symbol.EMPTY, used);
    }
    return new State(
        stack,
        state.read(),
        move.input().equals(Symbol.EMPTY) ? state.ahead() : move.input(),
        used);
  }

  private static List<Move> movesTo(Node last) {
    Deque<Move> moves = new ArrayDeque<>();
    for (Node node = last; node != null && node.move() != null; node = node.before()) {
      moves.push(node.move());
    }
    return List.copyOf(moves);
  }

  private static int least(Map<Symbol, Integer> detours, State state) {
    int least = ShortestStrings.ENDLESS;
    for (Symbol symbol : state.stack()) {
      least = Math.min(least, detours.getOrDefault(symbol, least));
    }
    return least;
  }

  /** For each stack symbol, the input that it takes beyond its least to make one of the moves. */
  private Map<Symbol, Integer> detours(Predicate<Move> sought, Budget budget) {
    record Offer(Symbol symbol, int detour) {}
    Map<Symbol, Integer> detours = new HashMap<>();
    PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingInt(Offer::detour));
    if (budget.trySpend(machine.moves().size())) {
      machine.moves().stream()
          .filter(sought)
          .forEach(move -> offers.add(new Offer(move.top(), extra(move))));
    }
    while (!offers.isEmpty()) {
      Offer offer = offers.remove();
      if (detours.putIfAbsent(offer.symbol(), offer.detour()) == null) {
        for (Move move : byPushed.getOrDefault(offer.symbol(), List.of())) {
          if (budget.trySpend(5L + move.pushed().size())) {
            offers.add(
                new Offer(
                    move.top(), Math.min(ShortestStrings.ENDLESS, offer.detour() + extra(move))));
          }
        }
      }
    }
    return detours;
  }

  private int extra(Move move) {
    return Math.max(0, (reads(move) ? 1 : 0) + length(move.pushed()) - length(List.of(move.top())));
  }
}
