package parsemark.internal.checker.task.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.lrtable.TableRunner;

/**
 * Marks the names of states in an LR trace. They are the student's own, so all that is asked is one
 * name for each state and one state for each name.
 */
final class StateNameJudge {
  /** A name that is used for a state of the reference. */
  private record Use(String name, int row) {}

  /** Where a name first stands for a state: on top of these symbols, in this step. */
  private record First(String typed, List<Symbol> stack, int step) {}

  private final LrTable reference;
  private final TracedParser parser;
  private final Map<Use, First> firsts = new LinkedHashMap<>();
  private final Map<Use, Integer> counts = new HashMap<>();

  StateNameJudge(LrTable reference, TracedParser parser) {
    this.reference = reference;
    this.parser = parser;
  }

  /**
   * Enters a fault for each use that conflicts with the student's table or a more frequent use.
   *
   * @param named the student's own table, whose names cost nothing more here
   */
  void mark(List<Step> steps, Optional<LrTable> named, TraceTerms terms, Scorecard card) {
    gather(steps);
    Map<String, Use> byName = new HashMap<>();
    Map<Integer, Use> byRow = new HashMap<>();
    List<Use> uses = new ArrayList<>(firsts.keySet());
    Predicate<Use> fromTable = use -> named.filter(own -> gives(own, first(use))).isPresent();
    uses.sort(
        Comparator.comparing((Use use) -> !fromTable.test(use))
            .thenComparing(use -> -counts.getOrDefault(use, 0)));
    for (Use use : uses) {
      First first = first(use);
      Use rival = byName.getOrDefault(use.name(), byRow.get(use.row()));
      if (rival == null) {
        byName.put(use.name(), use);
        byRow.put(use.row(), use);
      } else if (!fromTable.test(use)) {
        boolean taken = rival.name().equals(use.name());
        Object other = taken ? terms.formulas().string(first(rival).stack()) : first(rival).typed();
        Explanation why =
            Explanation.of(
                taken ? "trace.name-taken" : "trace.second-name",
                first.step() + 1,
                first.typed(),
                terms.formulas().string(first.stack()),
                other);
        card.faultIn(
                Finding.Type.WRONG,
                Message.of("trace.step", first.step() + 1),
                first.typed(),
                () -> why)
            .at(steps.get(first.step()).place());
      }
    }
  }

  private First first(Use use) {
    return Objects.requireNonNull(firsts.get(use));
  }

  private static boolean gives(LrTable own, First use) {
    OptionalInt row = TableRunner.rowAfter(own, use.stack());
    return row.isPresent()
        && StateNames.key(own.rows().get(row.getAsInt()).name())
            .equals(StateNames.key(use.typed()));
  }

  private void gather(List<Step> steps) {
    List<String> start = steps.get(0).labels();
    boolean topFirst =
        !start.isEmpty()
            && 2 * steps.stream().filter(step -> step.labels().indexOf(start.get(0)) == 0).count()
                <= steps.size() + 1;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<Symbol> stack = step.at().stack();
      List<String> labels = new ArrayList<>(step.labels());
      if (topFirst) {
        Collections.reverse(labels);
      }
      OptionalInt row = OptionalInt.of(0);
      for (int depth = 0;
          labels.size() == stack.size() + 1 && depth < labels.size() && row.isPresent();
          depth++) {
        add(row.getAsInt(), new First(labels.get(depth), stack.subList(0, depth), i));
        row =
            depth < stack.size()
                ? TableRunner.target(reference, row.getAsInt(), stack.get(depth))
                : row;
      }
      String target = step.action().state();
      List<Symbol> next =
          target == null
              ? null
              : parser.apply(step.at(), step.action()).map(at -> at.stack()).orElse(null);
      boolean shownBelow =
          target != null && i + 1 < steps.size() && steps.get(i + 1).labels().contains(target);
      if (target != null && next != null && !shownBelow) {
        First use = new First(target, next, i);
        TableRunner.rowAfter(reference, next).ifPresent(reached -> add(reached, use));
      }
    }
  }

  private void add(int row, First where) {
    if (!where.typed().isEmpty()) {
      Use use = new Use(StateNames.key(where.typed()), row);
      firsts.putIfAbsent(use, where);
      counts.merge(use, 1, Integer::sum);
    }
  }
}
