package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.notation.tables.FunctionWriter;

/** Writes the run of a parser in plain notation. Immutable. */
public final class TraceWriter {
  private final PlainWriter writer;
  private final FunctionWriter functions;
  private final TraceStyle style;

  public TraceWriter(Notation notation, TraceStyle style) {
    this.writer = notation.writer();
    this.functions = new FunctionWriter(notation, false);
    this.style = style;
  }

  public String symbol(Symbol symbol) {
    return functions.symbol(symbol);
  }

  public String write(WrittenTrace trace) {
    return trace.steps().stream()
        .map(step -> line(cells(step, trace.topIsLast())))
        .collect(Collectors.joining("\n"));
  }

  /** A configuration without an action, its top last. */
  public String write(Configuration at) {
    return line(cells(new Step(at, List.of(), StepAction.UNNAMED, null), true));
  }

  /** The stack, the input and the action. */
  public List<String> cells(Step step, boolean topIsLast) {
    List<Symbol> input = new ArrayList<>(step.at().input());
    boolean endShifted = style == TraceStyle.LR && step.at().stack().contains(Symbol.END);
    if (style != TraceStyle.PUSHDOWN && !endShifted) {
      input.add(Symbol.END);
    }
    return List.of(stack(step, topIsLast), writer.string(input), write(step.action()));
  }

  private String stack(Step step, boolean topIsLast) {
    if (!step.states().isEmpty()) {
      return String.join(" ", step.states());
    }
    List<Symbol> stack = new ArrayList<>(step.at().stack());
    if (style == TraceStyle.LL && topIsLast) {
      stack.add(0, Symbol.END);
    }
    if (step.labels().size() != stack.size() + 1) {
      return functions.string(stack);
    }
    StringJoiner labelled = new StringJoiner(" ").add(step.labels().get(0));
    for (int i = 0; i < stack.size(); i++) {
      labelled.add(symbol(stack.get(i))).add(step.labels().get(i + 1));
    }
    return labelled.toString().replace("  ", " ").strip();
  }

  private String line(List<String> cells) {
    String action = cells.get(2);
    if (style == TraceStyle.PUSHDOWN) {
      return ("(s, " + cells.get(1) + ", " + cells.get(0) + ") " + action).strip();
    }
    return cells.get(0) + " | " + cells.get(1) + (action.isEmpty() ? "" : " | " + action);
  }

  public String write(StepAction action) {
    StringJoiner words = new StringJoiner(" ");
    boolean bottomUp = style == TraceStyle.LR;
    StepAction.Verb verb = action.verb();
    if (verb != null && (bottomUp || verb != StepAction.Verb.APPLY || action.rule() == null)) {
      words.add(
          switch (verb) {
            case CONSUME -> bottomUp ? "shift" : "match";
            case APPLY -> bottomUp ? "reduce" : "expand";
            case ACCEPT -> "accept";
            case ERROR -> "error";
          });
    }
    Optional.ofNullable(action.symbol()).map(writer::symbol).ifPresent(words::add);
    Optional.ofNullable(action.rule()).map(writer::rule).ifPresent(words::add);
    boolean bare =
        verb == StepAction.Verb.CONSUME && action.symbol() == null && action.rule() == null;
    Optional.ofNullable(action.state())
        .map(state -> bare ? state : "goto " + state)
        .ifPresent(words::add);
    return words.toString();
  }
}
