/** Tasks on predictive parsers: the LL(1) table and the pushdown automaton. */
@NullMarked
package parsemark.internal.checker.task.predictive;

import org.jspecify.annotations.NullMarked;
