package parsemark.internal.checker.task.sets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Formula;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.task.Earlier;
import parsemark.internal.checker.task.Fault;
import parsemark.internal.checker.task.Finding;
import parsemark.internal.checker.task.Scorecard;
import parsemark.internal.checker.task.Work;
import parsemark.internal.checker.task.cause.CauseGraph;

/** Marks one answer to a {@link SetTask}, and finds out what each wrong element follows from. */
final class SetJudge {
  final SetDefinition definition;
  final OwnSets own;
  final BelievedSets believed;
  final WhyInSet whyIn;
  final WhyNotInSet whyNotIn;
  private final SetTask task;
  private final TopDownWording words;
  private final Scorecard card;
  private final SetTask.Method method;
  private final Map<SetRow, WrittenSet> answer = new LinkedHashMap<>();
  private final Map<SetMember, Fault> faults = new LinkedHashMap<>();
  private final Map<SetMember, SetMember> causes = new HashMap<>();

  SetJudge(SetTask task, Map<SetRow, WrittenSet> written, Scorecard card) {
    this.task = task;
    this.card = card;
    words = task.words;
    for (SetRow row : task.asked) {
      WrittenSet set = written.get(row);
      if (set != null && !(task.isOptional(row) && isLeftEmpty(set))) {
        answer.put(row, set);
      }
    }
    definition = SetDefinition.closest(task.definitions, this::distanceFrom);
    own = new OwnSets(definition, task.definitions, card.work());
    method = task.method(own, card.budget());
    whyIn = new WhyInSet(definition, words, card.witnessBudget());
    whyNotIn = new WhyNotInSet(definition, words);
    believed = new BelievedSets(task, definition, method, answer);
  }

  /** The sets to hand on, where several tasks of a sheet each ask for some of the rows. */
  Map<Symbol, Set<Symbol>> withEarlierRows(Work<Map<SetRow, WrittenSet>> work) {
    Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
    card.work().answered(work).ifPresent(earlier -> rows.putAll(earlier.work()));
    rows.putAll(answer);
    card.handOn(work, rows);
    boolean alone = rows.size() == answer.size();
    return (alone ? believed : new BelievedSets(task, definition, method, rows)).ofNonterminals();
  }

  /** Where the start rule ends in the end marker, books let nothing follow its left side. */
  private boolean isLeftEmpty(WrittenSet set) {
    return task.name == SetName.FOLLOW
        && set.members().isEmpty()
        && task.grammar.startRule().right().contains(Symbol.END);
  }

  private int distanceFrom(SetDefinition from) {
    return answer.entrySet().stream()
        .mapToInt(
            row ->
                Differences.between(
                        task.shown(task.reference(from, row.getKey())), row.getValue().members())
                    .size())
        .sum();
  }

  void enterFacts() {
    for (SetRow row : task.asked) {
      Set<Symbol> expected = task.shown(task.reference(definition, row));
      WrittenSet written = answer.get(row);
      if (written != null) {
        enterRow(row, expected, written);
      } else if (!task.isOptional(row)) {
        enterRowLeftOut(row, expected);
      }
    }
    if (!faults.isEmpty()) {
      linkConsequences();
    }
  }

  private void enterRow(SetRow row, Set<Symbol> expected, WrittenSet written) {
    int right = expected.size();
    for (Symbol element : Differences.between(expected, written.members())) {
      SetMember fact = new SetMember(row, element);
      boolean missing = expected.contains(element);
      right -= missing ? 1 : 0;
      boolean carried = task.shown(method.result().apply(row)).contains(element) != missing;
      Earlier<?> source = carried ? method.source().apply(fact) : null;
      Fault fault = fault(fact, missing, () -> explain(fact, missing, source)).at(written.place());
      if (source == null) {
        faults.put(fact, fault);
      } else {
        fault.carriedFrom(source);
      }
    }
    card.right(right);
  }

  /** Work that was not done follows from nothing, and costs even where the set is empty. */
  private void enterRowLeftOut(SetRow row, Set<Symbol> expected) {
    Formula label = task.label(row);
    if (expected.isEmpty()) {
      card.fault(
          Finding.Type.MISSING,
          words.nameOf(row),
          null,
          () -> Explanation.of(words.say("set.no-empty-row", label)));
    }
    for (Symbol element : expected) {
      SetMember fact = new SetMember(row, element);
      Supplier<Explanation> why =
          () ->
              TopDownWording.after(
                      words.say("set.no-row", label, element), task.whyMissing(fact, this))
                  .naming(null);
      fault(fact, true, why);
    }
  }

  private Fault fault(SetMember fact, boolean missing, Supplier<Explanation> why) {
    card.budget().spendOnFacts(1);
    Finding.Type type = missing ? Finding.Type.MISSING : Finding.Type.EXTRA;
    return card.fault(type, words.nameOf(fact.row()), words.nameOf(fact.element()), why);
  }

  /** A fault may pass through rows that were not asked for on its way to another. */
  private void linkConsequences() {
    Predicate<SetMember> given = fact -> method.result().apply(fact.row()).contains(fact.element());
    Predicate<SetMember> held = fact -> believed.trusted(fact.row()).contains(fact.element());
    Set<SetMember> all = new LinkedHashSet<>(faults.keySet());
    all.addAll(believed.deviations());
    causes.putAll(
        CauseGraph.of(List.copyOf(all), difference -> sourcesOf(difference, given, held))
            .links(faults::containsKey));
    Fault.link(causes, faults);
  }

  private List<SetMember> sourcesOf(
      SetMember difference, Predicate<SetMember> given, Predicate<SetMember> held) {
    boolean againstConvention = task.hidesEmpty() && difference.element().equals(Symbol.EMPTY);
    return againstConvention ? List.of() : method.equations().sourcesOf(difference, given, held);
  }

  private Explanation explain(SetMember fact, boolean missing, @Nullable Earlier<?> source) {
    Symbol element = fact.element();
    Explanation why;
    if (task.hidesEmpty() && element.equals(Symbol.EMPTY)) {
      why = Explanation.of(words.say("convention.no-empty", element));
    } else {
      why = missing ? task.whyMissing(fact, this) : task.whyExtra(fact, this);
    }
    String type = missing ? "missing" : "extra";
    why = TopDownWording.after(words.say("set." + type, task.label(fact.row()), element), why);
    SetMember cause = causes.get(fact);
    if (cause != null) {
      return TopDownWording.consequence(why, words.say("next.follows", task.label(cause.row())));
    }
    return TopDownWording.advised(why, source, type);
  }
}
