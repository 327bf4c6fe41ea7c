package parsemark.internal.checker.task.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.notation.runs.StepAction;
import parsemark.internal.checker.notation.runs.TraceStyle;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;

/** Brings a trace into the reference's shape where textbooks differ. None of it mends a fault. */
record TraceNormaliser(Grammar grammar, TraceStyle style, ReferenceRun run) {

  List<Step> normalise(List<Step> written, boolean topIsLast) {
    List<Step> steps = written;
    if (!topIsLast) {
      List<Step> plain = withBottom(steps);
      List<Step> turned =
          withBottom(
              steps.stream().map(step -> step.with(Pushdown.mirror(step.at().stack()))).toList());
      steps = run.shares(turned) > run.shares(plain) ? turned : plain;
    }
    List<Step> sameLine = withoutRestatements(aroundStartRule(steps));
    if (!steps.get(0).action().equals(StepAction.UNNAMED)) {
      return sameLine;
    }
    List<Step> lineBelow = withoutRestatements(aroundStartRule(actionsMovedUp(steps)));
    return misfits(lineBelow) < misfits(sameLine) ? lineBelow : sameLine;
  }

  /** An automaton's run may be written without the bottom, and so without the move that pops it. */
  private List<Step> withBottom(List<Step> steps) {
    if (style != TraceStyle.PUSHDOWN
        || steps.stream().anyMatch(step -> step.at().stack().contains(Pushdown.BOTTOM))) {
      return steps;
    }
    List<Step> all = new ArrayList<>();
    for (Step step : steps) {
      all.add(
          step.with(
              Stream.concat(Stream.of(Pushdown.BOTTOM), step.at().stack().stream()).toList()));
    }
    Step last = steps.get(steps.size() - 1);
    if (last.at().isAccepting() && steps.size() > 1) {
      all.add(last);
    }
    return all;
  }

  /** Some books name each action on the line that it leads to. */
  private static List<Step> actionsMovedUp(List<Step> steps) {
    List<Step> moved = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      StepAction own = steps.get(i).action();
      StepAction below = i + 1 < steps.size() ? steps.get(i + 1).action() : StepAction.UNNAMED;
      moved.add(
          steps.get(i).with(own.endsRun() ? own : below.endsRun() ? StepAction.UNNAMED : below));
    }
    return moved;
  }

  /** A top-down run may begin after the start rule, and an LR run may end by reducing by it. */
  private List<Step> aroundStartRule(List<Step> steps) {
    List<Step> all = new ArrayList<>(steps);
    Rule start = grammar.startRule();
    if (style == TraceStyle.LR) {
      Configuration reduced = new Configuration(List.of(start.left()), List.of());
      int last = all.size() - 1;
      if (last > 0
          && all.get(last).at().equals(reduced)
          && run.positionOf(all.get(last - 1).at()) == run.size() - 1) {
        all.set(last, all.get(last).with(all.get(last - 1).at().stack()));
      }
    } else if (grammar.isAlreadyAugmented() && run.positionOf(all.get(0).at()) == 1) {
      all.add(0, run.steps.get(0));
    }
    return all;
  }

  /** A configuration may take two lines, as when a goto or the verdict has one of its own. */
  private static List<Step> withoutRestatements(List<Step> steps) {
    List<Step> merged = new ArrayList<>();
    for (Step step : steps) {
      int last = merged.size() - 1;
      Step before = last < 0 ? null : merged.get(last);
      if (before != null && before.at().equals(step.at()) && before.action().fits(step.action())) {
        merged.set(last, before.with(before.action().and(step.action())));
      } else {
        merged.add(step);
      }
    }
    return merged;
  }

  private long misfits(List<Step> steps) {
    return steps.stream()
        .filter(
            step -> {
              int position = run.positionOf(step.at());
              return position >= 0 && !step.action().fits(run.steps.get(position).action());
            })
        .count();
  }
}
