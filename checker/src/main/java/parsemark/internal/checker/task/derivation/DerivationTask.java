package parsemark.internal.checker.task.derivation;

import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.explain.Formulas;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Grammar;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.runs.DerivationReader;
import parsemark.internal.checker.notation.runs.DerivationReader.SententialForm;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.InputOption;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.derivation.Derivations.Order;

/** Derive a sentence from the start symbol. A fact is a step. */
final class DerivationTask implements Task<List<SententialForm>> {
  static final Option<Order> ORDER = Option.oneOf("order", Order.LEFTMOST, SHOWN);

  private static final int MAX_SYMBOLS = 60_000;

  final Notation notation;
  final List<Symbol> input;
  final Order order;
  final Derivations derivations;
  private final List<List<Symbol>> reference;
  private final List<Shortcut<List<SententialForm>>> shortcuts =
      List.of(Shortcut.copy(this::inOneStep));

  DerivationTask(Analysis analysis, Options options) {
    Grammar grammar = analysis.grammar();
    notation = Notation.of(grammar);
    input = InputOption.read(options, notation);
    order = options.get(ORDER);
    derivations = new Derivations(grammar, order);
    reference =
        derivations
            .between(List.of(grammar.start()), input, Budget.forRequest("work.deriving"))
            .orElseThrow(
                () ->
                    new SetupException(
                        Message.of(
                            "setup.not-a-sentence", notation.writer().formulas().string(input))));
    if (reference.stream().mapToInt(List::size).sum() > MAX_SYMBOLS) {
      throw new SetupException(Message.of("setup.long-derivation", MAX_SYMBOLS));
    }
  }

  @Override
  public Message prompt() {
    return notation.writer().formulas().say("derivation.prompt-" + Options.spelling(order), input);
  }

  @Override
  public Form form() {
    return new Form.Derivation();
  }

  @Override
  public List<SententialForm> read(String text) {
    return DerivationReader.read(notation, text);
  }

  @Override
  public String write(List<SententialForm> answer) {
    return answer.stream()
        .map(form -> notation.writer().string(form.symbols()))
        .collect(Collectors.joining(" => "));
  }

  /** A start rule that was written with the end marker shows it in every later form. */
  @Override
  public List<SententialForm> solution() {
    Grammar grammar = notation.grammar();
    boolean marked =
        grammar.isAlreadyAugmented()
            && grammar.startRule().right().contains(Symbol.END)
            && !grammar.conventions().end().equals(grammar.conventions().empty());
    List<SententialForm> forms = new ArrayList<>();
    for (List<Symbol> form : reference) {
      boolean ends = marked && !forms.isEmpty();
      forms.add(
          new SententialForm(
              ends ? Stream.concat(form.stream(), Stream.of(Symbol.END)).toList() : form, null));
    }
    return forms;
  }

  private List<SententialForm> inOneStep() {
    return Stream.of(reference.get(0), input).map(form -> new SententialForm(form, null)).toList();
  }

  @Override
  public void mark(List<SententialForm> answer, Scorecard card) {
    List<SententialForm> forms = fromStartSymbol(answer);
    new DerivationJudge(this, forms, card).mark();
    card.atMost((forms.size() - 1.0) / (reference.size() - 1));
  }

  /** The step by the added start rule may be written or left out, and so may the end marker. */
  private List<SententialForm> fromStartSymbol(List<SententialForm> answer) {
    List<SententialForm> forms = new ArrayList<>();
    answer.forEach(
        form ->
            forms.add(new SententialForm(InputOption.withoutEnd(form.symbols()), form.place())));
    Grammar grammar = notation.grammar();
    List<Symbol> added = List.of(grammar.startRule().left());
    List<Symbol> first = forms.get(0).symbols();
    if (grammar.isAlreadyAugmented() && first.equals(grammar.startRule().right().subList(0, 1))) {
      forms.add(0, new SententialForm(added, forms.get(0).place()));
    } else if (!grammar.isAlreadyAugmented() && first.equals(added) && forms.size() > 1) {
      forms.remove(0);
    }
    return forms;
  }

  @Override
  public List<Shortcut<List<SententialForm>>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    Budget budget = Budget.forRequest("work.working");
    Formulas formulas = notation.writer().formulas();
    List<Message> lines = new ArrayList<>();
    for (int at = 1; at < reference.size(); at++) {
      Rule rule =
          derivations.step(reference.get(at - 1), reference.get(at), budget).orElseThrow().rule();
      lines.add(formulas.say("derivation.working-step", at, rule, reference.get(at)));
    }
    return List.of(new WorkedStep(formulas.say("derivation.working", reference.get(0)), lines));
  }
}
