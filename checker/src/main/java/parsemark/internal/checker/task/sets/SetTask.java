package parsemark.internal.checker.task.sets;

import static parsemark.internal.checker.task.Option.Trait.NAMES_NONTERMINALS;
import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.notation.sets.SetRowsReader;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;

/** A task whose answer is a set of lookaheads for each nonterminal, or for each rule. */
abstract class SetTask implements Task<Map<SetRow, WrittenSet>> {
  static final Option<List<String>> FOR =
      Option.text("for", Option.Type.WORDS, SHOWN, NAMES_NONTERMINALS);

  /**
   * The task's method, fed with the student's earlier work.
   *
   * @param result what it gives for each row
   * @param source the earlier answer to blame where that differs from the reference
   */
  record Method(
      Function<SetRow, Set<Symbol>> result,
      Function<SetMember, @Nullable Earlier<?>> source,
      Equations equations) {}

  final Grammar grammar;
  final TopDownWording words;
  final SetName name;
  final List<SetDefinition> definitions;
  final List<SetRow> asked;
  private final SetRowsReader reader;
  private final List<Shortcut<Map<SetRow, WrittenSet>>> shortcuts;

  SetTask(Analysis analysis, SetName name, List<SetRow> asked) {
    grammar = analysis.grammar();
    words = new TopDownWording(grammar);
    this.name = name;
    this.asked = asked;
    definitions = analysis.setDefinitions();
    reader = new SetRowsReader(words.notation, name, asked);
    List<Symbol> everything = new ArrayList<>(grammar.terminals());
    everything.add(name == SetName.FIRST ? Symbol.EMPTY : Symbol.END);
    shortcuts =
        Stream.of(everything, grammar.terminals(), List.<Symbol>of())
            .map(members -> Shortcut.blanket(() -> inEveryRow(members)))
            .toList();
  }

  private Map<SetRow, WrittenSet> inEveryRow(List<Symbol> members) {
    Shortcut.checkSize((long) asked.size() * members.size());
    WrittenSet set = WrittenSet.of(shown(new LinkedHashSet<>(members)));
    Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
    asked.forEach(row -> rows.put(row, set));
    return rows;
  }

  /** The rows that the option {@code for} lists; without it, all. */
  static List<SetRow> nonterminalRows(Grammar grammar, Options options) {
    List<Symbol> listed = List.of();
    if (options.has(FOR)) {
      SymbolReader symbols = Notation.of(grammar).symbols();
      listed = options.readEach(FOR, text -> symbols.symbol(symbols.line(text), Context.RULE));
    }
    for (Symbol symbol : listed) {
      if (!grammar.nonterminals().contains(symbol)) {
        throw new SetupException(Message.of("setup.for-no-nonterminal", symbol));
      }
    }
    if (options.has(FOR) && listed.isEmpty()) {
      throw new SetupException(Message.of("setup.for-nothing"));
    }
    return (listed.isEmpty() ? grammar.nonterminals() : listed)
        .stream().distinct().map(SetRow::of).toList();
  }

  static List<SetRow> ruleRows(Grammar grammar) {
    return grammar.rules().stream().map(SetRow::of).toList();
  }

  /** A row of the reference. A FIRST set holds ε here even where the course leaves it out. */
  abstract Set<Symbol> reference(SetDefinition definition, SetRow row);

  abstract Method method(OwnSets own, Budget budget);

  /** Why the element belongs in the row, and what the student may have done instead. */
  abstract Explanation whyMissing(SetMember fact, SetJudge judge);

  abstract Explanation whyExtra(SetMember fact, SetJudge judge);

  abstract void handOn(SetJudge judge, Scorecard card);

  /** Whether the course leaves ε out of these sets although the method needs it. */
  final boolean hidesEmpty() {
    return name == SetName.FIRST && !grammar.conventions().emptyInFirst();
  }

  /** The set as the course writes it. */
  final Set<Symbol> shown(Set<Symbol> set) {
    if (!hidesEmpty() || !set.contains(Symbol.EMPTY)) {
      return set;
    }
    Set<Symbol> shown = new LinkedHashSet<>(set);
    shown.remove(Symbol.EMPTY);
    return shown;
  }

  /** The start symbol of an augmented grammar needs no row, unless nothing else is asked. */
  final boolean isOptional(SetRow row) {
    return grammar.isAlreadyAugmented()
        && row.nonterminal().equals(grammar.start())
        && asked.size() > 1;
  }

  final Formula label(SetRow row) {
    return words.term(name + "(" + words.of(row) + ")");
  }

  /** The prompt for these rows, with the convention that bears on them. */
  final Message prompt(String kind) {
    boolean all = asked.get(0).rule() != null || asked.size() == grammar.nonterminals().size();
    Message ask =
        all
            ? words.say(kind + ".prompt")
            : words.say(
                kind + ".prompt-for",
                words.formulas.series(asked.stream().map(SetRow::nonterminal).toList()));
    String note = name != SetName.FIRST ? "end" : hidesEmpty() ? "no-empty" : "empty";
    return ask.and(words.say("convention." + note, Symbol.EMPTY, Symbol.END));
  }

  @Override
  public final Form form() {
    List<Symbol> symbols = new ArrayList<>(grammar.lookaheads());
    symbols.add(Symbol.EMPTY);
    return new Form.Sets(
        asked.stream().map(row -> new Form.Row(label(row).plain(), words.nameOf(row))).toList(),
        symbols.stream().map(words::of).distinct().toList());
  }

  @Override
  public final Map<SetRow, WrittenSet> read(String text) {
    return reader.read(text);
  }

  @Override
  public final String write(Map<SetRow, WrittenSet> answer) {
    return answer.entrySet().stream()
        .map(row -> label(row.getKey()).plain() + " = " + words.set(row.getValue().members()))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public final Map<SetRow, WrittenSet> solution() {
    Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
    asked.forEach(row -> rows.put(row, WrittenSet.of(shown(reference(definitions.get(0), row)))));
    return rows;
  }

  /** Computes the reference, and refuses one with more elements than a request can hold. */
  final void checkSize() {
    Budget.forRequest("work.set-rows", name)
        .spendOnFacts(asked.stream().mapToLong(r -> reference(definitions.get(0), r).size()).sum());
  }

  @Override
  public final void mark(Map<SetRow, WrittenSet> answer, Scorecard card) {
    SetJudge judge = new SetJudge(this, answer, card);
    judge.enterFacts();
    handOn(judge, card);
  }

  @Override
  public final List<Shortcut<Map<SetRow, WrittenSet>>> shortcuts() {
    return shortcuts;
  }

  @Override
  public final Optional<Table> table(Map<SetRow, WrittenSet> answer) {
    Message heading = words.say(asked.get(0).rule() == null ? "nonterminal" : "rule");
    return Optional.of(
        new Table(
            List.of(heading, Argument.of(name)),
            answer.entrySet().stream()
                .map(row -> List.of(words.of(row.getKey()), words.set(row.getValue().members())))
                .toList()));
  }
}
