package parsemark.internal.checker.task.items;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Scorecard;

/** The faults of one answer. It finds the fewest causes that account for them all. */
public final class ItemFaults {
  private final Scorecard card;
  private final List<ItemFault> faults = new ArrayList<>();
  private final Map<ItemFault, ItemFault> causes = new HashMap<>();
  private final Map<String, Supplier<String>> states = new HashMap<>();

  ItemFaults(Scorecard card) {
    this.card = card;
  }

  public ItemFault add(ItemFault.@Nullable Report report) {
    card.budget().spendOnFacts(2);
    ItemFault fault = new ItemFault();
    fault.report = report;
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
    Map<ItemFault, Fault> onCard = new LinkedHashMap<>();
    for (ItemFault fault : faults) {
      ItemFault.Report report = fault.report;
      if (report != null) {
        Fault entered =
            card.fault(report.type(), report.row(), report.element(), () -> word(fault, report));
        Optional.ofNullable(states.get(report.row())).ifPresent(entered::inState);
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

  private ItemFault causeOf(ItemFault fault) {
    ItemFault cause = causes.getOrDefault(fault, fault);
    return fault.guess && cause.guess && !isCarriedIn(cause) ? fault : cause;
  }

  private static boolean isCarriedIn(ItemFault fault) {
    return fault.earlier != null && !isUnforced(fault);
  }

  private static boolean isUnforced(ItemFault fault) {
    return fault.unforced && fault.report != null;
  }

  /**
   * What neither earlier work nor a fault accounts for is a cause or hangs on a cycle. Of the
   * faults from which a sweep had to start afresh, the later ones may lead to the earlier, never
   * the other way round, so a second sweep in reverse starts only from true causes.
   */
  private void findCauses() {
    if (!causes.isEmpty()) {
      return;
    }
    faults.stream().filter(ItemFaults::isCarriedIn).forEach(fault -> spread(fault, causes));
    faults.stream().filter(ItemFaults::isUnforced).forEach(fault -> spread(fault, causes));
    faults.stream().filter(fault -> fault.unforced && fault.report == null).forEach(this::pin);
    Map<ItemFault, ItemFault> trial = new HashMap<>(causes);
    Deque<ItemFault> starts = new ArrayDeque<>();
    for (ItemFault fault : faults) {
      if (fault.report != null && !trial.containsKey(fault)) {
        starts.push(fault);
        spread(fault, trial);
      }
    }
    starts.forEach(fault -> spread(fault, causes));
  }

  /** A fault in what was not written is put down to the first of its consequences that shows. */
  private void pin(ItemFault unseen) {
    Set<ItemFault> reached = new LinkedHashSet<>();
    Deque<ItemFault> pending = new ArrayDeque<>(List.of(unseen));
    while (!pending.isEmpty()) {
      for (ItemFault next : pending.remove().consequences) {
        card.budget().spend(1);
        if (!causes.containsKey(next) && reached.add(next)) {
          pending.add(next);
        }
      }
    }
    reached.stream()
        .filter(fault -> fault.report != null)
        .findFirst()
        .ifPresent(cause -> reached.forEach(fault -> causes.put(fault, cause)));
  }

  private static void spread(ItemFault cause, Map<ItemFault, ItemFault> causes) {
    if (causes.putIfAbsent(cause, cause) != null) {
      return;
    }
    Deque<ItemFault> pending = new ArrayDeque<>(List.of(cause));
    while (!pending.isEmpty()) {
      for (ItemFault next : pending.remove().consequences) {
        if (!isUnforced(next) && causes.putIfAbsent(next, cause) == null) {
          pending.add(next);
        }
      }
    }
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
