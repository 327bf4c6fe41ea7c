package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.items.ItemTally;
import parsemark.internal.checker.task.items.Kernel;

/**
 * Decides which reference state each of the student's states stands for. Names count for nothing.
 * The surest evidence is used first: a right kernel, then the way to a state, then its items.
 */
final class StateMatching {
  /** How well a state fits the reference state to which a link would have it lead. */
  private enum Fit {
    SAME_KERNEL,
    SHARED_ITEM,
    /** That reference state is taken, but the kernel is what the source gives. */
    BENT,
    WAY_ONLY
  }

  private record Offer(DrawnState drawn, int state) {}

  private final ItemTally tally;
  private final AutomatonReference reference;
  private final List<DrawnState> drawnStates;
  private final @Nullable DrawnState[] primaries;
  private final Map<Kernel, List<DrawnState>> byKernel = new HashMap<>();
  private final Map<Kernel, DrawnState> placed = new HashMap<>();
  private final Map<Fit, Deque<Offer>> offers = new EnumMap<>(Fit.class);

  StateMatching(ItemTally tally, AutomatonReference reference, List<DrawnState> drawnStates) {
    this.tally = tally;
    this.reference = reference;
    this.drawnStates = drawnStates;
    primaries = new DrawnState[reference.size()];
    for (DrawnState drawn : drawnStates) {
      if (!drawn.kernel.isEmpty()) {
        byKernel.computeIfAbsent(drawn.kernel, unused -> new ArrayList<>(1)).add(drawn);
      }
    }
    byKernel.values().stream().filter(twins -> twins.size() > 1).forEach(this::putRightOnesFirst);
    match();
  }

  /** The student's state for a reference state, if there is one. */
  @Nullable DrawnState primary(int state) {
    return state == AutomatonReference.NONE ? null : primaries[state];
  }

  /** The student's states with this kernel. */
  List<DrawnState> withKernel(@Nullable Kernel kernel) {
    return byKernel.getOrDefault(kernel, List.of());
  }

  private void putRightOnesFirst(List<DrawnState> twins) {
    int state = reference.withKernel(twins.get(0).kernel);
    if (state != AutomatonReference.NONE) {
      Map<DrawnState, Long> distances = new HashMap<>();
      twins.forEach(twin -> distances.put(twin, distance(twin, state)));
      twins.sort(Comparator.comparing(twin -> distances.getOrDefault(twin, 0L)));
    }
  }

  private void match() {
    for (DrawnState drawn : drawnStates) {
      int state = reference.withKernel(drawn.kernel);
      if (state != AutomatonReference.NONE && withKernel(drawn.kernel).size() == 1) {
        assign(drawn, state);
      }
    }
    List<DrawnState> open =
        drawnStates.stream().filter(drawn -> drawn.role == DrawnState.Role.STRAY).toList();
    if (open.isEmpty()) {
      return;
    }
    drawnStates.stream().filter(DrawnState::isCompared).forEach(this::makeOffers);
    matchStart(open);
    accept(Fit.SHARED_ITEM);
    for (DrawnState drawn : open) {
      int state = reference.withKernel(drawn.kernel);
      for (DrawnState twin : isFree(state) ? withKernel(drawn.kernel) : List.<DrawnState>of()) {
        claim(twin, state);
      }
      accept(Fit.SHARED_ITEM);
    }
    accept(Fit.BENT);
    for (DrawnState drawn : open) {
      if (drawn.role == DrawnState.Role.STRAY && !drawn.holdsOnlyEmptyRules()) {
        claim(drawn, closest(drawn));
        accept(Fit.BENT);
      }
    }
    accept(Fit.WAY_ONLY);
    open.forEach(this::noteDuplicate);
    matchLastPair(open);
  }

  private void matchStart(List<DrawnState> open) {
    Kernel start = reference.kernel(0);
    Predicate<DrawnState> unaugmented =
        drawn -> drawn.kernel.isEmpty() && !drawn.holdsOnlyEmptyRules() && closest(drawn) == 0;
    if (isFree(0)) {
      Stream.concat(
              withKernel(start).stream(),
              Stream.concat(
                  open.stream().filter(drawn -> drawn.kernel.sharesAnItemWith(start)),
                  open.stream().filter(unaugmented)))
          .findFirst()
          .ifPresent(drawn -> claim(drawn, 0));
    }
  }

  private boolean isFree(int state) {
    return state != AutomatonReference.NONE && primaries[state] == null;
  }

  private void claim(DrawnState drawn, int state) {
    if (drawn.role == DrawnState.Role.STRAY && isFree(state)) {
      assign(drawn, state);
      makeOffers(drawn);
    }
  }

  private void assign(DrawnState drawn, int state) {
    drawn.reference = state;
    drawn.role = isFree(state) ? DrawnState.Role.PRIMARY : DrawnState.Role.BENT;
    if (drawn.role == DrawnState.Role.PRIMARY) {
      primaries[state] = drawn;
    }
    placed.putIfAbsent(drawn.kernel, drawn);
  }

