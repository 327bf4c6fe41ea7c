package parsemark.internal.checker.task.trace;

import java.util.List;
import java.util.Optional;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.Pushdown.Move;
import parsemark.internal.checker.analysis.TopDownMachine;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.runs.StepAction;
import parsemark.internal.checker.notation.tables.FunctionWriter;

/** The table-driven LL(1) parser, or the predictive pushdown automaton. */
final class TopDownParser implements TracedParser {
  private final TopDownMachine machine;
  private final boolean automaton;
  private final Notation notation;

  private TopDownParser(TopDownMachine machine, boolean automaton, Notation notation) {
    this.machine = machine;
    this.automaton = automaton;
    this.notation = notation;
  }

  static TopDownParser of(Notation notation, Ll1Table table) {
    return new TopDownParser(TopDownMachine.of(notation.grammar(), table), false, notation);
  }

  static TopDownParser of(Notation notation, Pushdown functions) {
    return new TopDownParser(TopDownMachine.of(notation.grammar(), functions), true, notation);
  }

  @Override
  public Configuration start(List<Symbol> input) {
    return shown(machine.start(input));
  }

  @Override
  public List<Transition> moves(Configuration at) {
    if (at.stack().isEmpty()) {
      return List.of(at.isAccepting() ? Transition.ACCEPT : Transition.ERROR);
    }
    List<Transition> moves =
        machine.moves(at).stream()
            .map(move -> new Transition(action(move), shown(at.after(move))))
            .toList();
    return moves.isEmpty() ? List.of(Transition.ERROR) : moves;
  }

  private static StepAction action(Move move) {
    if (move.top().equals(Pushdown.BOTTOM)) {
      return StepAction.ACCEPT;
    }
    return TopDownMachine.ruleOf(move)
        .map(StepAction::applying)
        .orElseGet(() -> StepAction.consuming(move.top()));
  }

  /** A trace of the table-driven parser leaves out the end marker under the stack. */
  private Configuration shown(Configuration at) {
    return automaton
        ? at
        : new Configuration(at.stack().stream().dropWhile(Symbol.END::equals).toList(), at.input());
  }

  @Override
  public Optional<Configuration> apply(Configuration at, StepAction action) {
    Rule rule = action.rule();
    if (rule != null && at.top().filter(rule.left()::equals).isPresent()) {
      List<Symbol> right = rule.right();
      boolean consumes =
          automaton && !right.isEmpty() && right.get(0).isTerminal() && !at.input().isEmpty();
      List<Symbol> pushed = Pushdown.mirror(right.subList(consumes ? 1 : 0, right.size()));
      return Optional.of(shown(at.after(new Move(consumes, at.lookahead(), rule.left(), pushed))));
    }
    return at.top()
        .filter(top -> action.verb() == StepAction.Verb.CONSUME)
        .map(top -> at.after(new Move(true, at.lookahead(), top, List.of())));
  }

  @Override
  public Optional<Configuration> unmirrored(Configuration at) {
    return machine.moves(at).stream()
        .filter(move -> !move.pushed().equals(Pushdown.mirror(move.pushed())))
        .map(move -> shown(at.after(TopDownMachine.mirrored(move))))
        .findFirst();
  }

  @Override
  public Message why(Configuration at) {
    FunctionWriter out = new FunctionWriter(notation, false);
    Formulas formulas = notation.writer().formulas();
    Formula ahead = formulas.of(Formula.Kind.SYMBOL, out.symbol(at.lookahead()));
    if (at.stack().isEmpty()) {
      return Message.of(at.isAccepting() ? "trace.all-done" : "trace.input-left", ahead);
    }
    Symbol top = at.top().orElseThrow();
    Formula onTop = formulas.of(Formula.Kind.SYMBOL, out.symbol(top));
    List<Move> moves = machine.moves(at);
    if (automaton) {
      return moves.isEmpty()
          ? Message.of("trace.no-function", onTop, ahead)
          : Message.of(
              moves.get(0).consumes() ? "trace.function-reads" : "trace.function-looks",
              onTop,
              ahead,
              formulas.term(out.write(moves.get(0))));
    }
    if (!top.isNonterminal()) {
      return Message.of(moves.isEmpty() ? "trace.mismatch" : "trace.match", onTop, ahead);
    }
    List<Formula> rules =
        moves.stream()
            .flatMap(move -> TopDownMachine.ruleOf(move).stream())
            .map(formulas::rule)
            .toList();
    return rules.isEmpty()
        ? Message.of("trace.empty-cell", onTop, ahead)
        : Message.of("trace.expand", onTop, ahead, Message.chain("common.and", rules));
  }
}
