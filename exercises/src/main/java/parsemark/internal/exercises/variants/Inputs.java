package parsemark.internal.exercises.variants;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.exercises.Exercise;
import parsemark.internal.exercises.document.TaskSpec;

/** Fits the options that are made of a grammar's symbols to another grammar. */
final class Inputs {
  private static final List<String> OPTIONS =
      List.of("input", "prefix", "symbol", "accepts", "rejects", "solution");
  private static final int TRIES = 60;
  private static final int EXAMPLE_LENGTH = 6;

  private final Exercise original;
  private final Workload workload;
  private final Strings old;
  private final Strings fresh;
  private final Dice dice;

  private Inputs(Workload workload, TaskSpec spec, Analysis other, Dice dice) {
    this.workload = workload;
    this.dice = dice;
    original = workload.original();
    old = workload.stringsOf(spec);
    fresh = new Strings(other);
  }

  /** The task on another subject, with the nearest amount of work within the tolerance. */
  static Optional<TaskSpec> fit(
      TaskSpec spec, Subject other, Workload workload, double tolerance, Dice dice) {
    if (!areNeededBy(spec)) {
      boolean near = workload.deviation(other, spec).stream().anyMatch(by -> by <= tolerance);
      return near ? Optional.of(spec) : Optional.empty();
    }
    Inputs inputs = new Inputs(workload, spec, other.analysis(), dice);
    return spec.kind().equals("grammar")
        ? Optional.of(inputs.withExamples(spec))
        : inputs.nearest(spec, tolerance);
  }

  static boolean areNeededBy(TaskSpec spec) {
    return spec.kind().equals("grammar") || !of(spec).isEmpty();
  }

  /** The task's options that are made of symbols. */
  static Map<String, List<String>> of(TaskSpec spec) {
    return spec.only(name -> OPTIONS.contains(name) || (name.equals("items") && givesItems(spec)))
        .options();
  }

  private static boolean givesItems(TaskSpec spec) {
    return spec.kind().equals("closure") || spec.kind().equals("goto");
  }

  private Optional<TaskSpec> nearest(TaskSpec spec, double tolerance) {
    Subject subject = Subject.of(fresh.analysis());
    Set<TaskSpec> tried = new HashSet<>();
    TaskSpec best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int tries = 0; tries < TRIES && least > Workload.TOLERANCE; tries++) {
      TaskSpec drawn = draw(spec).orElse(null);
      if (drawn != null && tried.add(drawn)) {
        double deviation = workload.deviation(subject, drawn).orElse(least);
        if (deviation < least) {
          best = drawn;
          least = deviation;
        }
      }
    }
    return least <= tolerance ? Optional.ofNullable(best) : Optional.empty();
  }

  /** An input stays in or out of the language, and a prefix stays viable or not. */
  private Optional<TaskSpec> draw(TaskSpec spec) {
    if (givesItems(spec)) {
      return Optional.of(withItems(spec));
    }
    boolean isPrefix = spec.options().containsKey("prefix");
    String option = isPrefix ? "prefix" : "input";
    List<Symbol> was =
        old.read(String.join(" ", values(spec, option)), isPrefix ? Context.STACK : Context.INPUT);
    Optional<List<Symbol>> drawn =
        isPrefix
            ? fresh.prefix(old.isViable(was), was.size(), dice)
            : fresh.input(old.isSentence(was), was.size(), dice);
    return drawn.map(string -> spec.with(option, List.of(fresh.write(string))));
  }

  /** As many kernel items of one state as the original has, with lookaheads if it has them. */
  private TaskSpec withItems(TaskSpec spec) {
    boolean lookaheads =
        original.task(spec.id()).task().form() instanceof Form.Items items && items.lookaheads();
    LrAutomaton.State state =
        dice.pick(fresh.analysis().automaton(lookaheads ? LrMethod.LR1 : LrMethod.LR0).states());
    List<String> kernel = new ArrayList<>();
    for (Map.Entry<Item, Set<Symbol>> item : state.items().entrySet()) {
      if (LrAutomaton.isKernel(fresh.analysis().grammar(), item.getKey())) {
        kernel.add(fresh.notation().writer().item(item.getKey(), item.getValue()));
      }
    }
    int count = Math.min(kernel.size(), Math.max(1, values(spec, "items").size()));
    TaskSpec given = spec.with("items", dice.shuffled(kernel).subList(0, count));
    if (!spec.options().containsKey("symbol")) {
      return given;
    }
    boolean leadsOn = !state.moves().isEmpty() && dice.below(4) > 0;
    Symbol symbol = leadsOn ? dice.pick(List.copyOf(state.moves().keySet())) : fresh.symbol(dice);
    return given.with("symbol", List.of(fresh.write(List.of(symbol))));
  }

  /** A hidden grammar is known only by its examples, so there every rule gets one. */
  private TaskSpec withExamples(TaskSpec spec) {
    int wanted = values(spec, "accepts").size();
    List<Rule> rules = dice.shuffled(fresh.usefulRules());
    int covering = original.document().showGrammar() ? 0 : rules.size();
    Set<String> accepts = new LinkedHashSet<>();
    for (int i = 0; !rules.isEmpty() && i < covering + TRIES + wanted; i++) {
      if (i < covering || accepts.size() < wanted) {
        fresh
            .sentence(rules.get(i % rules.size()), EXAMPLE_LENGTH, dice)
            .ifPresent(sentence -> accepts.add(fresh.write(sentence)));
      }
    }
    int unwanted = values(spec, "rejects").size();
    Set<String> rejects = new LinkedHashSet<>();
    for (int i = 0; rejects.size() < unwanted && i < TRIES + unwanted; i++) {
      fresh.input(false, EXAMPLE_LENGTH, dice).ifPresent(s -> rejects.add(fresh.write(s)));
    }
    TaskSpec bare = spec.only(name -> !OPTIONS.contains(name));
    TaskSpec accepting = accepts.isEmpty() ? bare : bare.with("accepts", List.copyOf(accepts));
    return rejects.isEmpty() ? accepting : accepting.with("rejects", List.copyOf(rejects));
  }

  private static List<String> values(TaskSpec spec, String option) {
    return spec.options().getOrDefault(option, List.of());
  }
}
