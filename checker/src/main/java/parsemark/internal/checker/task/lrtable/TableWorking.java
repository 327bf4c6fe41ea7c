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
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.task.Working;

/** The worked solution of an LR table: each state's items, and the entries that they call for. */
final class TableWorking {
  private final TableReference reference;
  private final TableWriter out;
  private final PlainWriter writer;

  TableWorking(TableReference reference, Notation notation) {
    this.reference = reference;
    this.out = new TableWriter(notation, reference.table());
    this.writer = notation.writer();
  }

  List<Working> steps() {
    List<Working> steps = new ArrayList<>();
    if (reference.method() == LrMethod.SLR1) {
      List<String> lines = new ArrayList<>();
      reference
          .follow()
          .rows()
          .forEach(
              (left, set) -> lines.add("FOLLOW(" + writer.symbol(left) + ") = " + writer.set(set)));
      steps.add(new Working(Message.of("lr-table.working-follow").text(), lines));
    }
    Budget budget = Budget.forRequest("Writing out the worked solution");
    for (int row = 0; row < reference.table().rows().size(); row++) {
      budget.spendOnFacts(reference.state(row).items().size());
      steps.add(state(row));
    }
    steps.add(conflicts());
    return steps;
  }

  private Working state(int row) {
    List<String> lines = new ArrayList<>();
    reference.state(row).items().forEach((item, ahead) -> lines.add(line(row, item, ahead)));
    String key = row == 0 ? "lr-table.working-start" : "lr-table.working-state";
    return new Working(
        Message.of(key, out.name(row), writer.spaced(reference.prefix(row))).text(), lines);
  }

  private String line(int row, Item item, Set<Symbol> lookaheads) {
    Grammar grammar = reference.grammar();
    String shown = writer.item(item, lookaheads);
    Optional<Symbol> move = LrAutomaton.moveOf(grammar, item);
    if (move.isPresent()) {
      Symbol column = move.get();
      LrAction shift =
          new LrAction.Shift(LrMachine.target(reference.table(), row, column).orElseThrow());
      return Message.of(
              "lr-table.working-move",
              shown,
              out.cell(out.name(row), column),
              out.entry(column, shift))
          .text();
    }
    LrAction action =
        item.rule().equals(grammar.startRule())
            ? new LrAction.Accept()
            : new LrAction.Reduce(item.rule());
    Set<Symbol> columns =
        LrTable.columns(grammar, reference.method(), item, lookaheads, reference.follow());
    return Message.of(
            "lr-table.working-finished", shown, out.entry(Symbol.END, action), writer.set(columns))
        .text();
  }

  private Working conflicts() {
    List<String> lines = new ArrayList<>();
    for (LrTable.Cell cell : reference.table().conflicts()) {
      lines.add(
          out.cell(out.name(cell.row()), cell.column())
              + " = "
              + out.brief(cell.row(), cell.column(), " / "));
    }
    String key = lines.isEmpty() ? "lr-table.working-in-class" : "lr-table.working-not-in-class";
    lines.add(Message.of(key, reference.method().title()).text());
    return new Working(Message.of("lr-table.working-conflicts").text(), lines);
  }
}
