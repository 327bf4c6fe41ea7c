package parsemark.internal.checker.task.classify;

import static parsemark.internal.checker.task.Option.Trait.SHOWN;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.GrammarClass;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.Ll1Table;
import parsemark.internal.checker.analysis.LrMethod;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Argument;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.Notation;
import parsemark.internal.checker.notation.text.Place;
import parsemark.internal.checker.notation.verdicts.VerdictReader;
import parsemark.internal.checker.notation.verdicts.VerdictReader.Verdict;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Form;
import parsemark.internal.checker.task.Option;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.SetupException;
import parsemark.internal.checker.task.Shortcut;
import parsemark.internal.checker.task.Table;
import parsemark.internal.checker.task.Task;
import parsemark.internal.checker.task.WorkedStep;
import parsemark.internal.checker.task.lrtable.TableReference;

/** Say which classes a grammar is in. A fact is a verdict. */
final class ClassifyTask implements Task<Map<GrammarClass, Verdict>> {
  static final Option<List<GrammarClass>> CLASSES =
      Option.someOf("classes", GrammarClass.class, SHOWN);

  private final Analysis analysis;
  private final List<GrammarClass> classes;

  private final Map<GrammarClass, Boolean> reference = new EnumMap<>(GrammarClass.class);
  private final Map<GrammarClass, Lazy<Explanation>> reasons = new EnumMap<>(GrammarClass.class);

  /** The classes that useless symbols leave open, since the grammar's sets have two definitions. */
  private final Set<GrammarClass> open = EnumSet.noneOf(GrammarClass.class);

  private final List<Shortcut<Map<GrammarClass, Verdict>>> shortcuts =
      List.of(
          Shortcut.blanket(() -> verdicts(any -> true)),
          Shortcut.blanket(() -> verdicts(any -> false)));

  ClassifyTask(Analysis analysis, Options options) {
    this.analysis = analysis;
    classes = options.has(CLASSES) ? options.get(CLASSES) : List.of(GrammarClass.values());
    if (classes.isEmpty()) {
      throw new SetupException(Message.of("setup.no-classes"));
    }

    ConflictExplainer conflicts =
        new ConflictExplainer(analysis, Notation.of(analysis.grammar()).writer().formulas());
    for (GrammarClass each : classes) {
      boolean holds = isIn(each);
      reference.put(each, holds);
      reasons.put(
          each,
          new Lazy<>(
              () -> holds ? Explanation.of(whyIn(each)) : conflicts.first(each).orElseThrow()));
      if (!holds && !analysis.isReduced() && holdsByAnotherDefinition(each)) {
        open.add(each);
      }
    }
  }

  /** Every LALR(1) grammar is LR(1), which spares building the largest automaton. */
  private boolean isIn(GrammarClass of) {
    return (of == GrammarClass.LR1 && analysis.isIn(GrammarClass.LALR1)) || analysis.isIn(of);
  }

  private boolean holdsByAnotherDefinition(GrammarClass of) {
    return switch (of) {
      case LL1 ->
          analysis.setDefinitions().stream()
              .map(SetDefinition::select)
              .anyMatch(select -> Ll1Table.of(select).conflicts().isEmpty());
      case SLR1 ->
          analysis.setDefinitions().stream()
              .map(SetDefinition::follow)
              .anyMatch(
                  follow ->
                      new TableReference(analysis, LrMethod.SLR1, follow)
                          .table()
                          .conflicts()
                          .isEmpty());
      case LR0, LALR1, LR1 -> false;
    };
  }

  /** Names the weaker method's conflicts, since those are what a wrong "no" has usually found. */
  private Message whyIn(GrammarClass of) {
    GrammarClass weaker =
        switch (of) {
          case LL1, LR0 -> of;
          case SLR1 -> GrammarClass.LR0;
          case LALR1 -> GrammarClass.SLR1;
          case LR1 -> GrammarClass.LALR1;
        };
    if (weaker == of) {
      return Message.of("classify.in-" + Options.spelling(of));
    }
    return analysis.isIn(weaker)
        ? Message.of("classify.in-weaker", weaker.title(), of.title())
        : Message.of("classify.resolves-" + Options.spelling(of));
  }

