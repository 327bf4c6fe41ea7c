package parsemark.internal.checker.task.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Redraw;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.checker.task.random.RandomStrings;

/** Draws as many kernel items of one state as the original has, with lookaheads if it has them. */
final class ItemsRedraw implements Redraw {
  private final Options options;
  private final LrMethod method;

  ItemsRedraw(Subject original, Options options) {
    this.options = options;
    method =
        ClosureTask.methodOf(
            ClosureTask.readItems(Notation.of(original.get(Subject.GRAMMAR).grammar()), options));
  }

  @Override
  public Function<Dice, Optional<Options>> on(Subject variant, boolean hidden) {
    RandomStrings fresh = new RandomStrings(variant.get(Subject.GRAMMAR));
    return dice -> Optional.of(draw(fresh, dice));
  }

  private Options draw(RandomStrings fresh, Dice dice) {
    LrAutomaton.State state = dice.pick(fresh.analysis().automaton(method).states());
    List<String> kernel = new ArrayList<>();
    for (Map.Entry<Item, Set<Symbol>> item : state.items().entrySet()) {
      if (LrAutomaton.isKernel(fresh.analysis().grammar(), item.getKey())) {
        kernel.add(fresh.notation().writer().item(item.getKey(), item.getValue()));
      }
    }
    int count = Math.min(kernel.size(), Math.max(1, options.get(ClosureTask.ITEMS).size()));
    Options given = options.with(ClosureTask.ITEMS, dice.shuffled(kernel).subList(0, count));
    if (!options.has(ClosureTask.SYMBOL)) {
      return given;
    }
    boolean leadsOn = !state.moves().isEmpty() && dice.below(4) > 0;
    Symbol symbol = leadsOn ? dice.pick(List.copyOf(state.moves().keySet())) : fresh.symbol(dice);
    return given.with(ClosureTask.SYMBOL, List.of(fresh.write(List.of(symbol))));
  }
}
