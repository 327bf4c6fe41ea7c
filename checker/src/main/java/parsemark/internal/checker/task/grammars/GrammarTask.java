package parsemark.internal.checker.task.grammars;

import static parsemark.internal.checker.task.Option.Trait.REDRAWN;
import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.Reachable;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.nearmiss.Example;

/** A grammar of the student's own, marked by its language and its properties. */
final class GrammarTask implements Task<Grammar> {
  static final Option<List<String>> ACCEPTS =
      Option.text("accepts", Option.Type.LINES, SHOWN, REDRAWN);
  static final Option<List<String>> REJECTS =
      Option.text("rejects", Option.Type.LINES, SHOWN, REDRAWN);
  static final Option<List<Requirement>> REQUIRE =
      Option.someOf("require", Requirement.class, SHOWN);
  static final Option<Boolean> COMPARE = Option.flag("compare", true);
  static final Option<List<String>> SOLUTION = Option.text("solution", Option.Type.BLOCK, REDRAWN);

  private final Grammar reference;
  private final PlainWriter writer;
  private final boolean compare;
  private final List<Example> listed = new ArrayList<>();
  private final Requirements required;
  private final Map<Requirement, Long> offences;
  private final ModelAnswer model;
  private final TargetLanguage target;
  private final List<Shortcut<Grammar>> shortcuts;

  GrammarTask(Analysis analysis, Options options) {
    reference = analysis.grammar();
    Notation notation = Notation.of(reference);
    writer = notation.writer();
    compare = options.get(COMPARE);
    list(options, ACCEPTS, true, notation.symbols());
    list(options, REJECTS, false, notation.symbols());
    if (!analysis.generating().symbols().contains(reference.start())) {
      throw new SetupException(Message.of("setup.empty-language"));
    }
    if (!compare && listed.isEmpty()) {
      throw new SetupException(Message.of("setup.no-strings"));
    }
    Requirements lenient = Requirements.lenient(options.get(REQUIRE), reference);
    model =
        options.has(SOLUTION)
            ? ModelAnswer.given(options.read(SOLUTION, this::read))
            : ModelAnswer.meeting(lenient, reference);
    required = lenient.metBy(reference, model.grammar());
    offences = offencesOf(reference, required);
    shortcuts = List.of(Shortcut.copy(() -> reference));
    if (options.has(SOLUTION)) {
      target = new TargetLanguage(reference, reference, compare, listed);
      check(model.grammar());
    } else {
      target = new TargetLanguage(reference, model.grammar(), compare, listed);
    }
  }

  private void list(
      Options options, Option<List<String>> strings, boolean accepted, SymbolReader symbols) {
    String option = strings.name();
    Earley parser = TargetLanguage.parser(reference);
    Budget budget = Budget.forRequest("work.strings", option);
    for (List<Symbol> written :
        options.readEach(strings, text -> symbols.string(symbols.line(text), Context.INPUT))) {
      List<Symbol> string = written.stream().filter(symbol -> !symbol.equals(Symbol.END)).toList();
      if (parser.accepts(string, budget) != accepted
          || string.stream().anyMatch(Symbol::isNonterminal)) {
        throw new SetupException(
            writer.formulas().say(accepted ? "setup.not-accepted" : "setup.not-rejected", string));
      }
      Example example = new Example(string, accepted);
      if (!listed.contains(example)) {
        budget.spend(listed.size());
        listed.add(example);
      }
    }
  }

  /** A question that is too large to analyse is not compared with. */
  private static Map<Requirement, Long> offencesOf(Grammar question, Requirements required) {
    try {
      return required.offences(new Analysis(question));
    } catch (TooLargeException tooLarge) {
      return Map.of();
    }
  }

  private void check(Grammar solution) {
    Mark mark =
        mark("solution", write(solution), StudentWork.none(Budget.forRequest("work.model-answer")));
    if (!mark.findings().isEmpty()) {
      throw new SetupException(
          Message.of("setup.bad-solution", mark.findings().get(0).explanation().message()));
    }
  }

  @Override
  public List<Warning> warnings() {
    return model.meetsRequirements()
        ? List.of()
        : List.of(new Warning("no-model-answer", Message.of("grammars.no-model-answer")));
  }

  @Override
  public Message prompt() {
    Message prompt = Message.of(compare ? "grammars.prompt" : "grammars.prompt-free");
    for (boolean accepted : List.of(true, false)) {
      List<Message> strings =
          listed.stream()
              .filter(example -> example.inLanguage() == accepted)
              .map(example -> writer.formulas().say("common.quoted", example.string()))
              .toList();
      if (!strings.isEmpty()) {
        prompt =
            prompt.and(
                Message.of(accepted ? "grammars.must-accept" : "grammars.must-reject", strings));
      }
    }
    List<Message> properties = required.all().stream().map(Requirement::words).toList();
    return properties.isEmpty() ? prompt : prompt.and(Message.of("grammars.must-be", properties));
  }

  @Override
  public Form form() {
    return new Form.Text();
  }

  @Override
  public Grammar read(String text) {
    return new GrammarReader(reference.conventions())
        .knownTerminals(reference)
        .read(text)
        .grammar();
  }

  @Override
  public String write(Grammar answer) {
    return GrammarWriter.write(answer);
  }

  @Override
  public Subject subjectOf(Grammar answer) {
    return Subject.of(new Analysis(readings(answer).get(0)));
  }

  @Override
  public boolean isHeldToSubject() {
    return compare;
  }

  @Override
  public Grammar solution() {
    return model.grammar();
  }

  @Override
  public List<WorkedStep> working() {
    return model.steps();
  }

  @Override
  public List<Shortcut<Grammar>> shortcuts() {
    return shortcuts;
  }

  @Override
  public void mark(Grammar answer, Scorecard card) {
    card.budget().spend(compare ? LanguageComparison.PRICE : 0);
    new GrammarJudge(reference, writer, target, required, offences, card).judge(readings(answer));
  }

  /**
   * The answer from its first rule and, where that is another, from the question's start symbol.
   * The latter is the likelier if the answer keeps the question's names.
   */
  private List<Grammar> readings(Grammar answer) {
    Symbol start = reference.start();
    if (answer.start().equals(start)
        || !answer.nonterminals().contains(start)
        || !answer.rules().get(0).left().equals(answer.start())
        || !Reachable.of(start, answer.rules()).symbols().contains(answer.start())) {
      return List.of(answer);
    }
    Grammar restarted = answer.startingAt(start);
    return new HashSet<>(answer.nonterminals()).containsAll(reference.nonterminals())
        ? List.of(restarted, answer)
        : List.of(answer, restarted);
  }
}
