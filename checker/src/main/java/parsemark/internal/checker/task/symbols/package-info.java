/** Tasks on a grammar's symbols: which they are, and which are nullable or useless. */
@NullMarked
package parsemark.internal.checker.task.symbols;

import org.jspecify.annotations.NullMarked;
