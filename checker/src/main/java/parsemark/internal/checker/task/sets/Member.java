package parsemark.internal.checker.task.sets;

import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;

/** The fact that a row's set holds an element. */
record Member(SetRow row, Symbol element) {
  static Member of(Symbol nonterminal, Symbol element) {
    return new Member(SetRow.of(nonterminal), element);
  }
}
