package parsemark.internal.checker.task.sets;

import java.util.List;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.FollowSets;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Options;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Subject;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.Working;

/** FOLLOW of each nonterminal. */
final class FollowTask extends SetTask {
  FollowTask(Subject subject, Options options) {
    super(
        subject.analysis(), SetName.FOLLOW, nonterminalRows(subject.analysis().grammar(), options));
    checkSize();
  }

  @Override
  public Message prompt() {
    return prompt("follow");
  }

  @Override
  Set<Symbol> reference(Reading reading, SetRow row) {
    return reading.follow().of(row.nonterminal());
  }

  @Override
  Method method(OwnWork own, Budget budget) {
    OwnWork.Based<FollowSets> follow = own.followFromFirst();
    return new Method(
        row -> follow.sets().of(row.nonterminal()),
        fact -> follow.source(),
        new FollowEquations(own.reading, own.first().sets(), budget));
  }

  @Override
  Explanation whyMissing(Member fact, SetMarking marking) {
    Symbol row = fact.row().nonterminal();
    FollowSets written = new FollowSets(marking.believed.ofNonterminals());
    return marking
        .evidence
        .inFollow(row, fact.element())
        .naming(marking.own.faultyMethods().missingFromFollow(row, fact.element(), written));
  }

  @Override
  Explanation whyExtra(Member fact, SetMarking marking) {
    Symbol row = fact.row().nonterminal();
    return Explanation.of(marking.objections.notInFollow(row, fact.element()))
        .naming(marking.own.faultyMethods().extraInFollow(row, fact.element()));
  }

  @Override
  void handOn(SetMarking marking, Scorecard card) {
    card.handOn(Work.FOLLOW, new FollowSets(marking.withEarlierRows(OwnWork.FOLLOW_ROWS)));
  }

  @Override
  public List<Working> working() {
    Reading reading = readings.get(0);
    return new Rounds(this, budget -> new FollowEquations(reading, reading.first(), budget)).list();
  }
}
