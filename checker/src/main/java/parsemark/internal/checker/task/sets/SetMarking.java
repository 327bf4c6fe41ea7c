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
import parsemark.internal.checker.task.SheetWork;
import parsemark.internal.checker.task.cause.Consequences;

/** Marks one answer to a {@link SetTask}, and finds out what each wrong element follows from. */
final class SetMarking {
  final Reading reading;
  final OwnWork own;
  final BelievedSets believed;
  final Evidence evidence;
  final Objections objections;
  private final SetTask task;
  private final Words words;
  private final Scorecard card;
  private final SetTask.Method method;
  private final Map<SetRow, WrittenSet> answer = new LinkedHashMap<>();
  private final Map<Member, Fault> slips = new LinkedHashMap<>();
  private final Map<Member, Member> causes = new HashMap<>();

  SetMarking(SetTask task, Map<SetRow, WrittenSet> written, Scorecard card) {
    this.task = task;
    this.card = card;
    words = task.words;
    for (SetRow row : task.asked) {
      WrittenSet set = written.get(row);
      if (set != null && !(task.isOptional(row) && isLeftEmpty(set))) {
        answer.put(row, set);
      }
    }
    reading = Reading.closest(task.readings, this::differences);
    own = new OwnWork(reading, task.readings, card);
    method = task.method(own, card.budget());
    evidence = new Evidence(reading, words, card.witnessBudget());
    objections = new Objections(reading, words);
    believed = new BelievedSets(task, reading, method, answer);
  }

  /** The sets to hand on, where several tasks of a sheet each ask for some of the rows. */
  Map<Symbol, Set<Symbol>> withEarlierRows(SheetWork.Key<Map<SetRow, WrittenSet>> key) {
    Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
    card.earlier(key).ifPresent(earlier -> rows.putAll(earlier.work()));
    rows.putAll(answer);
    card.handOn(key, rows);
    boolean alone = rows.size() == answer.size();
    return (alone ? believed : new BelievedSets(task, reading, method, rows)).ofNonterminals();
  }

  /** Where the start rule ends in the end marker, books let nothing follow its left side. */
  private boolean isLeftEmpty(WrittenSet set) {
    return task.name == SetName.FOLLOW
        && set.members().isEmpty()
        && task.grammar.startRule().right().contains(Symbol.END);
  }

  private int differences(Reading from) {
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
      Set<Symbol> expected = task.shown(task.reference(reading, row));
      WrittenSet written = answer.get(row);
      if (written != null) {
        enterRow(row, expected, written);
      } else if (!task.isOptional(row)) {
        enterRowLeftOut(row, expected);
      }
    }
    if (!slips.isEmpty()) {
      linkConsequences();
    }
  }

  private void enterRow(SetRow row, Set<Symbol> expected, WrittenSet written) {
    int right = expected.size();
    for (Symbol element : Differences.between(expected, written.members())) {
      Member fact = new Member(row, element);
      boolean missing = expected.contains(element);
      right -= missing ? 1 : 0;
      boolean carried = task.shown(method.result().apply(row)).contains(element) != missing;
      Earlier<?> source = carried ? method.source().apply(fact) : null;
      Fault fault = fault(fact, missing, () -> explain(fact, missing, source)).at(written.place());
      if (source == null) {
        slips.put(fact, fault);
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
      Member fact = new Member(row, element);
      Supplier<Explanation> why =
          () ->
              Words.after(words.say("set.no-row", label, element), task.whyMissing(fact, this))
                  .naming(null);
      fault(fact, true, why);
    }
  }

  private Fault fault(Member fact, boolean missing, Supplier<Explanation> why) {
    card.budget().spendOnFacts(1);
    Finding.Type type = missing ? Finding.Type.MISSING : Finding.Type.EXTRA;
    return card.fault(type, words.nameOf(fact.row()), words.nameOf(fact.element()), why);
  }

  /** A slip may pass through rows that were not asked for on its way to another. */
  private void linkConsequences() {
    Predicate<Member> given = fact -> method.result().apply(fact.row()).contains(fact.element());
    Predicate<Member> held = fact -> believed.trusted(fact.row()).contains(fact.element());
    Set<Member> all = new LinkedHashSet<>(slips.keySet());
    all.addAll(believed.deviations());
    Consequences.among(List.copyOf(all), slip -> blame(slip, given, held))
        .forEach(
            (effect, cause) -> {
              Member written = slips.containsKey(cause) ? cause : causes.get(cause);
              if (written != null) {
                causes.put(effect, written);
              }
            });
    Consequences.link(causes, slips);
  }

  private List<Member> blame(Member slip, Predicate<Member> given, Predicate<Member> held) {
    boolean againstConvention = task.hidesEmpty() && slip.element().equals(Symbol.EMPTY);
    return againstConvention ? List.of() : method.equations().blame(slip, given, held);
  }

  private Explanation explain(Member fact, boolean missing, @Nullable Earlier<?> source) {
    Symbol element = fact.element();
    Explanation why;
    if (task.hidesEmpty() && element.equals(Symbol.EMPTY)) {
      why = Explanation.of(words.say("convention.no-empty", element));
    } else {
      why = missing ? task.whyMissing(fact, this) : task.whyExtra(fact, this);
    }
    String type = missing ? "missing" : "extra";
    why = Words.after(words.say("set." + type, task.label(fact.row()), element), why);
    Member cause = causes.get(fact);
    if (cause != null) {
      return Words.consequence(why, words.say("next.follows", task.label(cause.row())));
    }
    return Words.advised(why, source, type);
  }
}
