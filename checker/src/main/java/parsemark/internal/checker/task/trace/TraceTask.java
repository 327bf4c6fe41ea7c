package parsemark.internal.checker.task.trace;

import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.LrTable;
import parsemark.internal.checker.analysis.Pushdown;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.runs.StepAction;
import parsemark.internal.checker.notation.runs.TraceReader;
import parsemark.internal.checker.notation.runs.TraceStyle;
import parsemark.internal.checker.notation.runs.TraceWriter;
import parsemark.internal.checker.notation.runs.WrittenTrace;
import parsemark.internal.checker.notation.runs.WrittenTrace.Step;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.CountedFromZero;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.InputOption;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Substitution;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.lrtable.TableReference;
import parsemark.internal.checker.task.lrtable.TableWork;
import parsemark.internal.checker.task.predictive.PredictiveWork;

/** Run a parser on an input, step by step. A fact is a step. */
final class TraceTask implements Task<WrittenTrace> {
  static final Option<LrMethod> TABLE = Option.oneOf("table", LrMethod.LALR1, SHOWN);

  /**
   * What differs between the kinds of trace.
   *
   * @param own the parser that the student's earlier answers give
   */
  private record Machine(
      TraceStyle style,
      String name,
      TracedParser parser,
      Function<StudentWork, Optional<Earlier<TracedParser>>> own,
      @Nullable States states) {}

  /** What an LR parser's trace has beyond the others: states on its stack. */
  private record States(Analysis analysis, LrMethod method, LrTable table) {
    Optional<LrTable> named(Scorecard card) {
      return TableWork.named(analysis, method, card.work());
    }
  }

  private final Notation notation;
  private final Machine machine;
  private final List<Symbol> input;
  private final TraceReader reader;
  private final TraceWriter writer;
  private final TraceTerms terms;
  private final ReferenceRun run;
  private final List<Shortcut<WrittenTrace>> shortcuts = List.of(Shortcut.copy(this::firstLine));

  private TraceTask(Notation notation, Options options, Machine machine) {
    this.notation = notation;
    this.machine = machine;
    input = InputOption.read(options, notation);
    reader = new TraceReader(notation, machine.style(), input);
    writer = new TraceWriter(notation, machine.style());
    terms = new TraceTerms(writer, notation.writer().formulas());
    run = new ReferenceRun(machine.parser(), input, terms);
  }

  static TraceTask ll1(Analysis analysis, Options options) {
    Notation notation = Notation.of(analysis.grammar());

    return new TraceTask(
        notation,
        options,
        new Machine(
            TraceStyle.LL,
            GrammarClass.LL1.title(),
            TopDownParser.of(notation, analysis.ll1Table()),
            student ->
                student
                    .own(PredictiveWork.TABLE)
                    .map(own -> own.giving(TopDownParser.of(notation, own.work().table()))),
            null));
  }

  static TraceTask pushdown(Analysis analysis, Options options) {
    Notation notation = Notation.of(analysis.grammar());

    return new TraceTask(
        notation,
        options,
        new Machine(
            TraceStyle.PUSHDOWN,
            GrammarClass.LL1.title(),
            TopDownParser.of(notation, Pushdown.predictive(analysis.grammar(), analysis.select())),
            student ->
                student
                    .own(PredictiveWork.PUSHDOWN)
                    .map(own -> own.giving(TopDownParser.of(notation, own.work()))),
            null));
  }

  static TraceTask lr(Analysis analysis, Options options) {
    Notation notation = Notation.of(analysis.grammar());

    LrMethod method = options.get(TABLE);
    TableReference reference = new TableReference(analysis, method);
    Function<LrTable, TracedParser> parser =
        table -> new LrParser(table, reference, notation.writer());
    return new TraceTask(
        notation,
        options,
        new Machine(
            TraceStyle.LR,
            method.title(),
            parser.apply(reference.table()),
            student ->
                student
                    .own(TableWork.of(method))
                    .map(own -> own.giving(parser.apply(own.work().table()))),
            new States(analysis, method, reference.table())));
  }

  @Override
  public Set<Convention> conventions() {
    return machine.style() == TraceStyle.LR ? Set.of(Convention.ADDED_RULE) : Set.of();
  }

