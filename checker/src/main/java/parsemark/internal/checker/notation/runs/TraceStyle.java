package parsemark.internal.checker.notation.runs;

/** The kinds of parser whose runs are written down. */
public enum TraceStyle {
  /** {@code $ S | a b $ | S -> a S b}. */
  LL,
  /** {@code (s, a b, h0 S)}. */
  PUSHDOWN,
  /** {@code a A | b $ | shift}. */
  LR
}
