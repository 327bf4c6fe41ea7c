package parsemark.internal.checker.task.finite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.SubsetDfa;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.FiniteAutomaton;
import parsemark.internal.checker.grammar.FiniteAutomaton.Move;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.machines.Machine;
import parsemark.internal.checker.notation.machines.NamedStates;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;

/**
 * Judges a subset DFA whose states have names but no sets. Following it from its start tells which
 * set each name stands for. Rows and elements keep the student's names, so only an explanation
 * shows a set.
 */
final class NamedSubsetsJudge {
  private static final long STEPS = 2_000_000;

  /** A difference from the construction, not yet entered. */
  private record Flaw(
      Finding.Type type,
      String state,
      @Nullable String element,
      @Nullable Place place,
      Supplier<Explanation> why) {}

  private final SubsetConstruction method;
  private final SubsetDfa dfa;
  private final PlainWriter writer;
  private final FiniteAutomaton own;
  private final Set<String> finals;
  private final Map<String, Place> places;
  private final Map<String, List<Machine.Arc>> arcsFrom;
  private final Map<Symbol, Integer> columns = new HashMap<>();
  private final Following best;

  NamedSubsetsJudge(SubsetConstruction method, PlainWriter writer, Machine answer, Budget request) {
    this.method = method;
    this.writer = writer;
    dfa = method.dfa;
    own = answer.complete();
    finals = new HashSet<>(own.finals());
    places = answer.states();
    arcsFrom = answer.arcs().stream().collect(Collectors.groupingBy(arc -> arc.move().from()));
    dfa.alphabet().forEach(symbol -> columns.put(symbol, columns.size()));
    long cost = 20L * (own.moves().size() + (long) places.size() * (1 + columns.size()));
    request.spend(cost);
    best = bestFollowing(cost);
  }

  /**
   * A wrong move would give its target the wrong set, and every state behind that too. So each move
   * that gives a state its set is doubted in turn, and stays so if the answer then fits better.
   */
  private Following bestFollowing(long cost) {
    Budget budget = new Budget("work.search", STEPS);
    Following found = new Following(Set.of());
    for (int i = 0;
        i < found.naming.size() && !found.flaws.isEmpty() && budget.trySpend(cost);
        i++) {
      Set<Move> doubted = new HashSet<>(found.doubted);
      doubted.add(found.naming.get(i));
      Following other = new Following(doubted);
      if (other.right - other.flaws.size() > found.right - found.flaws.size()) {
        found = other;
        i--;
      }
    }
    return found;
  }

  /** Enters the facts. The failing input stands with the first fault. */
  void judge(Scorecard card, Supplier<Optional<Witness>> failingInput) {
    card.right(best.right);
    List<Fault> faults = new ArrayList<>();
    for (Flaw flaw : best.flaws) {
      Supplier<Explanation> why =
          faults.isEmpty()
              ? () -> flaw.why().get().shownBy(failingInput.get().orElse(null))
              : flaw.why();
      faults.add(card.fault(flaw.type(), flaw.state(), flaw.element(), why).at(flaw.place()));
    }
    for (String state : places.keySet()) {
      if (!best.sets.containsKey(state) && !isDead(state)) {
        Fault fault =
            card.fault(
                    Finding.Type.EXTRA,
                    state,
                    null,
                    () -> Explanation.of("finite.stray-state", Formula.state(state)))
                .at(places.get(state));
        faults.stream().findFirst().ifPresent(fault::follows);
        faults.add(fault);
      }
    }
    // Without the sets, a state that was not drawn shows no work.
    FiniteAutomaton whole = method.reference();
    card.atMost(
        (1.0 + own.finals().size() + own.moves().size())
            / (1 + whole.finals().size() + whole.moves().size()));
  }

  private boolean isDead(String state) {
    return !finals.contains(state)
        && arcs(state).stream().allMatch(arc -> arc.move().to().equals(state));
  }

  private List<Machine.Arc> arcs(String state) {
    return arcsFrom.getOrDefault(state, List.of());
  }

  private String set(int subset) {
    return NamedStates.set(dfa.states().get(subset));
  }

  /** One way of giving the names their sets, and what is then right and wrong. */
  private final class Following {
    final Set<Move> doubted;

    /** For each name, the number of its subset. */
    final Map<String, Integer> sets = new LinkedHashMap<>();

    /** The moves that gave a name its set. */
    final List<Move> naming = new ArrayList<>();

