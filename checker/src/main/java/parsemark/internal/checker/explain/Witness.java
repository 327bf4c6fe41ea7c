package parsemark.internal.checker.explain;

import java.util.List;
import parsemark.internal.checker.grammar.Symbol;

/** Evidence for a finding that the student can check by hand. */
public sealed interface Witness {
  /** Sentential forms, each one rule application away from the one before. */
  record Derivation(List<List<Symbol>> forms) implements Witness {}

  /** A viable prefix that leads to the state in question. */
  record Prefix(List<Symbol> symbols) implements Witness {}

  /**
   * An input on which the student's machine and the reference disagree.
   *
   * @param run the student's machine on it, up to the step that goes wrong; none for a grammar
   */
  record Input(List<Symbol> symbols, List<Step> run) implements Witness {}

  /** One step of a run, in the course's notation. A DFA's stack is its state. */
  record Step(String stack, String input, Argument action) {}
}
