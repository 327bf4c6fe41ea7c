package parsemark.internal.checker.task.derivation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.runs.DerivationReader.SententialForm;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.derivation.Derivations.Rewriting;

/**
 * Judges a derivation step by step, on its own merits: any that leads to the input is right. Where
 * one does not, the cause is the step after which the input can no longer be derived.
 */
final class DerivationJudge {
  private static final int MAX_RULES_SHOWN = 8;

  private final Grammar grammar;
  private final Derivations derivations;
  private final Derivations.Order order;
  private final Formulas formulas;
  private final List<Symbol> input;
  private final List<SententialForm> forms;
  private final Scorecard card;
  private final Budget budget;

  /** For each form, the rule application that gives it from the one before, if there is one. */
  private final List<Optional<Rewriting>> steps = new ArrayList<>();

  /** The forms from which the input can be derived. */
  private final BitSet viable = new BitSet();

  /** The fault that the steps since it go on from, and the last form before it. */
  private @Nullable Fault lastFault;

  private int beforeFault;

  /** Of the steps at which the two orders differ, those taken in the other one, and the rest. */
  private final List<Fault> inOtherOrder = new ArrayList<>();

  private int notInOtherOrder;

  DerivationJudge(DerivationTask task, List<SententialForm> forms, Scorecard card) {
    this.grammar = task.notation.grammar();
    this.derivations = task.derivations;
    this.order = task.order;
    this.formulas = task.notation.writer().formulas();
    this.input = task.input;
    this.forms = forms;
    this.card = card;
    this.budget = card.budget();
  }

  void mark() {
    steps.add(Optional.empty());
    for (int at = 1; at < forms.size(); at++) {
      steps.add(derivations.step(form(at - 1), form(at), budget));
    }
    findViableForms();
    if (!form(0).equals(List.of(grammar.start()))) {
      lastFault = fault(Finding.Type.WRONG, 0, () -> say("wrong-start", grammar.start()));
    }
    for (int at = 1; at < forms.size(); at++) {
      markStep(at);
      noteOrder(at);
    }
    markEnd();
    Explanation diagnosis =
        Explanation.of(say("other-order", Options.spelling(order)))
            .naming(Misconception.DERIVED_IN_OTHER_ORDER);
    card.resembles(diagnosis, inOtherOrder, notInOtherOrder);
  }

  private void noteOrder(int at) {
    List<Symbol> from = form(at - 1);
    int other = derivations.dueInOtherOrder(from);
    if (other == derivations.due(from)) {
      return;
    }
    if (steps.get(at).filter(step -> step.index() == other).isPresent()) {
      inOtherOrder.add(Objects.requireNonNull(lastFault));
    } else {
      notInOtherOrder++;
    }
  }

  /** Along a stretch of valid steps the viable forms come first, so bisection finds them. */
  private void findViableForms() {
    int end = forms.size();
    for (int start = end - 1; start >= 0; start--) {
      if (steps.get(start).isPresent()) {
        continue;
      }
      int low = form(end - 1).equals(input) ? end : start;
      int high = end;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (derivations.derives(form(middle), input, budget)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      viable.set(start, low);
      end = start;
    }
  }

  private void markStep(int at) {
    Optional<Rewriting> step = steps.get(at);
    Fault above = lastFault;
    if (step.isEmpty()) {
      markInvalid(at);
    } else if (!derivations.isInOrder(form(at - 1), step.get())) {
      begin(at, () -> outOfOrder(at, step.get()));
    } else if (viable.get(at)) {
      card.right(1);
      lastFault = null;
    } else if (viable.get(at - 1) || above == null) {
      begin(at, () -> say("dead-end", at, step.get().rule(), shown(at), input).and(advice(at - 1)));
    } else {
      fault(Finding.Type.WRONG, at, () -> say("carried", at)).follows(above);
    }
  }

  private void markInvalid(int at) {
    Fault above = lastFault;
    if (above != null
        && viable.get(at)
        && derivations.derives(form(beforeFault), form(at), budget)) {
      fault(Finding.Type.WRONG, at, () -> say("recovers", at)).follows(above);
      lastFault = null;
    } else if (form(at).equals(form(at - 1))) {
      fault(Finding.Type.EXTRA, at, () -> say("repeats", at));
    } else if (viable.get(at) && derivations.derives(form(at - 1), form(at), budget)) {
      begin(at, () -> say("several-rules", at, shown(at - 1), shown(at)));
    } else {
      begin(at, () -> noRule(at).and(advice(at - 1)));
    }
  }

  private void begin(int at, Supplier<Message> why) {
    lastFault = fault(Finding.Type.WRONG, at, why);
    beforeFault = viable.get(at - 1) ? at - 1 : beforeFault;
  }

  private void markEnd() {
    int last = forms.size() - 1;
    if (viable.get(last)) {
      List<List<Symbol>> rest =
          form(last).equals(input)
              ? List.of()
              : derivations.between(form(last), input, budget).orElseThrow();
      for (int at = 1; at < rest.size(); at++) {
        Formula from = formulas.string(rest.get(at - 1));
        Formula to = formulas.string(rest.get(at));
        card.faultIn(
                Finding.Type.MISSING,
                say("step", last + 1),
                to.plain(),
                () -> Explanation.of(say("unfinished", input, from, to)))
            .at(forms.get(last).place());
      }
    } else if (derivations.due(form(last)) >= 0
        && steps.get(last).isPresent()
        && !viable.get(last - 1)) {
      fault(Finding.Type.MISSING, last, () -> say("nonterminals-left", shown(last)));
    }
  }

  private Message outOfOrder(int at, Rewriting step) {
    Symbol due = form(at - 1).get(derivations.due(form(at - 1)));
    return say("out-of-order", at, step.rule().left(), Options.spelling(order), shown(at - 1), due);
  }

  private Message noRule(int at) {
    List<Rewriting> tried =
        derivations.replacements(form(at - 1), form(at), budget).limit(MAX_RULES_SHOWN).toList();
    if (tried.isEmpty()) {
      return say("no-step", at, shown(at - 1), shown(at));
    }
    Rule rule =
        tried.stream()
            .filter(step -> derivations.isInOrder(form(at - 1), step))
            .findFirst()
            .orElse(tried.get(0))
            .rule();
    List<Formula> rules =
        grammar.rulesOf(rule.left()).stream().limit(MAX_RULES_SHOWN).map(formulas::rule).toList();
    return say(
        "no-rule",
        at,
        rule,
        rule.left(),
        rules.isEmpty() ? Argument.Text.NONE : Message.chain("common.semicolon", rules));
  }

  /** A step that would do instead. Explaining may run out of work where marking did not. */
  private Message advice(int at) {
    try {
      return derivations
          .between(form(at), input, card.witnessBudget())
          .filter(rest -> rest.size() > 1)
          .map(rest -> say("instead", shown(at), rest.get(1)))
          .orElseGet(() -> say("check-above"));
    } catch (TooLargeException tooLong) {
      return say("check-above");
    }
  }

  private Fault fault(Finding.Type type, int at, Supplier<Message> why) {
    Message row = at == 0 ? say("start") : say("step", at);
    return card.faultIn(type, row, shown(at).plain(), () -> Explanation.of(why.get()))
        .at(forms.get(at).place());
  }

  private List<Symbol> form(int at) {
    return forms.get(at).symbols();
  }

  private Formula shown(int at) {
    return formulas.string(form(at));
  }

  private Message say(String key, Object... arguments) {
    return formulas.say("derivation." + key, arguments);
  }
}
