package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FirstSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Convention;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.WorkedStep;

/** FIRST of each nonterminal, or of each rule. */
final class FirstTask extends SetTask {
  private final boolean perRule;

  private FirstTask(Analysis analysis, List<SetRow> asked, boolean perRule) {
    super(analysis, SetName.FIRST, asked);
    this.perRule = perRule;
    checkSize();
  }

  static FirstTask ofNonterminals(Analysis analysis, Options options) {
    return new FirstTask(analysis, nonterminalRows(analysis.grammar(), options), false);
  }

  static FirstTask ofRules(Analysis analysis) {
    return new FirstTask(analysis, ruleRows(analysis.grammar()), true);
  }

  @Override
  public Set<Convention> conventions() {
    return Set.of(Convention.EMPTY_IN_FIRST);
  }

  @Override
  public Message prompt() {
    return prompt(perRule ? "first-rules" : "first");
  }

  @Override
  Set<Symbol> reference(SetDefinition definition, SetRow row) {
    return rowOf(definition, definition.first(), row);
  }

  private static Set<Symbol> rowOf(SetDefinition definition, FirstSets sets, SetRow row) {
    Rule rule = row.rule();
    return rule == null ? sets.of(row.nonterminal()) : definition.firstOf(rule, sets);
  }

  /** Rules are read off the FIRST sets of an earlier task, or else draw on each other. */
  @Override
  Method method(OwnSets own, Budget budget) {
    boolean given = perRule && own.hasFirst();
    OwnSets.Based<FirstSets> first = given ? own.first() : own.firstFromNullable();
    Map<SetRow, Set<Symbol>> rows = new HashMap<>();
    return new Method(
        row -> rows.computeIfAbsent(row, unused -> rowOf(own.definition, first.sets(), row)),
        fact -> first.source(),
        given ? Equations.NONE : new FirstEquations(own.definition, perRule, budget));
  }

  @Override
  Explanation whyMissing(SetMember fact, SetJudge judge) {
    SetRow row = fact.row();
    Explanation why =
        perRule
            ? judge.whyIn.inFirst(row.onlyRule(), fact.element())
            : judge.whyIn.inFirst(row.nonterminal(), fact.element());
    return why.naming(faultyMethods(judge).missingFromFirst(rulesOf(row), fact.element()));
  }

  @Override
  Explanation whyExtra(SetMember fact, SetJudge judge) {
    return Explanation.of(judge.whyNotIn.notInFirst(fact.row(), fact.element()))
        .naming(faultyMethods(judge).extraInFirst(rulesOf(fact.row()), fact.element()));
  }

  private List<Rule> rulesOf(SetRow row) {
    return perRule ? List.of(row.onlyRule()) : grammar.rulesOf(row.nonterminal());
  }

  private static FaultyMethods faultyMethods(SetJudge judge) {
    return new FaultyMethods(judge.definition, new FirstSets(judge.believed.ofNonterminals()));
  }

  @Override
  void handOn(SetJudge judge, Scorecard card) {
    if (perRule) {
      card.handOn(SetWork.FIRST_OF_RULES, judge.believed.ofRules());
    }
    if (!perRule) {
      card.handOn(SetWork.FIRST, new FirstSets(judge.withEarlierRows(SetWork.FIRST_ROWS)));
    } else if (!judge.own.hasFirst()) {
      card.handOn(SetWork.FIRST, new FirstSets(judge.believed.ofNonterminals()));
    }
  }

  @Override
  public List<WorkedStep> working() {
    SetDefinition definition = definitions.get(0);
    List<WorkedStep> steps =
        new ArrayList<>(
            new FixpointRounds(this, budget -> new FirstEquations(definition, false, budget))
                .list());
    if (perRule) {
      steps.add(
          new WorkedStep(
              words.say("working.rules"),
              asked.stream().map(this::readOff).map(words::term).toList()));
    }
    return steps;
  }

  private String readOff(SetRow row) {
    SetDefinition definition = definitions.get(0);
    return "%s = %s = %s"
        .formatted(
            label(row),
            words.firstTerms(
                row.onlyRule(),
                definition.first(),
                hidesEmpty() ? "{ }" : words.set(List.of(Symbol.EMPTY))),
            words.set(shown(reference(definition, row))));
  }
}
