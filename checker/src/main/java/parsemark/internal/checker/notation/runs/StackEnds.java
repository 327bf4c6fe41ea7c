package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;

/**
 * Tells the bottom of a trace's stacks from their top.
 *
 * @param endIsEmpty whether the course writes the end marker and ε alike
 */
record StackEnds(TraceStyle style, boolean endIsEmpty) {
  /** Turns the stacks so that the marker, if most have one, is at their start. */
  WrittenTrace oriented(List<Step> steps) {
    List<List<Symbol>> stacks =
        steps.stream()
            .map(step -> step.at().stack())
            .filter(stack -> !offMarker(stack).isEmpty())
            .toList();
    long left = stacks.stream().filter(stack -> isMarker(stack.get(0))).count();
    long right = stacks.stream().filter(stack -> isMarker(stack.get(stack.size() - 1))).count();
    boolean marked = 2 * Math.max(left, right) > stacks.size() || stacks.isEmpty();
    boolean namesBottom =
        steps.stream().anyMatch(step -> step.at().stack().contains(Pushdown.BOTTOM));
    List<Step> turned = new ArrayList<>();
    for (Step step : steps) {
      List<Symbol> stack =
          marked && right > left ? Pushdown.mirror(step.at().stack()) : step.at().stack();
      boolean last = turned.size() == steps.size() - 1;
      List<Symbol> plain =
          style == TraceStyle.PUSHDOWN
              ? onBottom(stack, marked && !namesBottom, last)
              : offMarker(stack);
      List<String> labels = new ArrayList<>(step.labels());
      if (marked && right > left) {
        Collections.reverse(labels);
      }
      Configuration at = new Configuration(plain, step.at().input());
      boolean onlyStates = !step.states().isEmpty();
      turned.add(onlyStates ? step : new Step(at, List.of(), labels, step.action(), step.place()));
    }
    return new WrittenTrace(turned, marked);
  }

  private static boolean isMarker(Symbol symbol) {
    return symbol.kind() == Symbol.Kind.END;
  }

  private static List<Symbol> offMarker(List<Symbol> stack) {
    return stack.stream().dropWhile(StackEnds::isMarker).toList();
  }

  /** The end marker may stand for the bottom or, in some courses, for the empty stack. */
  private List<Symbol> onBottom(List<Symbol> stack, boolean endIsBottom, boolean last) {
    if (stack.equals(List.of(Symbol.END)) && (!endIsBottom || (last && endIsEmpty))) {
      return List.of();
    }
    boolean renamed = endIsBottom && !stack.isEmpty() && isMarker(stack.get(0));
    return renamed
        ? Stream.concat(Stream.of(Pushdown.BOTTOM), stack.stream().skip(1)).toList()
        : stack;
  }
}
