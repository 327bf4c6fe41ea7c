package parsemark.internal.checker.task.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Reachable;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.analysis.UsefulRules;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.grammars.RuleListReader;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.cause.CauseGraph;
import parsemark.internal.checker.task.cause.Inference;
import parsemark.internal.checker.task.sets.DerivationBuilder;
import parsemark.internal.checker.task.sets.Differences;
import parsemark.internal.checker.task.sets.TopDownWording;

/** The rules that are left when non-generating, and then unreachable, symbols are removed. */
final class ReducedGrammarTask implements Task<Map<Rule, Place>> {
  private static final List<String> NO_RULES = List.of("{ }", "{}", "∅", "none");

  private final Analysis analysis;
  private final Grammar grammar;
  private final RuleIndex rules;
  private final TopDownWording words;
  private final Set<Rule> reference;
  private final Reachable kept;
  private final List<Shortcut<Map<Rule, Place>>> shortcuts;

  ReducedGrammarTask(Analysis analysis) {
    this.analysis = analysis;
    grammar = analysis.grammar();
    rules = new RuleIndex(grammar.rules());
    words = new TopDownWording(grammar);
    reference = new LinkedHashSet<>(UsefulRules.reduced(grammar));
    kept = Reachable.of(grammar.start(), List.copyOf(reference));
    shortcuts =
        List.of(
            Shortcut.copy(() -> answerOf(grammar.rules())),
            Shortcut.otherMethod(
                Explanation.of(words.why("reduced.other-order"))
                    .naming(Misconception.REACHABILITY_CHECKED_FIRST),
                () ->
                    answerOf(
                        UsefulRules.generating(
                            UsefulRules.reachable(grammar.start(), grammar.rules())))));
  }

  @Override
  public Message prompt() {
    return words.say("reduced-grammar.prompt");
  }

  @Override
  public Form form() {
    return new Form.Text();
  }

  @Override
  public Map<Rule, Place> read(String text) {
    Map<Rule, Place> written = new LinkedHashMap<>();
    if (NO_RULES.stream().noneMatch(text.strip()::equalsIgnoreCase)) {
      new RuleListReader(words.notation)
          .read(text)
          .forEach(rule -> written.putIfAbsent(rule.rule(), rule.span().place()));
    }
    return written;
  }

  @Override
  public String write(Map<Rule, Place> answer) {
    return answer.isEmpty()
        ? NO_RULES.get(0)
        : answer.keySet().stream().map(words::of).collect(Collectors.joining("\n"));
  }

  @Override
  public Map<Rule, Place> solution() {
    return answerOf(reference);
  }

  private static Map<Rule, Place> answerOf(Collection<Rule> rules) {
    Map<Rule, Place> answer = new LinkedHashMap<>();
    rules.forEach(rule -> answer.put(rule, Place.START));
    return answer;
  }

  @Override
  public void mark(Map<Rule, Place> answer, Scorecard card) {
    Set<Rule> written = answer.keySet();
    card.right((int) written.stream().filter(reference::contains).count());
    List<Rule> differences = Differences.between(reference, written);
    if (differences.isEmpty()) {
      return;
    }
    Map<Rule, Earlier<?>> sources = sources(card);
    Inference<Rule> inference = (rule, holds) -> premises(rule, holds, card.budget());
    Map<Rule, Rule> causes =
        CauseGraph.of(
                differences,
                difference ->
                    inference.sourcesOf(difference, reference::contains, written::contains))
            .links(any -> true);
    causes.keySet().removeAll(sources.keySet());
    Map<Rule, Fault> faults = new HashMap<>();
    for (Rule difference : differences) {
      Finding.Type type =
          reference.contains(difference) ? Finding.Type.MISSING : Finding.Type.EXTRA;
      Earlier<?> source = sources.get(difference);
      Supplier<Explanation> why =
          () -> explain(difference, causes.get(difference), source, card.witnessBudget());
      Fault fault = card.fault(type, null, words.of(difference), why).at(answer.get(difference));
      faults.put(difference, source == null ? fault : fault.carriedFrom(source));
    }
    Fault.link(causes, faults);
  }

