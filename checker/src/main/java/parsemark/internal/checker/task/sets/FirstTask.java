package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.Working;

/** FIRST of each nonterminal, or of each rule. */
final class FirstTask extends SetTask {
  private final boolean perRule;

  private FirstTask(Analysis analysis, List<SetRow> asked, boolean perRule) {
    super(analysis, SetName.FIRST, asked);
    this.perRule = perRule;
    checkSize();
  }

  static FirstTask ofNonterminals(Subject subject, Options options) {
    Analysis analysis = subject.analysis();
    return new FirstTask(analysis, nonterminalRows(analysis.grammar(), options), false);
  }

  static FirstTask ofRules(Analysis analysis) {
    return new FirstTask(analysis, ruleRows(analysis.grammar()), true);
  }

  @Override
  public Message prompt() {
    return prompt(perRule ? "first-rules" : "first");
  }

  @Override
  Set<Symbol> reference(Reading reading, SetRow row) {
    return rowOf(reading, reading.first(), row);
  }

  private static Set<Symbol> rowOf(Reading reading, FirstSets sets, SetRow row) {
    Rule rule = row.rule();
    return rule == null ? sets.of(row.nonterminal()) : reading.firstOf(rule, sets);
  }

  /** Rules are read off the FIRST sets of an earlier task, or else draw on each other. */
  @Override
  Method method(OwnWork own, Budget budget) {
    boolean given = perRule && own.hasFirst();
    OwnWork.Based<FirstSets> first = given ? own.first() : own.firstFromNullable();
    Map<SetRow, Set<Symbol>> rows = new HashMap<>();
    return new Method(
        row -> rows.computeIfAbsent(row, unused -> rowOf(own.reading, first.sets(), row)),
        fact -> first.source(),
        given ? Equations.NONE : new FirstEquations(own.reading, perRule, budget));
  }

  @Override
  Explanation whyMissing(Member fact, SetMarking marking) {
    SetRow row = fact.row();
    Explanation why =
        perRule
            ? marking.evidence.inFirst(row.onlyRule(), fact.element())
            : marking.evidence.inFirst(row.nonterminal(), fact.element());
    return why.naming(faultyMethods(marking).missingFromFirst(rulesOf(row), fact.element()));
  }

  @Override
  Explanation whyExtra(Member fact, SetMarking marking) {
    return Explanation.of(marking.objections.notInFirst(fact.row(), fact.element()))
        .naming(faultyMethods(marking).extraInFirst(rulesOf(fact.row()), fact.element()));
  }

  private List<Rule> rulesOf(SetRow row) {
    return perRule ? List.of(row.onlyRule()) : grammar.rulesOf(row.nonterminal());
  }

  private static FaultyMethods faultyMethods(SetMarking marking) {
    return new FaultyMethods(marking.reading, new FirstSets(marking.believed.ofNonterminals()));
  }

  @Override
  void handOn(SetMarking marking, Scorecard card) {
    if (perRule) {
      card.handOn(OwnWork.FIRST_OF_RULES, marking.believed.ofRules());
    }
    if (!perRule) {
      card.handOn(Work.FIRST, new FirstSets(marking.withEarlierRows(OwnWork.FIRST_ROWS)));
    } else if (!marking.own.hasFirst()) {
      card.handOn(Work.FIRST, new FirstSets(marking.believed.ofNonterminals()));
    }
  }

  @Override
  public List<Working> working() {
    Reading reading = readings.get(0);
    List<Working> steps =
        new ArrayList<>(
            new Rounds(this, budget -> new FirstEquations(reading, false, budget)).list());
    if (perRule) {
      steps.add(
          new Working(
              words.say("working.rules"),
              asked.stream().map(this::readOff).map(words::term).toList()));
    }
    return steps;
  }

  private String readOff(SetRow row) {
    Reading reading = readings.get(0);
    return "%s = %s = %s"
        .formatted(
            label(row),
            words.firstTerms(
                row.onlyRule(),
                reading.first(),
                hidesEmpty() ? "{ }" : words.set(List.of(Symbol.EMPTY))),
            words.set(shown(reference(reading, row))));
  }
}
