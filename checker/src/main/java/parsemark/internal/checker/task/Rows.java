package parsemark.internal.checker.task;

/** What the rows of a kind's findings are, which decides what may be done with their names. */
public enum Rows {
  /** Parts of the subject, such as its rules. They differ from variant to variant. */
  OF_SUBJECT,
  /** Nonterminals, which keep their names in every variant. */
  NONTERMINALS,
  /**
   * States or nonterminals that each student names. A class is compared by the states that they
   * stand for, if any.
   */
  OWN_STATES,
  /** Each holds a mere yes or no, so to name a wrong one gives its answer away. */
  VERDICTS
}