    final List<Flaw> flaws = new ArrayList<>();
    int right = 1;

    Following(Set<Move> doubted) {
      this.doubted = doubted;
      sets.put(own.start(), 0);
      Deque<String> pending = new ArrayDeque<>(List.of(own.start()));
      while (!pending.isEmpty()) {
        for (Machine.Arc arc : arcs(pending.remove())) {
          Move move = arc.move();
          if (columns.containsKey(move.on())
              && !doubted.contains(move)
              && sets.putIfAbsent(move.to(), due(move.from(), move.on())) == null) {
            naming.add(move);
            pending.add(move.to());
          }
        }
      }
      Map<Integer, String> names = new HashMap<>();
      sets.forEach(
          (state, subset) -> {
            String twin = names.putIfAbsent(subset, state);
            boolean optional = dfa.isEmpty(subset);
            if (twin != null && !optional) {
              flaws.add(
                  new Flaw(
                      Finding.Type.EXTRA,
                      state,
                      null,
                      places.get(state),
                      () ->
                          Explanation.of(
                                  "finite.named.twice",
                                  Formula.state(twin),
                                  Formula.state(state),
                                  Formula.state(set(subset)))
                              .naming(Misconception.STATE_DUPLICATED)));
            }
            int facts = judgeMoves(state, subset) + judgeFinal(state, subset);
            right += twin == null ? facts : 0;
          });
    }

    private int due(String from, Symbol on) {
      return dfa.moves()
          .get(Objects.requireNonNull(sets.get(from)))
          .get(Objects.requireNonNull(columns.get(on)));
    }

    private int judgeMoves(String state, int subset) {
      Set<Symbol> done = new HashSet<>();
      List<Machine.Arc> unfounded = new ArrayList<>();
      for (Machine.Arc arc : arcs(state)) {
        Symbol on = arc.move().on();
        boolean fits =
            columns.containsKey(on) && Objects.equals(sets.get(arc.move().to()), due(state, on));
        if (!fits || !done.add(on)) {
          unfounded.add(arc);
        }
      }
      int facts = (int) done.stream().filter(on -> !dfa.isEmpty(due(state, on))).count();
      for (Machine.Arc arc : unfounded) {
        Move move = arc.move();
        String text = Machine.write(move, writer);
        boolean instead =
            columns.containsKey(move.on())
                && !dfa.isEmpty(due(state, move.on()))
                && done.add(move.on());
        Supplier<Explanation> why =
            () ->
                instead
                    ? about(
                        state,
                        Message.of("finite.named.wrong-move", Formula.term(text)),
                        whyMove(state, move.on()))
                    : about(
                        state,
                        Message.of("finite.named.wrong-move", Formula.term(text)),
                        method.whyNot(new Move(set(subset), move.on(), set(subset))));
        flaws.add(
            new Flaw(
                instead ? Finding.Type.WRONG : Finding.Type.EXTRA, state, text, arc.place(), why));
      }
      for (Symbol on : dfa.alphabet()) {
        if (!done.contains(on) && !dfa.isEmpty(due(state, on))) {
          flaws.add(
              new Flaw(
                  Finding.Type.MISSING,
                  state,
                  writer.symbol(on),
                  places.get(state),
                  () ->
                      about(
                          state,
                          writer
                              .formulas()
                              .say("finite.named.missing-move", Formula.state(state), on),
                          whyMove(state, on))));
        }
      }
      return facts;
    }

    private int judgeFinal(String state, int subset) {
      boolean due = method.nfa.accepts(dfa.states().get(subset));
      if (due != finals.contains(state)) {
        flaws.add(
            new Flaw(
                due ? Finding.Type.MISSING : Finding.Type.EXTRA,
                state,
                "final",
                places.get(state),
                () ->
                    Explanation.of(standsFor(state).and(method.whyFinal(set(subset)).message()))));
      }
      return due && finals.contains(state) ? 1 : 0;
    }

    private Explanation whyMove(String state, Symbol on) {
      return method.whyMove(new Move(setOf(state), on, set(due(state, on))));
    }

    private Explanation about(String state, Message what, Explanation why) {
      return Explanation.of(what.and(standsFor(state)).and(why.message()));
    }

    private Message standsFor(String state) {
      return Message.of(
          "finite.named.stands-for", Formula.state(state), Formula.state(setOf(state)));
    }

    private String setOf(String state) {
      return set(Objects.requireNonNull(sets.get(state)));
    }
  }
}
