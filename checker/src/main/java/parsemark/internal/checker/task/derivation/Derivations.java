package parsemark.internal.checker.task.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;

/** Single steps and whole derivations between the sentential forms of a grammar. Immutable. */
final class Derivations {
  enum Order {
    LEFTMOST,
    RIGHTMOST,
    ANY
  }

  /** A rule, applied to the symbol at an index. */
  record Rewriting(int index, Rule rule) {}

  private static final Symbol ROOT = Symbol.nonterminal("");

  private final Set<Rule> rules;
  private final Order order;

  /** The rules and one more for each nonterminal, by which it stands for itself in an input. */
  private final List<Rule> withPlaceholders;

  private final long size;

  Derivations(Grammar grammar, Order order) {
    this.order = order;
    withPlaceholders = new ArrayList<>(LanguageComparison.languageRules(grammar));
    rules = Set.copyOf(withPlaceholders);
    grammar
        .nonterminals()
        .forEach(name -> withPlaceholders.add(new Rule(name, List.of(placeholder(name)))));
    size = withPlaceholders.stream().mapToLong(rule -> 2 + rule.right().size()).sum();
  }

  private static Symbol placeholder(Symbol symbol) {
    return symbol.isNonterminal() ? Symbol.terminal("\n" + symbol.name()) : symbol;
  }

  /** The index of the nonterminal whose turn it is, or -1. In any order that is the leftmost. */
  int due(List<Symbol> form) {
    return outermost(form, order == Order.RIGHTMOST);
  }

  /** Whose turn it is if leftmost and rightmost are mixed up. */
  int dueInOtherOrder(List<Symbol> form) {
    return outermost(form, order == Order.LEFTMOST);
  }

  private static int outermost(List<Symbol> form, boolean last) {
    int[] open = IntStream.range(0, form.size()).filter(i -> form.get(i).isNonterminal()).toArray();
    return open.length == 0 ? -1 : open[last ? open.length - 1 : 0];
  }

  boolean isInOrder(List<Symbol> form, Rewriting step) {
    return order == Order.ANY || step.index() == due(form);
  }

  /** The one rule application that turns a form into the next, in the right order if it can be. */
  Optional<Rewriting> step(List<Symbol> from, List<Symbol> to, Budget budget) {
    List<Rewriting> steps =
        replacements(from, to, budget).filter(step -> rules.contains(step.rule())).toList();
    return steps.stream()
        .filter(step -> isInOrder(from, step))
        .findFirst()
        .or(() -> steps.stream().findFirst());
  }

  /** Each way to see the next form as this one with one nonterminal replaced, by a rule or not. */
  Stream<Rewriting> replacements(List<Symbol> from, List<Symbol> to, Budget budget) {
    int length = to.size() - from.size() + 1;
    budget.spend(10L + from.size() + to.size());
    int first = from.size() - 1 - sharedStart(Pushdown.mirror(from), Pushdown.mirror(to));
    int last = length < 0 ? -1 : Math.min(sharedStart(from, to), from.size() - 1);
    return IntStream.rangeClosed(Math.max(0, first), last)
        .filter(at -> from.get(at).isNonterminal())
        .mapToObj(
            at -> {
              budget.spend(10 + 4L * length);
              return new Rewriting(at, new Rule(from.get(at), to.subList(at, at + length)));
            });
  }

  private static int sharedStart(List<Symbol> one, List<Symbol> other) {
    int length = 0;
    while (length < Math.min(one.size(), other.size())
        && one.get(length).equals(other.get(length))) {
      length++;
    }
    return length;
  }

  boolean derives(List<Symbol> from, List<Symbol> to, Budget budget) {
    return parser(from, budget).accepts(to.stream().map(Derivations::placeholder).toList(), budget);
  }

  /** The forms from one to a string of terminals, in the order asked for. */
  Optional<List<List<Symbol>>> between(List<Symbol> from, List<Symbol> input, Budget budget) {
    return parser(from, budget)
        .derivation(input, order != Order.RIGHTMOST, budget)
        .map(forms -> forms.subList(1, forms.size()));
  }

  private Earley parser(List<Symbol> from, Budget budget) {
    budget.spend(30 * (size + from.size()));
    List<Rule> all = new ArrayList<>(withPlaceholders);
    all.add(new Rule(ROOT, from));
    return new Earley(ROOT, all);
  }
}
