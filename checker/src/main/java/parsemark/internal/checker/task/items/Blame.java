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

/** The defects of one answer. It finds the fewest causes that account for them all. */
public final class Blame {
  private final Scorecard card;
  private final List<Defect> defects = new ArrayList<>();
  private final Map<Defect, Defect> causes = new HashMap<>();
  private final Map<String, Supplier<String>> states = new HashMap<>();

  Blame(Scorecard card) {
    this.card = card;
  }

  public Defect add(Defect.@Nullable Report report) {
    card.budget().spendOnFacts(2);
    Defect defect = new Defect();
    defect.report = report;
    defects.add(defect);
    return defect;
  }

  /** Gives the findings in a row the name that its state has for every student. */
  public void identify(String row, Supplier<String> state) {
    states.put(row, state);
  }

  public boolean isEmpty() {
    return defects.isEmpty();
  }

  /** The number of reported defects that follow from nothing. Add no defect after this. */
  public long causes() {
    findCauses();
    return defects.stream().filter(defect -> defect.report != null && costs(defect)).count();
  }

  /** Whether the defect is a cause of the student's own, once the causes have been found. */
  boolean costs(Defect defect) {
    return causeOf(defect).equals(defect) && !isCarriedIn(defect);
  }

  boolean isFromEarlierWork(Defect defect) {
    findCauses();
    return isCarriedIn(causeOf(defect));
  }

  /** Enters every reported defect on the scorecard, each consequence under its cause. */
  void enter() {
    findCauses();
    Map<Defect, Fault> faults = new LinkedHashMap<>();
    for (Defect defect : defects) {
      Defect.Report report = defect.report;
      if (report != null) {
        Fault fault =
            card.fault(report.type(), report.row(), report.element(), () -> word(defect, report));
        Optional.ofNullable(states.get(report.row())).ifPresent(fault::inState);
        faults.put(defect, fault.at(report.place()));
      }
    }
    faults.forEach(
        (defect, fault) -> {
          Defect cause = causeOf(defect);
          Fault root = faults.get(cause);
          if (isCarriedIn(cause) && cause.earlier != null) {
            fault.carriedFrom(cause.earlier);
          }
          if (root != null && !cause.equals(defect)) {
            fault.follows(root);
          }
        });
  }

  private Defect causeOf(Defect defect) {
    Defect cause = causes.getOrDefault(defect, defect);
    return defect.guess && cause.guess && !isCarriedIn(cause) ? defect : cause;
  }

  private static boolean isCarriedIn(Defect defect) {
    return defect.earlier != null && !isSlip(defect);
  }

  private static boolean isSlip(Defect defect) {
    return defect.slip && defect.report != null;
  }

  /**
   * What neither earlier work nor a slip accounts for is a cause or hangs on a cycle. Of the
   * defects from which a sweep had to start afresh, the later ones may lead to the earlier, never
   * the other way round, so a second sweep in reverse starts only from true causes.
   */
  private void findCauses() {
    if (!causes.isEmpty()) {
      return;
    }
    defects.stream().filter(Blame::isCarriedIn).forEach(defect -> spread(defect, causes));
    defects.stream().filter(Blame::isSlip).forEach(defect -> spread(defect, causes));
    defects.stream().filter(defect -> defect.slip && defect.report == null).forEach(this::pin);
    Map<Defect, Defect> trial = new HashMap<>(causes);
    Deque<Defect> starts = new ArrayDeque<>();
    for (Defect defect : defects) {
      if (defect.report != null && !trial.containsKey(defect)) {
        starts.push(defect);
        spread(defect, trial);
      }
    }
    starts.forEach(defect -> spread(defect, causes));
  }

  /** A slip in what was not written is put down to the first of its consequences that shows. */
  private void pin(Defect unseen) {
    Set<Defect> reached = new LinkedHashSet<>();
    Deque<Defect> pending = new ArrayDeque<>(List.of(unseen));
    while (!pending.isEmpty()) {
      for (Defect next : pending.remove().consequences) {
        card.budget().spend(1);
        if (!causes.containsKey(next) && reached.add(next)) {
          pending.add(next);
        }
      }
    }
    reached.stream()
        .filter(defect -> defect.report != null)
        .findFirst()
        .ifPresent(cause -> reached.forEach(defect -> causes.put(defect, cause)));
  }

  private static void spread(Defect cause, Map<Defect, Defect> causes) {
    if (causes.putIfAbsent(cause, cause) != null) {
      return;
    }
    Deque<Defect> pending = new ArrayDeque<>(List.of(cause));
    while (!pending.isEmpty()) {
      for (Defect next : pending.remove().consequences) {
        if (!isSlip(next) && causes.putIfAbsent(next, cause) == null) {
          pending.add(next);
        }
      }
    }
  }

  /** A consequence names no misconception, and says where the mending starts. */
  private Explanation word(Defect defect, Defect.Report report) {
    Explanation why = report.why().get();
    if (costs(defect)) {
      return why;
    }
    Defect cause = causeOf(defect);
    Defect.Report origin = cause.report;
    String row = origin == null ? null : origin.row();
    Message next;
    if (isCarriedIn(cause) && cause.earlier != null) {
      next = Message.of("lr.follows-earlier", cause.earlier.taskId());
    } else if (row == null || row.equals(report.row())) {
      next = Message.of("lr.follows-here");
    } else {
      next = Message.of("lr.follows-elsewhere", Construction.state(row));
    }
    return new Explanation(why.message().and(next), null, why.witness());
  }
}
