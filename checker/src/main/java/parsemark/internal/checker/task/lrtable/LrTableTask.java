package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.tables.LrTableReader;
import parsemark.internal.checker.notation.tables.WrittenLrTable;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.CountedFromZero;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.OwnTable;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Substitution;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.lrtable.TableComparison.Difference;

/** Fill the ACTION and GOTO table of one LR method. A fact is an entry of a cell. */
final class LrTableTask implements Task<WrittenLrTable> {
  private final LrMethod method;
  private final Notation notation;

  /** One table, or several where useless symbols allow more than one definition of FOLLOW. */
  private final List<TableReference> references;

  private final List<Shortcut<WrittenLrTable>> shortcuts =
      List.of(Shortcut.blanket(this::acceptingAlone));

  LrTableTask(Analysis analysis, LrMethod method) {
    this.method = method;
    notation = Notation.of(analysis.grammar());

    references =
        (method == LrMethod.SLR1
                ? analysis.setDefinitions().stream().map(SetDefinition::follow).toList()
                : List.of(analysis.follow()))
            .stream()
                .distinct()
                .map(follow -> new TableReference(analysis, method, follow))
                .toList();
  }

  @Override
  public Set<Convention> conventions() {
    return Convention.ofTable(method);
  }

  @Override
  public Message prompt() {
    return Message.of("lr-table.prompt", method.title())
        .and(
            Message.of(
                "lr-table.prompt-" + Options.spelling(method),
                notation.writer().formulas().symbol(Symbol.END)));
  }

  @Override
  public Form form() {
    Grammar grammar = notation.grammar();
    PlainWriter writer = notation.writer();
    return new Form.LrGrid(
        grammar.lookaheads().stream().map(writer::symbol).toList(),
        grammar.nonterminals().stream()
            .filter(name -> !name.equals(grammar.startRule().left()))
            .map(writer::symbol)
            .toList());
  }

  @Override
  public WrittenLrTable read(String text) {
    return LrTableReader.read(notation, text);
  }

  @Override
  public String write(WrittenLrTable answer) {
    return new TableWriter(notation, answer.table()).lines();
  }

  @Override
  public WrittenLrTable solution() {
    return WrittenLrTable.of(references.get(0).table());
  }

  /** The way from the start to accepting, which is the same for every grammar. */
  private WrittenLrTable acceptingAlone() {
    List<LrTable.Row> rows = new ArrayList<>();
    Item item = new Item(notation.grammar().startRule(), 0);
    for (; LrAutomaton.moveOf(notation.grammar(), item).isPresent(); item = item.advanced()) {
      rows.add(row(rows.size(), item.next().orElseThrow(), new LrAction.Shift(rows.size() + 1)));
    }
    rows.add(row(rows.size(), Symbol.END, new LrAction.Accept()));
    return WrittenLrTable.of(new LrTable(rows));
  }

  private static LrTable.Row row(int number, Symbol column, LrAction action) {
    return new LrTable.Row(Integer.toString(number), Map.of(column, Set.of(action)));
  }

  @Override
  public List<Shortcut<WrittenLrTable>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<Substitution<WrittenLrTable>> substitutions() {
    TableReference reference = references.get(0);
    return CountedFromZero.in(
        notation,
        answer -> new Reductions(answer, reference).rules(),
        (answer, meant) -> new Reductions(answer, reference).by(meant));
  }

  @Override
  public List<WorkedStep> working() {
    return new TableWorking(references.get(0), notation).steps();
  }

  @Override
  public Optional<Table> table(WrittenLrTable answer) {
    return Optional.of(new TableWriter(notation, answer.table()).grid());
  }

  @Override
  public void mark(WrittenLrTable answer, Scorecard card) {
    Optional<Earlier<FollowSets>> follow = TableWork.follow(method, card.work());
    TableComparison best =
        references.stream()
            .map(reference -> new BestRowMatching(answer.table(), reference, follow, card).best())
            .min(TableComparison.BEST_FIRST)
            .orElseThrow();
    card.right(best.right());
    if (!best.differences.isEmpty()) {
      enterDifferences(answer, best, card);
    }
    LrTable table = startingAt(best.matching.writtenFor(0), answer.table());
    card.handOn(TableWork.of(method), new OwnTable<>(table, best.hasFoundedConflict()));
  }

  /**
   * A row that stands for no state is there because of the shift that leads to it, and a row with
   * an ε column lacks its empty reductions because of that column.
   */
  private void enterDifferences(WrittenLrTable answer, TableComparison comparison, Scorecard card) {
    SplitRows splits = new SplitRows(comparison);
    TableMisconceptions misconceptions = new TableMisconceptions(comparison, splits);
    TableAdvice advice =
        new TableAdvice(
            comparison,
            misconceptions,
            new TableWriter(notation, answer.table()),
            card.witnessBudget());
    Map<Difference, Fault> own = new LinkedHashMap<>();
    Map<Integer, Fault> waysIn = new HashMap<>();
    Map<Integer, Fault> emptyColumns = new HashMap<>();
    for (Difference difference : comparison.differences) {
      String row =
          difference.row() == NONE ? null : answer.table().rows().get(difference.row()).name();
      Fault fault =
          card.fault(
                  difference.type(), row, advice.cell(difference), () -> advice.explain(difference))
              .at(answer.place(difference.row(), difference.column()))
              .about(
                  Arrays.asList(
                      difference.type(),
                      difference.referenceRow(),
                      difference.column(),
                      difference.wanted()));
      if (difference.referenceRow() != NONE) {
        fault.inState(
            () -> notation.writer().string(comparison.reference.prefix(difference.referenceRow())));
      }
      if (difference.source() != null) {
        fault.carriedFrom(difference.source());
        continue;
      }
      own.put(difference, fault);
      if (difference.written() instanceof LrAction.Shift shift
          && shift.target() != difference.row()) {
        waysIn.merge(
            shift.target(),
            fault,
            (first, next) -> difference.referenceRow() == NONE ? first : next);
      }
      if (difference.column().equals(Symbol.EMPTY)) {
        emptyColumns.putIfAbsent(difference.row(), fault);
      }
    }
    misconceptions.compareWithOtherMethods(own, card);
    own.forEach(
        (difference, fault) -> {
          boolean lacksEmptyRule =
              difference.written() == null
                  && difference.wanted() instanceof LrAction.Reduce reduce
                  && reduce.rule().right().isEmpty();
          Map<Integer, Fault> causes =
              difference.referenceRow() == NONE ? waysIn : lacksEmptyRule ? emptyColumns : Map.of();
          Optional.ofNullable(causes.get(difference.row())).ifPresent(fault::follows);
          splits
              .causeOf(difference)
              .filter(cause -> !cause.equals(difference))
              .map(own::get)
              .ifPresent(fault::follows);
        });
  }

  /** The table with this row first, or behind an empty start row when it has none. */
  private static LrTable startingAt(int start, LrTable table) {
    if (start == 0) {
      return table;
    }
    List<LrTable.Row> rows = new ArrayList<>(table.rows());
    if (start == NONE) {
      rows.add(new LrTable.Row("?", Map.of()));
    }
    int other = start == NONE ? rows.size() - 1 : start;
    Collections.swap(rows, 0, other);
    UnaryOperator<LrAction> renumbered =
        action ->
            action instanceof LrAction.Shift shift
                    && (shift.target() == 0 || shift.target() == other)
                ? new LrAction.Shift(other - shift.target())
                : action;
    rows.replaceAll(row -> row.replacing((column, action) -> renumbered.apply(action)));
    return new LrTable(rows);
  }
}