  /** A verdict rests on the conventions of its class's table. */
  @Override
  public Set<Convention> conventions() {
    return classes.stream()
        .flatMap(each -> each.method().stream())
        .flatMap(method -> Convention.ofTable(method).stream())
        .collect(Collectors.toSet());
  }

  @Override
  public Message prompt() {
    return Message.of("classify.prompt", classes.stream().map(GrammarClass::title).toList());
  }

  @Override
  public Form form() {
    return new Form.Verdicts(classes.stream().map(GrammarClass::title).toList());
  }

  @Override
  public Map<GrammarClass, Verdict> read(String text) {
    return VerdictReader.read(text, classes);
  }

  @Override
  public String write(Map<GrammarClass, Verdict> answer) {
    return rows(answer).stream()
        .map(row -> String.join(": ", row))
        .collect(Collectors.joining("\n"));
  }

  @Override
  public Optional<Table> table(Map<GrammarClass, Verdict> answer) {
    List<Message> header =
        List.of(Message.of("classify.column-class"), Message.of("classify.column-verdict"));
    return Optional.of(new Table(header, rows(answer)));
  }

  private static List<List<String>> rows(Map<GrammarClass, Verdict> answer) {
    return answer.entrySet().stream()
        .map(entry -> List.of(entry.getKey().title(), word(entry.getValue().holds())))
        .toList();
  }

  private static String word(boolean holds) {
    return holds ? "yes" : "no";
  }

  @Override
  public Map<GrammarClass, Verdict> solution() {
    return verdicts(this::holds);
  }

  private Map<GrammarClass, Verdict> verdicts(Predicate<GrammarClass> holds) {
    Map<GrammarClass, Verdict> verdicts = new LinkedHashMap<>();
    classes.forEach(each -> verdicts.put(each, new Verdict(holds.test(each), Place.START)));
    return verdicts;
  }

  @Override
  public void mark(Map<GrammarClass, Verdict> answer, Scorecard card) {
    for (GrammarClass each : classes) {
      Verdict given = answer.get(each);
      if (given == null) {
        card.fault(
            Finding.Type.MISSING,
            each.title(),
            null,
            () -> Explanation.of("classify.missing", each.title()));
      } else if (given.holds() == holds(each) || open.contains(each)) {
        card.right(1);
      } else {
        Optional<Earlier<Boolean>> source =
            new OwnVerdicts(analysis, card.work())
                .on(each)
                .filter(own -> own.work() == given.holds());
        Fault fault =
            card.fault(
                    Finding.Type.WRONG,
                    each.title(),
                    word(given.holds()),
                    () -> explain(each, source))
                .at(given.place());
        source.ifPresent(fault::carriedFrom);
      }
    }
  }

  private Explanation explain(GrammarClass of, Optional<Earlier<Boolean>> source) {
    Explanation reason = reason(of);
    Message message = verdict(of).and(reason.message());
    return Explanation.of(
            source
                .map(own -> message.and(Message.of("classify.carried", own.taskId())))
                .orElse(message))
        .shownBy(reason.witness());
  }

  @Override
  public List<Shortcut<Map<GrammarClass, Verdict>>> shortcuts() {
    return shortcuts;
  }

  @Override
  public List<WorkedStep> working() {
    return classes.stream()
        .map(
            each ->
                new WorkedStep(
                    new Argument.Text(each.title()),
                    List.of(verdict(each).and(reason(each).message()))))
        .toList();
  }

  private Message verdict(GrammarClass of) {
    return Message.of(holds(of) ? "classify.is" : "classify.is-not", of.title());
  }

  private boolean holds(GrammarClass of) {
    return reference.getOrDefault(of, false);
  }

  private Explanation reason(GrammarClass of) {
    return Objects.requireNonNull(reasons.get(of)).get();
  }
}
