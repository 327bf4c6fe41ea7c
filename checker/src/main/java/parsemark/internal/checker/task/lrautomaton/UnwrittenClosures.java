package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemFact;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.ListedItems;
import parsemark.internal.checker.task.items.LrConstruction;

/**
 * Infers the faults in closures that were not written. It tries each single fault in a state, and
 * takes one under which every goto from there fits the student's kernels and more of them are
 * accounted for.
 */
final class UnwrittenClosures {
  private static final long STEPS = 3_000_000;
  private static final int MAX_FAULTS = 4;

  /** A state that some goto must give or, in LALR(1), one lookahead of it. */
  private record Claim(DrawnState state, @Nullable ItemFact fact) {}

  /** What the gotos of one closure give, and how many of them or of the transitions do not fit. */
  private record Outcome(List<Claim> gives, int misfits) {}

  private record Theory(DrawnState state, ListedItems closure, Outcome outcome) {}

  private final ItemTally tally;
  private final LrConstruction construction;
  private final List<DrawnState> drawnStates;
  private final boolean transitions;
  private final Budget budget = new Budget("work.search", STEPS);
  private final Map<Kernel, List<DrawnState>> byKernel;
  private final Map<DrawnState, Outcome> outcomes = new HashMap<>();
  private final Map<Claim, Integer> givers = new HashMap<>();

  UnwrittenClosures(DrawnStates answer) {
    tally = answer.tally();
    construction = tally.construction;
    transitions = answer.transitions();
    drawnStates = answer.byTheBook();
    byKernel = drawnStates.stream().collect(Collectors.groupingBy(drawn -> drawn.kernel));
  }

  /**
   * The ways to explain the answer, each with its faulty closures by the name of their state. They
   * differ in the fault that explains most, which the kernels often leave open.
   */
  List<Map<String, ListedItems>> infer(int most) {
    drawnStates.forEach(drawn -> adopt(drawn, outcome(drawn, drawn.gotos)));
    List<Theory> theories = new ArrayList<>();
    drawnStates.stream()
        .filter(drawn -> drawn.listing.places().keySet().equals(drawn.kernel.items.keySet()))
        .sorted(Comparator.comparing(drawn -> current(drawn).misfits() == 0))
        .forEach(drawn -> addTheories(drawn, theories));
    int greatest = theories.stream().mapToInt(this::gain).max().orElse(0);
    List<Theory> rivals =
        theories.stream().filter(theory -> gain(theory) == greatest).limit(most).toList();
    Map<String, ListedItems> others = adoptGreedily(theories);
    List<Map<String, ListedItems>> ways = new ArrayList<>();
    for (Theory rival : rivals) {
      Map<String, ListedItems> way = new HashMap<>(others);
      way.remove(rivals.get(0).state().name);
      way.put(rival.state().name, rival.closure());
      ways.add(way);
    }
    return ways;
  }

  private Map<String, ListedItems> adoptGreedily(List<Theory> theories) {
    Map<String, ListedItems> adopted = new HashMap<>();
    while (!theories.isEmpty() && adopted.size() < MAX_FAULTS) {
      Theory best = Collections.max(theories, Comparator.comparingInt(this::gain));
      adopt(best.state(), best.outcome());
      adopted.put(best.state().name, best.closure());
      theories.removeIf(theory -> theory.state().equals(best.state()) || gain(theory) <= 0);
    }
    return adopted;
  }

  private Outcome current(DrawnState state) {
    return outcomes.getOrDefault(state, new Outcome(List.of(), 0));
  }

  private void adopt(DrawnState state, Outcome outcome) {
    current(state).gives().forEach(claim -> givers.merge(claim, -1, Integer::sum));
    outcome.gives().forEach(claim -> givers.merge(claim, 1, Integer::sum));
    outcomes.put(state, outcome);
  }

  /** The misfits that the theory removes and the claims that only it meets, less those it drops. */
  private int gain(Theory theory) {
    Outcome before = current(theory.state());
    Set<Claim> after = new LinkedHashSet<>(theory.outcome().gives());
    long dropped =
        before.gives().stream()
            .filter(claim -> !after.contains(claim) && givers.getOrDefault(claim, 0) == 1)
            .count();
    return (int) (before.misfits() + after.stream().filter(this::isUnmet).count() - dropped);
  }

