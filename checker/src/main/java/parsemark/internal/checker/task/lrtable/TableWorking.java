package parsemark.internal.checker.task.lrtable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.task.WorkedStep;

/** The worked solution of an LR table: each state's items, and the entries that they call for. */
final class TableWorking {
  private final TableReference reference;
  private final TableWriter out;
  private final Formulas formulas;

  TableWorking(TableReference reference, Notation notation) {
    this.reference = reference;
    this.out = new TableWriter(notation, reference.table());
    this.formulas = notation.writer().formulas();
  }

  List<WorkedStep> steps() {
    List<WorkedStep> steps = new ArrayList<>();
    if (reference.method() == LrMethod.SLR1) {
      List<Formula> lines =
          reference.follow().rows().keySet().stream()
              .map(left -> out.follow(left, reference.follow()))
              .toList();
      steps.add(new WorkedStep(Message.of("lr-table.working-follow"), lines));
    }
    Budget budget = Budget.forRequest("work.working");
    for (int row = 0; row < reference.table().rows().size(); row++) {
      budget.spendOnFacts(reference.state(row).items().size());
      steps.add(state(row));
    }
    steps.add(conflicts());
    return steps;
  }

  private WorkedStep state(int row) {
    List<Argument> lines = new ArrayList<>();
    reference.state(row).items().forEach((item, ahead) -> lines.add(line(row, item, ahead)));
    Formula name = Formula.state(out.name(row));
    return new WorkedStep(
        row == 0
            ? Message.of("lr-table.working-start", name)
            : formulas.say("lr-table.working-state", name, reference.prefix(row)),
        lines);
  }

  private Message line(int row, Item item, Set<Symbol> lookaheads) {
    Grammar grammar = reference.grammar();
    Formula shown = formulas.item(item, lookaheads);
    Optional<Symbol> move = LrAutomaton.moveOf(grammar, item);
    if (move.isPresent()) {
      Symbol column = move.get();
      LrAction shift =
          new LrAction.Shift(TableRunner.target(reference.table(), row, column).orElseThrow());
      return Message.of(
          "lr-table.working-move",
          shown,
          formulas.term(out.cell(out.name(row), column)),
          formulas.term(out.entry(column, shift)));
    }
    LrAction action =
        item.rule().equals(grammar.startRule())
            ? new LrAction.Accept()
            : new LrAction.Reduce(item.rule());
    Set<Symbol> columns =
        LrTable.columns(grammar, reference.method(), item, lookaheads, reference.follow());
    return Message.of(
        "lr-table.working-finished",
        shown,
        formulas.term(out.entry(Symbol.END, action)),
        formulas.set(columns));
  }

  private WorkedStep conflicts() {
    List<Argument> lines = new ArrayList<>();
    for (LrTable.Cell cell : reference.table().conflicts()) {
      lines.add(
          formulas.term(
              out.cell(out.name(cell.row()), cell.column())
                  + " = "
                  + out.brief(cell.row(), cell.column(), " / ")));
    }
    String key = lines.isEmpty() ? "lr-table.working-in-class" : "lr-table.working-not-in-class";
    lines.add(Message.of(key, reference.method().title()));
    return new WorkedStep(Message.of("lr-table.working-conflicts"), lines);
  }
}
