package parsemark.internal.checker.task.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.RuleIndex;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.NonterminalsReader;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.cause.CauseGraph;
import parsemark.internal.checker.task.cause.Inference;
import parsemark.internal.checker.task.sets.Differences;
import parsemark.internal.checker.task.sets.TopDownWording;

/** The nullable, the generating or the reachable nonterminals. */
final class PropertyTask implements Task<WrittenSet> {
  private final NonterminalProperty property;
  private final String kind;
  private final Analysis analysis;
  private final Grammar grammar;
  private final RuleIndex rules;
  private final TopDownWording words;
  private final Set<Symbol> reference;
  private final Inference<Symbol> inference;
  private final List<Shortcut<WrittenSet>> shortcuts;

  PropertyTask(NonterminalProperty property, Analysis analysis) {
    this.property = property;
    kind = Options.spelling(property);
    this.analysis = analysis;
    grammar = analysis.grammar();
    rules = new RuleIndex(grammar.rules());
    words = new TopDownWording(grammar);
    reference = property.of(analysis);
    inference = property.inference(grammar, rules);
    shortcuts =
        List.of(
            Shortcut.blanket(() -> WrittenSet.of(grammar.nonterminals())),
            Shortcut.blanket(() -> WrittenSet.of(Set.of())));
  }

  @Override
  public Message prompt() {
    return words.say(kind + ".prompt");
  }

  @Override
  public Form form() {
    return new Form.Sets(
        List.of(new Form.Row("", "")), grammar.nonterminals().stream().map(words::of).toList());
  }

  @Override
  public WrittenSet read(String text) {
    return NonterminalsReader.read(words.notation, property.setName, text);
  }

  @Override
  public String write(WrittenSet answer) {
    return words.set(answer.members());
  }

  @Override
  public WrittenSet solution() {
    return WrittenSet.of(reference);
  }

  @Override
  public void mark(WrittenSet answer, Scorecard card) {
    Set<Symbol> written = new LinkedHashSet<>(answer.members());
    Set<Symbol> expected = new LinkedHashSet<>(reference);
    Symbol added = grammar.startRule().left();
    if (!grammar.isAlreadyAugmented()) {
      written.remove(added);
    } else if (!written.contains(added)) {
      expected.remove(added);
    }
    written.removeIf(this::holdsOfTerminal);
    Set<Symbol> believed = believed(written);
    List<Symbol> differences = Differences.between(expected, written);
    Map<Symbol, Symbol> causes =
        CauseGraph.of(differences, difference -> sourcesOf(difference, differences, believed))
            .links(any -> true);
    Map<Symbol, Fault> faults = new HashMap<>();
    for (Symbol difference : differences) {
      Finding.Type type = expected.contains(difference) ? Finding.Type.MISSING : Finding.Type.EXTRA;
      Supplier<Explanation> why =
          () -> explain(difference, causes.get(difference), card.witnessBudget());
      faults.put(
          difference, card.fault(type, null, words.nameOf(difference), why).at(answer.place()));
    }
    Fault.link(causes, faults);
    card.right((int) written.stream().filter(expected::contains).count());
    card.handOn(property.work, believed);
  }

  /**
   * Many books count terminals as generating and reachable. A true one is neither due nor wrong.
   */
  private boolean holdsOfTerminal(Symbol symbol) {
    return symbol.isTerminal()
        && (property == NonterminalProperty.GENERATING
            || (property == NonterminalProperty.REACHABLE
                && inference.premises(symbol, reference::contains).isPresent()));
  }

  /** Whether the property can be asked of the symbol at all. */
  private boolean applies(Symbol symbol) {
    return symbol.isNonterminal()
        || (symbol.isTerminal() && property == NonterminalProperty.REACHABLE);
  }

  /** The nonterminals written. The start of an augmented grammar goes without saying. */
  private Set<Symbol> believed(Set<Symbol> written) {
    Set<Symbol> believed = new HashSet<>(written);
    believed.removeIf(symbol -> !symbol.isNonterminal());
    if (grammar.isAlreadyAugmented()
        && inference.premises(grammar.start(), believed::contains).isPresent()) {
      believed.add(grammar.start());
    }
    return believed;
  }

  /** Listing symbols to which the property does not apply is one fault, however many there are. */
  private List<Symbol> sourcesOf(
      Symbol difference, List<Symbol> differences, Set<Symbol> believed) {
    return applies(difference)
        ? inference.sourcesOf(difference, reference::contains, believed::contains)
        : differences.stream()
            .filter(other -> !applies(other))
            .limit(1)
            .filter(other -> !other.equals(difference))
            .toList();
  }

  private Explanation explain(Symbol difference, @Nullable Symbol cause, Budget budget) {
    boolean missing = reference.contains(difference);
    Explanation why =
        missing
            ? Explanation.of(words.why(kind + ".missing", difference).and(reason(difference)))
                .shownBy(property.witness(analysis, difference, budget))
            : Explanation.of(objection(difference));
    return cause == null
        ? TopDownWording.advised(why, null, missing ? "add" : "remove")
        : TopDownWording.consequence(why, words.say("next.follows-symbol", cause));
  }

  private Message reason(Symbol symbol) {
    Rule rule = property.reason(analysis, symbol);
    if (rule == null) {
      return words.why("reachable.start");
    }
    return words.why(
        kind + (property.premises(rule).isEmpty() ? ".at-once" : ".through"), rule, rule.left());
  }

  private Message objection(Symbol symbol) {
    if (!applies(symbol)) {
      return words.why("only-nonterminals", symbol);
    }
    List<Rule> candidates = property.candidates(rules, symbol);
    if (candidates.isEmpty()) {
      return words.why(kind + ".no-rule", symbol);
    }
    Rule rule =
        candidates.stream()
            .filter(other -> !lacking(other).equals(symbol))
            .findFirst()
            .orElse(candidates.get(0));
    return words.why(kind + ".extra", symbol, rule, lacking(rule));
  }

  private Symbol lacking(Rule rule) {
    return property.premises(rule).stream()
        .filter(symbol -> !reference.contains(symbol))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public List<Shortcut<WrittenSet>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    Map<Symbol, Integer> roundOf = new HashMap<>();
    List<List<Message>> rounds = new ArrayList<>();
    for (Symbol symbol : reference) {
      Rule rule = property.reason(analysis, symbol);
      List<Symbol> premises = rule == null ? List.of() : property.premises(rule);
      int round = premises.stream().mapToInt(s -> roundOf.getOrDefault(s, 0) + 1).max().orElse(0);
      roundOf.put(symbol, round);
      if (round == rounds.size()) {
        rounds.add(new ArrayList<>());
      }
      rounds.get(round).add(words.say("working.joins", symbol).and(reason(symbol)));
    }
    rounds.add(List.of(words.say("working.complete", reference)));
    return IntStream.range(0, rounds.size())
        .mapToObj(i -> new WorkedStep(words.say("working.round", i + 1), rounds.get(i)))
        .toList();
  }
}
