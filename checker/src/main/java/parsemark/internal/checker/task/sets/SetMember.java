package parsemark.internal.checker.task.sets;

import parsemark.internal.checker.grammar.Symbol;
import parsemark.internal.checker.notation.sets.SetRow;

/** The fact that a row's set holds an element. */
record SetMember(SetRow row, Symbol element) {
  static SetMember of(Symbol nonterminal, Symbol element) {
    return new SetMember(SetRow.of(nonterminal), element);
  }
}
