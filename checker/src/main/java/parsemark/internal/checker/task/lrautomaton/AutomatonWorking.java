package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.items.ClosureWorking;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.LrConstruction;

/** The worked solution of an LR automaton. */
final class AutomatonWorking {
  private final LrConstruction construction;
  private final ClosureWorking sets;

  AutomatonWorking(LrConstruction construction) {
    this.construction = construction;
    this.sets = new ClosureWorking(construction);
  }

  /** Each state in turn: its kernel, its closure, and each goto from it. */
  List<WorkedStep> steps(AutomatonReference reference) {
    List<WorkedStep> steps = new ArrayList<>();
    if (construction.mergesCores()) {
      steps.add(new WorkedStep(say("working-lalr-title"), List.of(say("working-lalr"))));
    }
    int known = 1;
    for (int state = 0; state < reference.size(); state++) {
      String name = AutomatonTask.name(state);
      List<Message> lines =
          sets.closureLines(reference.items(state), reference.kernel(state).items);
      Map<Symbol, Kernel> gotos = construction.gotos(reference.items(state));
      for (Map.Entry<Symbol, Kernel> move : gotos.entrySet()) {
        int target = reference.move(state, move.getKey());
        if (target != AutomatonReference.NONE) {
          lines.add(
              say(
                  target >= known ? "working-new" : "working-known",
                  construction.formulas.term(construction.gotoOf(name, move.getKey())),
                  construction.allItems(move.getValue().items),
                  Formula.state(AutomatonTask.name(target))));
          known = Math.max(known, target + 1);
        }
      }
      steps.add(new WorkedStep(heading(reference, state), lines));
    }
    return steps;
  }

  private Argument heading(AutomatonReference reference, int state) {
    String name = AutomatonTask.name(state);
    if (state == 0) {
      return say("working-start", Formula.state(name));
    }
    String source = AutomatonTask.name(reference.sources(state).get(0));
    return construction.formulas.term(
        name + " = " + construction.gotoOf(source, reference.entering(state)));
  }

  private static Message say(String key, Object... arguments) {
    return Message.of("lr." + key, arguments);
  }
}
