package parsemark.internal.checker.task;

import java.util.Set;
import parsemark.internal.checker.analysis.LrMethod;

/** A point on which courses differ. A sheet states those that the answers to its tasks rest on. */
public enum Convention {
  /** Whether FIRST sets hold the empty string. */
  EMPTY_IN_FIRST,
  /** The start rule that the LR constructions add. */
  ADDED_RULE,
  /** In which columns an LR(0) table accepts. */
  LR0_ACCEPT,
  /** Which states of the item NFA are final. */
  NFA_FINAL,
  /** Whether a DFA shows its dead state. */
  DEAD_STATE;

  /** Those that the method's table rests on. */
  public static Set<Convention> ofTable(LrMethod method) {
    return method == LrMethod.LR0 ? Set.of(ADDED_RULE, LR0_ACCEPT) : Set.of(ADDED_RULE);
  }
}
