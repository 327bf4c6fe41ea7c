package parsemark.internal.checker.task.grammars;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Redraw;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.random.Dice;
import parsemark.internal.checker.task.random.RandomStrings;

/** Draws as many strings to accept and to reject as the original lists, and drops its solution. */
record ExamplesRedraw(Options options) implements Redraw {
  private static final int TRIES = 60;
  private static final int EXAMPLE_LENGTH = 6;

  @Override
  public Function<Dice, Optional<Options>> on(Subject variant, boolean hidden) {
    RandomStrings fresh = new RandomStrings(variant.get(Subject.GRAMMAR));
    return dice ->
        Optional.of(
            options
                .with(GrammarTask.SOLUTION, List.of())
                .with(GrammarTask.ACCEPTS, accepted(fresh, hidden, dice))
                .with(GrammarTask.REJECTS, rejected(fresh, dice)));
  }

  /** The work is in the grammar, whichever strings are listed. */
  @Override
  public boolean isWeighed() {
    return false;
  }

  /** A hidden grammar is known only by its examples, so there every rule gets one. */
  private List<String> accepted(RandomStrings fresh, boolean hidden, Dice dice) {
    int wanted = options.get(GrammarTask.ACCEPTS).size();
    List<Rule> rules = dice.shuffled(fresh.usefulRules());
    int covering = hidden ? rules.size() : 0;
    Set<String> accepts = new LinkedHashSet<>();
    for (int i = 0; !rules.isEmpty() && i < covering + TRIES + wanted; i++) {
      if (i < covering || accepts.size() < wanted) {
        fresh
            .sentence(rules.get(i % rules.size()), EXAMPLE_LENGTH, dice)
            .ifPresent(sentence -> accepts.add(fresh.write(sentence)));
      }
    }
    return List.copyOf(accepts);
  }

  private List<String> rejected(RandomStrings fresh, Dice dice) {
    int unwanted = options.get(GrammarTask.REJECTS).size();
    Set<String> rejects = new LinkedHashSet<>();
    for (int i = 0; rejects.size() < unwanted && i < TRIES + unwanted; i++) {
      fresh.input(false, EXAMPLE_LENGTH, dice).ifPresent(s -> rejects.add(fresh.write(s)));
    }
    return List.copyOf(rejects);
  }
}
