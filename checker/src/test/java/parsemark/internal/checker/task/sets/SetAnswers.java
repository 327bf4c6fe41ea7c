package parsemark.internal.checker.task.sets;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import parsemark.internal.checker.grammar.Rule;
import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;
import parsemark.internal.checker.notation.sets.WrittenSet;
import parsemark.internal.checker.task.Mark;
import parsemark.internal.checker.testing.Sheet;

/** Hands in sets that a test has computed. */
public final class SetAnswers {
  private SetAnswers() {}

  /** Answers a task on nonterminals or on rules with these sets. */
  public static Mark mark(Sheet sheet, String kind, Map<?, Set<Symbol>> sets) {
    Map<SetRow, WrittenSet> rows = new LinkedHashMap<>();
    sets.forEach(
        (key, set) ->
            rows.put(
                key instanceof Rule rule ? SetRow.of(rule) : SetRow.of((Symbol) key),
                WrittenSet.of(set)));
    return sheet.mark(kind, ((SetTask) sheet.task(kind)).write(rows));
  }
}
