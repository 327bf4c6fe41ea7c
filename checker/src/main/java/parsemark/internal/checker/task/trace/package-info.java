/** Tasks that run a parser on an input, step by step. */
@NullMarked
package parsemark.internal.checker.task.trace;

import org.jspecify.annotations.NullMarked;
