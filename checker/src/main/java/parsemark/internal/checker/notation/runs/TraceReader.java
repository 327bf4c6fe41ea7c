package parsemark.internal.checker.notation.runs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.analysis.TopDownMachine.Configuration;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Conventions;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.driver.Driver;
import parsemark.internal.checker.notation.driver.Prose;
import parsemark.internal.checker.notation.driver.Remarks;
import parsemark.internal.checker.notation.driver.Shapes;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.text.Span;
import parsemark.internal.checker.notation.text.UnreadableException;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.notation.token.Token;

/** Reads the run of a parser on a given input, as a grid or as tuples. Immutable. */
public final class TraceReader {
  private final TraceStyle style;
  private final TraceWriter writer;
  private final SymbolReader symbols;
  private final Remarks remarks;
  private final TraceRows rows;
  private final ActionReader actions;
  private final List<Symbol> input;
  private final StackEnds ends;

  public TraceReader(Notation notation, TraceStyle style, List<Symbol> input) {
    this.style = style;
    this.input = input;
    writer = new TraceWriter(notation, style);
    symbols =
        style == TraceStyle.LR
            ? notation.symbols()
            : notation.symbols().withBottom(writer.symbol(Pushdown.BOTTOM));
    remarks = new Remarks(symbols);
    rows = new TraceRows(symbols, input);
    actions = new ActionReader(notation, style);
    Conventions conventions = notation.grammar().conventions();
    ends = new StackEnds(style, conventions.end().equals(conventions.empty()));
  }

  public WrittenTrace read(String text) {
    List<TraceRows.Row> all =
        rows.read(symbols.lines(text).stream().filter(line -> !remarks.isComment(line)).toList());
    List<Span> stacks =
        all.stream().filter(row -> row.input() != null).map(TraceRows.Row::stack).toList();
    if (stacks.isEmpty()) {
      Place place = all.isEmpty() ? Place.START : all.get(0).line().place();
      throw new UnreadableException(place, Message.of("trace.no-steps", example()));
    }
    Span firstInput =
        all.stream().map(TraceRows.Row::input).filter(Objects::nonNull).findFirst().orElseThrow();
    StackReader stackReader =
        new StackReader(
            symbols,
            style,
            stacks,
            CellScores.withoutEnd(written(firstInput)).size() >= input.size());
    List<Step> steps = new ArrayList<>();
    List<List<Span>> beside = new ArrayList<>();
    List<Symbol> rest = List.of();
    boolean endsInMarker = false;
    for (TraceRows.Row row : all) {
      Span unread = row.input();
      if (unread != null) {
        // Where inputs end in their marker, a blank one is the same as the one above.
        if (!unread.isEmpty() || !endsInMarker) {
          List<Symbol> written = written(unread);
          rest = CellScores.withoutEnd(written);
          endsInMarker = rest.size() < written.size();
        }
        StackReader.Stack stack = stackReader.read(row.stack());
        Configuration at = new Configuration(stack.symbols(), rest);
        StepAction action = actions.read(row.actions());
        steps.add(new Step(at, stack.states(), stack.labels(), action, row.line().place()));
        beside.add(row.beside());
      } else {
        new Driver(remarks, new NoStep(row.actions(), steps.isEmpty())).read(row.line());
        addVerdict(row.line(), steps);
        beside.addAll(Collections.nCopies(steps.size() - beside.size(), List.of()));
      }
    }
    return ends.oriented(style == TraceStyle.LR ? StateColumn.labelled(steps, beside) : steps);
  }

  private List<Symbol> written(Span input) {
    boolean dash = input.is("-") && !symbols.isTerminal("-");
    return dash ? List.of() : symbols.string(CellScores.unwrapped(input, symbols), Context.INPUT);
  }

  private void addVerdict(Span line, List<Step> steps) {
    StepAction verdict = new Verbs(symbols, style).verdict(line);
    if (!steps.isEmpty() && verdict.endsRun()) {
      Step last = steps.get(steps.size() - 1);
      steps.add(new Step(last.at(), last.states(), last.labels(), verdict, line.place()));
    }
  }

  /** A line that is no step may be a header or restate the input. */
  private final class NoStep implements Shapes {
    private final List<Span> cells;
    private final boolean beforeSteps;

    NoStep(List<Span> typed, boolean beforeSteps) {
      cells = typed.stream().filter(cell -> !cell.isEmpty() && !cell.isNumber()).toList();
      this.beforeSteps = beforeSteps;
    }

    @Override
    public boolean take(Span line) {
      boolean header =
          beforeSteps
              ? cells.stream().noneMatch(this::isMostlySymbols)
              : cells.stream().allMatch(remarks::isTitle);
      return (header && !cells.isEmpty())
          || (line.contains(":") && isInput(line.after(line.indexOf(":") + 1)));
    }

    private boolean isInput(Span text) {
      return symbols
          .findString(text, Context.INPUT)
          .filter(string -> string.stream().filter(Symbol::isTerminal).toList().equals(input))
          .isPresent();
    }

    private boolean isMostlySymbols(Span cell) {
      int inSymbols =
          symbols.tokens(cell, Context.STACK).stream()
              .filter(Token::isSymbol)
              .mapToInt(token -> token.span().length())
              .sum();
      return !remarks.isTitle(cell) && cell.length() > 1 && 2 * inSymbols > cell.length();
    }

    @Override
    public boolean isIdle(Prose prose) {
      return prose.isTitle()
          || (prose.isSentence() && !prose.citesRule() && !prose.text().contains("|"));
    }

    @Override
    public UnreadableException refusal(Span line) {
      return line.error("trace.not-a-step", line.shown(), example());
    }
  }

  private Message example() {
    return Message.of("trace.example-" + style.name().toLowerCase(Locale.ROOT));
  }
}
