package parsemark.internal.checker.task.lrtable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.task.Table;

/** Writes an LR table under its own state names. */
record TableWriter(Notation notation, LrTable table) {

  /** A line per entry, in plain notation. */
  String lines() {
    StringJoiner lines = new StringJoiner("\n");
    for (int row = 0; row < table.rows().size(); row++) {
      for (Symbol column : inOrder(table.rows().get(row).cells().keySet().stream())) {
        for (LrAction action : table.at(row, column)) {
          lines.add(cell(name(row), column) + " = " + entry(column, action));
        }
      }
    }
    return lines.toString();
  }

  /** The grid of the textbooks, with rules by their numbers. */
  Table grid() {
    Grammar grammar = notation.grammar();
    Stream<Symbol> used = table.rows().stream().flatMap(row -> row.cells().keySet().stream());
    Stream<Symbol> gotos =
        grammar.nonterminals().stream().filter(name -> !name.equals(grammar.startRule().left()));
    List<Symbol> columns =
        inOrder(Stream.of(grammar.lookaheads().stream(), gotos, used).flatMap(some -> some));
    Budget.forRequest("work.layout").spend(5L * columns.size() * table.rows().size());
    List<Argument> header = new ArrayList<>(List.of(Message.of("lr-table.state-column")));
    columns.forEach(column -> header.add(notation.writer().formulas().symbol(column)));
    List<List<String>> rows = new ArrayList<>();
    for (int row = 0; row < table.rows().size(); row++) {
      List<String> cells = new ArrayList<>(List.of(name(row)));
      for (Symbol column : columns) {
        cells.add(brief(row, column, "\n"));
      }
      rows.add(cells);
    }
    return new Table(header, rows);
  }

  private List<Symbol> inOrder(Stream<Symbol> columns) {
    return columns
        .distinct()
        .sorted(
            Comparator.comparing(Symbol::isNonterminal).thenComparing(notation.writer().order()))
        .toList();
  }

  /** A row's name, without the commas that would end it within a cell's brackets. */
  String name(int row) {
    return table.rows().get(row).name().replace(',', '-');
  }

  /** {@code ACTION[3, a]} or {@code GOTO[3, A]}. */
  String cell(String state, Symbol column) {
    String part = column.isNonterminal() ? "GOTO[" : "ACTION[";
    return part + state + ", " + notation.writer().symbol(column) + "]";
  }

  /** {@code s3}, {@code r(A -> a)}, {@code acc}, or a goto's state. */
  String entry(Symbol column, LrAction action) {
    if (action instanceof LrAction.Shift shift) {
      String name = name(shift.target());
      if (Span.isDigit(name.charAt(0))) {
        return column.isNonterminal() ? name : "s" + name;
      }
      return (column.isNonterminal() ? "goto " : "shift ") + name;
    }
    return action instanceof LrAction.Reduce reduce
        ? "r(" + notation.writer().rule(reduce.rule()) + ")"
        : "acc";
  }

  /** All entries of a cell, with the grammar's rules by their numbers. */
  String brief(int row, Symbol column, String separator) {
    StringJoiner entries = new StringJoiner(separator);
    for (LrAction action : table.at(row, column)) {
      entries.add(
          action instanceof LrAction.Reduce reduce && notation.grammar().has(reduce.rule())
              ? "r" + notation.grammar().number(reduce.rule())
              : entry(column, action));
    }
    return entries.toString();
  }

  /** <code>FOLLOW(A) = { a, $ }</code>. */
  Formula follow(Symbol left, FollowSets sets) {
    PlainWriter writer = notation.writer();
    return writer
        .formulas()
        .term("FOLLOW(" + writer.symbol(left) + ") = " + writer.set(sets.of(left)));
  }
}
