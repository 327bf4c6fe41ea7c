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
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.Marking;

/**
 * Decides which reference state each of the student's states stands for. Names count for nothing.
 * The surest evidence is used first: a right kernel, then the way to a state, then its items.
 */
final class Matching {
  /** How well a state fits the reference state to which a link would have it lead. */
  private enum Fit {
    SAME_KERNEL,
    SHARED_ITEM,
    /** That reference state is taken, but the kernel is what the source gives. */
    BENT,
    WAY_ONLY
  }

  private record Offer(Draft draft, int state) {}

  private final Marking marking;
  private final Reference reference;
  private final List<Draft> drafts;
  private final @Nullable Draft[] primaries;
  private final Map<Kernel, List<Draft>> byKernel = new HashMap<>();
  private final Map<Kernel, Draft> placed = new HashMap<>();
  private final Map<Fit, Deque<Offer>> offers = new EnumMap<>(Fit.class);

  Matching(Marking marking, Reference reference, List<Draft> drafts) {
    this.marking = marking;
    this.reference = reference;
    this.drafts = drafts;
    primaries = new Draft[reference.size()];
    for (Draft draft : drafts) {
      if (!draft.kernel.isEmpty()) {
        byKernel.computeIfAbsent(draft.kernel, unused -> new ArrayList<>(1)).add(draft);
      }
    }
    byKernel.values().stream().filter(twins -> twins.size() > 1).forEach(this::putRightOnesFirst);
    match();
  }

  /** The student's state for a reference state, if there is one. */
  @Nullable Draft primary(int state) {
    return state == Reference.NONE ? null : primaries[state];
  }

  /** The student's states with this kernel. */
  List<Draft> withKernel(@Nullable Kernel kernel) {
    return byKernel.getOrDefault(kernel, List.of());
  }

  private void putRightOnesFirst(List<Draft> twins) {
    int state = reference.withKernel(twins.get(0).kernel);
    if (state != Reference.NONE) {
      Map<Draft, Long> distances = new HashMap<>();
      twins.forEach(twin -> distances.put(twin, distance(twin, state)));
      twins.sort(Comparator.comparing(twin -> distances.getOrDefault(twin, 0L)));
    }
  }

  private void match() {
    for (Draft draft : drafts) {
      int state = reference.withKernel(draft.kernel);
      if (state != Reference.NONE && withKernel(draft.kernel).size() == 1) {
        assign(draft, state);
      }
    }
    List<Draft> open = drafts.stream().filter(draft -> draft.role == Draft.Role.STRAY).toList();
    if (open.isEmpty()) {
      return;
    }
    drafts.stream().filter(Draft::isCompared).forEach(this::makeOffers);
    matchStart(open);
    accept(Fit.SHARED_ITEM);
    for (Draft draft : open) {
      int state = reference.withKernel(draft.kernel);
      for (Draft twin : isFree(state) ? withKernel(draft.kernel) : List.<Draft>of()) {
        claim(twin, state);
      }
      accept(Fit.SHARED_ITEM);
    }
    accept(Fit.BENT);
    for (Draft draft : open) {
      if (draft.role == Draft.Role.STRAY && !draft.holdsOnlyEmptyRules()) {
        claim(draft, closest(draft));
        accept(Fit.BENT);
      }
    }
    accept(Fit.WAY_ONLY);
    open.forEach(this::noteDuplicate);
    matchLastPair(open);
  }

  private void matchStart(List<Draft> open) {
    Kernel start = reference.kernel(0);
    Predicate<Draft> unaugmented =
        draft -> draft.kernel.isEmpty() && !draft.holdsOnlyEmptyRules() && closest(draft) == 0;
    if (isFree(0)) {
      Stream.concat(
              withKernel(start).stream(),
              Stream.concat(
                  open.stream().filter(draft -> draft.kernel.sharesAnItemWith(start)),
                  open.stream().filter(unaugmented)))
          .findFirst()
          .ifPresent(draft -> claim(draft, 0));
    }
  }

  private boolean isFree(int state) {
    return state != Reference.NONE && primaries[state] == null;
  }

  private void claim(Draft draft, int state) {
    if (draft.role == Draft.Role.STRAY && isFree(state)) {
      assign(draft, state);
      makeOffers(draft);
    }
  }

  private void assign(Draft draft, int state) {
    draft.reference = state;
    draft.role = isFree(state) ? Draft.Role.PRIMARY : Draft.Role.BENT;
    if (draft.role == Draft.Role.PRIMARY) {
      primaries[state] = draft;
    }
    placed.putIfAbsent(draft.kernel, draft);
  }

