package parsemark.internal.checker.task;

import org.jspecify.annotations.Nullable;
import parsemark.internal.checker.explain.Explanation;
import parsemark.internal.checker.explain.Message;
import parsemark.internal.checker.notation.text.Place;

/**
 * A {@link Fault} as it is reported.
 *
 * @param row the nonterminal, the rule, or the state as the student named it
 * @param rowName the row in words, such as "step 3"; null for a row that is notation
 * @param state the reference state concerned, under a name that a whole class shares
 * @param element the symbol (unquoted), item, transition or cell
 * @param causedBy for a consequence of a fault in this task, the index of that finding
 * @param carriedFrom for a consequence of an earlier task, that task's id
 */
public record Finding(
    Type type,
    @Nullable String row,
    @Nullable Message rowName,
    @Nullable String state,
    @Nullable String element,
    @Nullable Place place,
    boolean carried,
    @Nullable Integer causedBy,
    @Nullable String carriedFrom,
    Explanation explanation) {

  /** A finding about no state in particular. */
  public Finding(
      Type type,
      @Nullable String row,
      @Nullable String element,
      @Nullable Place place,
      boolean carried,
      @Nullable Integer causedBy,
      @Nullable String carriedFrom,
      Explanation explanation) {
    this(type, row, null, null, element, place, carried, causedBy, carriedFrom, explanation);
  }

  public enum Type {
    MISSING,
    EXTRA,
    WRONG,
    UNREADABLE
  }
}
