package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import parsemark.internal.checker.analysis.Analysis;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.SelectSets;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.Working;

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
  Set<Symbol> reference(Reading reading, SetRow row) {
    return reading.select().of(row.onlyRule());
  }

  @Override
  Method method(OwnWork own, Budget budget) {
    SelectSets select = own.selectFromSets().sets();
    return new Method(
        row -> select.of(row.onlyRule()),
        fact -> own.sourceInSets(fact.row().onlyRule(), fact.element()),
        Equations.NONE);
  }

  @Override
  Explanation whyMissing(Member fact, SetMarking marking) {
    Rule rule = fact.row().onlyRule();
    Set<Symbol> written = marking.believed.trusted(fact.row());
    return marking
        .evidence
        .inSelect(rule, fact.element())
        .naming(marking.own.missingFromSelect(rule, fact.element(), written::contains));
  }

  @Override
  Explanation whyExtra(Member fact, SetMarking marking) {
    return Explanation.of(marking.objections.notInSelect(fact.row().onlyRule(), fact.element()));
  }

  @Override
  void handOn(SetMarking marking, Scorecard card) {
    card.handOn(Work.SELECT, new SelectSets(marking.believed.ofRules()));
  }

  @Override
  public List<Working> working() {
    return List.of(working(readings.get(0), words));
  }

  /** How each rule's SELECT set is put together. */
  public static Working working(Reading reading, Words words) {
    List<String> lines = new ArrayList<>();
    for (Rule rule : reading.grammar.rules()) {
      String terms =
          words.firstTerms(rule, reading.first(), "FOLLOW(" + words.of(rule.left()) + ")");
      lines.add(
          "SELECT(%s) = %s = %s"
              .formatted(words.of(rule), terms, words.set(reading.select().of(rule))));
    }
    return new Working(words.say("working.select"), lines.stream().map(words::term).toList());
  }
}
