package parsemark.internal.checker.task.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.analysis.Budget;
import parsemark.internal.checker.analysis.Lazy;
import parsemark.internal.checker.analysis.SetDefinition;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetName;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.notation.sets.WrittenSet;

/**
 * Every set of a task as one student holds it. A row counts as written, unless it was left out or
 * lists every terminal to be safe. One that was not asked for is worked out from the others.
 */
final class BelievedSets {
  private static final long COMPLETION_STEPS = 5_000_000;

  private final SetTask task;
  private final SetTask.Method method;

  /** The rows that differ from what the method gives from earlier tasks. */
  private final Map<SetRow, Set<Symbol>> changed = new LinkedHashMap<>();

  private final Lazy<Map<Symbol, Set<Symbol>>> ofNonterminals;

  BelievedSets(
      SetTask task,
      SetDefinition definition,
      SetTask.Method method,
      Map<SetRow, WrittenSet> answer) {
    this.task = task;
    this.method = method;
    answer.forEach(
        (row, written) -> {
          Set<Symbol> members = written.members();
          boolean hedged =
              members.containsAll(task.grammar.terminals())
                  && !task.reference(definition, row).containsAll(task.grammar.terminals());
          if (!hedged && !members.equals(task.shown(given(row)))) {
            changed.put(row, withHiddenEmpty(row, members));
          }
        });
    if (!changed.isEmpty()) {
      Set<SetRow> fixed = new HashSet<>(answer.keySet());
      task.asked.stream().filter(row -> !task.isOptional(row)).forEach(fixed::add);
      complete(method.equations().rows().stream().filter(row -> !fixed.contains(row)).toList());
    }
    ofNonterminals = new Lazy<>(this::nonterminalRows);
  }

  private Set<Symbol> given(SetRow row) {
    return method.result().apply(row);
  }

  /** Where FIRST is written without ε, what can vanish is known from elsewhere. */
  private Set<Symbol> withHiddenEmpty(SetRow row, Set<Symbol> members) {
    Set<Symbol> set = new LinkedHashSet<>(task.shown(members));
    if (task.hidesEmpty() && given(row).contains(Symbol.EMPTY)) {
      set.add(Symbol.EMPTY);
    }
    return set;
  }

  /** Sweeps go to and fro, so that a chain of rows settles at once whichever way it runs. */
  private void complete(List<SetRow> open) {
    Budget budget = new Budget("work.search", COMPLETION_STEPS);
    List<SetRow> sweep = new ArrayList<>(open);
    open.forEach(row -> changed.put(row, withHiddenEmpty(row, Set.of())));
    boolean grown = true;
    while (grown) {
      grown = false;
      Collections.reverse(sweep);
      for (SetRow row : sweep) {
        for (Equations.Part part : method.equations().parts(row, this::trusted)) {
          grown |= trusted(row).addAll(task.shown(part.elements()));
          if (!budget.trySpend(5L + part.elements().size())) {
            open.forEach(changed::remove);
            return;
          }
        }
      }
    }
  }

  Set<Symbol> trusted(SetRow row) {
    Set<Symbol> set = changed.get(row);
    return set != null ? set : given(row);
  }

  /** The facts in which these sets differ from what the method gives. */
  List<SetMember> deviations() {
    List<SetMember> facts = new ArrayList<>();
    changed.forEach(
        (row, set) ->
            Differences.between(given(row), set).forEach(e -> facts.add(new SetMember(row, e))));
    return facts;
  }

  /** The row without what no set of its kind can hold, which later work must not inherit. */
  Set<Symbol> sound(SetRow row) {
    if (!changed.containsKey(row)) {
      return given(row);
    }
    Set<Symbol> set = new LinkedHashSet<>(trusted(row));
    set.removeIf(s -> s.isNonterminal() || (s.equals(Symbol.EMPTY) && task.name != SetName.FIRST));
    return set;
  }

  Map<Symbol, Set<Symbol>> ofNonterminals() {
    return ofNonterminals.get();
  }

  private Map<Symbol, Set<Symbol>> nonterminalRows() {
    Map<Symbol, Set<Symbol>> rows = new LinkedHashMap<>();
    task.grammar.nonterminals().forEach(symbol -> rows.put(symbol, sound(SetRow.of(symbol))));
    return rows;
  }

  Map<Rule, Set<Symbol>> ofRules() {
    Map<Rule, Set<Symbol>> rows = new LinkedHashMap<>();
    task.grammar.rules().forEach(rule -> rows.put(rule, sound(SetRow.of(rule))));
    return rows;
  }
}