  private boolean isUnmet(Claim claim) {
    return givers.getOrDefault(claim, 0) == 0;
  }

  private Outcome outcome(DrawnState state, Map<Symbol, Kernel> gotos) {
    List<Claim> gives = new ArrayList<>();
    int misfits = (int) state.moves.keySet().stream().filter(on -> !gotos.containsKey(on)).count();
    for (Map.Entry<Symbol, Kernel> each : gotos.entrySet()) {
      Kernel moved = each.getValue();
      Stream<DrawnState> targets =
          transitions
              ? state.movesOn(each.getKey()).stream().map(DrawnState.Link::target)
              : byKernel.getOrDefault(moved, List.of()).stream();
      DrawnState target =
          targets.filter(drawn -> drawn.kernel.equals(moved)).findFirst().orElse(null);
      misfits += target != null && target.kernel.covers(moved) ? 0 : 1;
      if (target != null) {
        gives.addAll(claims(target, moved));
      }
    }
    return new Outcome(gives, misfits);
  }

  private List<Claim> claims(DrawnState state, Kernel kernel) {
    List<Claim> claims = new ArrayList<>(List.of(new Claim(state, null)));
    if (construction.mergesCores()) {
      kernel.items.forEach(
          (item, ahead) ->
              ahead.forEach(on -> claims.add(new Claim(state, new ItemFact(item, on)))));
      claims.removeIf(claim -> claim.fact() != null && !claim.fact().isIn(state.kernel.items));
    }
    return claims;
  }

  private void addTheories(DrawnState state, List<Theory> theories) {
    if (!budget.trySpend(drawnStates.size())) {
      return;
    }
    for (ClosureFault fault : faults(state)) {
      Map<Item, Set<Symbol>> items = fault.close(state.kernel, tally, budget);
      if (!budget.trySpend(
          20L * items.values().stream().mapToInt(ahead -> 1 + ahead.size()).sum())) {
        return;
      }
      Outcome outcome = outcome(state, construction.gotos(items));
      Theory theory = new Theory(state, state.listing.assuming(items, fault.added()), outcome);
      if (outcome.misfits() == 0 && gain(theory) > 0) {
        theories.add(theory);
      }
    }
  }

  /** Leaving out is tried for all of the closure, putting in for what unexplained states hold. */
  private Set<ClosureFault> faults(DrawnState state) {
    Set<ClosureFault> faults = new LinkedHashSet<>();
    List<DrawnState> suspects =
        transitions
            ? state.moves.values().stream()
                .flatMap(List::stream)
                .map(DrawnState.Link::target)
                .toList()
            : drawnStates;
    boolean misfit = current(state).misfits() > 0;
    List<DrawnState> unexplained = suspects.stream().filter(this::hasUnmetClaim).toList();
    if (!misfit && unexplained.isEmpty()) {
      return faults;
    }
    state.listing.items().forEach((item, ahead) -> addFaults(item, ahead, false, faults));
    for (DrawnState suspect : transitions ? suspects : unexplained) {
      suspect.kernel.items.forEach(
          (item, ahead) -> {
            if (item.dot() == 1) {
              addFaults(new Item(item.rule(), 0), ahead, true, faults);
            }
          });
    }
    return faults;
  }

  private boolean hasUnmetClaim(DrawnState state) {
    boolean start = state.kernel.items.containsKey(new Item(construction.grammar.startRule(), 0));
    return !start
        && budget.trySpend(2L * construction.facts(state.kernel.items))
        && claims(state, state.kernel).stream().anyMatch(this::isUnmet);
  }

  private void addFaults(Item item, Set<Symbol> ahead, boolean adds, Set<ClosureFault> faults) {
    Rule rule = item.rule();
    if (construction.isKernel(item) || !construction.grammar.has(rule)) {
      return;
    }
    for (List<Rule> rules : List.of(List.of(rule), construction.grammar.rulesOf(rule.left()))) {
      if (!budget.trySpend((1L + ahead.size()) * (10 + rules.size()))) {
        return;
      }
      if (!adds || !construction.lookaheads) {
        faults.add(new ClosureFault(rules, null, adds));
      }
      ahead.forEach(lookahead -> faults.add(new ClosureFault(rules, lookahead, adds)));
    }
  }
}
