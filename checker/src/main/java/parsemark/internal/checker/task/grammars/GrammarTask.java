package parsemark.internal.checker.task.grammars;

import static parsemark.internal.checker.task.Option.Trait.REDRAWN;
import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Earley;
import parsemark.internal.checker.analysis.LanguageComparison;
import parsemark.internal.checker.analysis.TooLargeException;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.explain.Warning;
import parsemark.internal.checker.explain.Witness;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.PlainWriter;
import parsemark.internal.checker.notation.grammars.GrammarReader;
import parsemark.internal.checker.notation.grammars.GrammarWriter;
import parsemark.internal.checker.notation.token.Context;
import parsemark.internal.checker.notation.token.SymbolReader;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.StudentWork;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.WorkedStep;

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

  private static final int MAX_FORMS_SHOWN = 14;

  private final Grammar reference;
  private final PlainWriter writer;
  private final boolean compare;
  private final List<Requirement> required;

  /** The listed strings, and whether each must be accepted. */
  private final Map<List<Symbol>, Boolean> listed = new LinkedHashMap<>();

  private final ModelAnswer model;

  GrammarTask(Analysis analysis, Options options) {
    reference = analysis.grammar();
    Notation notation = Notation.of(reference);
    writer = notation.writer();
    compare = options.get(COMPARE);
    required = options.get(REQUIRE);
    list(options, ACCEPTS, true, notation.symbols());
    list(options, REJECTS, false, notation.symbols());
    if (!analysis.generating().symbols().contains(reference.start())) {
      throw new SetupException(Message.of("setup.empty-language"));
    }
    if (!compare && listed.isEmpty()) {
      throw new SetupException(Message.of("setup.no-strings"));
    }
    model = options.has(SOLUTION) ? checked(options.read(SOLUTION, this::read)) : derivedModel();
  }

  private void list(
      Options options, Option<List<String>> strings, boolean accepted, SymbolReader symbols) {
    String option = strings.name();
    Earley parser = parser(reference);
    Budget budget = Budget.forRequest("work.strings", option);
    for (List<Symbol> written :
        options.readEach(strings, text -> symbols.string(symbols.line(text), Context.INPUT))) {
      List<Symbol> string = written.stream().filter(symbol -> !symbol.equals(Symbol.END)).toList();
      if (parser.accepts(string, budget) != accepted
          || string.stream().anyMatch(Symbol::isNonterminal)) {
        throw new SetupException(
            writer.formulas().say(accepted ? "setup.not-accepted" : "setup.not-rejected", string));
      }
      listed.put(string, accepted);
    }
  }

  private ModelAnswer derivedModel() {
    boolean leftRecursionMustGo =
        required.contains(Requirement.NO_LEFT_RECURSION) || required.contains(Requirement.LL1);
    return ModelAnswer.from(
        reference, grammar -> violations(grammar).isEmpty(), leftRecursionMustGo);
  }

  private ModelAnswer checked(Grammar solution) {
    Mark mark =
        mark("solution", write(solution), StudentWork.none(Budget.forRequest("work.model-answer")));
    if (!mark.findings().isEmpty()) {
      throw new SetupException(
          Message.of("setup.bad-solution", mark.findings().get(0).explanation().message()));
    }
    return ModelAnswer.given(solution);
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
          listed.entrySet().stream()
              .filter(entry -> entry.getValue() == accepted)
              .map(entry -> writer.formulas().say("common.quoted", entry.getKey()))
              .toList();
      if (!strings.isEmpty()) {
        prompt =
            prompt.and(
                Message.of(accepted ? "grammars.must-accept" : "grammars.must-reject", strings));
      }
    }
    List<Message> properties = required.stream().map(Requirement::words).toList();
    return required.isEmpty() ? prompt : prompt.and(Message.of("grammars.must-be", properties));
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
    return Subject.of(new Analysis(answer));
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
  public void mark(Grammar answer, Scorecard card) {
    Map<Requirement, Message> violations = card.budget().covering(() -> violations(answer));
    if (hasTheLanguage(answer, card)) {
      card.right(1 + required.size() - violations.size());
      card.handOn(Work.SUBJECT, subjectOf(answer));
    } else if (GrammarReader.resemblesEbnf(answer) && !GrammarReader.resemblesEbnf(reference)) {
      card.remark(Message.of("grammars.plain-rules"));
    }
    violations.forEach(
        (property, why) ->
            card.fault(
                Finding.Type.WRONG, null, Options.spelling(property), () -> Explanation.of(why)));
  }

  private Map<Requirement, Message> violations(Grammar grammar) {
    Analysis analysis = new Analysis(grammar);
    Formulas own = Notation.of(grammar).writer().formulas();
    Map<Requirement, Message> violations = new LinkedHashMap<>();
    required.forEach(
        property ->
            property.violation(analysis, own).ifPresent(why -> violations.put(property, why)));
    return violations;
  }

  private boolean hasTheLanguage(Grammar answer, Scorecard card) {
    List<Fault> faults = new ArrayList<>();
    List<Symbol> shown = null;
    if (compare) {
      LanguageComparison comparison = LanguageComparison.of(answer, reference, card.budget());
      LanguageComparison.Difference difference = comparison.difference();
      if (difference == null) {
        card.remark(reach(comparison));
      } else {
        shown = difference.string();
        faults.add(
            differs(
                shown,
                difference.inFirst(),
                difference.whole() ? "shortest" : "beginning",
                answer,
                card));
      }
    }
    Earley parser = parser(answer);
    for (Map.Entry<List<Symbol>, Boolean> entry : listed.entrySet()) {
      if (!entry.getKey().equals(shown)
          && parser.accepts(entry.getKey(), card.budget()) != entry.getValue()) {
        faults.add(differs(entry.getKey(), !entry.getValue(), "listed", answer, card));
      }
    }
    return faults.isEmpty();
  }

  private static Message reach(LanguageComparison comparison) {
    return comparison.exhaustiveUpTo() == LanguageComparison.ALL
        ? Message.of("grammars.proved")
        : Message.of(
            "grammars.looked", Math.max(0, comparison.exhaustiveUpTo()), comparison.samples());
  }

  private Fault differs(
      List<Symbol> string, boolean inAnswer, String source, Grammar answer, Scorecard card) {
    return card.fault(
        inAnswer ? Finding.Type.EXTRA : Finding.Type.MISSING,
        null,
        writer.string(string),
        () -> {
          Message message =
              Message.of(
                  "grammars." + source + (inAnswer ? ".extra" : ".missing"),
                  writer.formulas().string(string));
          if (source.equals("beginning")) {
            return Explanation.of(message);
          }
          Message advice =
              inAnswer ? howDerived(string, answer, card.witnessBudget()) : whyNotDerived(answer);
          return Explanation.of(message.and(advice)).shownBy(new Witness.Input(string, List.of()));
        });
  }

  /** A rule that was forgotten, or a wrong rule in first place, is the likeliest cause. */
  private static Message whyNotDerived(Grammar answer) {
    Analysis own = new Analysis(answer);
    Formulas formulas = Notation.of(answer).writer().formulas();
    for (Symbol symbol : answer.nonterminals()) {
      if (answer.rulesOf(symbol).isEmpty()) {
        return formulas.say("grammars.no-rule", symbol);
      }
    }
    for (Symbol symbol : answer.nonterminals()) {
      if (!own.reachable().symbols().contains(symbol)) {
        return formulas.say("grammars.never-reached", answer.start(), symbol);
      }
    }
    return own.generating().symbols().contains(answer.start())
        ? Message.of("grammars.try-deriving")
        : Message.of("grammars.never-ends");
  }

  private static Message howDerived(List<Symbol> string, Grammar answer, Budget budget) {
    PlainWriter own = Notation.of(answer).writer();
    try {
      return parser(answer)
          .derivation(string, true, budget)
          .filter(forms -> forms.size() <= MAX_FORMS_SHOWN)
          .map(
              forms ->
                  Message.of(
                      "grammars.derived-so",
                      own.formulas()
                          .term(
                              forms.stream().map(own::string).collect(Collectors.joining(" => ")))))
          .orElse(Message.of("grammars.find-the-rule"));
    } catch (TooLargeException gaveUp) {
      return Message.of("grammars.find-the-rule");
    }
  }

  private static Earley parser(Grammar grammar) {
    return new Earley(grammar.start(), LanguageComparison.languageRules(grammar));
  }
}
