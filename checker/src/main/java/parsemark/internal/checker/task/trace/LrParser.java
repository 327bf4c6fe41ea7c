package parsemark.internal.checker.task.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import parsemark.internal.checker.analysis.LrAction;
import parsemark.internal.checker.analysis.LrAutomaton;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Item;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.runs.StepAction;
import parsemark.internal.checker.task.lrtable.TableReference;
import parsemark.internal.checker.task.lrtable.TableRunner;

/** An LR parser whose stack shows only symbols: they determine its states. */
final class LrParser implements TracedParser {
  private final LrTable table;
  private final TableReference reference;
  private final Formulas formulas;

  /** The parser that a table drives, the reference's own or a student's. */
  LrParser(LrTable table, TableReference reference, PlainWriter writer) {
    this.table = table;
    this.reference = reference;
    this.formulas = writer.formulas();
  }

  @Override
  public Configuration start(List<Symbol> input) {
    return new Configuration(List.of(), input);
  }

  @Override
  public List<Transition> moves(Configuration at) {
    OptionalInt row = TableRunner.rowAfter(table, at.stack());
    if (row.isEmpty()) {
      return lacksOnlyLastGoto(at.stack()) ? List.of(Transition.ERROR) : List.of();
    }
    List<Transition> moves =
        table.at(row.getAsInt(), at.lookahead()).stream().map(entry -> move(at, entry)).toList();
    return moves.isEmpty() ? List.of(Transition.ERROR) : moves;
  }

  /** A student's table may reduce and then find no goto. */
  private boolean lacksOnlyLastGoto(List<Symbol> stack) {
    return !table.equals(reference.table())
        && stack.get(stack.size() - 1).isNonterminal()
        && TableRunner.rowAfter(table, stack.subList(0, stack.size() - 1)).isPresent();
  }

  private Transition move(Configuration at, LrAction entry) {
    if (entry instanceof LrAction.Accept) {
      return Transition.ACCEPT;
    }
    StepAction action =
        entry instanceof LrAction.Reduce reduce
            ? StepAction.applying(reduce.rule())
            : StepAction.consuming(at.lookahead());
    return new Transition(action, apply(at, action).orElse(null));
  }

  @Override
  public Optional<Configuration> apply(Configuration at, StepAction action) {
    List<Symbol> stack = new ArrayList<>(at.stack());
    Rule rule = action.rule();
    if (action.verb() == StepAction.Verb.CONSUME) {
      stack.add(at.lookahead());
      return Optional.of(new Configuration(stack, at.input().stream().skip(1).toList()));
    }
    if (rule == null || rule.right().size() > stack.size()) {
      return Optional.empty();
    }
    stack.subList(stack.size() - rule.right().size(), stack.size()).clear();
    stack.add(rule.left());
    return Optional.of(new Configuration(stack, at.input()));
  }

  @Override
  public Message why(Configuration at) {
    OptionalInt row = TableRunner.rowAfter(table, at.stack());
    Symbol ahead = at.lookahead();
    if (row.isEmpty()) {
      return formulas.say("trace.no-state", at.stack());
    }
    LrAutomaton.State state = reference.state(row.getAsInt());
    Set<LrAction> cell = table.at(row.getAsInt(), at.lookahead());
    if (cell.isEmpty()) {
      Set<Symbol> expected = table.rows().get(row.getAsInt()).cells().keySet();
      return formulas.say(
          "trace.no-entry",
          ahead,
          formulas.set(expected.stream().filter(Symbol::isLookahead).toList()));
    }
    LrAction entry = cell.iterator().next();
    Item item = reference.reason(state, at.lookahead(), entry);
    String key =
        entry instanceof LrAction.Shift
            ? "trace.shift"
            : entry instanceof LrAction.Reduce ? "trace.reduce" : "trace.accept";
    return formulas.say(key, item, ahead, item.rule());
  }
}
