package parsemark.internal.checker.notation.token;

/**
 * Where a symbol stands. That settles a marker which the course uses for both ε and the end, and an
 * unquoted name which is both a terminal and a nonterminal.
 */
public enum Context {
  /** A rule, a derivation, a pushed string or a set of nonterminals: ε, and the nonterminal. */
  RULE(false, false),
  /** A stack, or the symbol of a transition: the end, and the nonterminal. */
  STACK(true, false),
  /** A FIRST set, or a set of terminals: ε, and the terminal. */
  FIRST(false, true),
  /** An input, a lookahead, a FOLLOW or SELECT set: the end, and the terminal. */
  INPUT(true, true);

  final boolean prefersEnd;
  final boolean prefersTerminal;

  Context(boolean prefersEnd, boolean prefersTerminal) {
    this.prefersEnd = prefersEnd;
    this.prefersTerminal = prefersTerminal;
  }
}
