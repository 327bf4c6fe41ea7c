package parsemark.internal.checker.task.predictive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.Ll1Table.Cell;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Misconception;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.tables.LlEntry;
import parsemark.internal.checker.notation.tables.LlTableReader;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.task.CountedFromZero;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.OwnTable;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Substitution;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.sets.SelectTask;
import parsemark.internal.checker.task.sets.TopDownWording;

/** The predictive parse table, with its conflicts. */
final class Ll1TableTask extends PredictiveTask<LlEntry> {
  private static final int MAX_PRINTED_CELLS = 200_000;

  Ll1TableTask(Analysis analysis) {
    super(analysis);
    if (analysis.ll1Table().cells().isEmpty()) {
      throw new SetupException(Message.of("setup.empty-table"));
    }
  }

  @Override
  public Message prompt() {
    return words.say("ll1-table.prompt", Symbol.END);
  }

  @Override
  public Form form() {
    return new Form.LlGrid(names(grammar.nonterminals()), names(grammar.lookaheads()));
  }

  private List<String> names(Collection<Symbol> symbols) {
    return symbols.stream().map(words::of).toList();
  }

  @Override
  public Map<LlEntry, Place> read(String text) {
    return LlTableReader.read(words.notation, text);
  }

  @Override
  Set<LlEntry> entries(SelectSets select) {
    Set<LlEntry> entries = new LinkedHashSet<>();
    Ll1Table.of(select)
        .cells()
        .forEach((cell, rules) -> rules.forEach(rule -> entries.add(new LlEntry(cell, rule))));
    return entries;
  }

  /** Every rule in every column of its row. */
  @Override
  List<LlEntry> blanket() {
    List<Symbol> columns = grammar.lookaheads();
    Shortcut.checkSize((long) grammar.rules().size() * columns.size());
    return grammar.rules().stream()
        .flatMap(
            rule ->
                columns.stream().map(column -> new LlEntry(new Cell(rule.left(), column), rule)))
        .toList();
  }

  private static Ll1Table tableOf(Collection<LlEntry> entries) {
    Map<Cell, Set<Rule>> cells = new LinkedHashMap<>();
    entries.forEach(
        entry ->
            cells.computeIfAbsent(entry.cell(), c -> new LinkedHashSet<>(2)).add(entry.rule()));
    return new Ll1Table(cells);
  }

  /** No parser consults a column for ε or for a nonterminal. */
  private static List<LlEntry> consulted(Collection<LlEntry> entries) {
    return entries.stream().filter(entry -> entry.cell().lookahead().isLookahead()).toList();
  }

  @Override
  TopDownMachine machine(Set<LlEntry> entries) {
    return TopDownMachine.of(grammar, tableOf(consulted(entries)));
  }

  @Override
  Move moveOf(LlEntry entry) {
    return TopDownMachine.expansion(entry.cell(), entry.rule());
  }

  @Override
  String text(LlEntry entry) {
    return elementOf(entry) + " = " + words.of(entry.rule());
  }

  @Override
  String rowOf(LlEntry entry) {
    return words.nameOf(entry.cell().nonterminal());
  }

  @Override
  String elementOf(LlEntry entry) {
    return "M["
        + words.of(entry.cell().nonterminal())
        + ", "
        + words.of(entry.cell().lookahead())
        + "]";
  }

  /** The row of an augmented grammar's start symbol may be left out whole. */
  @Override
  Predicate<LlEntry> optionalIn(Set<LlEntry> written) {
    Predicate<LlEntry> ofStart = entry -> entry.cell().nonterminal().equals(grammar.start());
    return grammar.isAlreadyAugmented() && written.stream().noneMatch(ofStart)
        ? ofStart
        : entry -> false;
  }

  @Override
  Explanation whyMissing(LlEntry entry, EntryJudge<LlEntry> judge) {
    return TopDownWording.after(
        words.why(
            "cell.missing", words.term(elementOf(entry)), entry.rule(), entry.cell().lookahead()),
        belongs(entry, judge));
  }

  private static Explanation belongs(LlEntry entry, EntryJudge<LlEntry> judge) {
    Symbol lookahead = entry.cell().lookahead();
    return judge
        .whyIn
        .inSelect(entry.rule(), lookahead)
        .naming(judge.whyNotChosen(entry.rule(), lookahead));
  }

  @Override
  Explanation whyExtra(LlEntry entry, EntryJudge<LlEntry> judge) {
    Message what = words.why("cell.extra", words.term(elementOf(entry)), entry.rule());
    boolean emptyColumn = entry.cell().lookahead().equals(Symbol.EMPTY);
    return Explanation.of(what.and(objection(entry, judge)))
        .naming(emptyColumn ? Misconception.EMPTY_SHIFTED : null);
  }