  /** A rule stays when a kept rule leads to it and each of its nonterminals keeps a rule. */
  private Optional<List<Rule>> premises(Rule rule, Predicate<Rule> holds, Budget budget) {
    if (!grammar.has(rule)) {
      return Optional.empty();
    }
    List<List<Rule>> needs = new ArrayList<>();
    if (!rule.left().equals(grammar.start())) {
      needs.add(NonterminalProperty.REACHABLE.candidates(rules, rule.left()));
    }
    rule.right().stream()
        .filter(
            symbol -> symbol.isNonterminal() && !analysis.generating().symbols().contains(symbol))
        .distinct()
        .forEach(symbol -> needs.add(rules.of(symbol)));
    List<Rule> premises = new ArrayList<>();
    for (List<Rule> oneOf : needs) {
      budget.spend(4L * oneOf.size());
      if (!premises.addAll(oneOf.stream().filter(holds).toList())) {
        return Optional.empty();
      }
    }
    return Optional.of(premises);
  }

  /** The rules that are kept or lost wrongly when one goes by the earlier answers. */
  private Map<Rule, Earlier<?>> sources(Scorecard card) {
    Map<Rule, Earlier<?>> sources = new HashMap<>();
    Optional<Earlier<Set<Symbol>>> generating =
        card.work().answered(NonterminalProperty.GENERATING.work);
    Set<Symbol> alive = generating.map(Earlier::work).orElse(analysis.generating().symbols());
    List<Rule> left =
        rules.all().stream()
            .filter(
                rule ->
                    alive.contains(rule.left())
                        && alive.containsAll(NonterminalProperty.GENERATING.premises(rule)))
            .toList();
    Set<Rule> reduced = new HashSet<>(UsefulRules.reachable(grammar.start(), left));
    generating.ifPresent(
        earlier ->
            Differences.between(reference, reduced).forEach(rule -> sources.put(rule, earlier)));
    card.work()
        .answered(NonterminalProperty.REACHABLE.work)
        .ifPresent(
            earlier -> {
              Set<Symbol> misjudged =
                  new HashSet<>(
                      Differences.between(analysis.reachable().symbols(), earlier.work()));
              left.stream()
                  .filter(
                      rule ->
                          misjudged.contains(rule.left())
                              && earlier.work().contains(rule.left()) != reference.contains(rule))
                  .forEach(rule -> sources.putIfAbsent(rule, earlier));
            });
    return sources;
  }

  private Explanation explain(
      Rule difference, @Nullable Rule cause, @Nullable Earlier<?> source, Budget budget) {
    boolean missing = reference.contains(difference);
    Explanation why = missing ? useful(difference, budget) : Explanation.of(objection(difference));
    return cause == null
        ? TopDownWording.advised(why, source, missing ? "add" : "remove")
        : TopDownWording.consequence(why, words.say("next.follows-symbol", cause));
  }

  /** Shows a sentence whose derivation uses the rule. */
  private Explanation useful(Rule rule, Budget budget) {
    DerivationBuilder deriver = new DerivationBuilder(grammar.start(), budget);
    deriver.apply(deriver.reach(rule.left(), kept), rule);
    deriver.resolve(0, deriver.length(), analysis.generating());
    return Explanation.of(words.why("reduced.useful", rule, rule.left()))
        .shownBy(deriver.witness());
  }

  private Message objection(Rule rule) {
    if (!grammar.rules().contains(rule)) {
      return words.why("reduced.new-rule", rule);
    }
    Optional<Symbol> barren =
        NonterminalProperty.GENERATING.premises(rule).stream()
            .filter(s -> !analysis.generating().symbols().contains(s))
            .findFirst();
    if (barren.isPresent()) {
      return words.why("reduced.non-generating", rule, barren.get());
    }
    boolean wasReachable = analysis.reachable().symbols().contains(rule.left());
    return words.why(wasReachable ? "reduced.cut-off" : "reduced.unreachable", rule, rule.left());
  }

  @Override
  public List<Shortcut<Map<Rule, Place>>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    Set<Rule> generating = new HashSet<>(UsefulRules.generating(rules.all()));
    return List.of(
        step("generating", analysis.generating().symbols(), rule -> !generating.contains(rule)),
        step(
            "reachable",
            kept.symbols(),
            rule -> generating.contains(rule) && !reference.contains(rule)));
  }

  private WorkedStep step(String name, Set<Symbol> found, Predicate<Rule> removed) {
    Stream<Message> lines =
        Stream.concat(
            Stream.of(words.say("working." + name, found)),
            rules.all().stream().filter(removed).map(this::objection));
    return new WorkedStep(words.say("working.remove-" + name), lines.toList());
  }
}
