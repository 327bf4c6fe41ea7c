package parsemark.internal.checker.task.items;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.cause.CauseGraph;

/**
 * The faults of one answer about items. They are kept from the scorecard until {@link #enter},
 * since an answer may be judged under several theories, of which only the kindest counts.
 */
public final class ItemFaults {
  private final Scorecard card;
  private final List<ItemFault> faults = new ArrayList<>();
  private final CauseGraph<ItemFault> graph = new CauseGraph<>();
  private final Map<String, Supplier<String>> states = new HashMap<>();
  private final Map<ItemFault, Fault> onCard = new LinkedHashMap<>();

  ItemFaults(Scorecard card) {
    this.card = card;
  }

  public ItemFault add(ItemFault.@Nullable Report report) {
    card.budget().spendOnFacts(2);
    ItemFault fault = new ItemFault(graph, report);
    faults.add(fault);
    return fault;
  }

  /** Gives the findings in a row the name that its state has for every student. */
  public void identify(String row, Supplier<String> state) {
    states.put(row, state);
  }

  public boolean isEmpty() {
    return faults.isEmpty();
  }

  /** The number of reported faults that follow from nothing. Add no fault after this. */
  public long causes() {
    findCauses();
    return faults.stream().filter(fault -> fault.report != null && costs(fault)).count();
  }

  /** Whether the fault is a cause of the student's own, once the causes have been found. */
  boolean costs(ItemFault fault) {
    return causeOf(fault).equals(fault) && !isCarriedIn(fault);
  }

  boolean isFromEarlierWork(ItemFault fault) {
    findCauses();
    return isCarriedIn(causeOf(fault));
  }

  /** Enters every reported fault on the scorecard, each consequence under its cause. */
  void enter() {
    findCauses();

    for (ItemFault fault : faults) {
      ItemFault.Report report = fault.report;
      if (report != null) {
        Fault entered =
            card.fault(report.type(), report.row(), report.element(), () -> word(fault, report));
        Optional.ofNullable(states.get(report.row())).ifPresent(entered::inState);
        if (fault.fact != null) {
          entered.about(Arrays.asList(report.type(), report.row(), fault.fact));
        }
        onCard.put(fault, entered.at(report.place()));
      }
    }
    onCard.forEach(
        (fault, entered) -> {
          ItemFault cause = causeOf(fault);
          Fault root = onCard.get(cause);
          if (isCarriedIn(cause) && cause.earlier != null) {
            entered.carriedFrom(cause.earlier);
          }
          if (root != null && !cause.equals(fault)) {
            entered.follows(root);
          }
        });
  }

  /**
   * Compares the answer with another method's, once it is entered: see {@link Scorecard#resembles}.
   */
  public void resemble(Explanation diagnosis, Collection<ItemFault> shared, long avoided) {
    card.resembles(
        diagnosis, shared.stream().map(onCard::get).filter(Objects::nonNull).toList(), avoided);
  }

  private ItemFault causeOf(ItemFault fault) {
    ItemFault cause = graph.causeOf(fault);
    return fault.guess && cause.guess && !isCarriedIn(cause) ? fault : cause;
  }

  private static boolean isCarriedIn(ItemFault fault) {
    return fault.earlier != null && !isUnforced(fault);
  }

  private static boolean isUnforced(ItemFault fault) {
    return fault.unforced && fault.report != null;
  }

  /** Earlier work accounts for what it can, then the faults that nothing excuses, then the rest. */
  private void findCauses() {
    if (graph.isTraced()) {
      return;
    }
    List<ItemFault> unforced = faults.stream().filter(ItemFaults::isUnforced).toList();
    unforced.forEach(graph::insistOn);
    Stream.concat(faults.stream().filter(ItemFaults::isCarriedIn), unforced.stream())
        .forEach(cause -> graph.trace(List.of(cause)));
    Predicate<ItemFault> shows = fault -> fault.report != null;
    faults.stream()
        .filter(fault -> fault.unforced && !shows.test(fault))
        .forEach(unseen -> graph.traceUnseen(unseen, shows, card.budget()));
    graph.traceRest(faults.stream().filter(shows).toList());
  }

  /** A consequence names no misconception, and says where the mending starts. */
  private Explanation word(ItemFault fault, ItemFault.Report report) {
    Explanation why = report.why().get();
    if (costs(fault)) {
      return why;
    }
    ItemFault cause = causeOf(fault);
    ItemFault.Report origin = cause.report;
    String row = origin == null ? null : origin.row();
    Message next;
    if (isCarriedIn(cause) && cause.earlier != null) {
      next = Message.of("lr.follows-earlier", cause.earlier.taskId());
    } else if (row == null || row.equals(report.row())) {
      next = Message.of("lr.follows-here");
    } else {
      next = Message.of("lr.follows-elsewhere", LrConstruction.state(row));
    }
    return new Explanation(why.message().and(next), null, why.witness());
  }
}