  private void makeOffers(DrawnState source) {
    Map<Symbol, Integer> moves = reference.automaton.state(source.reference).moves();
    tally.spend(moves.size());
    moves.forEach(
        (symbol, state) -> {
          Kernel own = source.gotos.get(symbol);
          source.movesOn(symbol).forEach(link -> offer(link.target(), state, own));
          if (source.movesOn(symbol).stream().noneMatch(DrawnState.Link::isFaithful)) {
            withKernel(own).stream().limit(1).forEach(target -> offer(target, state, own));
          }
        });
  }

  private void offer(DrawnState drawn, int state, @Nullable Kernel own) {
    if (drawn.role != DrawnState.Role.STRAY) {
      return;
    }
    tally.spend(drawn.kernel.items.size());
    Kernel due = reference.kernel(state);
    boolean shares = drawn.kernel.sharesAnItemWith(due);
    Fit fit = shares ? Fit.SHARED_ITEM : Fit.WAY_ONLY;
    queue(drawn.kernel.equals(due) ? Fit.SAME_KERNEL : fit).add(new Offer(drawn, state));
    if (shares && drawn.kernel.equals(own)) {
      queue(Fit.BENT).add(new Offer(drawn, state));
    }
  }

  private Deque<Offer> queue(Fit fit) {
    return offers.computeIfAbsent(fit, unused -> new ArrayDeque<>());
  }

  /** Takes up offers, always the best that is open, down to the given fit. */
  private void accept(Fit least) {
    for (Fit fit = bestOpen(least); fit != null; fit = bestOpen(least)) {
      Offer offer = queue(fit).remove();
      DrawnState drawn = offer.drawn();
      if (fit != Fit.BENT) {
        claim(drawn, offer.state());
      } else if (drawn.role == DrawnState.Role.STRAY && !placed.containsKey(drawn.kernel)) {
        assign(drawn, offer.state());
        makeOffers(drawn);
      }
    }
  }

  private @Nullable Fit bestOpen(Fit least) {
    for (Fit fit : Fit.values()) {
      if (fit.compareTo(least) <= 0 && !queue(fit).isEmpty()) {
        return fit;
      }
    }
    return null;
  }

  /** The free reference state that differs least, among those that share a telling item. */
  private int closest(DrawnState drawn) {
    Set<Integer> tried = new HashSet<>();
    int best = AutomatonReference.NONE;
    long least = Long.MAX_VALUE;
    for (Item item :
        (drawn.kernel.isEmpty() ? drawn.listing.items() : drawn.kernel.items).keySet()) {
      tally.spend(reference.withItem(item).size());
      for (int state : reference.withItem(item)) {
        long distance = isFree(state) && tried.add(state) ? distance(drawn, state) : least;
        if (distance < least) {
          best = state;
          least = distance;
        }
      }
    }
    return best;
  }

  /** The items that only one of the two has and, to settle a tie, the lookaheads. */
  private long distance(DrawnState drawn, int state) {
    Map<Item, Set<Symbol>> due = reference.items(state);
    long items = (long) due.size() + drawn.listing.items().size();
    long lookaheads = 0;
    for (Map.Entry<Item, Set<Symbol>> entry : drawn.listing.items().entrySet()) {
      Set<Symbol> written = entry.getValue();
      tally.spend(2L + written.size());
      Set<Symbol> right = due.get(entry.getKey());
      if (right != null) {
        items -= 2;
        lookaheads +=
            right.size() + written.size() - 2 * written.stream().filter(right::contains).count();
      }
    }
    return (items << Integer.SIZE) + lookaheads;
  }

  private void noteDuplicate(DrawnState drawn) {
    if (drawn.role == DrawnState.Role.STRAY && !drawn.kernel.isEmpty()) {
      DrawnState original = placed.putIfAbsent(drawn.kernel, drawn);
      if (original != null) {
        drawn.role = DrawnState.Role.DUPLICATE;
        drawn.original = original;
        drawn.reference = original.reference;
      }
    }
  }

  /** When one state is left on each side, and no goto gives the student's, it is that one. */
  private void matchLastPair(List<DrawnState> open) {
    int[] free = IntStream.range(0, reference.size()).filter(this::isFree).toArray();
    if (free.length != 1) {
      return;
    }
    Set<Item> due = reference.items(free[0]).keySet();
    Set<Kernel> given = new HashSet<>();
    drawnStates.forEach(drawn -> given.addAll(drawn.gotos.values()));
    List<DrawnState> left =
        open.stream()
            .filter(
                drawn ->
                    drawn.role == DrawnState.Role.STRAY
                        && drawn.declared
                        && !given.contains(drawn.kernel))
            .filter(
                drawn ->
                    !drawn.holdsOnlyEmptyRules() || due.containsAll(drawn.listing.items().keySet()))
            .toList();
    if (left.size() == 1) {
      assign(left.get(0), free[0]);
    }
  }
}
