package parsemark.internal.checker.task.predictive;

import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.tables.FunctionReader;
import parsemark.internal.checker.notation.tables.FunctionWriter;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Substitution;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.sets.SelectTask;
import parsemark.internal.checker.task.sets.TopDownWording;

/** The transition functions of the predictive pushdown automaton, or of the classic one. */
final class PushdownTask extends PredictiveTask<Move> {
  static final Option<Construction> CONSTRUCTION =
      Option.oneOf("construction", Construction.PREDICTIVE, SHOWN);

  enum Construction {
    PREDICTIVE,
    CLASSIC
  }

  private final boolean classic;
  private final FunctionWriter functions;

  PushdownTask(Analysis analysis, Options options) {
    super(analysis);
    classic = options.get(CONSTRUCTION) == Construction.CLASSIC;
    functions = new FunctionWriter(words.notation, classic);
    reference(definitions.get(0));
  }

  @Override
  public Optional<Message> example() {
    return classic ? Optional.of(words.say("pda.example-classic")) : Optional.empty();
  }

  @Override
  public Message prompt() {
    return classic
        ? words.say("pda.prompt-classic", Symbol.EMPTY)
        : words.say(
            "pda.prompt",
            words.formulas.of(Formula.Kind.SYMBOL, functions.symbol(Pushdown.BOTTOM)),
            Symbol.END);
  }

  @Override
  public Form form() {
    return new Form.Functions(classic);
  }

  @Override
  public Map<Move, Place> read(String text) {
    return FunctionReader.read(words.notation, classic, text);
  }

  @Override
  Set<Move> entries(SelectSets select) {
    return (classic ? Pushdown.classic(grammar) : Pushdown.predictive(grammar, select)).moves();
  }

  /** The functions that match a terminal or end the run, which come from no rule. */
  @Override
  List<Move> blanket() {
    Stream<Move> matches =
        Pushdown.classic(grammar).moves().stream().filter(move -> move.top().isTerminal());
    Stream<Move> end =
        reference(definitions.get(0)).entries().stream()
            .filter(move -> move.top().equals(Pushdown.BOTTOM));
    return Stream.concat(matches, end).toList();
  }

  @Override
  TopDownMachine machine(Set<Move> entries) {
    Pushdown pushdown = new Pushdown(entries);
    return classic
        ? TopDownMachine.classic(grammar, pushdown)
        : TopDownMachine.of(grammar, pushdown);
  }

  @Override
  Move moveOf(Move entry) {
    return classic ? TopDownMachine.mirrored(entry) : entry;
  }

  @Override
  String text(Move entry) {
    return functions.write(entry);
  }

  /** A terminal has only one function, which its row would give away. */
  @Override
  @Nullable String rowOf(Move entry) {
    return entry.top().isNonterminal() ? words.nameOf(entry.top()) : null;
  }

  @Override
  String elementOf(Move entry) {
    return text(entry);
  }

  @Override
  Predicate<Move> optionalIn(Set<Move> written) {
    return entry -> false;
  }

  private Formula term(Move entry) {
    return words.term(text(entry));
  }

  private Optional<Rule> ruleOf(Move entry) {
    return TopDownMachine.ruleOf(moveOf(entry));
  }

  @Override
  Explanation whyMissing(Move entry, EntryJudge<Move> judge) {
    Message what = words.why("function.missing", term(entry));
    if (classic || entry.consumes() || !entry.top().isNonterminal()) {
      return Explanation.of(what.and(origin(entry)));
    }
    Rule rule = ruleOf(entry).orElseThrow();
    return TopDownWording.after(what.and(origin(entry)), judge.whyIn.inSelect(rule, entry.input()))
        .naming(judge.whyNotChosen(rule, entry.input()));
  }

  /** The part of the construction that gives a function of the reference. */
  private Message origin(Move entry) {
    Optional<Rule> rule = ruleOf(entry);
    if (rule.isPresent()) {
      String key = classic ? "guess" : entry.consumes() ? "consume" : "look";
      return words.why("function." + key, rule.get(), entry.input());
    }
    if (entry.top().equals(Pushdown.BOTTOM)) {
      return words.why("function.end");
    }
    return words.why(classic ? "function.match-any" : "function.match", entry.top());
  }