  private void makeOffers(Draft source) {
    Map<Symbol, Integer> moves = reference.automaton.state(source.reference).moves();
    marking.spend(moves.size());
    moves.forEach(
        (symbol, state) -> {
          Kernel own = source.gotos.get(symbol);
          source.movesOn(symbol).forEach(link -> offer(link.target(), state, own));
          if (source.movesOn(symbol).stream().noneMatch(Draft.Link::isFaithful)) {
            withKernel(own).stream().limit(1).forEach(target -> offer(target, state, own));
          }
        });
  }

  private void offer(Draft draft, int state, @Nullable Kernel own) {
    if (draft.role != Draft.Role.STRAY) {
      return;
    }
    marking.spend(draft.kernel.items.size());
    Kernel due = reference.kernel(state);
    boolean shares = draft.kernel.sharesAnItemWith(due);
    Fit fit = shares ? Fit.SHARED_ITEM : Fit.WAY_ONLY;
    queue(draft.kernel.equals(due) ? Fit.SAME_KERNEL : fit).add(new Offer(draft, state));
    if (shares && draft.kernel.equals(own)) {
      queue(Fit.BENT).add(new Offer(draft, state));
    }
  }

  private Deque<Offer> queue(Fit fit) {
    return offers.computeIfAbsent(fit, unused -> new ArrayDeque<>());
  }

  /** Takes up offers, always the best that is open, down to the given fit. */
  private void accept(Fit least) {
    for (Fit fit = bestOpen(least); fit != null; fit = bestOpen(least)) {
      Offer offer = queue(fit).remove();
      Draft draft = offer.draft();
      if (fit != Fit.BENT) {
        claim(draft, offer.state());
      } else if (draft.role == Draft.Role.STRAY && !placed.containsKey(draft.kernel)) {
        assign(draft, offer.state());
        makeOffers(draft);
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
  private int closest(Draft draft) {
    Set<Integer> tried = new HashSet<>();
    int best = Reference.NONE;
    long least = Long.MAX_VALUE;
    for (Item item :
        (draft.kernel.isEmpty() ? draft.listing.items() : draft.kernel.items).keySet()) {
      marking.spend(reference.withItem(item).size());
      for (int state : reference.withItem(item)) {
        long distance = isFree(state) && tried.add(state) ? distance(draft, state) : least;
        if (distance < least) {
          best = state;
          least = distance;
        }
      }
    }
    return best;
  }

  /** The items that only one of the two has and, to settle a tie, the lookaheads. */
  private long distance(Draft draft, int state) {
    Map<Item, Set<Symbol>> due = reference.items(state);
    long items = (long) due.size() + draft.listing.items().size();
    long lookaheads = 0;
    for (Map.Entry<Item, Set<Symbol>> entry : draft.listing.items().entrySet()) {
      Set<Symbol> written = entry.getValue();
      marking.spend(2L + written.size());
      Set<Symbol> right = due.get(entry.getKey());
      if (right != null) {
        items -= 2;
        lookaheads +=
            right.size() + written.size() - 2 * written.stream().filter(right::contains).count();
      }
    }
    return (items << Integer.SIZE) + lookaheads;
  }

  private void noteDuplicate(Draft draft) {
    if (draft.role == Draft.Role.STRAY && !draft.kernel.isEmpty()) {
      Draft original = placed.putIfAbsent(draft.kernel, draft);
      if (original != null) {
        draft.role = Draft.Role.DUPLICATE;
        draft.original = original;
        draft.reference = original.reference;
      }
    }
  }

  /** When one state is left on each side, and no goto gives the student's, it is that one. */
  private void matchLastPair(List<Draft> open) {
    int[] free = IntStream.range(0, reference.size()).filter(this::isFree).toArray();
    if (free.length != 1) {
      return;
    }
    Set<Item> due = reference.items(free[0]).keySet();
    Set<Kernel> given = new HashSet<>();
    drafts.forEach(draft -> given.addAll(draft.gotos.values()));
    List<Draft> left =
        open.stream()
            .filter(
                draft ->
                    draft.role == Draft.Role.STRAY
                        && draft.declared
                        && !given.contains(draft.kernel))
            .filter(
                draft ->
                    !draft.holdsOnlyEmptyRules() || due.containsAll(draft.listing.items().keySet()))
            .toList();
    if (left.size() == 1) {
      assign(left.get(0), free[0]);
    }
  }
}
