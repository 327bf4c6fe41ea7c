package parsemark.internal.checker.task.lrautomaton;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.Working;
import parsemark.internal.checker.task.items.Construction;
import parsemark.internal.checker.task.items.Kernel;
import parsemark.internal.checker.task.items.Workings;

/** The worked solution of an LR automaton. */
final class AutomatonWorking {
  private final Construction construction;
  private final Workings sets;

  AutomatonWorking(Construction construction) {
    this.construction = construction;
    this.sets = new Workings(construction);
  }

  /** Each state in turn: its kernel, its closure, and each goto from it. */
  List<Working> steps(Reference reference) {
    List<Working> steps = new ArrayList<>();
    if (construction.mergesCores()) {
      steps.add(new Working(text("working-lalr-title"), List.of(text("working-lalr"))));
    }
    int known = 1;
    for (int state = 0; state < reference.size(); state++) {
      String name = AutomatonTask.name(state);
      List<String> lines = sets.closureLines(reference.items(state), reference.kernel(state).items);
      Map<Symbol, Kernel> gotos = construction.gotos(reference.items(state));
      for (Map.Entry<Symbol, Kernel> move : gotos.entrySet()) {
        int target = reference.move(state, move.getKey());
        if (target != Reference.NONE) {
          lines.add(
              text(
                  target >= known ? "working-new" : "working-known",
                  construction.gotoOf(name, move.getKey()),
                  sets.all(move.getValue().items),
                  AutomatonTask.name(target)));
          known = Math.max(known, target + 1);
        }
      }
      steps.add(new Working(heading(reference, state), lines));
    }
    return steps;
  }

  private String heading(Reference reference, int state) {
    String name = AutomatonTask.name(state);
    if (state == 0) {
      return text("working-start", name);
    }
    String source = AutomatonTask.name(reference.sources(state).get(0));
    return name + " = " + construction.gotoOf(source, reference.entering(state));
  }

  private static String text(String key, Object... arguments) {
    return Message.of("lr." + key, arguments).text();
  }
}
