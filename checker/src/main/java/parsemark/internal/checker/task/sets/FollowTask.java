package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.WorkedStep;

/** FOLLOW of each nonterminal. */
final class FollowTask extends SetTask {
  FollowTask(Analysis analysis, Options options) {
    super(analysis, SetName.FOLLOW, nonterminalRows(analysis.grammar(), options));
    checkSize();
  }

  @Override
  public Message prompt() {
    return prompt("follow");
  }

  @Override
  Set<Symbol> reference(SetDefinition definition, SetRow row) {
    return definition.follow().of(row.nonterminal());
  }

  @Override
  Method method(OwnSets own, Budget budget) {
    OwnSets.Based<FollowSets> follow = own.followFromFirst();
    return new Method(
        row -> follow.sets().of(row.nonterminal()),
        fact -> follow.source(),
        new FollowEquations(own.definition, own.first().sets(), budget));
  }

  @Override
  Explanation whyMissing(SetMember fact, SetJudge judge) {
    Symbol row = fact.row().nonterminal();
    FollowSets written = new FollowSets(judge.believed.ofNonterminals());
    return judge
        .whyIn
        .inFollow(row, fact.element())
        .naming(judge.own.faultyMethods().missingFromFollow(row, fact.element(), written));
  }

  @Override
  Explanation whyExtra(SetMember fact, SetJudge judge) {
    Symbol row = fact.row().nonterminal();
    return Explanation.of(judge.whyNotIn.notInFollow(row, fact.element()))
        .naming(judge.own.faultyMethods().extraInFollow(row, fact.element()));
  }

  @Override
  void handOn(SetJudge judge, Scorecard card) {
    card.handOn(SetWork.FOLLOW, new FollowSets(judge.withEarlierRows(SetWork.FOLLOW_ROWS)));
  }

  @Override
  public List<WorkedStep> working() {
    SetDefinition definition = definitions.get(0);
    return new FixpointRounds(
            this, budget -> new FollowEquations(definition, definition.first(), budget))
        .list();
  }
}