  private Message objection(LlEntry entry, EntryJudge<LlEntry> judge) {
    Rule rule = entry.rule();
    if (!rule.left().equals(entry.cell().nonterminal())) {
      return words.why("cell.other-row", entry.cell().nonterminal());
    }
    return grammar.has(rule)
        ? judge.whyNotIn.notInSelect(rule, entry.cell().lookahead())
        : words.why("no-such-rule", rule);
  }

  @Override
  Explanation whyWrong(LlEntry written, LlEntry expected, EntryJudge<LlEntry> judge) {
    Message what =
        words.why("cell.wrong", words.term(elementOf(written)), written.rule(), expected.rule());
    Explanation why = belongs(expected, judge);
    return Explanation.of(what.and(why.message()).and(objection(written, judge)))
        .naming(grammar.has(written.rule()) ? why.misconception() : null);
  }

  @Override
  Witness.Step describe(Configuration at, @Nullable Move move) {
    Argument action = Message.of("common.step.error");
    if (move != null) {
      Message otherwise =
          move.consumes()
              ? words.formulas.say("common.step.match", move.input())
              : Message.of("common.step.accept");
      action = TopDownMachine.ruleOf(move).<Argument>map(words.formulas::rule).orElse(otherwise);
    }
    PlainWriter writer = words.notation.writer();
    List<Symbol> input = Stream.concat(at.input().stream(), Stream.of(Symbol.END)).toList();
    return new Witness.Step(writer.spaced(at.stack()), writer.spaced(input), action);
  }

  @Override
  void handOn(EntryJudge<LlEntry> judge, Scorecard card) {
    Set<Symbol> hedged = hedgedRows(judge);
    List<LlEntry> entries = new ArrayList<>(consulted(judge.believed));
    if (entries.removeIf(entry -> hedged.contains(entry.cell().nonterminal()))) {
      judge.expected.stream()
          .filter(entry -> hedged.contains(entry.cell().nonterminal()))
          .forEach(entries::add);
    }
    Ll1Table table = tableOf(entries);
    boolean foundedConflict =
        table.conflicts().stream()
            .anyMatch(
                cell ->
                    table.at(cell.nonterminal(), cell.lookahead()).stream()
                            .filter(rule -> judge.isFounded(new LlEntry(cell, rule)))
                            .count()
                        > 1);
    card.handOn(PredictiveWork.TABLE, new OwnTable<>(table, foundedConflict));
  }

  /** The rows in which a rule stands under every terminal, under some without reason. */
  private Set<Symbol> hedgedRows(EntryJudge<LlEntry> judge) {
    Set<Symbol> hedged = new HashSet<>();
    Set<Rule> tried = new HashSet<>();
    for (LlEntry entry : judge.believed) {
      Symbol row = entry.cell().nonterminal();
      if (entry.cell().lookahead().isTerminal()
          && !judge.isFounded(entry)
          && tried.add(entry.rule())
          && grammar.terminals().stream()
              .allMatch(
                  t -> judge.believed.contains(new LlEntry(new Cell(row, t), entry.rule())))) {
        hedged.add(row);
      }
    }
    return hedged;
  }

  @Override
  public Optional<Table> table(Map<LlEntry, Place> answer) {
    Ll1Table table = tableOf(answer.keySet());
    Set<Symbol> columns = new LinkedHashSet<>(grammar.lookaheads());
    answer.keySet().forEach(entry -> columns.add(entry.cell().lookahead()));
    if ((long) columns.size() * grammar.nonterminals().size() > MAX_PRINTED_CELLS) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    for (Symbol left : grammar.nonterminals()) {
      Stream<String> cells =
          columns.stream()
              .map(
                  column ->
                      table.at(left, column).stream()
                          .map(words::of)
                          .collect(Collectors.joining("\n")));
      rows.add(Stream.concat(Stream.of(words.of(left)), cells).toList());
    }
    return Optional.of(
        new Table(
            Stream.concat(
                    Stream.of(Argument.Text.NONE), columns.stream().map(words.formulas::symbol))
                .toList(),
            rows));
  }

  @Override
  public List<Substitution<Map<LlEntry, Place>>> substitutions() {
    return CountedFromZero.in(
        words.notation,
        answer -> answer.keySet().stream().map(LlEntry::rule),
        (answer, meant) ->
            changed(answer, entry -> new LlEntry(entry.cell(), meant.apply(entry.rule()))));
  }

  @Override
  public List<WorkedStep> working() {
    SetDefinition definition = definitions.get(0);
    Ll1Table table = Ll1Table.of(definition.select());
    List<Message> lines = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      lines.add(words.say("working.enter", rule, rule.left(), definition.select().of(rule)));
    }
    for (Cell cell : table.conflicts()) {
      List<Rule> rules = List.copyOf(table.at(cell.nonterminal(), cell.lookahead()));
      lines.add(
          words.say("working.conflict", cell.nonterminal(), cell.lookahead(), words.some(rules)));
    }
    return List.of(
        SelectTask.working(definition, words), new WorkedStep(words.say("working.table"), lines));
  }
}