  @Override
  public Message prompt() {
    return Message.of(
        "trace.prompt-" + Options.spelling(machine.style()),
        terms.formulas().string(input),
        machine.name());
  }

  @Override
  public Form form() {
    return new Form.Steps(machine.style() == TraceStyle.PUSHDOWN, machine.style() == TraceStyle.LR);
  }

  @Override
  public WrittenTrace read(String text) {
    return reader.read(text);
  }

  @Override
  public String write(WrittenTrace answer) {
    return writer.write(answer);
  }

  @Override
  public WrittenTrace solution() {
    return new WrittenTrace(
        run.steps.stream().map(step -> step.with(asWritten(step.action()))).toList(), true);
  }

  /** The input beside the stack with which every run begins. */
  private WrittenTrace firstLine() {
    return new WrittenTrace(List.of(run.steps.get(0).with(StepAction.UNNAMED)), true);
  }

  /** An automaton's run names no actions, and an LR parser's not the symbol that it shifts. */
  private StepAction asWritten(StepAction action) {
    return switch (machine.style()) {
      case LL -> action;
      case PUSHDOWN -> StepAction.UNNAMED;
      case LR -> new StepAction(action.verb(), null, action.rule());
    };
  }

  @Override
  public void mark(WrittenTrace answer, Scorecard card) {
    boolean showsStates = !answer.steps().get(0).states().isEmpty();
    States states = machine.states();
    List<Step> written =
        showsStates && states != null
            ? new StateStacks(states.table(), run).decode(answer.steps(), states.named(card))
            : answer.steps();
    List<Step> steps =
        new TraceNormaliser(notation.grammar(), machine.style(), run)
            .normalise(written, showsStates || answer.topIsLast());
    new TraceJudge(
            run,
            machine.parser(),
            new Lazy<>(() -> machine.own().apply(card.work())),
            terms,
            card,
            steps)
        .mark();
    if (states != null) {
      new StateNameJudge(states.table(), machine.parser())
          .mark(steps, states.named(card), terms, card);
    }
  }

  @Override
  public List<Shortcut<WrittenTrace>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<Substitution<WrittenTrace>> substitutions() {
    return CountedFromZero.in(
        notation,
        answer ->
            IntStream.range(0, answer.steps().size())
                .mapToObj(line -> ruleAt(line, answer))
                .flatMap(Optional::stream),
        this::withRules);
  }

  /** To reduce by rule 0 is read as accepting, which a run does only at its end. */
  private Optional<Rule> ruleAt(int line, WrittenTrace answer) {
    StepAction action = answer.steps().get(line).action();
    return action.equals(StepAction.ACCEPT) && line + 1 < answer.steps().size()
        ? Optional.of(notation.grammar().startRule())
        : Optional.ofNullable(action.rule());
  }

  private WrittenTrace withRules(WrittenTrace answer, UnaryOperator<Rule> meant) {
    List<Step> steps = new ArrayList<>();
    for (Step step : answer.steps()) {
      steps.add(
          ruleAt(steps.size(), answer)
              .map(meant)
              .map(StepAction::applying)
              .map(step::with)
              .orElse(step));
    }
    return new WrittenTrace(steps, answer.topIsLast());
  }

  @Override
  public List<WorkedStep> working() {
    List<Message> lines =
        run.steps.stream()
            .map(
                step ->
                    Message.of(
                        "trace.working-step", terms.of(step.at()), machine.parser().why(step.at())))
            .toList();
    return List.of(new WorkedStep(Message.of("trace.working"), lines));
  }

  @Override
  public Optional<Table> table(WrittenTrace answer) {
    int columns =
        answer.steps().stream().allMatch(step -> step.action().equals(StepAction.UNNAMED)) ? 2 : 3;
    List<Message> header =
        Stream.of("stack", "input", "action")
            .limit(columns)
            .map(key -> Message.of("trace.column-" + key))
            .toList();
    return Optional.of(
        new Table(
            header,
            answer.steps().stream()
                .map(step -> writer.cells(step, answer.topIsLast()).subList(0, columns))
                .toList()));
  }
}
