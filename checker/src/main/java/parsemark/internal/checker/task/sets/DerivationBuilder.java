package parsemark.internal.checker.task.sets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Deriving;
import parsemark.internal.checker.analysis.Reachable;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.analysis.SetOrigins;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Writes out a derivation, one rule at a time, and gives up when it gets too long to be read. */
public final class DerivationBuilder {
  private static final int MAX_STEPS = 200;

  private final Budget budget;
  private final List<Symbol> form = new ArrayList<>();
  private final List<List<Symbol>> forms = new ArrayList<>();
  private boolean givenUp;

  public DerivationBuilder(Symbol start, Budget budget) {
    this.budget = budget;
    form.add(start);
    forms.add(List.of(start));
  }

  /** The derivation, unless it was given up. */
  public @Nullable Witness witness() {
    return givenUp ? null : new Witness.Derivation(List.copyOf(forms));
  }

  /** The length of the form reached so far. */
  public int length() {
    return form.size();
  }

  public void apply(int at, Rule rule) {
    givenUp |=
        forms.size() > MAX_STEPS || !budget.trySpend((long) form.size() + rule.right().size());
    if (!givenUp) {
      form.remove(at);
      form.addAll(at, rule.right());
      forms.add(List.copyOf(form));
    }
  }

  /** Rewrites {@code count} symbols from {@code from} on, until no nonterminal is left of them. */
  public void resolve(int from, int count, Deriving how) {
    int at = from;
    int end = from + count;
    while (at < end && !givenUp) {
      Rule rule = how.reasons().get(form.get(at));
      if (rule == null) {
        at++;
      } else {
        apply(at, rule);
        end += rule.right().size() - 1;
      }
    }
  }

  /** Rewrites the nonterminal at {@code at} until it starts with the element of the reasons. */
  void begin(int at, Map<Symbol, SetOrigins.Start> reasons, Deriving nullable) {
    while (!givenUp && reasons.containsKey(form.get(at))) {
      RuleIndex.Use use = Objects.requireNonNull(reasons.get(form.get(at))).use();
      apply(at, use.rule());
      resolve(at, use.at(), nullable);
    }
  }

  /** Goes from the start symbol to a form with the target, and says where it stands in that. */
  public int reach(Symbol target, Reachable reachable) {
    givenUp |= !reachable.symbols().contains(target);
    Deque<RuleIndex.Use> way = new ArrayDeque<>();
    Symbol symbol = target;
    for (Rule rule = reachable.reasons().get(symbol);
        rule != null && way.size() <= MAX_STEPS;
        rule = reachable.reasons().get(symbol)) {
      way.push(new RuleIndex.Use(rule, rule.right().indexOf(symbol)));
      symbol = rule.left();
    }
    givenUp |= way.size() > MAX_STEPS;
    int at = 0;
    for (RuleIndex.Use use : way) {
      apply(at, use.rule());
      at += use.at();
    }
    return at;
  }
}
