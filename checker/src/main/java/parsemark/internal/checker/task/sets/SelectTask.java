package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.WorkedStep;

/** SELECT of each rule. */
public final class SelectTask extends SetTask {
  SelectTask(Analysis analysis) {
    super(analysis, SetName.SELECT, ruleRows(analysis.grammar()));
    checkSize();
  }

  @Override
  public Message prompt() {
    return prompt("select");
  }

  @Override
  Set<Symbol> reference(SetDefinition definition, SetRow row) {
    return definition.select().of(row.onlyRule());
  }

  @Override
  Method method(OwnSets own, Budget budget) {
    SelectSets select = own.selectFromSets().sets();
    return new Method(
        row -> select.of(row.onlyRule()),
        fact -> own.sourceInSets(fact.row().onlyRule(), fact.element()),
        Equations.NONE);
  }

  @Override
  Explanation whyMissing(SetMember fact, SetJudge judge) {
    Rule rule = fact.row().onlyRule();
    Set<Symbol> written = judge.believed.trusted(fact.row());
    return judge
        .whyIn
        .inSelect(rule, fact.element())
        .naming(judge.own.missingFromSelect(rule, fact.element(), written::contains));
  }

  @Override
  Explanation whyExtra(SetMember fact, SetJudge judge) {
    return Explanation.of(judge.whyNotIn.notInSelect(fact.row().onlyRule(), fact.element()));
  }

  @Override
  void handOn(SetJudge judge, Scorecard card) {
    card.handOn(SetWork.SELECT, new SelectSets(judge.believed.ofRules()));
  }

  @Override
  public List<WorkedStep> working() {
    return List.of(working(definitions.get(0), words));
  }

  /** How each rule's SELECT set is put together. */
  public static WorkedStep working(SetDefinition definition, TopDownWording words) {
    List<String> lines = new ArrayList<>();
    for (Rule rule : definition.grammar.rules()) {
      String terms =
          words.firstTerms(rule, definition.first(), "FOLLOW(" + words.of(rule.left()) + ")");
      lines.add(
          "SELECT(%s) = %s = %s"
              .formatted(words.of(rule), terms, words.set(definition.select().of(rule))));
    }
    return new WorkedStep(words.say("working.select"), lines.stream().map(words::term).toList());
  }
}
