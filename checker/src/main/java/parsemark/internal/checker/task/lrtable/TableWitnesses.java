package parsemark.internal.checker.task.lrtable;

import static parsemark.internal.checker.task.lrtable.RowMatching.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable.Cell;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.task.lrtable.TableComparison.Difference;
import parsemark.internal.checker.task.lrtable.TableRunner.Stack;

/** Shows a difference in an LR table by an input on which that table goes wrong. */
final class TableWitnesses {
  private final TableComparison comparison;
  private final TableWriter out;
  private final TableRunner machine;
  private final Budget budget;
  private final Lazy<FailingInputs> search;

  TableWitnesses(TableComparison comparison, TableWriter out, Budget budget) {
    this.comparison = comparison;
    this.out = out;
    this.budget = budget;
    this.machine = new TableRunner(comparison.written, comparison.matching.writtenFor(0));
    TableReference reference = comparison.reference;
    this.search =
        new Lazy<>(
            () ->
                new FailingInputs(
                    machine,
                    reference.table(),
                    reference.grammar().terminals(),
                    harmfulCells(),
                    budget));
  }

  /** The explanation, with a failing input if one is found. */
  Explanation addTo(Message message, Difference difference) {
    Cell cell = new Cell(difference.row(), difference.column());
    Optional<FailingInputs.Failure> found =
        comparison.matching.writtenFor(0) == NONE
            ? Optional.empty()
            : search.get().of(cell, () -> sentenceNeeding(difference));
    if (found.isEmpty()) {
      return Explanation.of(message);
    }
    List<Symbol> input = found.get().input();
    String failure = machine.isConflict(cell) ? "lr-table.undecided-on" : "lr-table.fails-on";
    String key = found.get().accepted() ? "lr-table.accepts-wrongly" : failure;
    return Explanation.of(message.and(out.notation().writer().formulas().say(key, input)))
        .shownBy(new Witness.Input(input, runUpTo(cell, input)));
  }

  private Optional<List<Symbol>> sentenceNeeding(Difference difference) {
    Cell right = new Cell(difference.referenceRow(), difference.column());
    return difference.wanted() == null
        ? Optional.empty()
        : SentenceThrough.of(comparison.reference, right, budget);
  }

  private Set<Cell> harmfulCells() {
    return comparison.differences.stream()
        .filter(this::canChangeVerdict)
        .map(difference -> new Cell(difference.row(), difference.column()))
        .collect(Collectors.toSet());
  }

  /** Reducing a complete item in an error cell only delays the error. A conflict has no verdict. */
  private boolean canChangeVerdict(Difference difference) {
    if (difference.row() == NONE
        || difference.referenceRow() == NONE
        || difference.column().equals(Symbol.EMPTY)) {
      return false;
    }
    TableReference reference = comparison.reference;
    int entries = reference.table().at(difference.referenceRow(), difference.column()).size();
    boolean delaysError =
        difference.written() instanceof LrAction.Reduce reduce
            && reference
                .state(difference.referenceRow())
                .items()
                .containsKey(reference.finishedItem(reduce));
    return entries == 1 || (entries == 0 && !delaysError);
  }

  /** The student's table on the input, up to the step that looks up the cell. */
  private List<Witness.Step> runUpTo(Cell cell, List<Symbol> input) {
    List<Symbol> unread = new ArrayList<>(input);
    unread.add(Symbol.END);
    List<Witness.Step> steps = new ArrayList<>();
    List<Cell> lookedUp = new ArrayList<>();
    Stack stack = machine.start;
    for (int at = 0; at < unread.size(); at++) {
      String rest = out.notation().writer().spaced(unread.subList(at, unread.size()));
      stack =
          machine.feed(
              stack,
              unread.get(at),
              (top, column) -> {
                boolean faulty = cell.equals(new Cell(top.row, column));
                if (lookedUp.isEmpty() && (faulty || !column.isNonterminal())) {
                  steps.add(step(top, column, rest));
                }
                if (faulty) {
                  lookedUp.add(cell);
                }
              });
    }
    return steps;
  }

  private Witness.Step step(Stack top, Symbol column, String input) {
    Deque<String> stack = new ArrayDeque<>();
    for (Stack entry = top; entry != null; entry = entry.below) {
      stack.push(out.name(entry.row));
      if (entry.below != null) {
        stack.push(out.notation().writer().symbol(entry.symbol));
      }
    }
    StringJoiner entries = new StringJoiner(" / ");
    comparison
        .written
        .at(top.row, column)
        .forEach(action -> entries.add(out.entry(column, action)));
    String cell = column.isNonterminal() ? out.cell(out.name(top.row), column) + " = " : "";
    Formulas formulas = out.notation().writer().formulas();
    Argument action =
        entries.length() > 0
            ? formulas.term(cell + entries)
            : cell.isEmpty()
                ? Message.of("common.step.error")
                : Message.of(
                    "lr-table.step.no-goto", formulas.term(out.cell(out.name(top.row), column)));
    return new Witness.Step(String.join(" ", stack), input, action);
  }
}