  @Override
  Explanation whyExtra(Move entry, EntryJudge<Move> judge) {
    return Explanation.of(words.why("function.extra", term(entry)).and(objection(entry, judge)));
  }

  private Message objection(Move entry, EntryJudge<Move> judge) {
    if (entry.top().equals(Pushdown.BOTTOM)) {
      return words.why("function.only-end");
    }
    if (!entry.top().isNonterminal()) {
      boolean matches =
          entry.consumes() && entry.input().equals(entry.top()) && entry.pushed().isEmpty();
      return words.why(matches ? "function.never-pushed" : "function.only-match", entry.top());
    }
    Rule rule = ruleOf(entry).orElseThrow();
    if (!grammar.has(rule)) {
      return words.why("function.no-rule", rule);
    }
    if (classic) {
      return words.why("function.blind", rule);
    }
    boolean startsWithTerminal = !rule.right().isEmpty() && rule.right().get(0).isTerminal();
    return startsWithTerminal
        ? words.why("function.consume", rule, rule.right().get(0))
        : judge.whyNotIn.notInSelect(rule, entry.input());
  }

  @Override
  Explanation whyWrong(Move written, Move expected, EntryJudge<Move> judge) {
    Message what = words.why("function.wrong", term(written), term(expected)).and(origin(expected));
    if (!written.equals(TopDownMachine.mirrored(expected))) {
      return Explanation.of(what);
    }
    Symbol first = expected.pushed().get(classic ? 0 : expected.pushed().size() - 1);
    return Explanation.of(
            what.and(words.why(classic ? "function.top-left" : "function.top-right", first)))
        .naming(classic ? null : Misconception.PUSH_NOT_MIRRORED);
  }

  @Override
  Witness.Step describe(Configuration at, @Nullable Move move) {
    return new Witness.Step(
        functions.string(classic ? Pushdown.mirror(at.stack()) : at.stack()),
        functions.string(at.input()),
        move == null ? Message.of("common.step.error") : term(moveOf(move)));
  }

  @Override
  void handOn(EntryJudge<Move> judge, Scorecard card) {
    if (!classic) {
      card.handOn(PredictiveWork.PUSHDOWN, new Pushdown(judge.believed));
    }
  }

  @Override
  public Optional<Table> table(Map<Move, Place> answer) {
    List<List<String>> rows = new ArrayList<>();
    answer
        .keySet()
        .forEach(move -> rows.add(List.of(Integer.toString(rows.size() + 1), text(move))));
    return Optional.of(new Table(List.of(Argument.Text.NONE, words.say("function")), rows));
  }

  @Override
  public List<Substitution<Map<Move, Place>>> substitutions() {
    Explanation diagnosis =
        Explanation.of(words.why(classic ? "function.all-mirrored" : "function.none-mirrored"))
            .naming(classic ? null : Misconception.PUSH_NOT_MIRRORED);
    return List.of(
        new Substitution<>(
            diagnosis, answer -> Optional.of(changed(answer, TopDownMachine::mirrored))));
  }

  @Override
  public List<WorkedStep> working() {
    SetDefinition definition = definitions.get(0);
    List<WorkedStep> steps = new ArrayList<>();
    if (!classic) {
      steps.add(SelectTask.working(definition, words));
    }
    Map<Argument, List<Argument>> byOrigin = new LinkedHashMap<>();
    for (Move move : reference(definition).entries()) {
      Argument heading =
          ruleOf(move)
              .<Argument>map(words.formulas::rule)
              .orElseGet(
                  () ->
                      words.say(
                          move.top().equals(Pushdown.BOTTOM)
                              ? "working.end"
                              : "working.terminals"));
      List<Argument> lines = byOrigin.computeIfAbsent(heading, unused -> new ArrayList<>());
      if (lines.isEmpty() || !move.top().isNonterminal()) {
        lines.add(origin(move));
      }
      lines.add(term(move));
    }
    byOrigin.forEach((heading, lines) -> steps.add(new WorkedStep(heading, lines)));
    return steps;
  }
}
