package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.notation.shape.StateNames;
import parsemark.internal.checker.notation.text.Span;

/** Finds the column in which an LR trace keeps its states apart from its symbols. */
final class StateColumn {
  private StateColumn() {}

  /**
   * The steps, labelled from the column that in most rows has a state more than there are symbols.
   *
   * @param beside for each step, its cells that are neither the stack nor the input nor an action
   */
  static List<Step> labelled(List<Step> steps, List<List<Span>> beside) {
    for (int column = 0; column < beside.get(0).size(); column++) {
      List<Step> labelled = new ArrayList<>();
      for (int i = 0; i < steps.size(); i++) {
        Step step = steps.get(i);
        List<String> names =
            column < beside.get(i).size() ? names(beside.get(i).get(column), step) : List.of();
        labelled.add(new Step(step.at(), step.states(), names, step.action(), step.place()));
      }
      List<String> first = labelled.get(0).labels();
      long resting =
          labelled.stream().filter(step -> !Collections.disjoint(step.labels(), first)).count();
      if (2 * resting > steps.size() + 1) {
        return labelled;
      }
    }
    return steps;
  }

  private static List<String> names(Span cell, Step step) {
    long wanted =
        1 + step.at().stack().stream().filter(symbol -> !symbol.equals(Symbol.END)).count();
    List<String> names =
        cell.isNumber() && cell.length() == wanted
            ? cell.chars().mapToObj(Character::toString).toList()
            : cell.names().stream().filter(StateNames::isNumbered).map(Span::toString).toList();
    return names.size() == wanted && step.states().isEmpty() ? names : List.of();
  }
}
