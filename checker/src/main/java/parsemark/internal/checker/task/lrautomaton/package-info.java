/** Tasks on the LR(0), LR(1) and LALR(1) automata. */
@NullMarked
package parsemark.internal.checker.task.lrautomaton;

import org.jspecify.annotations.NullMarked;
